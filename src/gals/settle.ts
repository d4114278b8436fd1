import type { Random } from '../graph/random';
import { agreedBlocks } from './agreed-blocks';
import type { Level } from './level';
import { NodeMover } from './move-nodes';
import { Workspace } from './workspace';

/** Splits and moves until every community is connected and no single move raises Q. */
export function settle(
  graph: Level,
  community: Int32Array,
  resolution: number,
  random: Random,
): void {
  const workspace = new Workspace(graph, resolution);
  const mover = new NodeMover(workspace);
  const pieces = new Int32Array(graph.nodeCount);
  const moved = new Int32Array(graph.nodeCount);
  do {
    agreedBlocks(workspace, graph, community, community, pieces);
    community.set(pieces);
    mover.moveAll(graph, community, moved, random);
  } while (moved.includes(1));
}
