import { afterEach, describe, expect, test, vi } from 'vitest';
import { checkpoint, checkpointAt, unlessStopped, withProgress } from '../../src/core/checkpoint';
import { numberBySize } from '../../src/core/graph/partition';
import { Random } from '../../src/core/graph/random';
import type { Options } from '../../src/core/options';
import type { Phase, Progress } from '../../src/core/progress';
import { Constrained } from '../../src/core/search/constraints/constrained';
import { brokenConstraint } from '../../src/core/search/constraints/constraints';
import { sizeOf } from '../../src/core/search/level';
import type { Constraints } from '../../src/core/search/plan';
import { fitnessOf, Workspace } from '../../src/core/search/workspace';
import { Work } from '../../src/core/work';
import { parseOptions } from '../../src/present/parse-options';
import { noticesOf } from '../../src/present/run-notices';
import { runJob } from '../../src/runtime/job';
import { load } from '../../src/runtime/node/load';
import { layoutOf, pictureFile } from '../../src/runtime/queries/picture';
import { readGraph } from '../../src/runtime/read-graph';
import { graphOf } from '../support/arbitraries';
import { edgeListOf, type Pair } from '../support/generators';

afterEach(() => void vi.restoreAllMocks());

const path = (length: number): Pair[] =>
  Array.from({ length: length - 1 }, (_, at) => [at, at + 1]);

describe('a checkpoint', () => {
  const loop = () => {
    for (let turn = 0; turn < 10_000; turn++) checkpointAt(turn, 10_000);
    return 'done';
  };

  test('ends only the work that was begun for a stopped task', () => {
    expect(unlessStopped({ pulse: () => false }, loop)).toBeUndefined();
    expect(unlessStopped({ pulse: () => true }, loop)).toBe('done');
    expect(loop()).toBe('done');
  });

  test('gives its share to a caller that asks for it', () => {
    const shares: unknown[] = [];
    withProgress((share) => shares.push(share), loop);
    unlessStopped({ pulse: (share) => shares.push(share) < 3 }, loop);
    expect(shares).toEqual([0.4095, 0.8191, undefined]);
  });

  test('passes other errors on, and spares work that is to go on later', () => {
    const stopped = { pulse: () => false };
    expect(() => unlessStopped(stopped, () => JSON.parse(''))).toThrow(SyntaxError);
    const work = new Work(
      (function* () {
        yield 0;
        checkpoint();
        return 'done';
      })(),
    );
    let checks = 0;
    expect(unlessStopped({ pulse: () => ++checks < 2 }, () => work.finish())).toBeUndefined();
    expect(unlessStopped({ pulse: () => ++checks < 4 }, () => work.finish())).toBe('done');
  });
});

describe('the finish under constraints', () => {
  function finishOn(length: number, constraints: Constraints, mostWork = Infinity) {
    const graph = graphOf(length, path(length));
    const workspace = new Workspace(graph, 1);
    const method = new Constrained(graph, workspace, constraints);
    const individual = method.start(new Random(1));
    workspace.work = 0;
    workspace.interrupted = () => workspace.work > mostWork;
    const labels = method.finish(individual, new Random(1));
    const passes = workspace.work / sizeOf(graph);
    const fitness = fitnessOf(workspace, graph, labels);
    expect(brokenConstraint(constraints, numberBySize(labels))).toBeUndefined();
    expect(fitness).toBeGreaterThan(individual.fitness);
    return { passes, labels, graph };
  }

  // Whole passes for each round made 130 and 1,050 of them.
  test('does about ten times the work on a path that is ten times as long', () => {
    const short = finishOn(10_000, { communities: 100 });
    const long = finishOn(100_000, { communities: 300 });
    expect(long.passes).toBeLessThan(2 * short.passes);
    expect(long.passes).toBeLessThan(20);
  });

  test('leaves no border of a path that could move with a gain', () => {
    const { labels } = finishOn(10_000, { communities: 100 });
    const degrees = new Int32Array(10_000);
    labels.forEach((label, node) => (degrees[label] += node % 9999 === 0 ? 1 : 2));
    const steps = path(10_000).map(([one, other]) =>
      Math.abs(degrees[labels[one]] - degrees[labels[other]]),
    );
    expect(Math.max(...steps)).toBe(2);
  });

  test('keeps the constraints and its gain when it is interrupted', () => {
    const constraints = { communities: 100, maxSize: 130 };
    const { passes } = finishOn(10_000, constraints, 150_000);
    expect(passes).toBeLessThan(finishOn(10_000, constraints).passes);
  });
});

