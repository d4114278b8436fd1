import * as vscode from 'vscode';
import type { Reading } from '../core/network/network';
import { optionsWhere, type Options } from '../core/options';
import type { VerdictPart } from '../present/verdict-text';
import type { AnchoredView } from '../runtime/panel/schemas';
import type { Revision } from '../runtime/request';
import type { QueryControl, Run } from '../runtime/run';
import { Actions } from './actions';
import { FileModel, type Search } from './file-model';
import { nameOf } from './files';
import type { Platform } from './platform';
import { isWithin, type Choices, type Remembered } from './remembered';
import type { PartitionChoice } from './requests';
import { Rerun } from './rerun';
import type { ResultFiles } from './result-files';
import { RunInputs, type Source } from './run-inputs';
import { RunSlot } from './run-slot';
import type { SessionState } from './session-state';
import { checkedOptions, usableOptions } from './settings';
import { graphFilesOf, indexAmong } from './slice-files';
import { Verdict } from './verdict';
import { shortName } from './wording/user-text';

export interface SessionServices {
  readonly platform: Platform;
  readonly remembered: Remembered;
  readonly results: ResultFiles;
  /** One of the session's slots has changed, or else its verdict. */
  onChange(session: FileSession, slot?: RunSlot): void;
  onRelease(): void;
}

/**
 * Keeps one file's result in line with its model and its files. Beside the search, it may score a
 * partition that the user already has.
 */
