import { existsSync, readFileSync } from 'node:fs';
import process from 'node:process';
import { isMainThread } from 'node:worker_threads';

// Loaded before `gals`, to print its peak memory in kB as it ends.

const STATUS = '/proc/self/status';

/** On Linux `maxRSS` starts from the parent's size, and the benchmark's own process is large. */
function peak() {
  if (!existsSync(STATUS)) return process.resourceUsage().maxRSS;
  return /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))[1];
}

if (isMainThread) process.on('exit', () => process.stderr.write(`peak ${peak()}\n`));
