import type { Random } from '../graph/random';
import { sizeOf, type Level } from './level';
import { shuffleVisits } from './visit-order';
import type { Workspace } from './workspace';

/**
 * Splits each community into well-joined blocks, after the refinement of Traag, Waltman and van
 * Eck's Leiden: a node that is still alone joins the block of its community with the highest f_i.
 * Labels the blocks from 0 and counts them.
 */
export function refineIntoBlocks(
  workspace: Workspace,
  level: Level,
  community: Int32Array,
  block: Int32Array,
  random: Random,
): number {
  const { index, order, flag: alone } = workspace;
  const { nodeCount, rowStart, neighbour, weight } = level;
  const { link, linked } = index;
  for (let node = 0; node < nodeCount; node++) block[node] = node;
  alone.fill(1, 0, nodeCount);
  index.reset(level, block);
  shuffleVisits(order, nodeCount, random);
  for (let at = 0; at < nodeCount; at++) {
    const node = order[at];
    if (alone[node] === 0) continue;
    const own = community[node];
    let count = 0;
    for (let entry = rowStart[node], end = rowStart[node + 1]; entry < end; entry++) {
      const other = neighbour[entry];
      if (community[other] !== own) continue;
      const label = block[other];
      if (link[label] === 0) linked[count++] = label;
      link[label] += weight[entry];
    }
    const best = index.takeBest(level, node, count, 0, node);
    if (best === node) continue;
    index.add(level, node, best);
    block[node] = best;
    alone[best] = 0;
  }
  workspace.work += sizeOf(level);
  return renumber(workspace, block, nodeCount);
}

/**
 * Labels from 0 the connected blocks that both partitions keep together, and counts them. Given
 * one partition twice, it splits communities into their connected pieces.
 */
export function agreedBlocks(
  workspace: Workspace,
  level: Level,
  one: Int32Array,
  other: Int32Array,
  block: Int32Array,
): number {
  const { nodeCount, rowStart, neighbour } = level;
  const queue = workspace.order;
  block.fill(-1, 0, nodeCount);
  let count = 0;
  for (let first = 0; first < nodeCount; first++) {
    if (block[first] >= 0) continue;
    const inOne = one[first];
    const inOther = other[first];
    block[first] = count;
    queue[0] = first;
    for (let head = 0, tail = 1; head < tail; head++) {
      const node = queue[head];
      for (let entry = rowStart[node], end = rowStart[node + 1]; entry < end; entry++) {
        const next = neighbour[entry];
        if (block[next] >= 0 || one[next] !== inOne || other[next] !== inOther) continue;
        block[next] = count;
        queue[tail++] = next;
      }
    }
    count++;
  }
  workspace.work += sizeOf(level);
  return count;
}

/** Renames labels, all below `bound`, to run from 0 in order of first use. Returns their count. */
export function renumber(
  workspace: Workspace,
  labels: Int32Array,
  length: number,
  bound = length,
): number {
  const renamed = workspace.spare.fill(-1, 0, bound);
  let count = 0;
  for (let at = 0; at < length; at++) {
    if (renamed[labels[at]] < 0) renamed[labels[at]] = count++;
    labels[at] = renamed[labels[at]];
  }
  return count;
}
