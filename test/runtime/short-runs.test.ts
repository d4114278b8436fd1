import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { DEFAULT_OPTIONS, type Options } from '../../src/core/options';
import { nodeWorker } from '../../src/runtime/node/start-worker';
import { isTiny } from '../../src/runtime/node/tiny-run';
import { warmUp } from '../../src/runtime/node/warm-up';
import type { RunRequest } from '../../src/runtime/request';
import { Run } from '../../src/runtime/run';
import { folderWith, TWO_TRIANGLES } from '../cli/gals';
import { edgeListOf, plantedPairs } from '../support/generators';

const PLANTED = edgeListOf(plantedPairs({ zIn: 4 }));
let kinds = 0;

/** Each has spare threads of its own, since its settings are new. */
function threads(spareSeconds = 60) {
  const startWorker = nodeWorker(resolve('dist'), { spareSeconds, heapMegabytes: 900 + ++kinds });
  onTestFinished(async () => {
    if (startWorker.hasSpare()) await startWorker(() => undefined).terminate();
  });
  const start = (content: string, options: Partial<Options> = {}, onBest?: () => void) =>
    new Run(
      { file: { name: 'graph.edges', content }, options: { ...DEFAULT_OPTIONS, ...options } },
      { startWorker, onProgress: ({ best }) => best && onBest?.() },
    );
  return { startWorker, start };
}

async function reportOf(run: Run) {
  await run.outcome;
  const text = await run.query('reportText');
  await run.dispose();
  return text;
}

describe('a spare thread', () => {
  test('knows nothing of its earlier runs, even of one that was stopped or refused', async () => {
    const { start, startWorker } = threads();
    const fresh = await reportOf(start(PLANTED));
    const stopped: Run = start(TWO_TRIANGLES, { generations: 1e9 }, () => stopped.stop());
    expect(startWorker.hasSpare()).toBe(false);
    expect(JSON.parse(await reportOf(stopped)).stopped).toBe(true);
    const refused = start('');
    expect(await refused.outcome).toMatchObject({ kind: 'refused' });
    await refused.dispose();
    expect(startWorker.hasSpare()).toBe(true);

    const again = start(PLANTED);
    await expect(stopped.query('reportText')).rejects.toThrow('ended');
    await stopped.dispose();
    expect(await reportOf(again)).toBe(fresh);
  });

  test('never comes of a run that was ended in a search or a query', async () => {
    const { start, startWorker } = threads();
    const run: Run = start(PLANTED, { generations: 1e9 }, () => void run.dispose());
    await run.outcome;
    await run.dispose();
    const asked = start(PLANTED, { effort: 'quick' });
    await asked.outcome;
    void asked.query('sweep').catch(() => undefined);
    await asked.dispose();
    expect(startWorker.hasSpare()).toBe(false);
  });

  test('is made by a warm-up, and ends after its time', async () => {
    const { startWorker } = threads(0.05);
    await warmUp(startWorker);
    expect(startWorker.hasSpare()).toBe(true);
    await expect.poll(() => startWorker.hasSpare(), { timeout: 30_000 }).toBe(false);
  });

  test.each([
    ['a graph', PLANTED],
    ['a file that is refused', 'graph ['],
  ])('is made by a warm-up that repeats %s without its checks', async (_, content) => {
    const { startWorker } = threads();
    const requests: RunRequest[] = [];
    const watched = (onLost: () => void, request?: RunRequest) => {
      if (request) requests.push(request);
      return startWorker(onLost);
    };
    const options = { ...DEFAULT_OPTIONS, directed: true, stability: true, timeLimit: 600 };
    const repeated = { file: { name: 'graph', content }, options };
    await warmUp(Object.assign(watched, { hasSpare: () => false }), repeated);
    expect(startWorker.hasSpare()).toBe(true);
    expect(requests[1].file).toBe(repeated.file);
    expect(requests[1].options).toMatchObject({
      directed: true,
      stability: false,
    });
    expect(requests[1].options.timeLimit).toBeUndefined();
  });

  test('keeps the process alive during a call of the library, and not after it', () => {
    const script = `const { detect } = require(${JSON.stringify(resolve('dist/index.js'))});
      const call = () => detect({ edges: [[1, 2], [3, 4]] });
      call().then(call).then(({ modularity }) => console.log(modularity));`;
    const ended = spawnSync(process.execPath, ['-e', script], { timeout: 50_000 });
    expect([ended.status, String(ended.stdout)]).toEqual([0, '0.5\n']);
  });
});

test('only a plain search of a tiny file does without a thread', () => {
  const path = join(folderWith(), 'graph.edges');
  const isTinyWith = (content: string | Uint8Array, options: Partial<Options> = {}) => {
    writeFileSync(path, content);
    return isTiny({ file: { name: path, path }, options: { ...DEFAULT_OPTIONS, ...options } });
  };
  expect(isTinyWith(TWO_TRIANGLES, { effort: 'quick', seed: 5 })).toBe(true);
  expect(isTinyWith(TWO_TRIANGLES.repeat(3000))).toBe(false);
  const large = [
    gzipSync(TWO_TRIANGLES),
    '*Vertices 900000\n*Edges\n1 2\n',
    'graph { {a b} -- {c d} }',
  ];
  expect(large.filter((content) => isTinyWith(content))).toEqual([]);
  const long: Partial<Options>[] = [{ effort: 'thorough' }, { timeLimit: 9 }, { bound: true }];
  expect(long.filter((options) => isTinyWith(TWO_TRIANGLES, options))).toEqual([]);
});
