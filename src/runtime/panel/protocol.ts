import * as v from 'valibot';
import type { Refusal } from '../../core/network/notice';
import { FILE_OPTIONS, OPTION_NAMES, type Options } from '../../core/options';
import type { BestSoFar, Progress } from '../../core/progress';
import type { PictureName } from '../../present/picture/requests';
import type { Frame } from '../../present/picture/scene';
import { INDEX } from '../../present/picture/view';
import type { Summary } from '../../present/summary';
import type { VerdictPart } from '../../present/verdict-text';
import {
  FIGURE_CHOICES,
  FIGURE_REQUEST,
  FRAMING,
  type CopiedCommand,
  type FigureChoices,
} from './figure';
import { ANCHORED_VIEW, EDIT, TEXT, type AnchoredView } from './schemas';

/** What became of the latest attempt at a result. */
export type Status =
  | { readonly kind: 'idle' | 'done' }
  | { readonly kind: 'running'; readonly progress: Progress }
  | { readonly kind: 'refused'; readonly reason: Refusal }
  | { readonly kind: 'failed'; readonly message: string };

/** The result to show. After a change that was refused or is still being read, it is the one before. */
export interface ShownResult {
  /** Names the worker. Its revisions are its own. */
  readonly run: string;
  readonly revision: number;
  readonly isFinal: boolean;
  /** The file has changed since. */
  readonly stale: boolean;
  /** Q by generation. */
  readonly history: readonly BestSoFar[];
  /** Q at the run's resolution before the edit that led to this result. */
  readonly modularityBefore?: number;
}

/** The user's own partition, scored beside the search's. */
export interface ScoreInfo {
  readonly text: string;
  readonly isRefused: boolean;
}

/** What the panel knows about its file's session. */
export interface SessionInfo {
  readonly uri: string;
  /** The editor cannot show a place in such a file. */
  readonly isPacked?: boolean;
  readonly status: Status;
  readonly isDeleted?: boolean;
  readonly result?: ShownResult;
  readonly score?: ScoreInfo;
  readonly options: Options;
  /** Whether a small graph gets its verdict without a click. */
  readonly givesVerdict?: boolean;
  /** Whether pins or pairs were made in the panel. */
  readonly isSteered: boolean;
  /** The file is a node table, and this is the name of the file of edges beside it. */
  readonly edgesFile?: string;
  /** The names of all files, where each is a slice. */
  readonly files?: readonly string[];
  /** The known groups are an earlier result, and not those of the option `truth`. */
  readonly comparesWithEarlier?: boolean;
  /** What Undo would take back, such as "the merge". */
  readonly undo?: string;
  /** One for this result, sent ahead to a webview that is still loading. */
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
  /** The file's view, when the panel has loaded or when Undo has changed it. */
  showView(view: AnchoredView): void;
  /** Opens the comparison, once the result that has it is shown. */
  showComparison(): void;
  /** Opens the figure dialog. */
  showFigure(picture: PictureName): void;
  /** The node under the editor's cursor. */
  point(input: { readonly node?: number }): void;
  progress(input: { readonly task: number; readonly fraction: number }): void;
  rasterise(drawing: Drawing): Promise<Uint8Array>;
}

/** An SVG, and the pixels that its PNG is to have. */
export interface Drawing extends Frame {
  readonly svg: string;
}

const NOTHING = v.undefined();
const POSITION = v.object({ line: INDEX, character: INDEX });

/** `null` returns an option to its default. The session checks the values, and reports wrong ones. */
const OPTION_CHANGES = v.record(
  v.picklist(OPTION_NAMES),
  v.nullable(v.union([TEXT, v.pipe(v.array(TEXT), v.readonly()), v.number(), v.boolean()])),
);

export type PanelOptionChanges = v.InferOutput<typeof OPTION_CHANGES>;

/** Names a snapshot. Indices of nodes and communities mean nothing in another. */
const SNAPSHOT_ID = v.object({ run: TEXT, revision: INDEX });

export type SnapshotId = v.InferOutput<typeof SNAPSHOT_ID>;

/** `task` is the webview's number for work that it may stop. */
const TASK = { ...SNAPSHOT_ID.entries, task: INDEX };

/** The input of each function that the webview may call in the host. */
const HOST_INPUTS = {
  /** With the view that the webview has saved, which counts if the file has none. */
  ready: ANCHORED_VIEW,
  snapshot: v.object({ run: TEXT }),
  /** The worker checks `name` and `input`. */
  query: v.object({ ...TASK, name: TEXT, input: v.optional(v.unknown()) }),
  edit: v.object({ ...TASK, edit: EDIT }),
  judge: v.object(TASK),
  stopTask: INDEX,
  /** Without changes, it searches again. */
  detect: OPTION_CHANGES,
  resume: NOTHING,
  stop: NOTHING,
  undo: NOTHING,
  rename: v.object({ ...SNAPSHOT_ID.entries, community: INDEX, name: TEXT }),
  showStep: v.object({ run: TEXT, index: INDEX }),
  changeView: ANCHORED_VIEW,
  changeFraming: FRAMING,
  clearPins: NOTHING,
  clearScore: NOTHING,
  useBothFiles: NOTHING,
  savePins: NOTHING,
  savePairs: NOTHING,
  copy: v.string(),
  chooseFile: v.picklist(FILE_OPTIONS),
  /** `file` is the name that a notice or a refusal gives. */
  reveal: v.object({ start: POSITION, end: POSITION, file: v.optional(TEXT) }),
  compare: NOTHING,
  export: NOTHING,
  figureChoices: NOTHING,
  keepFigureChoices: FIGURE_CHOICES,
  saveFigure: v.object({ ...TASK, figure: FIGURE_REQUEST }),
  copyCommand: v.object({ ...TASK, figure: FIGURE_REQUEST }),
};

type HostName = keyof typeof HOST_INPUTS;
type Input<Name extends HostName> = v.InferOutput<(typeof HOST_INPUTS)[Name]>;

interface HostAnswers {
  snapshot: Snapshot;
  judge: readonly VerdictPart[] | undefined;
  /** After a split, the id of a node in each half. */
  edit: readonly string[] | undefined;
  figureChoices: FigureChoices;
  /** False if the user has cancelled or stopped it. */
  saveFigure: boolean;
  copyCommand: CopiedCommand;
}

export type HostFunctions = {
  readonly [Name in HostName]: (
    ...input: Input<Name> extends undefined ? [] : [Input<Name>]
  ) => Name extends keyof HostAnswers ? Promise<HostAnswers[Name]> : unknown;
};

/** The same functions, which now throw for input of the wrong form. */
export function withValidation(functions: HostFunctions): HostFunctions {
  const entries = Object.entries(HOST_INPUTS).map(([name, schema]) => {
    const call = functions[name as HostName] as (input: unknown) => unknown;
    return [name, (input: unknown) => call(v.parse(schema, input))];
  });
  return Object.fromEntries(entries) as HostFunctions;
}
