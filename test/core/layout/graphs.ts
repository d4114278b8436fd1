import { buildGraph } from '../../../src/core/graph/build';
import { numberBySize } from '../../../src/core/graph/partition';
import { Random } from '../../../src/core/graph/random';
import { DIRECTED } from '../../../src/core/objectives/directed';
import { ORDINARY } from '../../../src/core/objectives/ordinary';

export type Edge = readonly [number, number];

export function graphOf(nodeCount: number, edges: readonly Edge[], directed = false) {
  const ends = { source: edges.map(([from]) => from), target: edges.map(([, to]) => to) };
  return buildGraph(nodeCount, ends, directed ? DIRECTED : ORDINARY);
}

export function partitionOf(nodeCount: number, labelOf: (node: number) => number) {
  return numberBySize(Array.from({ length: nodeCount }, (_, node) => labelOf(node)));
}

/** Groups of `size` nodes, each held together by random edges, and each tied to the next. */
export function chainOfGroups(groups: number, size: number, edgesPerNode = 3): Edge[] {
  const random = new Random(7);
  const edges: Edge[] = [];
  for (let node = 0; node < groups * size; node++) {
    const first = node - (node % size);
    if (node > 0) edges.push([node - 1, node]);
    for (let edge = 1; edge < edgesPerNode; edge++) edges.push([node, first + random.below(size)]);
  }
  return edges.filter(([from, to]) => from !== to);
}

export function randomEdges(nodeCount: number, length: number): Edge[] {
  const random = new Random(3);
  return Array.from({ length }, () => [random.below(nodeCount), random.below(nodeCount)]);
}

export function star(leaves: number): Edge[] {
  return Array.from({ length: leaves }, (_, leaf) => [0, leaf + 1]);
}

export function pairs(count: number): Edge[] {
  return Array.from({ length: count }, (_, pair) => [2 * pair, 2 * pair + 1]);
}

export function edgeList(edges: readonly Edge[]) {
  return edges.map((edge) => `${edge.join(' ')}\n`).join('');
}

/** Two directed triangles and a bridge as GML, each node with a label and a `team`. */
export function twoTriangles(labels: readonly string[], teamOf: (node: number) => string) {
  const nodes = labels.map(
    (label, id) => `node [ id ${id} label "${label}" team "${teamOf(id)}" ]`,
  );
  const edges = ['01', '12', '20', '34', '45', '53', '23'].map(
    ([from, to]) => `edge [ source ${from} target ${to} ]`,
  );
  return ['graph [ directed 1', ...nodes, ...edges, ']'].join('\n');
}
