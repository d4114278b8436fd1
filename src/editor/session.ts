import * as vscode from 'vscode';
import type { Options } from '../core/options';
import type { Earlier } from '../core/result';
import { parseOptions } from '../present/parse-options';
import type { Summary } from '../present/summary';
import type { RunRequest } from '../runtime/request';
import type { Run } from '../runtime/run';
import { FileChoices } from './choices';
import { documentOf, nameOf } from './files';
import type { Platform } from './platform';
import { isWithin, type OptionChanges, type Pins, type Remembered } from './remembered';
import { requestFor, type PartitionChoice } from './requests';
import { RunSlot } from './run-slot';
import type { Session, SessionState } from './session-api';
import { checkedOptions, editorSetting, usableOptions } from './settings';
import { shortName } from './wording/plain-text';

/** A generous size for an edge in any format. A refused file has no count of edges, only a size. */
const CHARACTERS_PER_EDGE = 100;

/** A new run waits no longer than this for the positions of the old one, whose worker may be busy. */
const LONGEST_WAIT_MILLISECONDS = 300;

/** A given partition is only scored: nothing steers it, and no check runs on it. */
const NOT_FOR_SCORING: Partial<Options> = {
  communities: undefined,
  minSize: undefined,
  maxSize: undefined,
  pin: undefined,
  start: undefined,
  truth: undefined,
  levels: undefined,
  overlap: false,
  stability: false,
  significance: false,
};

export interface SessionServices {
  readonly platform: Platform;
  readonly remembered: Remembered;
  /** Either of the session's slots has changed. */
  onChange(session: FileSession, slot: RunSlot): void;
  onRelease(): void;
}

/** One file's search, and beside it the scoring of a partition that the user already has. */
export class FileSession implements Session, vscode.Disposable {
  private readonly stateChanged = new vscode.EventEmitter<SessionState>();
  private readonly pointed = new vscode.EventEmitter<number | undefined>();
  private readonly depended = new vscode.EventEmitter<vscode.Uri>();
  private readonly disposed = new vscode.EventEmitter<void>();
  readonly onDidChangeState = this.stateChanged.event;
  readonly onDidPointAtNode = this.pointed.event;
  /** A run is about to read this file. */
  readonly onDidDependOn = this.depended.event;
  readonly onDidDispose = this.disposed.event;

  readonly detection: RunSlot;
  readonly scoring: RunSlot;
  /** What `scoring` scores. */
  partition?: PartitionChoice;
  /** Those of the latest search. The settings may have changed since. */
  usedOptions?: Options;
  isDisposed = false;

  private readonly choices: FileChoices;
  private readonly holds = new Set<symbol>();
  private stopping = new AbortController();
  private earlier?: Earlier;
  private edgeCount = 0;
  private rerunTimer?: ReturnType<typeof setTimeout>;

  constructor(
    readonly uri: vscode.Uri,
    private readonly services: SessionServices,
  ) {
    const { startWorker } = services.platform;
    this.choices = new FileChoices(services.remembered, uri.toString());
    this.detection = new RunSlot(startWorker, (state) => {
      this.stateChanged.fire(state);
      this.announce(this.detection);
    });
    this.scoring = new RunSlot(startWorker, () => this.announce(this.scoring));
  }

  get state(): SessionState {
    return this.detection.state;
  }

  get options(): Options {
    return usableOptions(this.uri, this.choices.options);
  }

  get pins(): Pins {
    return this.choices.pins;
  }

  get canUndo(): boolean {
    return this.choices.canUndo;
  }

  get partitionName(): string {
    const { partition = '' } = this;
    return shortName(typeof partition === 'string' ? partition : nameOf(partition));
  }

  get isHeld(): boolean {
    return this.holds.size > 0;
  }

  /** Aborts at the next Stop. */
  get stopSignal(): AbortSignal {
    return this.stopping.signal;
  }

  async detect(changes: OptionChanges = {}): Promise<void> {
    if (this.isDisposed) return;
    const detected = this.detection.start(async (dependOn) => {
      parseOptions(changes, (name) => name);
      this.choices.changeOptions(changes);
      // The panel has made its layout since the last run ended.
      const timeout = new Promise((resume) => setTimeout(resume, LONGEST_WAIT_MILLISECONDS));
      await Promise.race([this.keepEarlier(), timeout]);
      const steering = this.services.remembered.steeringOf(this.uri.toString(), this.earlier);
      return { ...(await this.request(dependOn)), ...steering };
    });
    // Both figures are shown side by side, so both must come from the same text and options.
    await Promise.all([detected, this.partition && this.score(this.partition)]);
    await this.keepEarlier();
  }

