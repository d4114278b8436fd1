import type { ReadOptions } from './read-options';
import type { Range } from './source-text';

/** Options that answer a notice or a refusal, offered as a quick fix. */
export interface Remedy {
  readonly title: string;
  readonly options: ReadOptions;
}

/** A guess, a merge or a doubt. One notice stands for all cases of its kind. */
export interface Notice {
  readonly severity: 'info' | 'warning';
  readonly code: string;
  readonly message: string;
  /** The first case. */
  readonly range?: Range;
  readonly remedies?: readonly Remedy[];
}

/** Why a file cannot be used. The message reads "cause; what to do". */
export interface RefusalReason extends Omit<Notice, 'severity'> {
  /** Set when the fault is in a second file, such as one of known groups. */
  readonly file?: string;
}

/** The only error that bad input may raise. */
export class Refusal extends Error {
  constructor(readonly reason: RefusalReason) {
    super(reason.message);
  }
}
