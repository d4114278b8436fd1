import { renumber } from './blocks';
import { sizeOf, type Level } from './level';
import type { Workspace } from './workspace';

/** Room to spare, so that a contraction a little larger than the last allocates nothing. */
const HEADROOM = 1.125;

/** A level with one node for each block of a finer one. Its buffers serve again and again. */
export class Contraction implements Level {
  nodeCount = 0;
  totalWeight = 0;
  rowStart = new Int32Array(1);
  neighbour = new Int32Array(0);
  weight = new Float64Array(0);
  outDegree = new Float64Array(0);
  inDegree = new Float64Array(0);
  /** A partition of this level. */
  community = new Int32Array(0);
  /** The node here that holds each node of the finer level. */
  private blocks = new Int32Array(0);

  /** The array in which to label the finer level's blocks before `contract`. */
  blocksOf(finer: Level): Int32Array {
    if (this.blocks.length < finer.nodeCount)
      this.blocks = new Int32Array(roomFor(finer.nodeCount));
    return this.blocks;
  }

  contract(workspace: Workspace, finer: Level, blockCount: number): void {
    const { size: memberEnd, order: members } = workspace;
    const { link, linked } = workspace.index;
    const { rowStart, neighbour, weight } = finer;
    const { blocks } = this;
    this.reserveNodes(blockCount);
    this.totalWeight = finer.totalWeight;
    this.listMembers(workspace, finer);
    let length = 0;
    for (let block = 0, at = 0; block < blockCount; block++) {
      let count = 0;
      for (const last = memberEnd[block]; at < last; at++) {
        const node = members[at];
        for (let entry = rowStart[node], end = rowStart[node + 1]; entry < end; entry++) {
          const other = blocks[neighbour[entry]];
          const sum = link[other];
          if (sum === 0) linked[count++] = other;
          link[other] = sum + weight[entry];
        }
      }
      if (length + count > this.neighbour.length) this.growRows(length + count, finer);
      for (let slot = 0; slot < count; slot++) {
        const other = linked[slot];
        if (other !== block) {
          this.neighbour[length] = other;
          this.weight[length++] = link[other];
        }
        link[other] = 0;
      }
      this.rowStart[block + 1] = length;
    }
    workspace.work += sizeOf(finer) + length;
  }

  /** Writes into `coarse` a partition of the finer level that keeps every block whole. */
  lift(workspace: Workspace, finer: Level, community: Int32Array, coarse: Int32Array): void {
    for (let node = 0; node < finer.nodeCount; node++) coarse[this.blocks[node]] = community[node];
    renumber(workspace, coarse, this.nodeCount, finer.nodeCount);
  }

  private earlier = new Int32Array(0);
  before(community: Int32Array): Int32Array {
    if (this.earlier.length < community.length) this.earlier = new Int32Array(community.length);
    this.earlier.set(community);
    return this.earlier;
  }

  /** Gives each node of the finer level its block's label in `coarse`. */
  expand(finer: Level, coarse: Int32Array, community: Int32Array): void {
    for (let node = 0; node < finer.nodeCount; node++) community[node] = coarse[this.blocks[node]];
  }

  /** Sorts nodes by block into `order`, with each block's end in `size`, and sums the degrees. */
  private listMembers({ size: next, order: members }: Workspace, finer: Level): void {
    const { blocks, outDegree, inDegree, nodeCount } = this;
    next.fill(0, 0, nodeCount + 1);
    outDegree.fill(0, 0, nodeCount);
    inDegree.fill(0, 0, nodeCount);
    for (let node = 0; node < finer.nodeCount; node++) {
      next[blocks[node] + 1]++;
      outDegree[blocks[node]] += finer.outDegree[node];
      inDegree[blocks[node]] += finer.inDegree[node];
    }
    for (let block = 0; block < nodeCount; block++) next[block + 1] += next[block];
    for (let node = 0; node < finer.nodeCount; node++) members[next[blocks[node]]++] = node;
  }

  private reserveNodes(nodeCount: number): void {
    this.nodeCount = nodeCount;
    if (nodeCount <= this.community.length) return;
    const room = roomFor(nodeCount);
    this.rowStart = new Int32Array(room + 1);
    this.outDegree = new Float64Array(room);
    this.inDegree = new Float64Array(room);
    this.community = new Int32Array(room);
  }

  /** A contraction has no more entries than the finer level, and untouched pages cost no memory. */
  private growRows(needed: number, finer: Level): void {
    const { neighbour, weight } = this;
    const room = roomFor(Math.max(needed, finer.rowStart[finer.nodeCount]));
    this.neighbour = new Int32Array(room);
    this.weight = new Float64Array(room);
    this.neighbour.set(neighbour);
    this.weight.set(weight);
  }
}

function roomFor(count: number): number {
  return Math.ceil(count * HEADROOM);
}
