import { beforeEach, expect, test, vi } from 'vitest';
import { exportCommunities, saveSteering } from '../../src/editor/commands/export';
import { Uri, window, workspace, world } from './support/fake-vscode';
import { eventually, platform, runOf, TRIANGLES, useSessions } from './support/sessions';

vi.mock('vscode', () => import('./support/fake-vscode'));

const ENDLESS = { timeLimit: 3600 };
const editor = useSessions();
const panels = { rasterise: vi.fn(), framingOf: vi.fn(), showFigure: vi.fn() };
const services = { platform, panels };

const saveAs = (path: string) => window.showSaveDialog.mockResolvedValue(Uri.file(path));
const messages = () => window.showInformationMessage.mock.calls.map(([message]) => message);
const exporting = () => eventually(() => expect(window.withProgress).toHaveBeenCalled());

beforeEach(() => void saveAs('/work/out.csv'));

test('with no result, it starts a search and exports what that ends with', async () => {
  world.settings = ENDLESS;
  const session = editor.open();
  const exported = exportCommunities(session, services, 'csv');
  await exporting();
  expect(world.files.has('/work/out.csv')).toBe(false);
  session.stop();
  await exported;
  expect(messages()).toEqual(['Exported out.csv.']);
  expect(world.files.get('/work/out.csv')?.text.trim().split('\n')).toHaveLength(7);
});

test('Cancel ends the wait, and leaves the search and the old file alone', async () => {
  world.settings = ENDLESS;
  world.put('/work/out.csv', 'old');
  const session = editor.open();
  const exported = exportCommunities(session, services, 'csv');
  await exporting();
  world.cancel.fire();
  await exported;
  expect(messages()).toEqual(['Stopped. out.csv was not written.']);
  expect(world.files.get('/work/out.csv')?.text).toBe('old');
  expect(session.state.kind).toBe('running');
});

test('a refusal is shown, and no dialog', async () => {
  world.put('/work/graph.edges', 'a b 1\nb c -1\nc a 2\n');
  await exportCommunities(editor.open(), services);
  expect(window.showErrorMessage.mock.calls[0][0]).toMatch(/^graph\.edges:2: .*negative/);
  expect(window.showQuickPick).not.toHaveBeenCalled();
});

test('the ending that the user types decides the format', async () => {
  saveAs('/work/out.GML');
  await exportCommunities(editor.open(), services, 'csv');
  expect(world.files.get('/work/out.GML')?.text).toMatch(/^graph \[/m);
});

test.each(['graph.edges', 'GROUPS.csv'])('%s, which the run reads, needs consent', async (name) => {
  world.put('/work/groups.csv', 'a x\nd y\n');
  world.settings = { truth: 'groups.csv' };
  saveAs(`/work/${name}`);
  await exportCommunities(editor.open(), services, 'csv');
  expect(window.showWarningMessage).toHaveBeenCalledOnce();
  const files = [...world.files].filter(([path]) => path.startsWith('/work/'));
  expect(files.map(([, { text }]) => text)).toEqual([TRIANGLES, 'a x\nd y\n']);
});

test('saved pins, read as the option pin, are the same pins', async () => {
  const odd = '# "c", 1';
  const graph = TRIANGLES.replaceAll(' ', ',').replaceAll('c', '"# ""c"", 1"');
  world.put('/work/graph.csv', `source,target\n${graph}`);
  const session = editor.open('/work/graph.csv');
  await saveSteering(session, platform, 'pin');
  expect(messages()).toEqual([expect.stringContaining('There are no pins')]);

  const pins = { [odd]: 'pin 1', e: 'pin 1', a: 'pin 2' };
  session.model.change('pins', { search: { choices: { ...session.choices, pins } } });
  await session.resume();
  await saveSteering(session, platform, 'pin');
  expect(messages()[1]).toBe('Saved 3 pins in out.csv.');
  const before = await runOf(session).query('pinsFile');
  await session.actions.reset();
  await session.actions.detect({ pin: 'out.csv' });
  expect(await runOf(session).query('pinsFile')).toEqual(before);
});

test('Stop during the writing leaves the old file', async () => {
  world.put('/work/out.csv', 'old');
  const session = editor.open();
  await session.actions.detect();
  const stream = runOf(session).stream.bind(runOf(session));
  vi.spyOn(runOf(session), 'stream').mockImplementation((...call) => {
    queueMicrotask(() => session.stop());
    return stream(...call);
  });
  await exportCommunities(session, services, 'csv');
  expect(messages()).toEqual(['Stopped. out.csv was not written.']);
  expect(world.files.get('/work/out.csv')?.text).toBe('old');
});

test('a format that is given is written with no question but for the place', async () => {
  saveAs('/work/out.png');
  await exportCommunities(editor.open(), services, 'png');
  const png = Buffer.from(workspace.fs.writeFile.mock.lastCall?.[1] ?? []);
  expect(Math.max(png.readUInt32BE(16), png.readUInt32BE(20))).toBe(2400);
  for (const unasked of [window.showQuickPick, panels.showFigure, panels.rasterise])
    expect(unasked).not.toHaveBeenCalled();
});

test("a picture shows the file's view, also after a reload with no panel in sight", async () => {
  editor.open().actions.changeView({ view: {}, shown: [{ kind: 'community', id: 'd' }] });
  editor.reload();
  saveAs('/work/out.svg');
  await exportCommunities(editor.open(), services, 'svg');
  const svg = world.files.get('/work/out.svg')?.text;
  expect(svg).toContain('>e</text>');
  expect(svg).not.toContain('>a</text>');
});
