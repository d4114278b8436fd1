import Flatbush from 'flatbush';
import { differenceOf, LEAST_DIFFERENCE } from '../../../src/core/layout/colours';
import { boundsOf } from '../../../src/core/layout/discs';
import { DiscGrid } from '../../../src/core/layout/overlaps';
import type { Layout } from '../../../src/core/layout/community-map';
import type { Graph } from '../../../src/core/graph/graph';
import { membersOf, type Partition } from '../../../src/core/graph/partition';
import { Random } from '../../../src/core/graph/random';

/** The measures that docs/internals/map.md defines. */
export function qualityOf(graph: Graph, partition: Partition, layout: Layout) {
  const { x, y } = layout;
  const { community } = partition;
  const random = new Random(5);
  const distance = (one: number, other: number) => Math.hypot(x[one] - x[other], y[one] - y[other]);
  const members = membersOf(partition);
  let [edges, pairs] = [0, 0];
  for (let node = 0; node < graph.nodeCount; node++) {
    const first = members.start[community[node]];
    const size = members.start[community[node] + 1] - first;
    for (const other of graph.neighbour.subarray(graph.rowStart[node], graph.rowStart[node + 1])) {
      if (size < 100 || community[other] !== community[node]) continue;
      edges += distance(node, other);
      const member = () => members.node[first + random.below(size)];
      pairs += distance(member(), member());
    }
  }
  const index = indexOf(layout);
  let pure = 0;
  const gaps = x.map((_, node) => {
    const nearest = index.neighbors(x[node], y[node], 6).filter((other) => other !== node);
    pure += nearest.filter((other) => community[other] === community[node]).length;
    return distance(node, nearest[0]);
  });
  const { width, height } = boundsOf(layout);
  const median = gaps.sort()[gaps.length >> 1];
  return {
    edgeLength: edges / pairs,
    purity: pure / (5 * graph.nodeCount),
    spacing: (median * Math.sqrt(graph.nodeCount)) / Math.max(width, height),
  };
}

/** The pairs of nodes whose drawn discs overlap. */
export function overlapCountOf(layout: Layout) {
  return new DiscGrid(layout).pairsWithin(0).length / 2;
}

const CELLS = 80;

/**
 * The pairs of neighbouring communities whose colours are much alike. Neighbours come within three
 * nodes' widths of each other, or are large and face each other across any gap.
 */
export function colourClashesOf(layout: Layout, slots: Int32Array) {
  const { community } = layout;
  const clashes = new Set<string>();
  const compare = (one: number, other: number) => {
    if (
      one >= 0 &&
      other >= 0 &&
      one !== other &&
      differenceOf(slots[one], slots[other]) < LEAST_DIFFERENCE
    )
      clashes.add(`${Math.min(one, other)} ${Math.max(one, other)}`);
  };
  const pairs = new DiscGrid(layout).pairsWithin(3);
  for (let at = 0; at < pairs.length; at += 2)
    compare(community[pairs[at]], community[pairs[at + 1]]);

  const index = indexOf(layout);
  const { left, top, width, height } = boundsOf(layout);
  const cell = Math.max(width, height) / CELLS;
  const { start } = membersOf({ community, count: slots.length });
  // Each cell belongs to the community of the nearest node, if that is larger than a cell.
  const owners = new Int32Array(CELLS * CELLS).map((_, at) => {
    const [x, y] = [left + (at % CELLS) * cell, top + Math.floor(at / CELLS) * cell];
    const own = community[index.neighbors(x, y, 1, 2 * cell)[0]];
    return start[own + 1] - start[own] > cell * cell ? own : -1;
  });
  owners.forEach((own, at) => {
    compare(own, owners[at % CELLS ? at - 1 : at]);
    compare(own, owners[at - CELLS]);
  });
  return [...clashes];
}

function indexOf({ x, y }: Layout) {
  const index = new Flatbush(x.length);
  x.forEach((_, node) => index.add(x[node], y[node]));
  index.finish();
  return index;
}
