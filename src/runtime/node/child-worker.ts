import { fork } from 'node:child_process';
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { isPacked } from '../../formats/sure-signs';
import { failureOf, MACHINE_FULL, memoryRefused, type Failure } from '../failure';
import type { FileSource } from '../request';
import type { RunWorker, StartWorker } from '../run';
import { nodeWorker } from './start-worker';
import { warmUpSoon } from './warm-up';

// In desktop VS Code, all threads of the extension host share 4 GB, and one that takes too much ends
// every extension. So only small files get a thread there, and the others a process of their own.

const MOST_BYTES_IN_THREAD = 16 * 2 ** 20;
/** A warm-up reads the editor's text again if it is this small. */
const MOST_BYTES_TO_REPEAT = 4 * 2 ** 20;
/** The heap is several times what a file of that size needs. */
const IN_THREAD = { inEditor: true, heapMegabytes: 1024, spareSeconds: 600 };

/**
 * V8 aborts when it gets no memory. Windows has no signals: there Node aborts with the code 134, and
 * Chromium's allocator has a code of its own.
 */
const ABORTS: readonly unknown[] = ['SIGABRT', 'SIGTRAP', 134, 0xe0000008];

export type ToChild = { readonly message: unknown } | { readonly interrupt: number };
export type FromChild = { readonly message: unknown } | { readonly lost: Failure };

/** For the extension host. With `memoryMegabytes`, a run that needs more ends with a message. */
export function editorWorker(bundles: string, memoryMegabytes?: number): StartWorker {
  return (onLost, request) => {
    const { moreFiles = [], score, files: named = {} } = request;
    const files = [request.file, ...moreFiles, score?.file, ...Object.values(named)];
    const bytes = files.reduce((sum, file) => sum + (file ? unpackedSizeOf(file) : 0), 0);
    if (bytes > MOST_BYTES_IN_THREAD || memoryMegabytes !== undefined)
      return childWorker(bundles, memoryMegabytes)(onLost, request);
    const start = nodeWorker(bundles, IN_THREAD);
    warmUpSoon(
      start,
      bytes <= MOST_BYTES_TO_REPEAT && 'pieces' in request.file ? request : undefined,
    );
    return start(onLost);
  };
}

function unpackedSizeOf(file: FileSource): number {
  if (isPacked(file.name)) return Infinity;
  if ('content' in file) return file.content.length;
  if ('pieces' in file) return file.pieces.reduce((sum, { length }) => sum + length, 0);
  try {
    return statSync(file.path).size;
  } catch {
    // The worker will say what is wrong with the file.
    return 0;
  }
}

function failureOfEnd(signalOrCode: unknown): Failure {
  // The system kills the largest process when memory runs out.
  if (signalOrCode === 'SIGKILL') return MACHINE_FULL;
  return ABORTS.includes(signalOrCode) ? memoryRefused() : failureOf();
}

function childWorker(bundles: string, memoryMegabytes?: number): StartWorker {
  return (onLost): RunWorker => {
    const child = fork(
      join(bundles, 'child.js'),
      memoryMegabytes ? [String(memoryMegabytes)] : [],
      {
        // The editor's own program then acts as Node.
        env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
        execArgv: [],
        serialization: 'advanced',
        stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      },
    );
    const ended = once(child, 'exit').then(
      ([code, signal]) => onLost(failureOfEnd(signal ?? code)),
      (error: unknown) => onLost(failureOf(error)),
    );
    child.on('message', (sent: FromChild) => 'lost' in sent && onLost(sent.lost));
    // A message fails only if the child has ended, which `ended` reports.
    const send = (sent: ToChild): void => void child.send(sent, () => undefined);
    return {
      post: (message) => send({ message }),
      listen(receive) {
        child.on('message', (sent: FromChild) => 'message' in sent && receive(sent.message));
      },
      interrupt: (task) => send({ interrupt: task }),
      async terminate() {
        child.kill('SIGKILL');
        await ended;
      },
    };
  };
}
