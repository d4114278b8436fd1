import type { Reading } from '../network';
import type { Notes, Span } from '../notes';
import type { ReadOptions } from '../read-options';
import { EdgeList } from './edge-list';
import { NodeList } from './node-list';
import type { WeightColumn } from './weight-column';

/** What a reader fills in. The rules that all formats share then make a `Network` of it. */
export class Draft {
  readonly text: string;
  readonly nodes: NodeList;
  readonly edges = new EdgeList();
  weights?: WeightColumn;
  weightChoices: readonly string[] = [];
  /** Whether the format itself says that an edge without a weight has 1. */
  weightIsOptional = false;
  /** Whether the format lists each edge at both of its ends, so that mirrors are no news. */
  listsBothWays = false;
  /** Where the file says whether edges have a direction. */
  directionPlace?: Span;
  table?: Reading['table'];

  constructor(
    readonly notes: Notes,
    readonly options: ReadOptions,
  ) {
    this.text = notes.source.text;
    this.nodes = new NodeList(this.text);
  }
}

export type Reader = (draft: Draft) => void;
