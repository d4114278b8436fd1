import { InputError } from '../core/network/notice';
import { EXPORT_FORMATS, PICTURE_FORMATS } from '../runtime/export-formats';
import { refuseSweepWithSlices, sweepOf, withResult, type Finished } from '../runtime/library';
import type { Environment } from '../runtime/library-input';
import { NODE } from '../runtime/node/environment';
import { hereIfTiny } from '../runtime/node/tiny-run';
import type { Invocation } from './arguments';
import { companionLines } from './companion';
import { EXIT } from './exit';
import { inputOf, nameOf } from './input';
import { exitFor, noticeLines, timingsLine } from './notices';
import { openOutputs, type OutputFile } from './output-file';
import { printerFor } from './print';
import { ProgressDisplay } from './progress';
import { sweepText } from './summary-text';
import { harmless, printChunk, tell } from './terminal';

const QUICK_EXPORT_MS = 500;
const NEUTRAL_ADVICE =
  'The map draws any partition as islands. Add --picture neutral for a layout that does not know the communities.';

/** Does the runs one after another, also after one that fails. Resolves to the exit status. */
export async function runCommand(job: Invocation): Promise<number> {
  const isSweep = job.command === 'sweep';
  const outputs = await openOutputs(job, isSweep ? PICTURE_FORMATS : EXPORT_FORMATS);
  const figure = isSweep ? { ...job.figure, picture: 'sweep' as const } : job.figure;
  const isAlone = job.runs.length === 1;
  const environment = environmentOf(job);
  const print = printerFor(job);
  const stop = new AbortController();
  let progress: ProgressDisplay | undefined;
  let stage: 'no-result' | 'has-best' | 'writing' = 'no-result';
  let status: number = EXIT.done;

  // Ctrl-C ends the command at once, except for the first one during a search that has a result.
  process.on('SIGINT', () => {
    progress?.end();
    if (stage === 'no-result') tell([isAlone ? 'Stopped before there was a result.' : 'Stopped.']);
    if (stage !== 'has-best' || stop.signal.aborted) process.exit(EXIT.interrupted);
    tell(['Stopping; press Ctrl-C again to end at once.']);
    stop.abort();
  });

  async function runOn(files: readonly string[], ownOutputs: readonly OutputFile[]): Promise<void> {
    const [file] = files;
    const name = nameOf(file);
    const offers = (): string[] =>
      job.quiet || !isAlone || files.length > 1 || file === '-' || job.options.nodes
        ? []
        : companionLines(file);

    function fail(error: unknown): void {
      progress?.end();
      const exit = exitFor(error, name, isAlone ? undefined : name);
      tell([...exit.lines, ...(error instanceof InputError ? offers() : [])]);
      status = Math.max(status, exit.status);
    }

    function tellNotices({ notices }: Finished['summary']): void {
      progress?.end();
      tell([...noticeLines(name, notices, job.quiet), ...offers()]);
    }

    /** Called after printing, so that the result is not lost if a file cannot be written. */
    async function writeOutputs({ run, summary }: Finished): Promise<void> {
      stage = 'writing';
      for (const output of ownOutputs) {
        progress = job.quiet ? undefined : new ProgressDisplay(process.stderr, QUICK_EXPORT_MS);
        const onProgress = (done: number): void =>
          progress?.draw(`Writing ${harmless(output.name)}`, done);
        try {
          await output.write(
            run.stream('export', { format: output.format, ...figure }, { onProgress }),
          );
          progress?.end();
          const notice = await run.query('exportNotice');
          tell(noticeLines(output.name, notice ? [notice] : [], job.quiet));
          if (!job.quiet) tell([`Wrote ${output.name}.`]);
        } catch (error) {
          fail(error);
        }
      }
      if (!job.quiet && flattersChance(summary, figure, ownOutputs)) tell([NEUTRAL_ADVICE]);
    }

    async function finish(finished: Finished): Promise<void> {
      tellNotices(finished.summary);
      if (isAlone && !job.quiet) tell([timingsLine(finished.timings, job.command !== 'score')]);
      await print(finished, files);
      await writeOutputs(finished);
    }

    async function finishSweep(finished: Finished): Promise<void> {
      const document = await sweepOf(finished, { onProgress: (update) => progress?.show(update) });
      tellNotices(finished.summary);
      await printChunk(
        job.prints === 'json' ? `${JSON.stringify(document, undefined, 2)}\n` : sweepText(document),
      );
      await writeOutputs(finished);
    }

    stage = 'no-result';
    progress = job.quiet ? undefined : new ProgressDisplay(process.stderr);
    try {
      if (isSweep) refuseSweepWithSlices(job.options);
      await withResult(
        environment,
        await Promise.all(files.map(inputOf)),
        {
          ...job.options,
          partition: job.partition,
          signal: stop.signal,
          onProgress(update) {
            if (update.best && !isSweep) stage = 'has-best';
            progress?.show(update);
          },
        },
        isSweep ? finishSweep : finish,
        ownOutputs.length > 0 ? figure : undefined,
      );
    } catch (error) {
      fail(error);
    }
  }

  for (const [index, files] of job.runs.entries()) {
    await runOn(files, outputs[index]);
    if (stop.signal.aborted) return status || EXIT.interrupted;
  }
  return status;
}

/** A sweep or an export may take long even on a tiny file, and Ctrl-C needs this thread free. */
function environmentOf({ command, outputs }: Invocation): Environment {
  if (command === 'sweep' || outputs.length > 0) return NODE;
  return { ...NODE, startWorker: hereIfTiny(__dirname, NODE.startWorker) };
}

/** Whether a map was drawn of communities that a test has found to be no more than chance. */
function flattersChance(
  { significance }: Finished['summary'],
  { picture = 'map', view }: Invocation['figure'],
  outputs: readonly OutputFile[],
): boolean {
  const isDrawn = outputs.some(({ format }) => [...PICTURE_FORMATS, 'html'].includes(format));
  const isChance = significance?.isChance === true;
  return isDrawn && isChance && picture === 'map' && !view?.picture && !view?.fileCoordinates;
}
