import { CommunityIndex } from './community-index';
import type { Level } from './level';

/**
 * The scratch memory of one thread, allocated once for the largest level. No operator leaves
 * anything in it that another reads, so a child does not depend on the thread that bred it.
 */
export class Workspace {
  readonly index: CommunityIndex;
  readonly order: Int32Array;
  readonly size: Int32Array;
  readonly spare: Int32Array;
  readonly flag: Uint8Array;
  /** Nodes and row entries visited so far. */
  work = 0;
  /** Long operators give up early, with a valid partition, once this says so. */
  interrupted: () => boolean = () => false;

  constructor({ nodeCount }: Level, resolution: number) {
    this.index = new CommunityIndex(nodeCount, resolution);
    this.order = new Int32Array(nodeCount + 1);
    this.size = new Int32Array(nodeCount + 1);
    this.spare = new Int32Array(nodeCount + 1);
    this.flag = new Uint8Array(nodeCount);
  }
}
