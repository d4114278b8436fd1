import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { UNCERTAIN_BELOW } from '../../../src/core/analyses/types';
import { Rewiring } from '../../../src/core/analyses/rewiring';
import { edgeCountOf } from '../../../src/core/graph/graph';
import { Random } from '../../../src/core/graph/random';
import type { Options } from '../../../src/core/options';
import type { Result } from '../../../src/core/result';
import { summarise } from '../../../src/present/summary';
import { anyGraph, graphOf, SEEDED } from '../../support/arbitraries';
import { dataPath, hasData } from '../../support/data';
import { clique, edgeListOf, plantedPairs } from '../../support/generators';
import { reportOf, resultOf } from '../../support/result';

function onNetwork(name: string, options: Partial<Options>) {
  return resultOf(readFileSync(dataPath('networks', name)), options, name);
}

function onLfr(name: string, options: Partial<Options>) {
  const truthFile = { name: `${name}.truth`, path: dataPath('lfr', `${name}.truth`) };
  const all = { resolution: 'auto', truth: truthFile.name, ...options } as const;
  return resultOf(readFileSync(dataPath('lfr', `${name}.edges`)), all, name, {
    files: { truth: truthFile },
  });
}

const codesOf = (result: Result) => summarise(result).notices.map(({ code }) => code);

describe('known groups', () => {
  test.skipIf(!hasData).each([
    ['football.gml', 0.553973, 0.890317, 0.806941],
    ['polbooks.gml', 0.41494, 0.560263, 0.656747],
  ])("give igraph's values on %s", async (name, modularity, nmi, ari) => {
    const { truth } = await onNetwork(name, { truth: 'value' });
    const close = (value: number) => expect.closeTo(value, 5);
    expect(truth?.scores).toMatchObject({
      modularity: close(modularity),
      nmi: close(nmi),
      ari: close(ari),
    });
  });

  test('count the nodes that either side lacks, and say so', async () => {
    const truthFile = { name: 'groups.txt', content: '0 a\n1 a\n2 a\n3 b\n4 b\n77 b\n78 b\n' };
    const text = edgeListOf([...clique(0, 3), ...clique(3, 3), [2, 3]]);
    const result = await resultOf(text, { truth: 'groups.txt' }, 'graph', {
      files: { truth: truthFile },
    });
    expect(result.truth?.scores).toMatchObject({
      nmi: 1,
      groupCount: 2,
      nodesWithoutGroup: 1,
      unknownNodes: 2,
    });
    expect(codesOf(result)).toEqual(
      expect.arrayContaining(['nodes-without-group', 'unknown-nodes']),
    );
  });

  test('that do not exist are refused, with the attributes that do', async () => {
    const text = 'graph [ node [ id 1 club 1 ] node [ id 2 club 1 ] edge [ source 1 target 2 ] ]';
    await expect(resultOf(text, { truth: 'clubs' })).rejects.toThrow(/"clubs".*\(club\)/);
  });
});

describe('automatic resolution', () => {
  const large = hasData
    ? readdirSync(dataPath('lfr')).filter((file) => /^n5000.*edges$/.test(file))
    : [];

  test.each(large)('finds the planted communities of %s', async (file) => {
    const { truth, estimate } = await onLfr(file.replace('.edges', ''), {});
    expect(truth?.scores.nmi).toBeGreaterThanOrEqual(file.includes('mu0.7') ? 0.98 : 0.99);
    expect(estimate?.settled).toBe(true);
  });

  test.skipIf(!hasData)(
    'finds 12 communities in football, and still reports ordinary Q',
    async () => {
      const result = await onNetwork('football.gml', { resolution: 'auto' });
      expect(result.partition.count).toBe(12);
      expect(result.resolution).toBeGreaterThan(2);
      expect(result.modularity).toBeCloseTo(0.6, 2);
    },
  );

  test('parts the cliques of a ring, which plain modularity merges', async () => {
    const ring = Array.from({ length: 30 }, (_, at) => [
      ...clique(5 * at, 5),
      [5 * at, (5 * at + 6) % 150],
    ]).flat();
    expect((await resultOf(edgeListOf(ring))).partition.count).toBeLessThan(20);
    expect((await resultOf(edgeListOf(ring), { resolution: 'auto' })).partition.count).toBe(30);
  });

  test('says so when it does not settle', async () => {
    const result = await resultOf(edgeListOf([...clique(0, 4), ...clique(4, 4)]), {
      resolution: 'auto',
    });
    expect(result).toMatchObject({ resolution: 1, estimate: { settled: false } });
    expect(codesOf(result)).toContain('resolution-unsettled');
  });
});

test.each([1, 2, 3, 4, 5])(
  'a node tied equally to two cliques is uncertain, and their members certain (seed %d)',
  async (seed) => {
    const text = edgeListOf([...clique(0, 5), ...clique(5, 5), [10, 0], [10, 5]]);
    const { stability } = await resultOf(text, { stability: true, seed });
    expect([...(stability?.node.subarray(0, 10) ?? [])]).toEqual(Array(10).fill(1));
    expect(stability?.node[10]).toBeLessThan(UNCERTAIN_BELOW);
    expect(stability?.community[1]).toBe(1);
  },
);

