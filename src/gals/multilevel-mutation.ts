import type { Random } from '../graph/random';
import { refineIntoBlocks } from './blocks';
import { Contraction } from './contraction';
import type { Level } from './level';
import { moveNodes, moveQueuedNodes } from './move-nodes';
import type { Workspace } from './workspace';

/** Levels shrink by half or more, so only contrived weights get this deep. */
const DEEPEST = 48;

/**
 * Local search on the graph and on ever coarser contractions of it. Moving a block is moving a
 * marginal subtree. It never lowers Q.
 */
export class MultilevelMutation {
  private readonly levels: Contraction[] = [];

  constructor(private readonly workspace: Workspace) {}

  mutate(level: Level, community: Int32Array, random: Random, depth = 0): void {
    const { workspace } = this;
    moveNodes(workspace, level, community, random);
    if (depth === DEEPEST || workspace.interrupted()) return;

    const coarse = (this.levels[depth] ??= new Contraction());
    const blocks = coarse.blocksOf(level);
    const blockCount = refineIntoBlocks(workspace, level, community, blocks, random);
    if (blockCount === level.nodeCount) return;
    coarse.contract(workspace, level, blockCount);
    coarse.lift(workspace, level, community, coarse.community);
    const before = coarse.before(coarse.community);
    this.mutate(coarse, coarse.community, random, depth + 1);
    coarse.expand(level, coarse.community, community);
    moveQueuedNodes(
      workspace,
      level,
      community,
      queueChanged(workspace, level, blocks, before, coarse),
    );
  }
}

function queueChanged(
  workspace: Workspace,
  level: Level,
  blocks: Int32Array,
  before: Int32Array,
  coarse: Contraction,
): number {
  const { order, flag, size: heir, spare: votes } = workspace;
  const after = coarse.community;
  votes.fill(0, 0, coarse.nodeCount);
  for (let block = 0; block < coarse.nodeCount; block++) {
    const old = before[block];
    if (votes[old] === 0) heir[old] = after[block];
    votes[old] += heir[old] === after[block] ? 1 : -1;
  }
  flag.fill(0, 0, level.nodeCount);
  for (let node = 0; node < level.nodeCount; node++) {
    const block = blocks[node];
    if (heir[before[block]] === after[block]) continue;
    flag[node] = 1;
    for (let entry = level.rowStart[node]; entry < level.rowStart[node + 1]; entry++)
      flag[level.neighbour[entry]] = 1;
  }
  let length = 0;
  for (let node = 0; node < level.nodeCount; node++) if (flag[node] === 1) order[length++] = node;
  return length;
}
