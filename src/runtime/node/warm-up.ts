import { setTimeout as delay } from 'node:timers/promises';
import { Random } from '../../core/graph/random';
import { DEFAULT_OPTIONS, optionsWhere, type Options } from '../../core/options';
import type { RunRequest } from '../request';
import { Run } from '../run';
import type { nodeWorker } from './start-worker';

/** By then a short run has its result and its picture, which need the cores more. */
const DELAY_MILLISECONDS = 3000;
/** A small file can hold a large graph, which is not worth the work. */
const LONGEST_MILLISECONDS = 10_000;
/** `quick` leaves out the search for a finer scale. */
const SHORT: Options = {
  ...DEFAULT_OPTIONS,
  effort: 'quick',
  population: 2,
  generations: 1,
  threads: 1,
};

// Large enough that V8 optimises the loops of reading, searching and laying out.
const NODES = 3000;
const EDGES = 12_000;
const GROUP_SIZE = 50;

type StartThread = ReturnType<typeof nodeWorker>;

let pending: AbortController | undefined;

/**
 * In the editor a worker keeps its result until the next run has one, so that run needs another
 * thread. Unless there is a spare one soon, this makes it.
 */
export function warmUpSoon(start: StartThread, repeated?: RunRequest): void {
  // One that is under way would take a core from the run that has just begun.
  pending?.abort();
  const { signal } = (pending = new AbortController());
  // The wait ends with the signal, because it holds the text of the file.
  void delay(DELAY_MILLISECONDS, undefined, { signal, ref: false }).then(
    () => (start.hasSpare() ? undefined : warmUp(start, repeated, signal)),
    () => undefined,
  );
}

/** Short runs: on a made-up graph, and on that of `repeated`, whose reader the next run will need. */
export async function warmUp(
  startWorker: StartThread,
  repeated?: RunRequest,
  signal?: AbortSignal,
): Promise<void> {
  const madeUp = { name: 'warm-up.edges', content: new TextEncoder().encode(plantedEdges()) };
  const requests: RunRequest[] = [
    { file: madeUp, options: { ...DEFAULT_OPTIONS, generations: 4, threads: 1 } },
  ];
  if (repeated) {
    const names = optionsWhere(({ section, names }) => section === 'reading' && !names);
    const reading = Object.fromEntries(names.map((name) => [name, repeated.options[name]]));
    requests.push({ file: repeated.file, options: { ...SHORT, ...reading } });
  }
  for (const request of requests) {
    if (signal?.aborted) return;
    const run = new Run({ ...request, keepPlaces: true, savesResult: true }, { startWorker });
    const end = (): void => void run.dispose();
    const limit = setTimeout(end, LONGEST_MILLISECONDS).unref();
    signal?.addEventListener('abort', end);
    await run.outcome;
    // If this fails there is only no spare thread, and a real run will report the cause.
    if (request.file === madeUp) await run.query('pictureLayout').catch(() => undefined);
    clearTimeout(limit);
    signal?.removeEventListener('abort', end);
    await run.dispose();
  }
}

/** Three edges in four stay inside a group. */
function plantedEdges(): string {
  const random = new Random(1);
  return Array.from({ length: EDGES }, (_, edge) => {
    const from = random.below(NODES);
    const inGroup = from - (from % GROUP_SIZE) + random.below(GROUP_SIZE);
    return `${from} ${edge % 4 === 0 ? random.below(NODES) : inGroup}\n`;
  }).join('');
}
