import { degreeOf, neighbourCountOf, weightAt, type Graph } from '../graph/graph';
import { membersOf, type Partition } from '../graph/partition';
import type { Random } from '../graph/random';
import type { Steps } from '../work';
import type { Discs, Points } from './discs';
import type { LayoutGraph } from './layout-graph';
import { placeDiscs, removeOverlaps } from './multilevel';

/** The radius of a node of mean degree. With its margin, it is one unit of the layout wide. */
export const USUAL_RADIUS = 0.33;
const MARGIN = 0.5 - USUAL_RADIUS;
/**
 * The edges between communities together pull this much, compared with all edges. So they pull fully
 * where they are few, and a mesh keeps its shape. Where they are many, they do not mix the communities.
 */
const PULL_BETWEEN = 0.05;
const PULL_BETWEEN_SUB_COMMUNITIES = 0.12;
const FORCES = { edges: 2, centre: 0.5, subCentre: 0, gap: 0.8 };
const FORCES_WITH_SUB_COMMUNITIES = { ...FORCES, centre: 0.3, subCentre: 0.9 };

/** The drawn radius of each node, which grows with its degree. */
export function nodeRadiiOf(graph: Graph): Float32Array {
  const radiusOf = radiusByDegree(graph);
  return new Float32Array(graph.nodeCount).map((_, node) => radiusOf(degreeOf(graph, node)));
}

export function radiusByDegree(graph: Graph): (degree: number) => number {
  const mean = (2 * graph.totalWeight) / graph.nodeCount || 1;
  const largest = Math.max(3, Math.sqrt(graph.nodeCount) / 12);
  return (degree) => USUAL_RADIUS * Math.min(largest, Math.max(0.55, (degree / mean) ** 0.42));
}

/** The room that nodes of these radii need. */
export function areasOf(radius: Float32Array): Float32Array {
  return radius.map((each) => Math.PI * (each + MARGIN) ** 2);
}

/** Edges pull less in a small network. Every node is looked at there, so even distances matter more. */
export function edgeShareOf({ nodeCount }: Graph): number {
  return Math.min(1, (nodeCount / 3000) ** 0.5);
}

/** A place for every node, in and around the territory of its community. */
export function* placeNodes(
  graph: Graph,
  partition: Partition,
  subCommunities: Partition | undefined,
  area: Float32Array,
  territories: Discs,
  random: Random,
  earlier?: Points,
): Steps<Points> {
  const { level, order, rank } = levelOf(graph, partition, subCommunities ?? partition, area);
  const start = earlier && pointsAt(earlier, order);
  const forces = {
    ...(subCommunities ? FORCES_WITH_SUB_COMMUNITIES : FORCES),
    edges: FORCES.edges * edgeShareOf(graph),
  };
  return pointsAt(yield* placeDiscs(level, territories, forces, random, start), rank);
}

/**
 * After a small change: puts each node without a place among its neighbours in its community. The
 * other nodes only make room.
 */
export function* insertNodes(
  graph: Graph,
  { community }: Partition,
  radius: Float32Array,
  territories: Points,
  random: Random,
  earlier: Points,
): Steps<Points> {
  const [x, y] = [earlier.x.slice(), earlier.y.slice()];
  for (let node = 0; node < graph.nodeCount; node++) {
    if (!Number.isNaN(x[node])) continue;
    const own = community[node];
    // The centre counts a little, so that a node without such neighbours has a place too.
    let [sumX, sumY, count] = [territories.x[own] / 4, territories.y[own] / 4, 1 / 4];
    for (let entry = graph.rowStart[node]; entry < graph.rowStart[node + 1]; entry++) {
      const other = graph.neighbour[entry];
      if (community[other] !== own || Number.isNaN(x[other])) continue;
      sumX += x[other];
      sumY += y[other];
      count++;
    }
    x[node] = sumX / count + random.fraction() - 0.5;
    y[node] = sumY / count + random.fraction() - 0.5;
  }
  yield* removeOverlaps(
    { x, y, radius: radius.map((each) => each + MARGIN) },
    community,
    FORCES.gap,
  );
  return { x, y };
}

/**
 * Each node shares a pull as large as its area among its edges, so that hubs do not crush others.
 * `order` has the node of each disc, and `rank` the disc of each node.
 */
export function levelOf(
  graph: Graph,
  partition: Partition,
  { community: subCommunity }: Partition,
  area: Float32Array,
): { level: LayoutGraph; order: Int32Array; rank: Int32Array } {
  const { community } = partition;
  // With the members of a community next to each other in memory, a step is several times faster.
  const order = membersOf(partition).node;
  const rank = new Int32Array(order.length);
  order.forEach((node, at) => (rank[node] = at));
  const rowStart = new Int32Array(order.length + 1);
  const neighbour = new Int32Array(graph.rowStart[graph.nodeCount]);
  const pull = new Float32Array(neighbour.length);
  // Half of the pull follows the weights. The other half is shared evenly, so that light edges count.
  const pullAt = (node: number, weight: number): number =>
    (area[node] * (weight / degreeOf(graph, node) + 1 / neighbourCountOf(graph, node))) / 4;
  const between = Math.min(1, PULL_BETWEEN / mixingOf(graph, community));
  let end = 0;
  order.forEach((node, at) => {
    for (let entry = graph.rowStart[node]; entry < graph.rowStart[node + 1]; entry++) {
      const other = graph.neighbour[entry];
      const weight = weightAt(graph, entry);
      if (weight <= 0) continue;
      neighbour[end] = rank[other];
      pull[end] = pullAt(node, weight) + pullAt(other, weight);
      if (community[other] !== community[node]) pull[end] *= between;
      else if (subCommunity[other] !== subCommunity[node])
        pull[end] *= PULL_BETWEEN_SUB_COMMUNITIES;
      end++;
    }
    rowStart[at + 1] = end;
  });
  const level = {
    count: order.length,
    rowStart,
    neighbour,
    pull,
    area: valuesAt(area, order),
    community: order.map((node) => community[node]),
    subCommunity: order.map((node) => subCommunity[node]),
  };
  return { level, order, rank };
}

/** The share of the edges that lie between communities. */
function mixingOf({ nodeCount, rowStart, neighbour }: Graph, community: Int32Array): number {
  let between = 0;
  for (let node = 0; node < nodeCount; node++) {
    for (let entry = rowStart[node]; entry < rowStart[node + 1]; entry++)
      if (community[neighbour[entry]] !== community[node]) between++;
  }
  return between / (rowStart[nodeCount] || 1);
}

export function pointsAt({ x, y }: Points, indices: Int32Array): Points {
  return { x: valuesAt(x, indices), y: valuesAt(y, indices) };
}

function valuesAt(values: Float32Array, indices: Int32Array): Float32Array {
  return values.map((_, at) => values[indices[at]]);
}
