import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_OPTIONS, OPTION_NAMES, type OptionName } from '../../core/options';
import { onThisThread } from '../on-this-thread';
import type { RunRequest } from '../request';
import type { StartWorker } from '../run';
import type { Jobs } from '../worker';
import { loadBundle, type Bundle } from './code-cache';

const MOST_BYTES = 2 ** 16;
/** Signs that a file may hold a graph far larger than itself. */
const MAY_BE_LARGE = [
  // Packed, or in an encoding in which the other signs would not show.
  /\0/,
  // A number of nodes that need not be listed.
  /(?<![\d.])\d{5,7}(?!\d)/,
  // In DOT, edges between all nodes of two groups.
  /\}\s*-[->]/,
];
/** None of these can make a long run of a tiny file. */
const HARMLESS: readonly OptionName[] = [
  'effort',
  'seed',
  'threads',
  'truth',
  'format',
  'source',
  'target',
  'weight',
  'directed',
];

/**
 * Does a tiny run on this thread, since it is over before another would have started. This is only
 * for a program that owns its thread. `bundles` is the folder that holds `jobs.js`.
 */
export function hereIfTiny(bundles: string, otherwise: StartWorker): StartWorker {
  let loaded: Bundle<Jobs> | undefined;
  return (onLost, request) => {
    if (!isTiny(request)) return otherwise(onLost, request);
    const jobs = (loaded ??= loadBundle<Jobs>(join(bundles, 'jobs.js')));
    return { ...onThisThread(jobs.exports.serve), release: () => jobs.saveCode() };
  };
}

export function isTiny({ file, moreFiles = [], files = {}, score, options }: RunRequest): boolean {
  const isPlain =
    options.effort !== 'thorough' &&
    OPTION_NAMES.every(
      (name) => HARMLESS.includes(name) || options[name] === DEFAULT_OPTIONS[name],
    );
  const hasOthers = [...moreFiles, ...Object.values(files), score?.file].some(Boolean);
  if (!isPlain || hasOthers || !('path' in file)) return false;
  try {
    const stats = statSync(file.path);
    if (!stats.isFile() || stats.size > MOST_BYTES) return false;
    const text = readFileSync(file.path, 'latin1');
    return !MAY_BE_LARGE.some((sign) => sign.test(text));
  } catch {
    // The worker will say what is wrong with the file.
    return false;
  }
}
