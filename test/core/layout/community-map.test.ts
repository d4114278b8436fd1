import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { buildResult } from '../../../src/core/build-result';
import { asPreviousMap, mapOf } from '../../../src/core/result-map';
import type { Graph } from '../../../src/core/graph/graph';
import { numberBySize, type Partition } from '../../../src/core/graph/partition';
import { carryOver } from '../../../src/core/layout/change';
import { chooseSlots, differenceOf, LEAST_DIFFERENCE } from '../../../src/core/layout/colours';
import { boundsOf, centresOf } from '../../../src/core/layout/discs';
import { CommunityMap, type Layout } from '../../../src/core/layout/community-map';
import { isInside, outlineOf } from '../../../src/core/layout/outline';
import { DiscGrid } from '../../../src/core/layout/overlaps';
import { dataPath, hasData } from '../../support/data';
import { resultOf } from '../../support/result';
import { chainOfGroups, edgeList, graphOf, pairs, partitionOf, star } from './graphs';
import { colourClashesOf, overlapCountOf, qualityOf } from './quality';

const goOn = () => Promise.resolve(true);

async function layOut(map: CommunityMap, subCommunities?: Partition) {
  const layout = await map.layout(goOn, subCommunities);
  if (!layout) throw new Error('The layout stopped.');
  return layout;
}

const byNumber = ({ count }: Partition) => new Int32Array(count).map((_, at) => at);
const mapFor = (graph: Graph, partition: Partition, seed = 1, previous?: Layout) =>
  new CommunityMap(graph, partition, seed, byNumber(partition), previous);
const fresh = (graph: Graph, partition: Partition, seed = 1) =>
  layOut(mapFor(graph, partition, seed));

/** How far each node moved, as a share of the picture's width. */
function moves(before: Layout, after: Layout) {
  const { width } = boundsOf(before);
  return Array.from(
    before.x,
    (x, node) => Math.hypot(after.x[node] - x, after.y[node] - before.y[node]) / width,
  );
}

const median = (values: number[]) =>
  values.toSorted((one, other) => one - other)[values.length >> 1];

const chain = graphOf(480, chainOfGroups(8, 60));
const groups = partitionOf(480, (node) => Math.floor(node / 60));

