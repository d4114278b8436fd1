import { totalmem } from 'node:os';
import type { ResourceLimits } from 'node:worker_threads';

/** With a limit, a heap that fills up ends the worker and not the editor around it. */
export function workerLimits(heapMegabytes = totalmem() / 2 ** 20 / 2): ResourceLimits {
  return { maxOldGenerationSizeMb: Math.floor(heapMegabytes) };
}

/** Says why a worker ended, and what to do. Without an error, it simply vanished. */
export function describeFailure(error?: unknown): string {
  if (error === undefined) return 'The worker ended unexpectedly; run again.';
  const message = error instanceof Error ? error.message : JSON.stringify(error);
  if (/out of memory|allocation failed/i.test(message)) {
    return 'The worker ran out of memory; try the quick effort, fewer threads or a larger machine.';
  }
  return `The worker failed (${message}); run again, and report it if it happens again.`;
}
