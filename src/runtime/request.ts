import type { StoredNames } from '../core/analyses/names';
import type { Input } from '../core/network/network';
import type { Notice, Refusal } from '../core/network/notice';
import type { FileOption, Options } from '../core/options';
import type { Timings } from '../core/progress';
import type { PreviousMap } from '../core/result';
import type { Summary } from '../present/summary';
import type { Failure } from './failure';
import type { NamedFigure } from './figure-flags';
import type { SavedResult } from './saved-result';

/** Content at hand, text in shared pieces, or a local path that the worker reads itself. */
export type FileSource =
  | Input
  | { readonly name: string; readonly pieces: readonly Uint8Array[] }
  | { readonly name: string; readonly path: string };

/** Two nodes by their ids. `free` removes what the option `pairs` says about them. */
export interface Pair {
  readonly nodes: readonly [string, string];
  readonly relation: 'together' | 'apart' | 'free';
}

export interface RunRequest {
  readonly file: FileSource;
  /** Further files, which follow `file` as slices. One of `time` and `layer` is then `file`. */
  readonly moreFiles?: readonly FileSource[];
  readonly options: Options;
  /** The files that options name. For groups, a node attribute of the same name comes first. */
  readonly files?: Partial<Record<FileOption, FileSource>>;
  /** Scores this partition, an attribute or else the file, and does not search. */
  readonly score?: { readonly partition: string; readonly file?: FileSource };
  /** The groups of an earlier result, to compare with in place of `options.truth`. */
  readonly earlierResult?: FileSource;
  /** Each pinned node's group, by its id. These replace the pins of `options.pin`; '' frees a node. */
  readonly pins?: Readonly<Record<string, string>>;
  /** The pairs made in the panel. Each replaces the pair of `options.pairs` with the same nodes. */
  readonly pairs?: readonly Pair[];
  /** A figure that will be exported. What it names is checked before the search. */
  readonly figure?: NamedFigure;
  /** About the request itself. They join the result's notices. */
  readonly notices?: readonly Notice[];
  readonly names?: StoredNames;
  /** Without it, the one that `saved` holds is used. */
  readonly previousMap?: PreviousMap;
  /** Given again without a search, if it is for the same graph and the same search. */
  readonly saved?: SavedResult;
  /** Searches even if `saved` fits. */
  readonly searchesAgain?: boolean;
  /** Whether each revision comes with its saved form. */
  readonly savesResult?: boolean;
  /** Whether an editor will ask where nodes and edges stand in the text. */
  readonly keepPlaces?: boolean;
}

/** One finished result of a worker. Each later one has a higher number. */
export interface Revision {
  readonly revision: number;
  readonly summary: Summary;
  /** To be stored, and given to later runs. */
  readonly names: StoredNames;
  readonly saved?: SavedResult;
}

export type Outcome =
  /** Finished, or stopped with a best result so far: `summary.state` tells which. */
  | ({ readonly kind: 'done'; readonly timings: Timings } & Revision)
  | { readonly kind: 'refused'; readonly reason: Refusal }
  | ({ readonly kind: 'failed' } & Failure)
  /** Stopped before there was any result, or disposed. */
  | { readonly kind: 'cancelled' };