  steer(pins: Pins): Promise<void> {
    this.choices.setPins(pins);
    return this.detect();
  }

  async undo(): Promise<void> {
    if (!this.canUndo) return;
    this.choices.undo();
    await this.detect();
  }

  /** Forgets the file's options and pins. */
  async reset(): Promise<void> {
    this.choices.reset();
    if (this.state.kind !== 'idle') await this.detect();
  }

  async rename(community: number, name: string): Promise<void> {
    const { state } = this;
    if (!('run' in state)) return;
    const { summary, names } = await state.run.query('rename', { community, name });
    this.choices.setNames(names);
    this.detection.showSummary(state.run, summary);
  }

  showSummary(run: Run, summary: Summary): void {
    const { state } = this;
    if (state.kind !== 'done' || state.run !== run) return;
    const { resolution } = summary.options;
    // The next run keeps the resolution of a step that the user chose from a sweep.
    if (resolution !== state.summary.options.resolution) {
      this.choices.changeOptions({ resolution });
      this.usedOptions &&= { ...this.usedOptions, resolution };
    }
    this.detection.showSummary(run, summary);
    void this.keepEarlier();
  }

  async score(partition: PartitionChoice): Promise<void> {
    if (this.isDisposed) return;
    this.partition = partition;
    await this.scoring.start((dependOn) => this.request(dependOn, partition));
  }

  endScoring(): void {
    this.partition = undefined;
    this.scoring.clear();
  }

  stop(): void {
    clearTimeout(this.rerunTimer);
    this.stopping.abort();
    this.stopping = new AbortController();
    this.detection.stop();
    this.scoring.stop();
  }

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
    const scored = typeof this.partition === 'object' ? this.partition : undefined;
    if (renamedTo && scored && isWithin(scored.toString(), changed.toString())) {
      this.partition = vscode.Uri.joinPath(renamedTo, scored.path.slice(changed.path.length));
    }
    const slots = [this.detection, this.scoring].filter(({ inputs }) =>
      inputs.some((file) => isWithin(file, changed.toString())),
    );
    if (slots.length === 0) return;
    for (const slot of slots) slot.markOutdated();
    clearTimeout(this.rerunTimer);
    this.rerunTimer = setTimeout(() => void this.rerun(), editorSetting('rerun.delay', this.uri));
  }

  dispose(): void {
    if (this.isDisposed) return;
    this.isDisposed = true;
    clearTimeout(this.rerunTimer);
    this.stopping.abort();
    this.disposed.fire();
    vscode.Disposable.from(this.stateChanged, this.pointed, this.depended, this.disposed).dispose();
    this.detection.clear();
    this.endScoring();
  }

  private async request(
    record: (file: string) => void,
    partition?: PartitionChoice,
  ): Promise<RunRequest> {
    const { platform } = this.services;
    const dependOn = (file: vscode.Uri): void => {
      record(file.toString());
      this.depended.fire(file);
    };
    // Also when the options are invalid, so that a deleted graph ends its session.
    this.depended.fire(this.uri);
    const options = checkedOptions(this.uri, this.choices.options);
    if (partition === undefined) this.usedOptions = options;
    const used = partition === undefined ? options : { ...options, ...NOT_FOR_SCORING };
    return requestFor(this.uri, used, { platform, dependOn }, partition);
  }

  private announce(slot: RunSlot): void {
    if (slot.state.kind === 'done') this.edgeCount = slot.state.summary.graph.edges;
    this.services.onChange(this, slot);
  }

  private async rerun(): Promise<void> {
    if (!editorSetting('rerun.enabled', this.uri) || !this.isSmall()) return;
    // An edit repairs neither a setting nor a worker, and each failure shows a notification.
    if (this.state.kind === 'failed') return;
    if (this.detection.outdated) await this.detect();
    else if (this.scoring.outdated && this.partition) await this.score(this.partition);
  }

  private isSmall(): boolean {
    const document = documentOf(this.uri);
    const mostEdges = editorSetting('rerun.maxEdges', this.uri);
    if (!document || this.edgeCount > mostEdges) return false;
    if (this.edgeCount === 0 && document.lineCount > mostEdges) return false;
    const length = document.offsetAt(new vscode.Position(document.lineCount, 0));
    return length <= mostEdges * CHARACTERS_PER_EDGE;
  }

  /** Colours, positions and names are kept here, since typing often passes through text that is refused. */
  private async keepEarlier(): Promise<void> {
    const { state } = this;
    if (state.kind !== 'done') return;
    const earlier = await state.run.query('editorEarlier').catch(() => undefined);
    if (!earlier || this.isDisposed) return;
    this.earlier = earlier;
    this.choices.setNames(earlier.names);
  }
}
