import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import manifest from '../../package.json';
import { resultOf } from '../support/result';
import { sample, startVsCode, type Workbench } from './support';
import {
  callTool,
  cleanUpAfter,
  hoverAt,
  lenses,
  moveCursor,
  panelState,
  plantedRows,
  problem,
  chooseFile,
  startOnVirtual,
  status,
  toast,
  TRIANGLES,
} from './support/editor';

const ID = `${manifest.publisher}.${manifest.name}`;
const PLANTED = plantedRows(3000).replace(/^(\d+) (\d+)$/gm, (row, one, other) =>
  (one * other) % 3 === 1 ? `${one} ${(other * 7) % 300}` : row,
);

let code: Workbench;

beforeAll(async () => {
  code = await startVsCode({
    virtual: true,
    settings: { 'remote.extensionKind': { [ID]: ['web'] } },
    files: {
      'karate.gml': sample('karate.gml'),
      'triangles.edges': TRIANGLES,
      'work.edges': TRIANGLES,
      'lunch.edges': TRIANGLES,
      'planted.edges.gz': gzipSync(PLANTED),
    },
  });
});
afterEach(({ task }) => cleanUpAfter(code, task));
afterAll(() => code?.close());

test('it runs in the browser, on a virtual workspace, without shared memory', async () => {
  const seen = await code.evaluate(
    ({ extensions, workspace }, id) => ({
      isUnderNode: extensions.getExtension(id) !== undefined,
      schemes: workspace.workspaceFolders?.map(({ uri }) => uri.scheme),
    }),
    ID,
  );
  expect(seen).toEqual({ isUnderNode: false, schemes: ['virtual'] });
  expect(await code.page.evaluate(() => typeof SharedArrayBuffer)).toBe('undefined');

  await code.page.locator('.explorer-item', { hasText: 'karate.gml' }).dblclick();
  await code.page.locator('.codelens-decoration a', { hasText: 'Detect Communities' }).click();
  await expect.poll(() => lenses(code)).toContain('Q = 0.4198, 4 communities');
  await expect.poll(() => panelState(code)).toBe('done');
  await code.webview().locator('#picture[data-nodes-drawn="34"]').waitFor();
  await hoverAt(code, 'id 1 ', 3, 'Node 1 is in community 2');
  await code.screenshot('web');
  expect(code.log.cspViolations).toEqual([]);
});

test('an export holds the same partition as under Node', async () => {
  await startOnVirtual(code, 'gals.export', 'planted.edges.gz', 'json');
  await chooseFile(code, 'report.json');
  await toast(code, 'Exported report.json').waitFor();
  const report = JSON.parse(readFileSync(code.path('report.json'), 'utf8'));
  const { modularity, partition, numbers } = await resultOf(PLANTED);
  expect(report.modularity).toBe(modularity);
  expect(report.nodes.map(({ community }: { community: number }) => community)).toEqual(
    Array.from(partition.community, (community) => numbers[community]),
  );
});

test.each([
  ['pdf', '%PDF-'],
  ['html', '<!DOCTYPE html>'],
])('the worker finds the parts that it needs for %s', async (format, opening) => {
  await startOnVirtual(code, 'gals.export', 'planted.edges.gz', format);
  await chooseFile(code, `whole.${format}`);
  await toast(code, `Exported whole.${format}`).waitFor();
  expect(readFileSync(code.path(`whole.${format}`), 'latin1').slice(0, opening.length)).toBe(
    opening,
  );
});

test('Stop keeps the best result so far, and unsaved text is what counts', async () => {
  await code.setSettings({ 'gals.timeLimit': 3600 });
  await startOnVirtual(code, 'gals.detectCommunities', 'triangles.edges');
  await expect.poll(() => status(code).textContent()).toMatch(/Searching.*Q = /);
  await code.execute('gals.stop');
  await expect.poll(() => problem(code, 'triangles.edges')).toContain('(stopped early)');

  await code.resetSettings('gals');
  await moveCursor(code, 'a b');
  await code.execute('type', { text: 'x y\n' });
  await expect.poll(() => problem(code, 'triangles.edges')).toBe('Q = 0.4766, 3 communities');
});

test('the tool and the sample work there too', async () => {
  expect(await callTool(code, { file: 'karate.gml' })).toMatchObject({ modularity: 0.4198 });
  await code.execute('gals.openSample');
  await code.execute('gals.detectCommunities');
  await expect.poll(() => problem(code, 'Untitled-1')).toBe('Q = 0.6372, 5 communities');
});

test('several files are layers there too', async () => {
  await code.evaluate(
    ({ commands, Uri }, paths) => {
      const files = paths.map((path) => Uri.parse(`virtual:${path}`));
      void commands.executeCommand('gals.detectCommunities', files[0], files);
    },
    ['work.edges', 'lunch.edges'].map((name) => code.path(name)),
  );
  await code.pick('Each file is another relation');
  await expect.poll(() => problem(code, 'lunch.edges')).toMatch(/^Multislice Q.*, 2 communities/);
});
