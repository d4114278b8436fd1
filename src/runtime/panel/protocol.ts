import * as v from 'valibot';
import type { Refusal } from '../../core/network/notice';
import { FILE_OPTIONS, OPTION_NAMES, type Options } from '../../core/options';
import type { BestSoFar, Progress } from '../../core/progress';
import { PICTURE_VIEW } from '../../present/picture/view';
import type { Summary } from '../../present/summary';
import { INDEX, TEXT } from './schemas';

/** `run` names one run, and `result` one result of it: a rename gives a run a new result. */
export type Status =
  | { readonly kind: 'idle' }
  | {
      readonly kind: 'running';
      readonly run: string;
      readonly progress: Progress;
      readonly history: readonly BestSoFar[];
    }
  | {
      readonly kind: 'done';
      readonly run: string;
      readonly result: string;
      readonly history: readonly BestSoFar[];
      readonly stale: boolean;
    }
  | { readonly kind: 'refused'; readonly reason: Refusal }
  | { readonly kind: 'failed'; readonly message: string };

/** What the panel knows about its file's session. */
export interface SessionInfo {
  readonly uri: string;
  /** The editor cannot show a place in such a file. */
  readonly isPacked?: boolean;
  readonly status: Status;
  readonly options: Options;
  /** The nodes that were pinned in the panel. */
  readonly pinCount: number;
  readonly canUndo: boolean;
  /** One for this status, sent ahead to a webview that is still loading. */
  readonly snapshot?: Snapshot;
}

/** A result that the worker keeps for the panel, while the search goes on to better ones. */
export interface Snapshot {
  readonly revision: number;
  /** The same for snapshots of one partition, which differ only in names, levels or checks. */
  readonly partition: number;
  readonly summary: Summary;
}

/** What the host may call in the webview. */
export interface WebviewFunctions {
  showSession(session: SessionInfo): void;
  /** The node under the editor's cursor. */
  point(input: { readonly node?: number }): void;
  progress(input: { readonly task: number; readonly fraction: number }): void;
  rasterise(svg: string): Promise<Uint8Array>;
}

const NOTHING = v.undefined();
const POSITION = v.object({ line: INDEX, character: INDEX });

/** `null` returns an option to its default. The session checks the values, and reports wrong ones. */
const OPTION_CHANGES = v.record(
  v.picklist(OPTION_NAMES),
  v.nullable(v.union([TEXT, v.number(), v.boolean()])),
);

export type OptionChanges = v.InferOutput<typeof OPTION_CHANGES>;

/** The input of each function that the webview may call in the host. */
const HOST_INPUTS = {
  ready: NOTHING,
  snapshot: v.object({ run: TEXT }),
  /** The worker checks `name` and `input`. `task` is the webview's number for this query. */
  query: v.object({
    run: TEXT,
    revision: INDEX,
    task: INDEX,
    name: TEXT,
    input: v.optional(v.unknown()),
  }),
  stopQuery: INDEX,
  detect: OPTION_CHANGES,
  stop: NOTHING,
  undo: NOTHING,
  rename: v.object({ run: TEXT, community: INDEX, name: TEXT }),
  clearPins: NOTHING,
  savePins: NOTHING,
  copy: v.string(),
  chooseFile: v.picklist(FILE_OPTIONS),
  reveal: v.object({ start: POSITION, end: POSITION }),
  export: NOTHING,
  /** An exported picture shows this view. */
  showView: v.object({ run: TEXT, view: PICTURE_VIEW }),
};

type HostName = keyof typeof HOST_INPUTS;
type Input<Name extends HostName> = v.InferOutput<(typeof HOST_INPUTS)[Name]>;

export type HostFunctions = {
  readonly [Name in HostName]: (
    ...input: Input<Name> extends undefined ? [] : [Input<Name>]
  ) => Name extends 'snapshot' ? Promise<Snapshot> : unknown;
};

/** The same functions, which now throw for input of the wrong form. */
export function withValidation(functions: HostFunctions): HostFunctions {
  const entries = Object.entries(HOST_INPUTS).map(([name, schema]) => {
    const call = functions[name as HostName] as (input: unknown) => unknown;
    return [name, (input: unknown) => call(v.parse(schema, input))];
  });
  return Object.fromEntries(entries) as HostFunctions;
}
