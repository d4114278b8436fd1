import { join } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import type { Jobs } from '../worker';
import { loadBundle } from './code-cache';
import type { FromThread, ToThread, WorkerData } from './start-worker';
import { yieldToEditor } from './threads';

// The entry point of a worker thread under Node. It serves one run after another.

const { stopFlags, inEditor } = workerData as WorkerData;
if (inEditor) yieldToEditor();

const jobs = loadBundle<Jobs>(join(__dirname, 'jobs.js'));
const send = (sent: FromThread): void => parentPort?.postMessage(sent);
let run = nextRun();

parentPort?.on('message', (sent: ToThread) => {
  if (sent !== 'release') return run.receive?.(sent.message);
  const { heapTotal, external } = process.memoryUsage();
  run = nextRun();
  jobs.saveCode();
  send({ releasedBytes: heapTotal + external });
});

function nextRun(): { receive?: (message: unknown) => void } {
  const own: ReturnType<typeof nextRun> = {};
  jobs.exports.serve(
    {
      post: (message) => own === run && send({ message }),
      listen: (receive) => (own.receive = receive),
    },
    (task) => Atomics.load(stopFlags, task % stopFlags.length) === task,
  );
  return own;
}
