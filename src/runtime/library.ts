import { InputError } from '../core/network/notice';
import { DEFAULT_OPTIONS, optionsWhere, type Command } from '../core/options';
import type { Progress, Timings } from '../core/progress';
import type { ComparisonDocument } from '../present/comparison-document';
import { OptionError } from '../present/parse-options';
import type { Report } from '../present/report';
import type { Summary } from '../present/summary';
import { SWEEP_REFUSAL } from '../present/slice-refusals';
import type { SweepDocument } from '../present/sweep-document';
import { CallError, connect } from './calls';
import type { Compared, CompareRequest } from './compare';
import type { NamedFigure } from './figure-flags';
import { jsonValueOf } from './json-value';
import {
  groupsSourceOf,
  requestOf,
  type DetectOptions,
  type Environment,
  type GraphInputs,
  type GroupsInput,
  type ScoreOptions,
} from './library-input';
import { Run, RunEnded } from './run';
import type { WorkerFunctions } from './worker';

export interface Finished {
  readonly run: Run;
  readonly summary: Summary;
  readonly timings: Timings;
}

export interface Library {
  readonly detect: (input: GraphInputs, options?: DetectOptions) => Promise<Report>;
  readonly score: (input: GraphInputs, options: ScoreOptions) => Promise<Report>;
  readonly sweep: (input: GraphInputs, options?: DetectOptions) => Promise<SweepDocument>;
  readonly compare: (first: GroupsInput, second: GroupsInput) => Promise<ComparisonDocument>;
}

export function libraryIn(environment: Environment): Library {
  return {
    async detect(input, options = {}) {
      refuseOptions('detect', options);
      return withResult(environment, input, options, reportOf);
    },
    async score(input, options) {
      if (options?.partition === undefined) {
        throw new OptionError('partition', 'score needs the option partition');
      }
      refuseOptions('score', options);
      return withResult(environment, input, options, reportOf);
    },
    async sweep(input, options = {}) {
      refuseOptions('sweep', options);
      refuseSweepWithSlices(options);
      return withResult(environment, input, options, (finished, onProgress) =>
        sweepOf(finished, { ...options, onProgress }),
      );
    },
    async compare(first, second) {
      const files = [
        groupsSourceOf(environment, 'first', first),
        groupsSourceOf(environment, 'second', second),
      ] as const;
      const { document } = await compareIn(environment, { files, wants: 'document' });
      return jsonValueOf(document) as ComparisonDocument;
    },
  };
}

/** Compares two files of groups in a worker, and leaves nothing running. */
export async function compareIn(
  { startWorker }: Environment,
  request: CompareRequest,
): Promise<Compared> {
  const worker = startWorker(({ code, message }) => calls.close(new CallError(code, message)), {
    file: request.files[0],
    options: DEFAULT_OPTIONS,
  });
  const calls = connect<WorkerFunctions, object>({}, worker);
  try {
    const answer = await calls.call('compare', request);
    if ('refusal' in answer) throw new InputError(answer.refusal);
    return answer;
  } finally {
    await worker.terminate();
  }
}

/** An option that has no meaning for a command is refused, not ignored. */
function refuseOptions(command: Command, options: Partial<ScoreOptions>): void {
  const refused = optionsWhere((spec) => spec.refusedBy?.includes(command));
  for (const option of command === 'score' ? refused : [...refused, 'partition' as const]) {
    if ((options[option] ?? false) !== false)
      throw new OptionError(option, `${option} is not an option of ${command}`);
  }
}

/** Before the search that a sweep begins with. */
export function refuseSweepWithSlices({ time, layer }: DetectOptions): void {
  if (time || layer) throw new InputError(SWEEP_REFUSAL);
}

/** An unfinished sweep would show steps that are not there, so an aborted one rejects. */
export async function sweepOf(
  { run }: Finished,
  { signal, onProgress }: DetectOptions,
): Promise<SweepDocument> {
  const started = performance.now();
  const document = await run.query('sweep', undefined, {
    signal,
    onProgress(fraction) {
      onProgress?.({ phase: 'sweep', fraction, seconds: (performance.now() - started) / 1000 });
    },
  });
  signal?.throwIfAborted();
  return jsonValueOf(document) as SweepDocument;
}

async function reportOf({ run }: Finished): Promise<Report> {
  const report: Partial<Record<keyof Report, unknown>> = {};
  for await (const [key, piece] of run.stream('reportPieces')) {
    const [list, value] = [report[key], jsonValueOf(piece)];
    if (Array.isArray(list)) list.push(...(value as unknown[]));
    else report[key] = value;
  }
  return report as Report;
}

/**
 * Runs the pipeline in a worker, lets `use` query the result, and leaves nothing running. An error
 * that `onProgress` throws ends the run, and is thrown here.
 */
export async function withResult<Value>(
  environment: Environment,
  input: GraphInputs,
  { signal, onProgress, ...options }: DetectOptions & Partial<ScoreOptions>,
  use: (finished: Finished, onProgress: (progress: Progress) => void) => Promise<Value>,
  figure?: NamedFigure,
): Promise<Value> {
  // Checked before there is a worker, which would keep the process alive.
  if (signal && typeof signal.addEventListener !== 'function') {
    throw new OptionError('signal', 'signal takes an AbortSignal');
  }
  let callerError: { error: unknown } | undefined;
  const report = (progress: Progress): void => {
    try {
      onProgress?.(progress);
    } catch (error) {
      callerError ??= { error };
      void run.dispose();
    }
  };
  const run: Run = new Run(
    { ...requestOf(environment, input, options), figure },
    {
      startWorker: environment.startWorker,
      onProgress: report,
    },
  );
  const stop = (): void => run.stopAtFirstResult();
  if (signal?.aborted) stop();
  signal?.addEventListener('abort', stop);
  try {
    const outcome = await run.outcome;
    if (outcome.kind === 'done') return await use({ run, ...outcome }, report);
    if (outcome.kind === 'refused') throw new InputError(outcome.reason);
    throw outcome.kind === 'failed' ? new CallError(outcome.code, outcome.message) : new RunEnded();
  } catch (error) {
    throw callerError ? callerError.error : error;
  } finally {
    signal?.removeEventListener('abort', stop);
    await run.dispose();
  }
}
