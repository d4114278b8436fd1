import { describe, expect, it } from 'vitest';
import type { Graph } from '../../../src/core/graph/graph';
import { componentsOf, type Partition } from '../../../src/core/graph/partition';
import { boundsOf } from '../../../src/core/layout/discs';
import { neutralLayoutOf } from '../../../src/core/layout/neutral';
import { mapOf } from '../../../src/core/result-map';
import { Work } from '../../../src/core/work';
import { plantedPairs } from '../../support/generators';
import { resultOf } from '../../support/result';
import { chainOfGroups, edgeList, graphOf, partitionOf, randomEdges, type Edge } from './graphs';
import { overlapCountOf, qualityOf } from './quality';

function layOut(graph: Graph, { community }: Partition = componentsOf(graph), seed = 1) {
  return { ...new Work(neutralLayoutOf(graph, seed)).finish(), community };
}

describe('the neutral layout', () => {
  it('mixes the communities of a random graph, which the map draws apart', async () => {
    const result = await resultOf(edgeList(randomEdges(200, 800)), { effort: 'quick' });
    const { network, partition } = result;
    const map = await mapOf(result).layout(() => Promise.resolve(true));
    const purityOf = (layout = map) => layout && qualityOf(network.graph, partition, layout).purity;
    expect(purityOf(map)).toBeGreaterThan(0.95);
    expect(purityOf(layOut(network.graph, partition))).toBeLessThan(0.5);
  });

  it('shows groups that are there', () => {
    const graph = graphOf(128, plantedPairs({ zIn: 14, zOut: 2 }));
    const planted = partitionOf(128, (node) => node >> 5);
    const layout = layOut(graph, planted);
    expect(qualityOf(graph, planted, layout).purity).toBeGreaterThan(0.95);
    expect(overlapCountOf(layout)).toBe(0);
  });

  it.each([1, 2, 3])('neither tears nor twists a lattice, with seed %i', (seed) => {
    const side = 24;
    const edges = Array.from({ length: side * side }, (_, node): Edge[] => [
      [node, node % side < side - 1 ? node + 1 : node],
      [node, node + side < side * side ? node + side : node],
    ])
      .flat()
      .filter(([one, other]) => one !== other);
    const { x, y } = layOut(graphOf(side * side, edges), undefined, seed);
    const lengths = Float32Array.from(edges, ([a, b]) =>
      Math.hypot(x[a] - x[b], y[a] - y[b]),
    ).sort();
    expect(lengths[lengths.length - 1]).toBeLessThan(2 * lengths[lengths.length >> 1]);
  });

  it('puts small components and single nodes around the largest, and near it', () => {
    const pairs = Array.from({ length: 20 }, (_, at): Edge => [300 + 2 * at, 301 + 2 * at]);
    const layout = layOut(graphOf(380, [...chainOfGroups(3, 100), ...pairs]));
    const distances = layout.x.map((x, node) => Math.hypot(x, layout.y[node]));
    const reach = Math.max(...distances.subarray(0, 300));
    expect(Math.min(...distances.subarray(300))).toBeGreaterThan(0.95 * reach);
    expect(boundsOf(layout).width).toBeLessThan(2.6 * reach);
    expect(overlapCountOf(layout)).toBe(0);
  });

  it.each<[number, Edge[]]>([
    [1, [[0, 0]]],
    [2, [[0, 1]]],
    [5000, [[0, 1]]],
  ])('gives each of %i nodes with hardly an edge a place of its own', (count, edges) => {
    const layout = layOut(graphOf(count, edges));
    expect([...layout.x, ...layout.y].every(Number.isFinite)).toBe(true);
    expect(overlapCountOf(layout)).toBe(0);
  });

  it('goes on after Stop to the same places, and never reports less than before', async () => {
    const graph = graphOf(400, chainOfGroups(4, 100));
    const work = new Work(neutralLayoutOf(graph, 1));
    const shares: number[] = [];
    const until = (end: number) => (share: number) =>
      Promise.resolve(shares.push(share) > 0 && share <= end);
    expect(await work.run(until(0.5))).toBeUndefined();
    expect((await work.run(until(1)))?.x).toEqual(layOut(graph).x);
    expect(shares).toEqual(shares.toSorted((one, other) => one - other));
    expect(layOut(graph, undefined, 2).x).not.toEqual(work.value?.x);
  });
});
