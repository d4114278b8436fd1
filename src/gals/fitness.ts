import { sizeOf, type Level } from './level';
import type { Workspace } from './workspace';

/** Two values of Q that are closer than this differ by rounding alone. */
export const SAME_FITNESS = 1e-13;

/** Q at the workspace's resolution. It is the same on every level that can express the partition. */
export function fitnessOf(workspace: Workspace, level: Level, community: Int32Array): number {
  const { nodeCount, rowStart, neighbour, weight, totalWeight } = level;
  if (totalWeight === 0) return 0;
  let cut = 0;
  for (let node = 0, entry = 0; node < nodeCount; node++) {
    const own = community[node];
    for (const end = rowStart[node + 1]; entry < end; entry++) {
      cut += weight[entry] * +(community[neighbour[entry]] !== own);
    }
  }
  workspace.index.reset(level, community);
  workspace.work += sizeOf(level) / 2;
  return 1 - cut / 2 / totalWeight - workspace.index.expectedShare(level);
}
