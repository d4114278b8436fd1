import { InputError, type Notice, type Refusal } from '../core/network/notice';
import type { Timings } from '../core/progress';
import { flagAdvice } from '../present/flags';
import { counted } from '../present/wording';
import { CallError } from '../runtime/calls';
import { EXIT, Exit } from './exit';

/**
 * A refusal reads `FILE:LINE: cause; what to do`, the form that editors and terminals make
 * clickable. An error that is a fault of this program is thrown again.
 */
export function exitFor(error: unknown, file: string, program = 'gals'): Exit {
  if (error instanceof Exit) return error;
  if (error instanceof CallError) return new Exit(EXIT.failed, [`${program}: ${error.message}`]);
  if (!(error instanceof InputError)) throw error;
  return new Exit(EXIT.failed, linesOf(error.reason.file ?? file, error.reason, ''));
}

export function noticeLines(file: string, notices: readonly Notice[], quiet: boolean): string[] {
  return notices
    .filter(({ severity }) => !quiet || severity === 'warning')
    .flatMap((notice) => linesOf(notice.file ?? file, notice, `${notice.severity}: `));
}

function linesOf(file: string, notice: Refusal, prefix: string): string[] {
  const place = notice.range ? `${file}:${notice.range.start.line + 1}` : file;
  return [`${place}: ${prefix}${notice.message}`, ...flagAdvice(notice).map((line) => `  ${line}`)];
}

export function timingsLine(timings: Timings, hasSearched: boolean): string {
  const { readSeconds, searchSeconds, generations, threads } = timings;
  const read = `Read in ${readSeconds.toFixed(2)} s`;
  const work = `${counted(generations, 'generation')}, ${counted(threads, 'thread')}`;
  return hasSearched ? `${read}, searched in ${searchSeconds.toFixed(2)} s (${work}).` : `${read}.`;
}