describe('significance', () => {
  test('rewiring keeps every degree, and makes no loop and no repeat', () => {
    let changed = 0;
    fc.assert(
      fc.property(anyGraph(30), ({ graph: { nodeCount }, edges, directed, seed }) => {
        const key = (from: number, to: number) =>
          String(directed || from < to ? [from, to] : [to, from]);
        const distinct = new Map(edges.map(([from, to]) => [key(from, to), [from, to] as const]));
        const graph = graphOf(nodeCount, [...distinct.values()], directed);
        const rewiring = new Rewiring(graph);
        rewiring.trySwaps(500, new Random(seed));
        const rewired = rewiring.graph();
        expect([rewired.outDegree, rewired.inDegree, rewired.loop]).toEqual([
          graph.outDegree,
          graph.inDegree,
          graph.loop,
        ]);
        expect(Math.max(1, ...(rewired.outWeight ?? rewired.weight ?? []))).toBe(1);
        if (!directed) expect(edgeCountOf(rewired)).toBe(edgeCountOf(graph));
        if (String(rewired.neighbour) !== String(graph.neighbour)) changed++;
      }),
      SEEDED,
    );
    expect(changed).toBeGreaterThan(100);
  });

  test('rewiring keeps heavy edges among their nodes, and still moves edges of every weight', () => {
    const light = plantedPairs({ groups: 1, size: 200, zIn: 4 }).filter(
      ([one, other]) => one >= 40 || other >= 40,
    );
    const heavy = plantedPairs({ groups: 1, size: 40, zIn: 4 });
    const graph = graphOf(200, [
      ...light,
      ...heavy.map(([one, other]) => [one, other, 50] as const),
    ]);
    const rewiring = new Rewiring(graph);
    rewiring.trySwaps(10_000, new Random(1));
    const rewired = rewiring.graph();
    expect(rewired.outDegree).toEqual(graph.outDegree);
    for (const weight of [1, 50]) {
      const endsOf = (own: typeof graph) =>
        own.neighbour.filter((_, at) => own.weight?.[at] === weight);
      const before = endsOf(graph);
      expect(endsOf(rewired).filter((end, at) => end === before[at]).length).toBeLessThan(
        before.length / 2,
      );
    }
  });

  test.skipIf(!hasData)('a network with heavy edges between its hubs is significant', async () => {
    const content = readFileSync(dataPath('slices', 'asoiaf-book1-edges.csv'));
    const { significance } = await resultOf(content, { significance: true }, 'book.csv');
    expect(significance?.z).toBeGreaterThan(10);
  });

  test.skipIf(!hasData)('football is significant', async () => {
    const { significance } = reportOf(await onNetwork('football.gml', { significance: true }));
    expect(significance).toMatchObject({
      significant: true,
      verdict: expect.stringMatching(/^Significant/),
    });
  });

  test('a sparse random graph is not, in at least 19 of 20 seeds, although its Q is above 0.4', async () => {
    let significant = 0;
    for (let seed = 1; seed <= 20; seed++) {
      const text = edgeListOf(plantedPairs({ groups: 1, size: 150, zIn: 4, seed }));
      const result = await resultOf(text, { significance: true, seed });
      expect(result.modularity).toBeGreaterThan(0.4);
      if (result.significance?.significant !== false) significant++;
    }
    expect(significant).toBeLessThanOrEqual(1);
  });

  test('a graph that cannot be rewired is not', async () => {
    const { significance } = await resultOf(edgeListOf(clique(0, 5)), { significance: true });
    expect(significance).toMatchObject({ significant: false, z: expect.closeTo(0, 6) });
  });
});

describe('overlap', () => {
  test.skipIf(!hasData).each([
    ['overlap-n1000-mu0.1-om2', 0.93],
    ['overlap-n1000-mu0.1-om3', 0.8],
    ['overlap-n1000-mu0.3-om3', 0.55],
  ])('finds the overlapping nodes of %s with F1 ≥ %f', async (name, least) => {
    const { overlap, network } = await onLfr(name, { overlap: true });
    const rows = readFileSync(dataPath('lfr', `${name}.truth`), 'utf8')
      .split('\n')
      .map((row) => row.trim().split(/\s+/));
    const planted = new Set(rows.filter((row) => row.length > 2).map(([id]) => id));
    const found = [...(overlap?.keys() ?? [])].map((node) => network.ids[node]);
    expect(
      (2 * found.filter((id) => planted.has(id)).length) / (found.length + planted.size),
    ).toBeGreaterThanOrEqual(least);
  });

  test.skipIf(!hasData)('flags under 2% where there is none', async () => {
    expect((await onLfr('n1000-c20-mu0.3', { overlap: true })).overlap?.size).toBeLessThan(20);
  });

  test('finds the node that two cliques share', async () => {
    const { overlap, partition } = await resultOf(edgeListOf([...clique(0, 8), ...clique(7, 8)]), {
      overlap: true,
    });
    expect(overlap).toEqual(new Map([[7, [1 - partition.community[7]]]]));
  });

  test('has no directed form, and says so', async () => {
    const result = await resultOf(edgeListOf(clique(0, 4)), { overlap: true, directed: true });
    expect(result.overlap).toBeUndefined();
    expect(codesOf(result)).toContain('overlap-undirected-only');
  });
});

test.skipIf(!hasData)('directed Q reaches 0.507642 on celegansneural', async () => {
  expect(
    (await onNetwork('celegansneural.gml', { directed: true })).modularity,
  ).toBeGreaterThanOrEqual(0.5076415);
});
