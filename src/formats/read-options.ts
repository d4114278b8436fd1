export const FORMAT_NAMES = [
  'edgelist',
  'gml',
  'graphml',
  'gexf',
  'pajek',
  'mtx',
  'metis',
  'sif',
] as const;

export type FormatName = (typeof FORMAT_NAMES)[number];

/** What is left out is detected. Columns go by name, or by number from 1. */
export interface ReadOptions {
  readonly format?: FormatName;
  readonly header?: 'auto' | 'yes' | 'no';
  readonly source?: string;
  readonly target?: string;
  /** A column, an attribute, or `none`. */
  readonly weight?: string;
  readonly negative?: 'refuse' | 'drop';
  readonly countRepeats?: boolean;
  readonly directed?: boolean;
}
