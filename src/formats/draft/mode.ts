import { IdTable } from '../scan/id-table';
import type { Draft } from './draft';

/** One side of a two-mode graph. Both sides number their nodes from 1, so ids get a prefix. */
export class Mode {
  private readonly ids = new IdTable();
  private readonly nodes: number[] = [];

  constructor(
    private readonly draft: Draft,
    private readonly prefix: string,
  ) {}

  mention(start: number, end: number): number {
    const index = this.ids.intern(this.draft.text, start, end);
    return (this.nodes[index] ??= this.draft.nodes.mention(
      start,
      end,
      `${this.prefix}:${this.ids.idOf(index)}`,
    ));
  }
}
