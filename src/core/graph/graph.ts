import type { Factors, Objective } from '../objectives/objective';
import { isShared, unsharedArray, sharedArray } from './shared-array';

/** Edges in compressed rows. Each pair of distinct nodes appears in both of their rows. */
export interface Rows {
  /** Node i's entries are `rowStart[i]` up to `rowStart[i + 1]`. */
  readonly rowStart: Int32Array;
  /** Ascending within each row. */
  readonly neighbour: Int32Array;
  /**
   * The weight between the pair, both directions together. It is absent if every entry weighs 1, so
   * read it with `weightAt`. Never 0, and negative only if the objective uses signs.
   */
  readonly weight?: Float64Array;
  /**
   * The part of each entry's weight that leaves the row's node. Directed graphs have it, and so do
   * two-mode graphs, whose edges are arcs from the first kind of node to the second.
   */
  readonly outWeight?: Float64Array;
  /** The weight of each node's loop, which is in no row. */
  readonly loop: Float64Array;
}

/** In degrees and in the total, a negative weight counts by its size. */
export interface Graph extends Rows {
  readonly nodeCount: number;
  /** An undirected edge is half an arc each way, so `outDegree` and `inDegree` are both k_i / 2. */
  readonly outDegree: Float64Array;
  readonly inDegree: Float64Array;
  /** The paper's m. A loop counts once. */
  readonly totalWeight: number;
  readonly objective: Objective;
  readonly factors: Factors;
}

/** Adds the degrees and the objective's factors. */
export function graphOf(rows: Rows, objective: Objective): Graph {
  const { rowStart, neighbour, weight, outWeight, loop } = rows;
  const outDegree = outWeight
    ? sumRows(rows, (entry) => outWeight[entry], Math.abs)
    : sumRows(rows, (entry) => Math.abs(weightAt(rows, entry)) / 2, Math.abs);
  const inDegree = outWeight
    ? sumRows(rows, (entry) => weightAt(rows, entry) - outWeight[entry], Math.abs)
    : outDegree;
  const totalWeight = outDegree.reduce((sum, degree) => sum + degree, 0);
  const factors = objective.factorsOf?.((sign) => degreesWithSign(rows, sign)) ?? {
    outFactor: outDegree,
    inFactor: inDegree,
    netWeight: totalWeight,
    areDegrees: true,
    favoursConnected: true,
  };
  return {
    nodeCount: loop.length,
    rowStart,
    neighbour,
    weight,
    outWeight,
    loop,
    outDegree,
    inDegree,
    totalWeight,
    objective,
    factors,
  };
}

function degreesWithSign(rows: Rows, sign: number): Float64Array {
  const part = (weight: number): number => Math.max(0, sign * weight);
  return sumRows(
    rows,
    (entry) => part(weightAt(rows, entry)),
    (loop) => 2 * part(loop),
  );
}

function sumRows(
  { rowStart, neighbour, weight, outWeight, loop }: Rows,
  ofEntry: (entry: number) => number,
  ofLoop: (weight: number) => number,
): Float64Array {
  const sums = (isShared(neighbour) ? sharedArray : unsharedArray)(Float64Array, loop.length);
  // All entries of the largest graphs are alike, and need no visit.
  const ofEach = weight || outWeight ? undefined : ofEntry(0);
  for (let node = 0; node < loop.length; node++) {
    const end = rowStart[node + 1];
    let sum = ofLoop(loop[node]);
    if (ofEach !== undefined) sum += ofEach * (end - rowStart[node]);
    else for (let entry = rowStart[node]; entry < end; entry++) sum += ofEntry(entry);
    sums[node] = sum;
  }
  return sums;
}

/** The paper's k_i, weighted. A loop counts twice. */
export function degreeOf(graph: Graph, node: number): number {
  return graph.outDegree[node] + graph.inDegree[node];
}

/** The weight of one entry of a row. */
export function weightAt(rows: { readonly weight?: ArrayLike<number> }, entry: number): number {
  return rows.weight ? rows.weight[entry] : 1;
}

export function neighbourCountOf(graph: Graph, node: number): number {
  return graph.rowStart[node + 1] - graph.rowStart[node];
}

/** Distinct undirected pairs, without loops. */
export function edgeCountOf(graph: Graph): number {
  return graph.rowStart[graph.nodeCount] / 2;
}

export function loopCountOf(graph: Graph): number {
  const { loop } = graph;
  let count = 0;
  for (let node = 0; node < loop.length; node++) count += +(loop[node] !== 0);
  return count;
}

export type Visit = (source: number, target: number, weight: number) => void;

/** Visits each edge and loop once, or in a directed graph each arc. */
export function forEachEdge(graph: Graph, visit: Visit, from = 0, to = graph.nodeCount): void {
  const { rowStart, neighbour, outWeight, loop } = graph;
  for (let node = from; node < to; node++) {
    if (loop[node] !== 0) visit(node, node, loop[node]);
    for (let entry = rowStart[node]; entry < rowStart[node + 1]; entry++) {
      const other = neighbour[entry];
      if (outWeight ? outWeight[entry] > 0 : other > node)
        visit(node, other, outWeight ? outWeight[entry] : weightAt(graph, entry));
    }
  }
}
