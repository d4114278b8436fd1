import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { decodedPng } from '../present/picture/support';
import { madeFont } from '../support/fonts';
import { folderWith, gals, KARATE, TWO_TRIANGLES } from './gals';

it('writes a figure for print in each format, with a font of the system', async () => {
  const cwd = folderWith({
    'g.txt': TWO_TRIANGLES.replaceAll('a', '東'),
    'view.json': '{"version":1}',
  });
  const flags = [
    '--width',
    '3.5in',
    '--label',
    '東',
    '--no-caption',
    '--view',
    'view.json',
    '--quiet',
  ];
  const args = [
    'detect',
    'g.txt',
    ...flags,
    '-o',
    'a.pdf',
    '-o',
    'a.png',
    '-o',
    'a.svg',
    '--force',
  ];
  const setting = { cwd, env: { ...process.env, GALS_FONTS: cwd } };
  expect((await gals(args, setting)).stderr).toMatch(/^a.pdf: warning: .*\na.png: warning: .*\n$/);

  writeFileSync(join(cwd, 'made.otf'), madeFont('Made', '東'));
  expect(await gals(args, setting)).toMatchObject({ status: 0, stderr: '' });
  expect(readFileSync(join(cwd, 'a.pdf'), 'latin1')).toMatch(
    /\+Made\b[^]*MediaBox\[0 0 252\.0000 /,
  );
  expect(decodedPng(readFileSync(join(cwd, 'a.png'))).width).toBe(1050);
  const svg = readFileSync(join(cwd, 'a.svg'), 'utf8');
  expect([svg.includes('width="88.9mm"'), svg.includes('id="caption"')]).toEqual([true, false]);
});

it('draws the chart of a sweep, and of a comparison, at a printed width', async () => {
  const cwd = folderWith({ 'g.txt': TWO_TRIANGLES, 'a.csv': 'id,group\na,1\nb,1\nc,2\n' });
  const [sweep, compare] = await Promise.all([
    gals(['sweep', 'g.txt', '--width', '89mm', '-o', 's.svg'], { cwd }),
    gals(['compare', 'a.csv', 'a.csv', '--width', '7in', '-o', 'c.pdf'], { cwd }),
  ]);
  expect([sweep.status, compare.status]).toEqual([0, 0]);
  expect(sweep.stdout).toContain('partitions for resolutions');
  expect(readFileSync(join(cwd, 's.svg'), 'utf8')).toMatch(/width="89mm"[^]*>Resolution</);
  expect(readFileSync(join(cwd, 'c.pdf'), 'latin1')).toContain('MediaBox[0 0 504.0000 ');
});

it('colours by the names that it gives', async () => {
  const cwd = folderWith({ 'g.txt': TWO_TRIANGLES });
  const flags = ['--name', 'a=First', '--colour-by', 'communityName', '-o', 'a.svg'];
  expect((await gals(['detect', 'g.txt', ...flags], { cwd })).status).toBe(0);
  expect(readFileSync(join(cwd, 'a.svg'), 'utf8')).toMatch(
    /id="legend"[^]*>Community name<[^]*>First</,
  );
});

it('refuses a wrong name without a search', async () => {
  const args = ['detect', KARATE, '--colour-by', 'clubs', '-o', 'a.pdf'];
  expect(await gals(args, { cwd: folderWith() })).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/karate.gml: There is no "clubs" .* "club", /),
  });
});

it('offers the neutral layout for a map of communities that are no more than chance', async () => {
  let state = 1;
  const node = () => (state = (state * 48271) % 2147483647) % 40;
  const cwd = folderWith({
    'g.txt': Array.from({ length: 120 }, () => `${node()} ${node()}\n`).join(''),
  });
  const args = ['detect', 'g.txt', '--significance', '--effort', 'quick'];
  const [map, neutral] = await Promise.all([
    gals([...args, '-o', 'a.svg'], { cwd }),
    gals([...args, '-o', 'b.svg', '--picture', 'neutral'], { cwd }),
  ]);
  expect(map.stderr).toContain('Add --picture neutral');
  expect(neutral).toMatchObject({ status: 0, stderr: expect.not.stringContaining('--picture') });
});

it('prints the methods paragraph in place of the summary', async () => {
  const { stdout } = await gals(['score', KARATE, '--partition', 'club', '--methods']);
  expect(stdout).toMatch(
    /^The network was read from [^]*\ngals score .* --partition club[^]*\nReferences:\n/,
  );
});

it('names standard input in the methods paragraph', async () => {
  const { stdout } = await gals(['detect', '-', '--methods'], { input: TWO_TRIANGLES });
  expect(stdout).toMatch(
    /^The network was read from standard input [^]*\ngals detect - --seed 1\n/,
  );
});
