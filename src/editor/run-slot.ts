import { InputError } from '../core/network/notice';
import type { BestSoFar, Progress } from '../core/progress';
import { OptionError } from '../present/parse-options';
import type { Summary } from '../present/summary';
import { failureOf } from '../runtime/failure';
import type { Outcome, RunRequest } from '../runtime/request';
import { Run, RunEnded, type StartWorker } from '../runtime/run';
import { SettingError } from './editor-settings';
import type { SessionState } from './session-api';

/** Each step of progress copies the history, so a long one is thinned. */
const LONGEST_HISTORY = 2000;
/** Each change goes to the window, and more of them would queue up on a slow machine or connection. */
const PROGRESS_MILLISECONDS = 200;

/** Holds one run at a time. Late messages of a replaced run are ignored. */
export class RunSlot {
  private current: SessionState = { kind: 'idle' };
  /** The URIs of the files that the current state came from. */
  private files = new Set<string>();
  /** Those of the latest start, while its request is being prepared. */
  private preparing?: Set<string>;
  private edits = 0;
  private lastChange = 0;
  private changedSinceStart = false;

  constructor(
    private readonly startWorker: StartWorker,
    private readonly onChange: (state: SessionState) => void,
  ) {}

  get state(): SessionState {
    return this.current;
  }

  /** Whether the text has changed since it was read. Unlike `stale`, this covers every state. */
  get outdated(): boolean {
    return this.changedSinceStart;
  }

  /** The URIs of the files whose change makes the result out of date. */
  get inputs(): string[] {
    return [...this.files, ...(this.preparing ?? [])];
  }

  /** Resolves when the run has ended or was replaced. Never rejects. */
  async start(prepare: (dependOn: (file: string) => void) => Promise<RunRequest>): Promise<void> {
    const files = (this.preparing = new Set());
    const edits = this.edits;
    let run: Run;
    try {
      const request = await prepare((file) => files.add(file));
      if (this.preparing !== files) return;
      run = this.launch(request);
    } catch (error) {
      if (this.preparing === files) this.replace(stateAfter(error), files, false);
      return;
    }
    const progress: Progress = { phase: 'reading', fraction: 0, seconds: 0 };
    this.replace({ kind: 'running', run, progress, history: [] }, files, edits !== this.edits);
    this.finish(run, await run.outcome);
  }

  stop(): void {
    this.preparing = undefined;
    if (this.current.kind === 'running') this.current.run.stop();
  }

  /** A run goes on, since it may have cost minutes, but its result will be stale. */
  markOutdated(): void {
    this.edits++;
    if (this.changedSinceStart || this.current.kind === 'idle') return;
    this.changedSinceStart = true;
    this.enter(this.current.kind === 'done' ? { ...this.current, stale: true } : this.current);
  }

  showSummary(run: Run, summary: Summary): void {
    const state = this.current;
    if (state.kind === 'done' && state.run === run) this.enter({ ...state, summary });
  }

  /** Ends any run and its worker. */
  clear(): void {
    this.replace({ kind: 'idle' }, new Set(), false);
  }

  private launch(request: RunRequest): Run {
    const run: Run = new Run(request, {
      startWorker: this.startWorker,
      onProgress: (progress) => this.advance(run, progress),
      onLost: (failure) => {
        if (runOf(this.current) === run) this.enter({ kind: 'failed', ...failure });
      },
    });
    return run;
  }

  private advance(run: Run, progress: Progress): void {
    const state = this.current;
    if (state.kind !== 'running' || state.run !== run) return;
    const next = { ...state, progress, history: extended(state.history, progress.best) };
    const isUrgent =
      progress.phase !== state.progress.phase || !progress.best !== !state.progress.best;
    if (isUrgent || Date.now() - this.lastChange >= PROGRESS_MILLISECONDS) this.enter(next);
    else this.current = next;
  }

  private finish(run: Run, outcome: Outcome): void {
    const state = this.current;
    if (state.kind !== 'running' || state.run !== run) return;
    if (outcome.kind === 'done') {
      const { summary } = outcome;
      this.enter({ kind: 'done', run, summary, history: state.history, stale: this.outdated });
    } else {
      this.enter(outcome.kind === 'cancelled' ? { kind: 'idle' } : outcome);
    }
  }

  private replace(state: SessionState, files: Set<string>, outdated: boolean): void {
    void runOf(this.current)?.dispose();
    this.preparing = undefined;
    this.files = files;
    this.changedSinceStart = outdated;
    this.enter(state);
  }

  private enter(state: SessionState): void {
    this.current = state;
    this.lastChange = Date.now();
    this.onChange(state);
  }
}

export function runOf(state: SessionState): Run | undefined {
  return 'run' in state ? state.run : undefined;
}

/** For `catch`: a query to a run that was replaced has no answer, and that is no fault. */
export function ignoreEndedRun(error: unknown): undefined {
  if (error instanceof RunEnded) return undefined;
  throw error;
}

function stateAfter(error: unknown): SessionState {
  if (error instanceof InputError) return { kind: 'refused', reason: error.reason };
  if (error instanceof SettingError) {
    return {
      kind: 'failed',
      code: 'invalid-setting',
      setting: error.setting,
      message: error.message,
    };
  }
  const failure = error instanceof OptionError ? error : failureOf(error);
  return { kind: 'failed', code: failure.code, message: failure.message };
}

function extended(history: readonly BestSoFar[], best?: BestSoFar): readonly BestSoFar[] {
  const last = history.at(-1);
  if (!best || (best.generation === last?.generation && best.modularity === last.modularity)) {
    return history;
  }
  // A stretch in which Q does not change needs only its two ends.
  if (
    history.length > 1 &&
    history.slice(-2).every((step) => step.modularity === best.modularity)
  ) {
    return history.with(-1, best);
  }
  const isLong = history.length >= LONGEST_HISTORY;
  return [...(isLong ? history.filter((_, index) => index % 2 === 0) : history), best];
}
