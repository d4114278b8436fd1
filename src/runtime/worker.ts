import { InputError } from '../core/network/notice';
import { Reporter, type Progress } from '../core/progress';
import type { Result } from '../core/result';
import { beginSideSearches } from '../core/run-search';
import { companionKind } from '../formats/table/companion';
import { summarise } from '../present/summary';
import { connect, CallError, type Channel } from './calls';
import { failureOf } from './failure';
import { runJob, type JobHost } from './job';
import { QUERIES, type QueryName } from './queries';
import type { QueryTask } from './queries/task';
import type { Outcome, RunRequest } from './request';

/** What differs between Node and a browser. */
export interface Platform extends Pick<JobHost, 'load' | 'openInPieces' | 'openPool'> {
  /** Reads a flag in shared memory, which reaches a busy thread where a message would wait. */
  isInterrupted?(task: number): boolean;
}

/** The host gives a number to each task, that is the run and each query, and may stop it by that. */
export interface WorkerFunctions {
  run(task: number, request: RunRequest): Promise<Outcome>;
  query(task: number, name: QueryName, input: unknown): Promise<unknown>;
  /** Starts a query that returns a generator. `nextChunk` reads it, and `stop` ends it. */
  openStream(task: number, name: QueryName, input: unknown): Promise<void>;
  nextChunk(task: number): Promise<IteratorResult<unknown>>;
  stop(task: number): void;
  /** Here because the editor's own thread loads no reader. */
  readonly companionKind: typeof companionKind;
}

export interface HostFunctions {
  progress(task: number, progress: Progress): void;
}

type Query = (result: Result, input: unknown, task: QueryTask) => unknown;
type Chunks = Iterator<unknown> | AsyncIterator<unknown>;

/** The worker's side of a `Run`: it runs one job, keeps the result, and answers queries about it. */
export function serveRun(channel: Channel, platform: Platform): void {
  const stopped = new Set<number>();
  const streams = new Map<number, Chunks>();
  let current: (() => Result) | undefined;
  let openQueries = 0;

  const stopCheck = (task: number) => (): boolean =>
    stopped.has(task) || platform.isInterrupted?.(task) === true;

  function latest(): Result {
    if (!current) throw new CallError('no-result', 'There is no result yet.');
    return current();
  }

  async function run(task: number, request: RunRequest): Promise<Outcome> {
    let best: typeof current;
    try {
      const { result, timings } = await runJob(request, {
        ...platform,
        stopRequested: stopCheck(task),
        isAnswering: () => openQueries > 0,
        onProgress(progress, result) {
          if (result !== best) current = best = result;
          host.notify('progress', task, progress);
        },
      });
      current = () => result;
      return { kind: 'done', summary: summarise(result), timings };
    } catch (error) {
      if (error instanceof InputError) return { kind: 'refused', reason: error.reason };
      return { kind: 'failed', ...failureOf(error) };
    }
  }

  async function query(task: number, name: QueryName, input: unknown): Promise<unknown> {
    const result = latest();
    const stopRequested = stopCheck(task);
    const onProgress = (progress: Progress): void => {
      if (progress.fraction > 0) host.notify('progress', task, progress);
    };
    const surroundings = { stopRequested, onProgress };
    openQueries++;
    try {
      return await (QUERIES[name] as Query)(result, input, {
        ...beginSideSearches('searching', result, surroundings, new Reporter(surroundings)),
        stopRequested,
        latest,
        replace: (next) => void (current = () => next),
      });
    } finally {
      openQueries--;
    }
  }

  const host = connect<HostFunctions, WorkerFunctions>(
    {
      run,
      query,
      companionKind,
      async openStream(task, name, input) {
        streams.set(task, (await query(task, name, input)) as Chunks);
      },
      nextChunk: async (task) =>
        (await streams.get(task)?.next()) ?? { done: true, value: undefined },
      stop(task) {
        stopped.add(task);
        void streams.get(task)?.return?.();
        streams.delete(task);
      },
    },
    channel,
  );
}