describe('a layout', async () => {
  const layout = await fresh(chain, groups);

  it('follows its seed', async () => {
    expect(await fresh(chain, groups)).toEqual(layout);
    expect((await fresh(chain, groups, 2)).x).not.toEqual(layout.x);
  });

  it('puts communities with edges between them side by side', () => {
    const { x, y } = centresOf(layout, layout.radius, groups.community, 8);
    const distances = (steps: number) =>
      Array.from(x.slice(steps), (own, at) => Math.hypot(own - x[at], y[at + steps] - y[at]));
    expect(median(distances(1))).toBeLessThan(0.7 * median(distances(4)));
  });

  it('has an outline around each community that holds its members and no others', () => {
    const members = (group: number) =>
      byNumber({ ...groups, count: 60 }).map((at) => 60 * group + at);
    for (let group = 0; group < 8; group++) {
      const others = [...byNumber(groups)].filter((each) => each !== group).map(members);
      const outline = outlineOf(layout, members(group), others, 0.4);
      const inside = [...layout.x.keys()].filter((node) =>
        isInside(outline, layout.x[node], layout.y[node]),
      );
      expect(inside).toEqual([...members(group)]);
    }
  });

  it('gives every node a place of its own, on any graph and partition', async () => {
    const cases = fc.integer({ min: 1, max: 40 }).chain((count) =>
      fc.record({
        edges: fc.array(fc.tuple(fc.nat(count - 1), fc.nat(count - 1)), { maxLength: 150 }),
        labels: fc.array(fc.nat(6), { minLength: count, maxLength: count }),
        next: fc.array(fc.nat(6), { minLength: count, maxLength: count }),
      }),
    );
    const property = fc.asyncProperty(cases, async ({ edges, labels, next }) => {
      const graph = graphOf(labels.length, edges);
      let layout: Layout | undefined;
      for (const own of [labels, next, next.with(0, 7)]) {
        layout = await layOut(
          mapFor(
            graph,
            partitionOf(own.length, (node) => own[node]),
            1,
            layout,
          ),
        );
        expect([...layout.x, ...layout.y].every(Number.isFinite)).toBe(true);
        expect(overlapCountOf(layout)).toBe(0);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it('keeps the leaves of a large star apart, around their hub', async () => {
    const layout = await fresh(
      graphOf(3001, star(3000)),
      partitionOf(3001, () => 0),
    );
    const { width } = boundsOf(layout);
    expect(overlapCountOf(layout)).toBe(0);
    expect(width).toBeLessThan(2.5 * Math.sqrt(3000));
    expect(Math.hypot(layout.x[0], layout.y[0])).toBeLessThan(width / 8);
  });

  it('packs small components and isolated nodes around the rest', async () => {
    const small = pairs(150).map(([from, to]) => [from + 480, to + 480] as const);
    const partition = partitionOf(900, (node) =>
      node < 480 ? Math.floor(node / 60) : node < 780 ? node >> 1 : node,
    );
    const all = await fresh(graphOf(900, [...chainOfGroups(8, 60), ...small]), partition);
    const [rest, whole] = [boundsOf(layout), boundsOf(all)];
    expect(overlapCountOf(all)).toBe(0);
    expect(whole.width * whole.height).toBeLessThan(3.5 * rest.width * rest.height);
    const close = new DiscGrid(all).pairsWithin(0.8);
    expect(close.filter((node, at) => node < 480 && close[at ^ 1] >= 480)).toHaveLength(0);
  });

  it('keeps sub-communities together', async () => {
    const quarters = partitionOf(480, (node) => Math.floor(node / 15));
    const map = mapFor(chain, groups);
    const before = qualityOf(chain, quarters, await layOut(map)).purity;
    const after = qualityOf(chain, quarters, await layOut(map, quarters)).purity;
    expect(before).toBeLessThan(0.5);
    expect(after).toBeGreaterThan(0.8);
  });

  it('stops when asked, and goes on to the same result', async () => {
    const map = mapFor(chain, groups);
    const fractions: number[] = [];
    const untilHalf = (fraction: number) =>
      Promise.resolve(fractions.push(fraction) > 0 && fraction < 0.5);
    expect(await map.layout(untilHalf)).toBeUndefined();
    expect(fractions.at(-1)).toBeLessThan(0.52);
    expect(map.finishedLayout()).toBeUndefined();
    expect(await Promise.all([layOut(map), layOut(map)])).toEqual([layout, layout]);
  });
});

describe('the map stays put', async () => {
  const layout = await fresh(chain, groups);
  const following = (partition: Partition) => layOut(mapFor(chain, partition, 7, layout));

  it('when one node changes its community, which alone goes far', async () => {
    const changed = partitionOf(480, (node) => (node === 10 ? 5 : Math.floor(node / 60)));
    const after = await following(changed);
    const distances = moves(layout, after);
    expect(distances[10]).toBeGreaterThan(0.15);
    expect(Math.max(...distances.with(10, 0))).toBeLessThan(0.03);
    expect(overlapCountOf(after)).toBe(0);
  });

  it('when communities merge and split', async () => {
    const changed = partitionOf(480, (node) =>
      node < 120 ? 0 : node >= 455 ? 9 : Math.floor(node / 60),
    );
    const after = await layOut(mapFor(chain, changed, 1, layout));
    expect(median(moves(layout, after))).toBeLessThan(0.08);
    expect(median(moves(layout, await fresh(chain, changed)))).toBeGreaterThan(0.15);
    expect(qualityOf(chain, changed, after).purity).toBeGreaterThan(0.95);
  });

  it('in its colours too, and whichever best partitions so far were drawn', async () => {
    const text = edgeList(chainOfGroups(8, 30));
    const [drawn, undrawn] = [await resultOf(text), await resultOf(text)];
    const { network, options, notices, resolution, partition } = drawn;
    const interim = (labels: Int32Array) => {
      const result = buildResult({ network, options, notices, resolution }, numberBySize(labels));
      const map = mapOf({ ...result, isInterim: true });
      return { map, slotOf: (node: number) => map.slots[result.partition.community[node]] };
    };
    const first = interim(partition.community.map((label) => (label === 7 ? 6 : label)));
    await layOut(first.map);
    const second = interim(partition.community);
    const node = partition.community.indexOf(3);
    expect(second.slotOf(node)).toBe(first.slotOf(node));
    await layOut(second.map);
    expect(await layOut(mapOf(drawn))).toEqual(await layOut(mapOf(undrawn)));
    expect(mapOf(drawn).slots).toEqual(mapOf(undrawn).slots);
  });

  it('after an edit that adds nodes before all others', async () => {
    const text = edgeList(chainOfGroups(5, 30, 5).map(([from, to]) => [from + 10, to + 10]));
    const first = await resultOf(text, { effort: 'quick' });
    const before = await layOut(mapOf(first));
    const edited = `${text}1 50\n1 51\n2 140\n`;
    const second = await resultOf(edited, { effort: 'quick' }, 'graph', {
      previousMap: asPreviousMap(first),
    });
    const after = await layOut(mapOf(second));
    const old = carryOver(
      after,
      Int32Array.from(first.network.ids, (id) => second.network.ids.indexOf(id)),
    );
    expect(Math.max(...moves(before, { ...before, ...old }))).toBeLessThan(0.05);
    expect(overlapCountOf(after)).toBe(0);
  });
});

describe('colours', () => {
  it('are easy to tell apart among the first sixteen, wherever those lie', () => {
    for (let slot = 0; slot < 16; slot++) {
      for (let other = 0; other < slot; other++)
        expect(differenceOf(slot, other), `${slot} and ${other}`).toBeGreaterThanOrEqual(
          LEAST_DIFFERENCE,
        );
    }
  });

  it('do not repeat among the largest communities, whatever an earlier partition had', () => {
    const x = Float32Array.from({ length: 60 }, (_, at) => 100 * at);
    const farApart = { x, y: x.map(() => 0), radius: x.map(() => 1) };
    const wanted = Int32Array.from(x, (_, at) => (at < 24 ? at % 3 : at % 24));
    const slots = chooseSlots(farApart, wanted);
    expect(new Set(slots.subarray(0, 24)).size).toBe(24);
    expect([slots.slice(0, 3), slots.slice(24)]).toEqual([wanted.slice(0, 3), wanted.slice(24)]);
  });

  it('differ between neighbours, even if all communities want the same', async () => {
    const graph = graphOf(1500, chainOfGroups(150, 10));
    const partition = partitionOf(1500, (node) => Math.floor(node / 10));
    const same = new Int32Array(150);
    const map = new CommunityMap(graph, partition, 1, same);
    const layout = await layOut(map);
    expect(colourClashesOf(layout, same).length).toBeGreaterThan(100);
    expect(colourClashesOf(layout, map.slots)).toEqual([]);
  });
});

it('finds exactly the pairs of discs that are close', () => {
  const number = (most: number) =>
    fc.integer({ min: 1, max: 64 * most }).map((value) => value / 64);
  const disc = fc.tuple(number(30), number(30), fc.oneof(number(1), number(9), fc.constant(0.5)));
  const property = fc.property(
    fc.array(disc, { minLength: 1, maxLength: 80 }),
    number(2),
    (discs, gap) => {
      const [x, y, radius] = [0, 1, 2].map((axis) =>
        Float32Array.from(discs, (each) => each[axis]),
      );
      const found = new DiscGrid({ x, y, radius }).pairsWithin(gap);
      const keys = [...found.keys()]
        .filter((at) => at % 2 === 0)
        .map((at) =>
          found
            .slice(at, at + 2)
            .sort()
            .join(),
        );
      const expected = discs.flatMap((one, at) =>
        discs
          .slice(0, at)
          .flatMap((other, below) =>
            (one[0] - other[0]) ** 2 + (one[1] - other[1]) ** 2 < (one[2] + other[2] + gap) ** 2
              ? `${below},${at}`
              : [],
          ),
      );
      expect(keys.sort()).toEqual(expected.sort());
    },
  );
  fc.assert(property, { seed: 1, numRuns: 150 });
});

describe.skipIf(!hasData)('on real networks', () => {
  it.each([
    ['power.edges', 0.3],
    ['cond-mat-2005.edges', 0.3],
    ['as-22july06.gml', 0.45],
  ])(
    '%s has short edges, pure regions, room between nodes and distinct colours',
    async (name, edgeLength) => {
      const result = await resultOf(
        readFileSync(dataPath('networks', name)),
        { effort: 'quick' },
        name,
      );
      const { graph } = result.network;
      const layout = await layOut(mapOf(result));
      const quality = qualityOf(graph, result.partition, layout);
      expect(quality.edgeLength).toBeLessThanOrEqual(edgeLength);
      expect(quality.purity).toBeGreaterThanOrEqual(0.95);
      expect(quality.spacing).toBeGreaterThanOrEqual(0.25);
      expect(overlapCountOf(layout)).toBeLessThan(graph.nodeCount / 500);
      expect(colourClashesOf(layout, mapOf(result).slots)).toEqual([]);
    },
    120_000,
  );
});