export class FileSession implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<SessionState>();
  private readonly viewReplaced = new vscode.EventEmitter<AnchoredView>();
  private readonly pointed = new vscode.EventEmitter<number | undefined>();
  private readonly depended = new vscode.EventEmitter<vscode.Uri>();
  private readonly disposed = new vscode.EventEmitter<void>();
  /** The model or one of the slots has changed. */
  readonly onDidChange = this.changed.event;
  /** The view has changed, and not in the panel. */
  readonly onDidReplaceView = this.viewReplaced.event;
  /** The index of the node under the editor's cursor, in the current result. */
  readonly onDidPointAtNode = this.pointed.event;
  /** A run is about to read this file. */
  readonly onDidDependOn = this.depended.event;
  /** The file was renamed or deleted in the editor, or nothing shows it any more. */
  readonly onDidDispose = this.disposed.event;

  readonly model: FileModel;
  readonly actions: Actions;
  readonly detection: RunSlot;
  readonly scoring: RunSlot;
  readonly verdict: Verdict;
  /** What `scoring` scores. */
  partition?: PartitionChoice;
  /** The one whose result was finished last. */
  shownSearch?: Search;
  /** How the file was last read, also if it was then refused. */
  reading: Partial<Reading> = {};
  /** Another program has deleted the file, and may write it again. */
  isDeleted = false;
  /** The file is a node table, and these are its edges. */
  edgesFile?: vscode.Uri;
  isDisposed = false;

  private readonly holds = new Set<symbol>();
  private stopping = new AbortController();
  private readonly inputs: RunInputs;
  private readonly rerun: Rerun;
  /** The last revision whose names the model has taken. */
  private followed?: Revision;

  constructor(
    readonly uri: vscode.Uri,
    private readonly services: SessionServices,
  ) {
    const { startWorker } = services.platform;
    this.model = new FileModel(services.remembered, uri.toString());
    this.detection = new RunSlot(startWorker, (state) => {
      this.follow(state);
      this.announce(this.detection);
    });
    this.scoring = new RunSlot(startWorker, () => this.announce(this.scoring));
    this.verdict = new Verdict(this.detection, () => this.announce());
    this.inputs = new RunInputs(uri, services, (file) => this.depended.fire(file));
    this.rerun = new Rerun(this);
    this.actions = new Actions(this.model, this, {
      onChange: () => this.changed.fire(this.state),
      onReplaceView: () => this.viewReplaced.fire(this.model.present.view),
    });
  }

  get state(): SessionState {
    return this.detection.state;
  }

  get choices(): Choices {
    return this.model.present.search.choices;
  }

  /** The settings, with this file's options over them. */
  get options(): Options {
    return usableOptions(this.uri, this.choices.options);
  }

  get partitionName(): string {
    const { partition = '' } = this;
    return shortName(typeof partition === 'string' ? partition : nameOf(partition));
  }

  /** The files of the graph: this one, and those that follow it as slices. */
  get files(): vscode.Uri[] {
    return graphFilesOf(this.uri, this.choices, this.options);
  }

  /** What Undo would take back. Without the file, no other result can be had. */
  get undoTitle(): string | undefined {
    return this.isDeleted ? undefined : this.model.undoTitle;
  }

  get isHeld(): boolean {
    return this.holds.size > 0;
  }

  /** Aborts at the next Stop. */
  get stopSignal(): AbortSignal {
    return this.stopping.signal;
  }

  /** Where the file is among those of the result that is shown, or else -1. */
  indexOf(file: vscode.Uri): number {
    return indexAmong(this.uri, this.shownSearch ?? this.model.present.search, file);
  }

  /** Gives the last result again if it still fits the file, and else searches. */
  resume(): Promise<void> {
    return this.run({});
  }

  /** Gives nothing if it is stopped. */
  judge(run: Run, control: QueryControl): Promise<VerdictPart[] | undefined> {
    return this.verdict.find(run, control, this.stopSignal);
  }

  async score(partition: PartitionChoice): Promise<void> {
    if (this.isDisposed) return;
    this.partition = partition;
    const { choices } = this;
    const options = { ...choices.options };
    for (const name of optionsWhere((spec) => spec.skippedInEditorScore)) options[name] = '';
    await this.scoring.start({
      prepare: async (dependOn) =>
        this.inputs.request(choices, checkedOptions(this.uri, options), dependOn, partition),
    });
  }

  endScoring(): void {
    this.partition = undefined;
    this.scoring.clear();
  }

  stop(): void {
    this.rerun.cancel();
    this.stopping.abort();
    this.stopping = new AbortController();
    this.detection.stop();
    this.scoring.stop();
  }

  /** Keeps the session alive while the file has no tab. A panel holds it for as long as it is open. */
  hold(): vscode.Disposable {
    const hold = Symbol();
    this.holds.add(hold);
    return new vscode.Disposable(() => this.holds.delete(hold) && this.services.onRelease());
  }

  pointAt(node: number | undefined): void {
    this.pointed.fire(node);
  }

  /** Marks the results that depend on a changed file or folder. A small graph runs again after a pause. */
  outdate(changed: vscode.Uri, renamedTo?: vscode.Uri): void {
    const place = changed.toString();
    const scored = typeof this.partition === 'object' ? this.partition : undefined;
    if (renamedTo) this.model.followMove(place, renamedTo.toString());
    if (renamedTo && scored && isWithin(scored.toString(), place)) {
      this.partition = vscode.Uri.joinPath(renamedTo, scored.path.slice(changed.path.length));
    }
    const slots = [this.detection, this.scoring];
    if (slots.map((slot) => slot.markOutdated((file) => isWithin(file, place))).includes(true))
      this.rerun.schedule();
  }

  offerEdges(file: vscode.Uri): void {
    this.edgesFile = file;
    this.changed.fire(this.state);
  }

  markDeleted(isDeleted: boolean): void {
    if (isDeleted === this.isDeleted) return;
    this.isDeleted = isDeleted;
    this.changed.fire(this.state);
  }

  dispose(): void {
    if (this.isDisposed) return;
    this.isDisposed = true;
    this.rerun.cancel();
    this.stopping.abort();
    this.disposed.fire();
    const { changed, viewReplaced, pointed, depended, disposed } = this;
    vscode.Disposable.from(changed, viewReplaced, pointed, depended, disposed).dispose();
    this.detection.clear();
    this.endScoring();
  }

  /** Runs the model's present search. */
  async run(source: Source): Promise<void> {
    if (this.isDisposed) return;
    const { search, names } = this.model.present;
    const detected = this.detection.start({
      sharesWorker: source.isAtHand,
      moreFiles: search.choices.moreFiles,
      prepare: async (dependOn) => {
        const saved = source.saved ?? search.result ?? this.shownSearch?.result;
        const { shown } = this.detection;
        return {
          ...(await this.inputs.forSearch(search, source, { shown, saved }, dependOn)),
          names,
        };
      },
      onResult: ({ saved }) => {
        this.shownSearch = search;
        if (!saved) return;
        this.model.keepResult(search, saved);
        this.inputs.store(saved, search.choices);
      },
    });
    // Both figures are shown side by side, so both must come from the same text and options.
    await Promise.all([detected, this.partition && this.score(this.partition)]);
  }

  /** Once nothing runs, the model is that of the result on screen, or else of a refusal beside it. */
  private follow(state: SessionState): void {
    const { shownSearch, model } = this;
    const { shown, isBusy } = this.detection;
    if (state.kind === 'done') this.reading = state.summary.reading;
    if (state.kind === 'refused')
      this.reading = {
        parts: state.reason.parts ?? this.reading.parts,
        preview: state.reason.preview,
      };
    if (isBusy || !shownSearch || !shown?.finished) return;
    if (state.kind === 'done') {
      const isStopped = shownSearch !== model.present.search;
      model.returnTo(shownSearch);
      if (shown.finished !== this.followed || isStopped)
        model.amend({ names: shown.finished.names });
      this.followed = shown.finished;
      if (isStopped && this.partition) void this.score(this.partition);
    }
    model.store(shownSearch);
  }

  private announce(slot?: RunSlot): void {
    if (slot) this.rerun.follow(slot.state);
    this.changed.fire(this.state);
    this.services.onChange(this, slot);
  }
}
