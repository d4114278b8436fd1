import { InputError } from '../core/network/notice';
import { Reporter, type Progress } from '../core/progress';
import { beginSideSearches } from '../core/run-search';
import { companionKind } from '../formats/table/companion';
import { connect, type Channel } from './calls';
import { compareFiles, type CompareAnswer, type CompareRequest } from './compare';
import { failureOf } from './failure';
import { runJob, type JobHost } from './job';
import { checkedQuery, type QueryCall } from './queries';
import type { QueryTask } from './queries/task';
import type { Outcome, Revision, RunRequest } from './request';
import { RunState } from './run-state';

/** What differs between Node and a browser. */
export interface WorkerPlatform extends Pick<JobHost, 'load' | 'openInPieces' | 'openPool'> {
  /** Reads a flag in shared memory, which reaches a busy thread where a message would wait. */
  isInterrupted?(task: number): boolean;
}

/** `serveRun` on one platform. */
export type Serve = (channel: Channel, isInterrupted: (task: number) => boolean) => void;

/** What `jobs.js` offers under Node. */
export interface Jobs {
  readonly serve: Serve;
}

/** The host gives a number to each task, that is each job and each query, and may stop it by that. */
export interface WorkerFunctions {
  run(task: number, request: RunRequest): Promise<Outcome>;
  query(task: number, call: QueryCall): Promise<unknown>;
  /** Starts a query that returns a generator. `nextChunks` reads it, and `stop` ends it. */
  openStream(task: number, call: QueryCall): Promise<void>;
  nextChunks(task: number): Promise<Batch>;
  stop(task: number): void;
  /** Here because the editor's own thread loads no reader. */
  readonly companionKind: typeof companionKind;
  compare(request: CompareRequest): Promise<CompareAnswer>;
}

export interface RunHostFunctions {
  /** `revision` is that of the job's best result so far. */
  progress(task: number, progress: Progress, revision?: number): void;
  /** A query has changed the result. */
  publish(revision: Revision): void;
}

export interface Batch {
  readonly chunks: readonly unknown[];
  readonly isLast: boolean;
}

/** The chunks that are made in this time go in one message, since each answer costs a wait. */
const BATCH_MILLISECONDS = 2;

type Chunks = Iterator<unknown> | AsyncIterator<unknown>;

/** The worker's side of a `Run`: it runs jobs on one graph, keeps the result, and answers queries about it. */
export function serveRun(channel: Channel, platform: WorkerPlatform): void {
  const state = new RunState();
  const stopped = new Set<number>();
  const streams = new Map<number, Chunks>();
  let lastJob: Promise<Outcome> | undefined;
  let openQueries = 0;

  const stopCheck = (task: number) => (): boolean =>
    stopped.has(task) || platform.isInterrupted?.(task) === true;

  async function run(task: number, request: RunRequest): Promise<Outcome> {
    const jobHost: JobHost = {
      ...platform,
      stopRequested: stopCheck(task),
      isAnswering: () => openQueries > 0,
      onProgress: (progress, best) =>
        host.notify('progress', task, progress, best && state.advance(best)),
    };
    try {
      state.savesResults = request.savesResult === true;
      const { result, timings } = await runJob(request, jobHost, state);
      return { kind: 'done', timings, ...state.publish(result) };
    } catch (error) {
      if (error instanceof InputError) return { kind: 'refused', reason: error.reason };
      return { kind: 'failed', ...failureOf(error) };
    }
  }

  async function query(task: number, call: QueryCall): Promise<unknown> {
    const { result, answer } = checkedQuery(call, state);
    const stopRequested = stopCheck(task);
    const onProgress = (progress: Progress): void => {
      if (progress.fraction > 0) host.notify('progress', task, progress);
    };
    const surroundings = { stopRequested, onProgress };
    const reporter = new Reporter(surroundings);
    const begin: QueryTask['begin'] = (phase) =>
      beginSideSearches(phase, result, surroundings, reporter);
    openQueries++;
    try {
      return await answer({
        ...begin('searching'),
        begin,
        stopRequested,
        state,
        publish: (next) => host.notify('publish', state.publish(next)),
      });
    } finally {
      openQueries--;
    }
  }

  const host = connect<RunHostFunctions, WorkerFunctions>(
    {
      run: (...job) => (lastJob = lastJob ? lastJob.then(() => run(...job)) : run(...job)),
      query,
      companionKind,
      compare: (request) => compareFiles(request, platform),
      async openStream(task, call) {
        streams.set(task, (await query(task, call)) as Chunks);
      },
      async nextChunks(task) {
        const chunks: unknown[] = [];
        const end = performance.now() + BATCH_MILLISECONDS;
        do {
          const next = await streams.get(task)?.next();
          if (!next || next.done) return { chunks, isLast: true };
          chunks.push(next.value);
        } while (performance.now() < end);
        return { chunks, isLast: false };
      },
      stop(task) {
        stopped.add(task);
        void streams.get(task)?.return?.();
        streams.delete(task);
      },
    },
    channel,
  );
}
