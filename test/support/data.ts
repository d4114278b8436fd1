import { resolve } from 'node:path';

const folder = process.env.GALS_DATA;

/** Whether the public networks are at hand. Suites that need them use `skipIf(!hasData)`. */
export const hasData: boolean = Boolean(folder);

/** A path inside `GALS_DATA`. It is safe to call without the data, as skipped suites do. */
export function dataPath(...parts: string[]): string {
  return resolve(folder || 'GALS_DATA-is-not-set', ...parts);
}
