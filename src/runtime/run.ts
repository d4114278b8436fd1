import type { Progress } from '../core/progress';
import { CallError, connect, type Channel, type Connection } from './calls';
import { failureOf, type Failure } from './failure';
import type { QueryAnswer, QueryCall, QueryChunk, QueryInput, QueryName } from './queries';
import type { Outcome, Revision, RunRequest } from './request';
import type { Batch, RunHostFunctions, WorkerFunctions } from './worker';

/** The worker is gone, so a query to it will never be answered. */
export class RunEnded extends CallError {
  constructor(message = 'The run has ended.') {
    super('run-ended', message);
  }
}

/** A thread or process that runs `serveRun`, as `runtime/node` and `runtime/web` provide it. */
export interface RunWorker extends Channel {
  /** Sets a flag in shared memory, where there is any. */
  interrupt?(task: number): void;
  terminate(): Promise<void> | void;
  /** In place of `terminate`, for a worker that has nothing left to do. It may serve another run. */
  release?(): Promise<void> | void;
}

/** `onLost` is for a worker that ends without being asked. */
export type StartWorker = (onLost: (failure: Failure) => void, request: RunRequest) => RunWorker;

/** `revision` is that of the best result so far. */
export type OnProgress = (progress: Progress, revision?: number) => void;

export interface RunSetup {
  readonly startWorker: StartWorker;
  readonly onProgress?: OnProgress;
  /** Called when a query has changed the result. */
  readonly onRevision?: (revision: Revision) => void;
  /** Called when the worker dies between jobs. During one, its outcome says so. */
  readonly onLost?: (failure: Failure) => void;
}

export interface QueryControl extends Pick<QueryCall, 'revision' | 'isFromPanel'> {
  /** Asks the query to stop. It still answers, with what it has. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (fraction: number) => void;
}

export type QueryArguments<Name extends QueryName> =
  undefined extends QueryInput<Name>
    ? [input?: QueryInput<Name>, control?: QueryControl]
    : [input: QueryInput<Name>, control?: QueryControl];

/** One run of the pipeline in its own worker, which keeps the result until `dispose`. */
export class Run {
  /** Never rejects. Unless it is `done`, the worker has been ended. */
  readonly outcome: Promise<Outcome>;

  private readonly worker: RunWorker;
  private readonly connection: Connection<WorkerFunctions>;
  private readonly listeners = new Map<number, OnProgress>();
  /** Resolves the outcome of each job that has none yet, by its task. */
  private readonly jobs = new Map<number, (outcome: Outcome) => void>();
  private state: 'starting' | 'has-best' | 'done' | 'ended' = 'starting';
  private lastTask = 0;
  private ending?: Promise<void> | void;

  constructor(
    request: RunRequest,
    private readonly setup: RunSetup,
  ) {
    this.worker = setup.startWorker((failure) => this.lose(failure), request);
    this.connection = connect<WorkerFunctions, RunHostFunctions>(
      {
        progress: (task, ...progress) => this.listeners.get(task)?.(...progress),
        publish: (revision) => setup.onRevision?.(revision),
      },
      this.worker,
    );
    this.outcome = this.runJob(request, setup.onProgress);
  }

  /**
   * Runs the pipeline once more on the graph that the worker has read, after any job under way.
   * If this is refused, the worker keeps its result. Never rejects.
   */
  runJob(request: RunRequest, onProgress?: OnProgress): Promise<Outcome> {
    const task = ++this.lastTask;
    this.listeners.set(task, (progress, revision) => {
      if (progress.best && this.state === 'starting') this.state = 'has-best';
      onProgress?.(progress, revision);
    });
    this.connection.call('run', task, request).then(
      (outcome) => this.finish(task, outcome),
      (error: unknown) => this.lose(failureOf(error)),
    );
    if (this.state === 'ended') return Promise.resolve({ kind: 'cancelled' });
    return new Promise((resolve) => this.jobs.set(task, resolve));
  }

