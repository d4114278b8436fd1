import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { ROOT } from '../../scripts/support/paths';
import { dataPath } from '../support/data';
import { NO_EARLIER } from './costs';
import { fixed, median, repeats, seeds, table, time } from './figures';
import { DBLP, network, scratchFile } from './graphs';
import { output } from './peers';

// Runs in which most of the time is starting up.

/** After so many runs, the cache of compiled code is complete. */
const UNMEASURED_RUNS = 4;

/** Each task is done for the checkout at `root`, and gives its seconds. */
const TASKS: [name: string, turns: number, seconds: (root: string) => number][] = [
  ['`gals detect --effort quick`, karate', 21, (root) => command(root, 'karate.gml')],
  [
    'the same without the cache of compiled code',
    11,
    (root) => command(root, 'karate.gml', { NODE_DISABLE_COMPILE_CACHE: '1' }),
  ],
  [
    '`gals detect --effort quick`, cond-mat-2005',
    11,
    (root) => command(root, 'cond-mat-2005.edges'),
  ],
  ['`gals detect --effort quick`, dblp', 5, (root) => command(root, DBLP)],
  ['editor, second run, football', 3, (root) => rerun(root, 'football.gml', 'balanced')],
  [
    'editor, second run, cond-mat-2005, `quick`',
    3,
    (root) => rerun(root, 'cond-mat-2005.edges', 'quick'),
  ],
];

function command(root: string, file: string, variables = {}) {
  return secondsOf(root, [dataPath('networks', file)], variables);
}

function secondsOf(root: string, files: string[], variables = {}) {
  const program = resolve(root, 'dist', 'cli.js');
  const args = [program, 'detect', ...files, '--effort', 'quick'];
  const started = performance.now();
  const env = { ...process.env, ...variables };
  const { status, stderr } = spawnSync(process.execPath, args, { env });
  if (status !== 0) throw new Error(String(stderr));
  return (performance.now() - started) / 1000;
}

function script(name: string, ...words: (string | number)[]) {
  return output(process.execPath, ['--import', 'tsx', resolve('test/bench', name), ...words])[0];
}

function rerun(root: string, file: string, effort: string): number {
  return script('editor-rerun.ts', root, dataPath('networks', file), effort);
}

/** For each task, the median seconds of each checkout. */
function inTurns(roots: string[]) {
  for (const root of roots) seeds(UNMEASURED_RUNS).forEach(() => command(root, 'karate.gml'));
  return TASKS.map(([name, count, seconds]) => {
    const turns = repeats(count).map(() => roots.map(seconds));
    return { name, medians: roots.map((_, side) => median(turns.map((turn) => turn[side]))) };
  });
}

export function shortRuns() {
  const rows = inTurns([ROOT]).map(({ name, medians }) => [name, time(medians[0])]);
  const bare = seeds(11).map(() => {
    const started = performance.now();
    spawnSync(process.execPath, ['--eval', '0']);
    return (performance.now() - started) / 1000;
  });
  return table(['', 'time'], [['Node, doing nothing', time(median(bare))], ...rows]);
}

export function fiftyFiles() {
  const rows = ['karate.gml', 'dolphins.gml', 'football.gml'].map((file) => {
    const content = readFileSync(dataPath('networks', file));
    const copies = seeds(50).map((copy) => scratchFile(`${copy}-${file}`, content));
    const turns = repeats(11).map(() =>
      [copies.slice(0, 1), copies].map((files) => secondsOf(ROOT, files)),
    );
    const [one, fifty] = [0, 1].map((side) => median(turns.map((turn) => turn[side])));
    return [file, time(one), time(fifty), fixed(fifty / one, 1)];
  });
  return table(['network', 'one file', 'fifty files', 'ratio'], rows);
}

/** The same against the checkout that holds `GALS_EARLIER`. */
export function earlierShortRuns() {
  if (!process.env.GALS_EARLIER) return NO_EARLIER;
  const rows = inTurns([ROOT, resolve(process.env.GALS_EARLIER, '..', '..')]).map(
    ({ name, medians: [now, before] }) => [name, time(now), time(before), fixed(now / before, 2)],
  );
  return table(['', 'now', 'earlier', 'ratio'], rows);
}

export function libraryCalls() {
  const { plainPath } = network('football.gml');
  const processes: number[][][] = repeats(5).map(() => script('library-calls.ts', plainPath, 300));
  const row = (name: string, from: number, to: number) => {
    const [graph, edges, louvain] = [0, 1, 2].map((tool) =>
      median(processes.flatMap((calls) => calls.slice(from - 1, to).map((call) => call[tool]))),
    );
    const times = [graph, edges, louvain].map((seconds) => fixed(1000 * seconds, 1, ' ms'));
    return [name, ...times, fixed(graph / louvain, 1), fixed(edges / louvain, 1)];
  };
  const inputs = ['`{ graph }`', '`{ edges }`'];
  return table(
    ['turn', ...inputs, 'graphology Louvain', ...inputs.map((input) => `${input} over Louvain`)],
    [row('1', 1, 1), row('2 to 5', 2, 5), row('6 to 20', 6, 20), row('201 to 300', 201, 300)],
  );
}
