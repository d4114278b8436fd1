import type { Graph } from './graph';

// A loop that works on each neighbour's value waits for one cache miss after another, which takes
// most of a large graph's time. In the short loops here, the processor waits for many at once.

/** The values of fewer nodes stay in the processor's cache. */
export const CACHED_NODES = 200_000;
/** A plain pass over the rows gains by reading ahead only where the last cache is too small too. */
const LEAST_NODES_IN_PASS = 2_000_000;
/** So many rows are read ahead at a time. */
export const ROWS_AHEAD = 64;

/** Written so that the compiler keeps the reads. */
const sink = new Int32Array(1);

/** Brings into the cache the values of the nodes in these entries, and of up to three more. */
export function readAhead(values: Int32Array, nodes: Int32Array, from: number, to: number): void {
  let bits = 0;
  for (let at = from, end = Math.min(to, nodes.length - 3); at < end; at += 4)
    bits ^=
      values[nodes[at]] ^ values[nodes[at + 1]] ^ values[nodes[at + 2]] ^ values[nodes[at + 3]];
  sink[0] = bits;
}

/** For a loop over all nodes in order, which calls it before each node's turn. */
export function readRowsAhead(
  { nodeCount, rowStart, neighbour }: Pick<Graph, 'nodeCount' | 'rowStart' | 'neighbour'>,
  values: Int32Array,
  node: number,
): void {
  if (node % ROWS_AHEAD !== 0 || nodeCount < LEAST_NODES_IN_PASS) return;
  readAhead(values, neighbour, rowStart[node], rowStart[Math.min(nodeCount, node + ROWS_AHEAD)]);
}