  /** Ends the work early and keeps the best result so far, if there is one. */
  stop(): void {
    if (this.state === 'starting') void this.dispose();
    else this.stopAtFirstResult();
  }

  /** As `stop`, but a run that has no result yet goes on until it has one. */
  stopAtFirstResult(): void {
    for (const task of this.jobs.keys()) this.stopTask(task);
  }

  async query<Name extends QueryName>(
    name: Name,
    ...[input, control]: QueryArguments<Name>
  ): Promise<QueryAnswer<Name>> {
    const { task, release } = this.beginTask(control);
    try {
      const call = { name, input, revision: control?.revision, isFromPanel: control?.isFromPanel };
      return (await this.connection.call('query', task, call)) as QueryAnswer<Name>;
    } finally {
      release();
    }
  }

  /** The chunks of a query that returns a generator. If the signal aborts, this throws its reason. */
  async *stream<Name extends QueryName>(
    name: Name,
    ...[input, control]: QueryArguments<Name>
  ): AsyncGenerator<QueryChunk<Name>> {
    const { task, release } = this.beginTask(control);
    try {
      await this.connection.call('openStream', task, { name, input });
      for (let coming: Promise<Batch> | undefined = this.nextChunks(task); coming;) {
        const { chunks, isLast }: Batch = await coming;
        // A stopped generator ends early, which must not pass for its end.
        control?.signal?.throwIfAborted();
        // The worker makes the next chunks while the caller writes these.
        coming = isLast ? undefined : this.nextChunks(task);
        for (const chunk of chunks) {
          yield chunk as QueryChunk<Name>;
          control?.signal?.throwIfAborted();
        }
      }
    } catch (error) {
      control?.signal?.throwIfAborted();
      throw error;
    } finally {
      this.stopTask(task);
      release();
    }
  }

  /** Resolves once the pool is gone, and the worker is gone or free for another run. */
  async dispose(): Promise<void> {
    await this.end({ kind: 'cancelled' });
  }

  private nextChunks(task: number): Promise<Batch> {
    const batch = this.connection.call('nextChunks', task);
    // A caller that stops reading never awaits it.
    batch.catch(() => undefined);
    return batch;
  }

  private beginTask({ signal, onProgress }: QueryControl = {}): {
    task: number;
    release: () => void;
  } {
    const task = ++this.lastTask;
    const stop = (): void => this.stopTask(task);
    if (onProgress) this.listeners.set(task, ({ fraction }) => onProgress(fraction));
    if (signal?.aborted) stop();
    signal?.addEventListener('abort', stop);
    const release = (): void => {
      this.listeners.delete(task);
      signal?.removeEventListener('abort', stop);
    };
    return { task, release };
  }

  private stopTask(task: number): void {
    if (this.state === 'ended') return;
    this.worker.interrupt?.(task);
    this.connection.notify('stop', task);
  }

  private finish(task: number, outcome: Outcome): void {
    if (this.state === 'ended') return;
    if (outcome.kind === 'failed') return this.lose(outcome);
    if (outcome.kind !== 'done' && this.state !== 'done') return void this.end(outcome);
    this.state = 'done';
    this.jobs.get(task)?.(outcome);
    this.jobs.delete(task);
    this.listeners.delete(task);
  }

  private lose({ code, message }: Failure): void {
    if (this.state === 'ended') return;
    const wasIdle = this.jobs.size === 0;
    void this.end({ kind: 'failed', code, message });
    if (wasIdle) this.setup.onLost?.({ code, message });
  }

  private async end(outcome: Outcome): Promise<void> {
    if (this.state === 'ended') return this.ending;
    const { worker } = this;
    const isIdle = outcome.kind !== 'failed' && !this.connection.isWaiting();
    this.state = 'ended';
    for (const resolve of this.jobs.values()) resolve(outcome);
    this.connection.close(new RunEnded(outcome.kind === 'failed' ? outcome.message : undefined));
    await (this.ending = isIdle && worker.release ? worker.release() : worker.terminate());
  }
}
