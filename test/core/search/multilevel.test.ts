import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anneal } from '../../../src/core/search/operators/annealing';
import { fitnessOf, Workspace } from '../../../src/core/search/workspace';
import { NodeMover } from '../../../src/core/search/operators/move-nodes';
import { MultilevelMutation } from '../../../src/core/search/operators/multilevel-mutation';
import { reduce } from '../../../src/core/search/reduction';
import { selectWithCrowding } from '../../../src/core/search/operators/selection';
import { Multilevel } from '../../../src/core/search/methods/multilevel';
import type { Graph } from '../../../src/core/graph/graph';
import { numberBySize } from '../../../src/core/graph/partition';
import { Random } from '../../../src/core/graph/random';
import { anyGraph, graphOf, qOf, SEEDED, type Edge } from '../../support/arbitraries';
import { clique, plantedPairs } from '../../support/generators';
import { searchFor } from './support';

test('mutation never lowers Q, and fitness is Q', () => {
  fc.assert(
    fc.property(anyGraph(60), ({ graph, labels, resolution, seed }) => {
      const workspace = new Workspace(graph, resolution);
      const community = Int32Array.from(labels);
      new MultilevelMutation(workspace).mutate(graph, community, new Random(seed));
      expect(qOf(graph, community, resolution)).toBeGreaterThan(
        qOf(graph, labels, resolution) - 1e-12,
      );
      expect(fitnessOf(workspace, graph, community)).toBeCloseTo(
        qOf(graph, community, resolution),
        12,
      );
    }),
    SEEDED,
  );
});

describe('reduction', () => {
  test('joins leaves and twins', () => {
    const graph = graphOf(10, [...clique(0, 4), ...clique(4, 4), [3, 4], [4, 8], [4, 9]]);
    const { level, expand } = reduce(graph, 1);
    const blocks = expand(new Int32Array(level.nodeCount).map((_, node) => node));
    expect([...numberBySize(blocks).community]).toEqual([0, 0, 0, 3, 1, 2, 2, 2, 1, 1]);
  });

  test('leaves apart what a high resolution or a loop may want apart', () => {
    expect(reduce(graphOf(4, clique(0, 4)), 2).level.nodeCount).toBe(4);
    expect(
      reduce(
        graphOf(2, [
          [0, 1],
          [0, 0, 9],
          [1, 1, 9],
        ]),
        1,
      ).level.nodeCount,
    ).toBe(2);
  });
});

test.each([1e-200, 1e200])(
  'weights of %d give the partition that weights of 1 give',
  async (weight) => {
    const pairs = plantedPairs({ zIn: 13, zOut: 3 });
    const { labels } = await searchFor(
      graphOf(
        128,
        pairs.map(([from, to]) => [from, to, weight]),
      ),
    );
    expect([...numberBySize(labels).community]).toEqual(Array.from(labels, (_, node) => node >> 5));
  },
);

test.each(['multilevel', 'classic'] as const)(
  '%s keeps isolated nodes and components apart',
  async (method) => {
    const graph = graphOf(8, [...clique(0, 3), ...clique(3, 3), [6, 6]]);
    const { labels } = await searchFor(graph, { method, generations: 5 });
    expect([...numberBySize(labels).community]).toEqual([0, 0, 0, 1, 1, 1, 2, 3]);
  },
);

test('crowding drops a duplicate, and a child replaces the most similar of the worse', () => {
  const individual = (fitness: number, cut: number) => ({
    fitness,
    genes: new Int32Array(),
    cut: Int32Array.of(cut),
  });
  const parents = [individual(9, 0b1111), individual(5, 0b0111), individual(1, 0b0000)];
  const offspring = [individual(9, 0b1111), individual(6, 0b1111_1), individual(0, 0b1)];
  expect(selectWithCrowding(parents, offspring, 3).map(({ fitness }) => fitness)).toEqual([
    9, 6, 1,
  ]);
});

test.each([
  ['multilevel', 10],
  ['classic', 20],
] as const)('with μ = 20, %s begins with %d individuals', async (method, offspring) => {
  const options = { method, generations: 0, population: 20 };
  expect(await searchFor(graphOf(128, plantedPairs({})), options)).toMatchObject({ offspring });
});

test('annealing leads on from partitions that no single move improves', () => {
  const graph = graphOf(128, plantedPairs({ zIn: 9, zOut: 7 }));
  const workspace = new Workspace(graph, 1);
  const mover = new NodeMover(workspace);
  const moved = new Int32Array(128);
  const gains = Array.from({ length: 20 }, (_, seed) => {
    const random = new Random(seed);
    const community = new Int32Array(128).map(() => random.below(4));
    const climb = () => {
      do mover.moveAll(graph, community, moved, random);
      while (moved.includes(1));
      return qOf(graph, community);
    };
    const stuck = climb();
    anneal(workspace, graph, community, 0.6, random);
    return climb() - stuck;
  });
  expect(gains.reduce((sum, gain) => sum + gain)).toBeGreaterThan(0.05);
});

describe('the first child of three individuals', () => {
  function family(graph: Graph, resolution: number, seed: number) {
    const method = new Multilevel(graph, new Workspace(graph, resolution));
    const random = new Random(seed);
    const parents = [0, 1, 2].map(() => method.start(random));
    const before = parents.map(({ genes }) => genes.slice());
    const child = method.makeChild(parents, random, {
      generation: 1,
      index: 0,
      size: 2,
      initial: 3,
    });
    expect(parents.map(({ genes }) => genes)).toEqual(before);
    return { parents, child };
  }

  test('has its Q as its fitness, for every objective', () => {
    fc.assert(
      fc.property(anyGraph(60), ({ graph, resolution, seed }) => {
        const { child } = family(graph, resolution, seed);
        expect(child.fitness).toBeCloseTo(qOf(graph, child.genes, resolution), 12);
      }),
      SEEDED,
    );
  });

  test('is fitter than each of them where the communities are weak', () => {
    const random = new Random(1);
    const pairs = Array.from({ length: 3000 }, (): Edge => [random.below(999), random.below(999)]);
    for (const seed of [1, 2, 3, 4, 5]) {
      const { parents, child } = family(graphOf(999, pairs), 1, seed);
      expect(child.fitness).toBeGreaterThan(Math.max(...parents.map(({ fitness }) => fitness)));
    }
  });
});

test('L, μ and λ are the numbers of generations, parents and children', async () => {
  const outcome = await searchFor(graphOf(128, plantedPairs({})), {
    generations: 7,
    population: 5,
    offspring: 3,
  });
  expect(outcome).toMatchObject({ generations: 7, offspring: 5 + 7 * 3 });
});
