import { describe, expect, test } from 'vitest';
import { searchBytes } from '../../../src/core/search/memory';
import {
  offspringCountAt,
  planOf,
  shortSearch,
  usefulThreads,
  type SearchOptions,
} from '../../../src/core/search/plan';
import { StoppingRule } from '../../../src/core/search/stopping-rule';
import { threadCountFor } from '../../../src/runtime/node/pool';
import { graphOf } from '../../support/arbitraries';
import { plantedPairs } from '../../support/generators';

const DEFAULT: SearchOptions = { method: 'multilevel', effort: 'balanced', seed: 1, resolution: 1 };

/** The generation after which the rule ends a search in which each generation is one child. */
function lastGeneration(
  options: Partial<SearchOptions>,
  work: number,
  gainAt: (generation: number) => number,
) {
  const rule = new StoppingRule(planOf({ ...DEFAULT, ...options }, 2e7));
  for (let generation = 0, fitness = 0.5; ; generation++) {
    rule.addChild(work);
    rule.endGeneration(generation, (fitness += gainAt(generation)));
    if (rule.isReached) return generation;
  }
}

describe('the default effort', () => {
  test('ends as soon as much work gains next to nothing', () => {
    expect(lastGeneration({}, 3e8, () => 1e-5)).toBe(1);
    expect(lastGeneration({}, 3e8, (generation) => (generation < 5 ? 1e-3 : 1e-5))).toBe(5);
  });

  test('goes on with the same small gains where they cost little', () => {
    expect(lastGeneration({}, 1e6, (generation) => (generation <= 300 ? 1e-5 : 0))).toBe(420);
  });

  test('gives way to a number of generations', () => {
    expect(lastGeneration({ generations: 9 }, 3e8, () => 0)).toBe(9);
  });

  test.each([1e5, 2e6, 2e7])('has work for 16 threads on a graph of size %d', (size) => {
    const options = { ...DEFAULT, threads: 64 };
    expect(usefulThreads(planOf(options, size), options, size)).toBe(16);
  });

  test('makes more children in later generations, unless their number is given', () => {
    const counts = (options: SearchOptions) =>
      [0, 1, 2, 99].map((generation) => offspringCountAt(planOf(options, 1e5), generation));
    expect(counts(DEFAULT)).toEqual([3, 2, 4, 16]);
    expect(counts({ ...DEFAULT, offspring: 5 })).toEqual([3, 5, 5, 5]);
  });
});

test('the quick effort starts no thread for a small graph, and makes one individual of any other', () => {
  const quick = { ...DEFAULT, effort: 'quick' } as const;
  expect(usefulThreads(planOf(quick, 39_999), quick, 39_999)).toBe(1);
  const ofOne = { initial: 1, generations: 0 };
  expect(planOf(quick, 40_000)).toMatchObject(ofOne);
  expect(planOf({ ...quick, ...shortSearch('quick', 100) }, 100)).toMatchObject(ofOne);
});

test('a search gets as many threads as fit into the memory, and at least one', () => {
  const graph = graphOf(128, plantedPairs({}));
  const bytesFor = (threads: number) => searchBytes(graph, DEFAULT, planOf(DEFAULT, 1e5), threads);
  const counts = [0, bytesFor(3), bytesFor(5) - 1, Infinity].map((budget) =>
    threadCountFor({ asked: 12, useful: 8, bytesFor }, budget),
  );
  expect(counts).toEqual([1, 3, 4, 8]);
});
