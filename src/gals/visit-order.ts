import type { Random } from '../graph/random';

/** Nodes in one window have their rows in the processor's cache together. */
const WINDOW = 256;

/**
 * Writes a random order of the nodes that is kind to the cache: it goes round from a random node,
 * and shuffles within windows only.
 */
export function shuffleVisits(order: Int32Array, nodeCount: number, random: Random): void {
  let node = random.below(nodeCount);
  for (let start = 0; start < nodeCount; start += WINDOW) {
    const length = Math.min(WINDOW, nodeCount - start);
    for (let at = 0; at < length; at++) {
      const other = start + random.below(at + 1);
      order[start + at] = order[other];
      order[other] = node;
      if (++node === nodeCount) node = 0;
    }
  }
}
