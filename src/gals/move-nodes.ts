import type { Random } from '../graph/random';
import type { Level } from './level';
import { shuffleVisits } from './visit-order';
import type { Workspace } from './workspace';

/**
 * LSMA without its limit to marginal genes: any node can move alone once its community is encoded
 * around it. Visits every node, then only the neighbours of those that moved. Returns the moves.
 */
export function moveNodes(
  workspace: Workspace,
  level: Level,
  community: Int32Array,
  random: Random,
): number {
  shuffleVisits(workspace.order, level.nodeCount, random);
  workspace.flag.fill(1, 0, level.nodeCount);
  return moveQueuedNodes(workspace, level, community, level.nodeCount);
}

/** As `moveNodes`, but starts from the first `length` nodes of `order`, which alone have `flag` set. */
export function moveQueuedNodes(
  workspace: Workspace,
  level: Level,
  community: Int32Array,
  length: number,
): number {
  const { index, order: queue, flag: queued, size, spare: empty } = workspace;
  const { nodeCount, rowStart, neighbour } = level;
  index.reset(level, community);
  let emptyCount = listEmptyLabels(workspace, community, nodeCount);
  let moves = 0;
  let work = nodeCount;
  for (let head = 0, tail = length % nodeCount; length > 0; length--) {
    const node = queue[head];
    if (++head === nodeCount) head = 0;
    queued[node] = 0;
    work += 1 + rowStart[node + 1] - rowStart[node];

    const own = community[node];
    const count = index.gather(level, community, node);
    index.remove(level, node, own);
    const staying = index.localFitness(level, node, own);
    const betterAlone = size[own] > 1 && staying < -index.toleranceFor(level, node);
    const best = betterAlone
      ? index.takeBest(level, node, count, 0, empty[emptyCount - 1])
      : index.takeBest(level, node, count, staying, own);
    index.add(level, node, best);
    if (best === own) continue;

    community[node] = best;
    moves++;
    if (size[best]++ === 0) emptyCount--;
    if (--size[own] === 0) empty[emptyCount++] = own;
    for (let entry = rowStart[node]; entry < rowStart[node + 1]; entry++) {
      const other = neighbour[entry];
      if (queued[other] === 1 || community[other] === best) continue;
      queued[other] = 1;
      queue[tail] = other;
      if (++tail === nodeCount) tail = 0;
      length++;
    }
  }
  workspace.work += work;
  return moves;
}

/** Fills `size` by label and `spare` with the labels not in use, and counts those. */
function listEmptyLabels(
  { size, spare }: Workspace,
  community: Int32Array,
  nodeCount: number,
): number {
  size.fill(0, 0, nodeCount);
  for (let node = 0; node < nodeCount; node++) size[community[node]]++;
  let count = 0;
  for (let label = nodeCount - 1; label >= 0; label--)
    if (size[label] === 0) spare[count++] = label;
  return count;
}
