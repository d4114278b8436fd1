import { DEFAULT_OPTIONS, type Options } from '../../src/run/options';
import { runPipeline } from '../../src/run/pipeline';
import type { RunRequest } from '../../src/run/request';

/** Runs the pipeline on this thread. */
export async function resultOf(
  content: string | Uint8Array,
  options: Partial<Options> = {},
  name = 'graph',
  more: Partial<RunRequest> = {},
) {
  const request = { file: { name, content }, options: { ...DEFAULT_OPTIONS, ...options }, ...more };
  const host = { stopRequested: () => false, onProgress: () => undefined };
  return (await runPipeline(request, host)).result;
}