describe('a run on a graph that has checkpoints', () => {
  const NODES = 9000;
  const content = edgeListOf([
    ...path(NODES),
    ...path(NODES - 7).map(([node]) => [node, node + 7]),
  ]);
  const requestOf = (options: Partial<Options>) => ({
    file: { name: 'a.txt', content },
    options: parseOptions({ effort: 'quick', ...options }, String),
  });

  /** On a clock that jumps at each look, so that all progress is due and no patience is left. */
  async function runOf(options: Partial<Options>, stopAt?: [Phase, number]) {
    let now = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
    const sent: Progress[] = [];
    const fractionsIn = (phase: Phase) =>
      sent.filter((progress) => progress.phase === phase).map(({ fraction }) => fraction);
    let stoppedAt = Infinity;
    const { result } = await runJob(requestOf(options), {
      load,
      stopRequested: () => stoppedAt < Infinity,
      onProgress(progress) {
        sent.push(progress);
        if (stopAt && fractionsIn(stopAt[0]).length === stopAt[1])
          stoppedAt = Math.min(stoppedAt, sent.length);
      },
    });
    return { result, fractionsIn, checkpointsAfterStop: sent.length - stoppedAt };
  }

  test('reports rising progress in the reading, in its one individual and in the cost', async () => {
    const finish = vi.spyOn(Constrained.prototype, 'finish');
    const { fractionsIn } = await runOf({ communities: 20 });
    for (const phase of ['reading', 'searching', 'cost'] as const) {
      const fractions = fractionsIn(phase);
      expect(fractions).toEqual(fractions.toSorted((one, other) => one - other));
      expect(new Set(fractions).size).toBeGreaterThan(8);
    }
    expect(finish).toHaveBeenCalledOnce();
  });

  test('is not shown as done while its first individual outlasts the time limit', async () => {
    const { fractionsIn } = await runOf({ communities: 20, timeLimit: 1 });
    expect(fractionsIn('searching').filter((done) => done > 0 && done < 0.5)).not.toEqual([]);
  });

  test.each([
    ['searching', 3],
    ['searching', 60],
    ['cost', 3],
    ['cost', 40],
  ] as const)('meets the constraints after Stop in %s, at step %i', async (...stopAt) => {
    const constraints = { communities: 20, minSize: 400 };
    const { result } = await runOf({ ...constraints, effort: 'balanced', generations: 0 }, stopAt);
    expect(result.state).toBe('stopped');
    expect(brokenConstraint(constraints, result.partition)).toBeUndefined();
    expect(result.modularity).toBeGreaterThan(0.9);
  });

  test.each([
    ['overlap', { overlap: true }, 2],
    ['stability', { stability: true }, 4],
    ['significance', { significance: true }, 4],
    ['significance', { significance: true }, 40],
    ['levels', { levels: 2, resolution: 0.001 }, 4],
    ['describe', { describe: true }, 2],
    ['roles', { roles: true }, 2],
  ] as const)('leaves out %s at once after Stop, and says so', async (phase, options, step) => {
    const { result, checkpointsAfterStop } = await runOf(options, [phase, step]);
    expect(checkpointsAfterStop).toBeLessThan(3);
    expect(result.state).toBe('stopped');
    expect(noticesOf(result).map(({ code }) => code)).toContain(`${phase}-stopped`);
    expect(result.options.describe || result.options.roles).toBeFalsy();
  });

  test('reports progress while it reads the nodes and edges of JSON', async () => {
    const nodes = Array.from({ length: NODES }, (_, id) => ({ id }));
    const links = path(NODES).map(([source, target]) => ({ source, target }));
    const file = { name: 'a.json', content: JSON.stringify({ nodes, links }) };
    const fractions: number[] = [];
    await readGraph({ ...requestOf({}), file }, { load }, (fraction) => fractions.push(fraction));
    expect(new Set(fractions.filter((fraction) => fraction < 0.6)).size).toBeGreaterThan(3);
  });

  test.each(['png', 'svg', 'pdf'] as const)(
    'ends a %s that is stopped after its layout',
    async (format) => {
      const { result } = await runOf({});
      await layoutOf(result, { proceed: async () => true });
      const task = { proceed: async () => true, pulse: () => false };
      await expect(pictureFile(result, { format, size: 400 }, task)).rejects.toMatchObject({
        code: 'stopped',
      });
    },
  );
});
