import type { OptionName, Options } from '../options';
import type { Range } from './source-text';
import type { TablePreview } from './table-spec';

/** Options that answer a notice or a refusal, offered as a quick fix. */
export interface Remedy {
  readonly title: string;
  readonly options: Partial<Options>;
}

/**
 * A guess, a merge or a possible mistake. One notice stands for all cases of its kind. Its message
 * names no flag and no control: the terminal and the editor add their own, from the last two fields.
 */
export interface Notice {
  readonly severity: 'info' | 'warning';
  readonly code: string;
  readonly message: string;
  /** The first case. */
  readonly range?: Range;
  /** Among several graph files, the name of the one that it is about, or that `range` is in if that is not the first. */
  readonly file?: string;
  readonly remedies?: readonly Remedy[];
  /** The options to look at, where no single value can be offered. */
  readonly see?: readonly OptionName[];
}

/** Why a file cannot be used. The message reads "cause; what to do". */
export interface Refusal extends Omit<Notice, 'severity'> {
  /** Set when the fault is in a second file, such as one of known groups. */
  readonly file?: string;
  /** How a table was understood before it was refused, so that the user can correct that. */
  readonly preview?: TablePreview;
  /** The sheets or parts of the file, so that the user can choose another. */
  readonly parts?: { readonly taken?: string; readonly all: readonly string[] };
}

/** The only error that bad input may raise. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly code: string;
  /** From 1, in the file that was refused. */
  readonly line?: number;

  constructor(readonly reason: Refusal) {
    super(reason.message);
    this.code = reason.code;
    this.line = reason.range && reason.range.start.line + 1;
  }
}
