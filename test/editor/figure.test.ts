import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { effect } from '@preact/signals';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ROOT } from '../../scripts/support/paths';
import { copyCommand } from '../../src/editor/commands/copy-command';
import { exportCommunities } from '../../src/editor/commands/export';
import type { PictureName } from '../../src/present/picture/requests';
import { readFigureChoices } from '../../src/runtime/panel/figure';
import { folderWith, KARATE } from '../cli/gals';
import { chainOfGroups, edgeList } from '../core/layout/graphs';
import { env, Uri, window, workspace, world } from './support/fake-vscode';
import { memento } from './support/memento';
import { openPanel } from './support/panel';
import { eventually, runOf, TRIANGLES, useSessions } from './support/sessions';

vi.mock('vscode', () => import('./support/fake-vscode'));

const editor = useSessions();
const CLUB = readFileSync(KARATE, 'utf8');
const TEAMS = readFileSync(join(ROOT, 'media', 'samples', 'teams.csv'), 'utf8');

/** A panel on the file, once it shows the result. */
async function panelOn(name = 'graph.edges', text = TRIANGLES, options = {}, stored = memento()) {
  world.put(`/work/${name}`, text);
  const session = editor.open(`/work/${name}`);
  const panel = openPanel(session, undefined, stored);
  const { store, rest } = panel;
  const { figure } = store;
  onTestFinished(effect(() => void figure.preview.value));
  await session.actions.detect(options);
  store.frame.value = { width: 700, height: 430 };
  await rest();
  const previewed = async () => {
    await eventually(() => expect(figure.isCurrent.value).toBe(true));
    await rest();
    return figure.preview.value;
  };
  return {
    ...panel,
    session,
    figure,
    previewed,
    open(picture: PictureName = 'map') {
      store.showFigure(picture);
      return previewed();
    },
    async save(as: string) {
      window.showSaveDialog.mockResolvedValue(Uri.file(`/work/${as}`));
      await figure.save();
      return written(as);
    },
    async caveats() {
      await previewed();
      await figure.copyCommand();
      return figure.outcome.value?.value?.caveats;
    },
  };
}

function written(name: string) {
  const call = workspace.fs.writeFile.mock.calls.findLast(([{ path }]) => path === `/work/${name}`);
  return Buffer.from(call?.[1] ?? []);
}

test("an export from the palette has the panel's frame and selection", async () => {
  const { store, session, services, rest } = await panelOn('club.gml', CLUB);
  store.changeView({ camera: { x: 0, y: 0, span: 12 } });
  store.select({ kind: 'node', index: 16 });
  await rest();
  const run = session.detection.shown?.run;
  const input = {
    view: store.view.value,
    frame: { width: 700, height: 430 },
    selection: [{ kind: 'node', index: 16 }] as const,
  };
  window.showSaveDialog.mockResolvedValue(Uri.file('/work/out.svg'));
  await exportCommunities(session, services, 'svg');
  const svg = String(written('out.svg'));
  expect(svg).toBe(await run?.query('pictureSvg', input));
  for (const left of ['frame', 'selection'])
    expect(svg).not.toBe(await run?.query('pictureSvg', { ...input, [left]: undefined }));
});

test('Figure in the list of exports opens the dialog, and a picture as argument opens it on that', async () => {
  const { session, services, figure, previewed } = await panelOn('t.csv', TEAMS, {
    time: 'year',
    effort: 'quick',
  });
  window.showQuickPick.mockImplementation(async (items) => (items as object[])[0]);
  for (const given of [undefined, 'flow']) {
    await exportCommunities(session, services, given);
    await eventually(() => expect(figure.picture.value).toBe(given ?? 'map'));
    await previewed();
  }
  expect(figure.pictures.value).toEqual(['map', 'flow']);
  expect(window.showSaveDialog).not.toHaveBeenCalled();
});

test('Save writes the preview, and closes the dialog', async () => {
  const { figure, open, previewed, save } = await panelOn();
  await open();
  figure.choose({ format: 'svg', width: 89, legend: false });
  expect(figure.isCurrent.value).toBe(false);
  const preview = await previewed();
  expect(String(await save('out.svg'))).toBe(preview?.value?.svg);
  expect(preview?.value?.svg).toContain('width="89mm"');
  expect(figure.choices.value).toBeUndefined();
});

test("a large network's preview differs from the file only in the sharpness of its image", async () => {
  const text = edgeList(chainOfGroups(13, 500));
  const stored = memento({ 'gals.figureChoices': { version: 1, format: 'svg', width: 50 } });
  const { open, save } = await panelOn('g.edges', text, { effort: 'quick' }, stored);
  const svgs = [(await open())?.value?.svg, String(await save('out.svg'))];
  const [shown, saved] = svgs.map((svg) => svg?.split(/base64,[^"]+/));
  expect(shown).toHaveLength(2);
  expect(shown).toEqual(saved);
});

test('a PNG has the pixels that the dialog names, and its resolution', async () => {
  const { figure, open, previewed, save } = await panelOn();
  await open();
  figure.choose({ format: 'png', width: 254, dotsPerInch: 2400 });
  expect((await previewed())?.error).toMatch(/can have at most 8,000. Choose at most \d+ dots/);
  expect(figure.canAct.value).toBe(false);
  figure.type('dotsPerInch', '50');
  const { pixels } = (await previewed())?.value ?? {};
  const png = await save('out.png');
  expect({ width: png.readUInt32BE(16), height: png.readUInt32BE(20) }).toEqual(pixels);
  expect(pixels?.width).toBe(500);
  expect(png.readUInt32BE(png.indexOf('pHYs') + 4) * 0.0254).toBeCloseTo(50, 1);
});

test("the panel draws a PNG whose labels the worker's font lacks, with the same resolution", async () => {
  const text = TRIANGLES.replaceAll('c', '\u{10fffd}東京');
  const { figure, services, open, previewed, save } = await panelOn('graph.edges', text);
  expect((await open())?.value?.notice?.message).toContain('The PDF lacks letters');
  figure.choose({ format: 'png', width: 254, dotsPerInch: 50 });
  const { pixels, notice } = (await previewed())?.value ?? {};
  expect(notice).toBeUndefined();
  services.panels.rasterise.mockResolvedValue(Buffer.from(`${'h'.repeat(33)}drawn by the panel`));
  const png = await save('out.png');
  expect(services.panels.rasterise.mock.calls[0][1]).toEqual({
    svg: expect.stringContaining('東京'),
    ...pixels,
  });
  expect(png.toString('latin1')).toMatch(/^h{33}.{4}pHYs.{13}drawn by the panel$/s);
});

test('a PNG that the panel draws keeps the warning about a chosen node without a label', async () => {
  const text = TRIANGLES.replaceAll('c', '\u{10fffd}');
  const { store, figure, services, open, previewed, save } = await panelOn('graph.edges', text);
  store.changeView({ labelled: ['a', '\u{10fffd}', 'f'], neighbourhood: { id: 'a', steps: 1 } });
  await open();
  figure.choose({ format: 'png', dotsPerInch: 50 });
  await previewed();
  services.panels.rasterise.mockResolvedValue(Buffer.alloc(40));
  await save('out.png');
  expect(services.panels.rasterise).toHaveBeenCalled();
  expect(window.showInformationMessage.mock.lastCall?.[0]).toBe(
    'Exported out.png. The figure does not show 1 chosen node ("f").',
  );
});

test('the figure of one slice is offered a name of its own', async () => {
  const { store, open, save } = await panelOn('t.csv', TEAMS, { time: 'year', effort: 'quick' });
  const offeredFor = async (slice: string) => {
    store.changeView({ slice });
    await open();
    await save('a.pdf');
    return window.showSaveDialog.mock.lastCall?.[0].defaultUri.path;
  };
  expect(await offeredFor('2021')).toBe('/work/t.communities.2021.pdf');
  expect(await offeredFor('a slice that is gone')).toBe('/work/t.communities.pdf');
});

test('a text that is no value keeps Save from writing, until a preset replaces it', async () => {
  const { figure, open, save } = await panelOn();
  await open();
  figure.type('width', '8,9');
  expect([figure.mistakes.value, figure.isCurrent.value]).toEqual([['width'], false]);
  expect(await save('out.pdf')).toHaveLength(0);
  figure.choose({ width: 89 });
  expect(String(await save('out.pdf'))).toMatch(/^%PDF/);
});

test('a failure to write shows in the dialog, which stays open', async () => {
  const { figure, open, save } = await panelOn();
  await open();
  world.files.set('/work/out.pdf', { text: 'old', permissions: 1 });
  await save('out.pdf');
  expect(figure.outcome.value?.error).toMatch(/^Could not write out.pdf: it is read-only/);
  expect(figure.choices.value).toBeDefined();
  expect(window.showErrorMessage).not.toHaveBeenCalled();
});

test('a result that is replaced while the user chooses a place is not written', async () => {
  const { session, figure, open, previewed } = await panelOn();
  const before = await open();
  window.showSaveDialog.mockImplementation(async () => {
    world.put('/work/graph.edges', `${TRIANGLES}f g\n`);
    await session.resume();
    return Uri.file('/work/out.pdf');
  });
  await figure.save();
  expect(world.files.has('/work/out.pdf')).toBe(false);
  expect(figure.outcome.value?.error).toContain('the result was replaced');
  expect((await previewed())?.value?.svg).not.toBe(before?.value?.svg);
});

test('Cancel while it saves leaves the old file', async () => {
  const { store, figure, open, rest } = await panelOn();
  await open();
  world.put('/work/out.pdf', 'old');
  window.showSaveDialog.mockImplementation(async () => {
    store.showFigure(undefined);
    await eventually(() => expect(figure.choices.value).toBeUndefined());
    await new Promise(setImmediate);
    return Uri.file('/work/out.pdf');
  });
  await figure.save();
  await rest();
  expect(world.files.get('/work/out.pdf')?.text).toBe('old');
  expect(window.showInformationMessage.mock.lastCall).toEqual([
    'Stopped. out.pdf was not written.',
  ]);
});

test("the choices hold for another file's panel, and an open dialog outlasts its webview", async () => {
  const stored = memento();
  const first = await panelOn('graph.edges', TRIANGLES, {}, stored);
  await first.open();
  first.figure.choose({ format: 'png', width: 120, labels: 3, caption: false });
  const choices = first.figure.choices.value;
  await first.previewed();
  const again = openPanel(first.session, first.close(), stored);
  const other = await panelOn('other.edges', TRIANGLES, {}, stored);
  await other.open();
  expect(other.figure.choices.value).toEqual(choices);
  expect(again.store.figure.choices.value).toEqual(choices);
});

test('stored choices that are damaged, or of a later version, give the defaults', () => {
  const defaults = readFigureChoices(undefined);
  expect(readFigureChoices({ version: 2, width: 89 })).toEqual(defaults);
  const damaged = { version: 1, width: 89, fontSize: -1, format: 'eps' };
  expect(readFigureChoices(damaged)).toEqual({ ...defaults, width: 89 });
});

test('a chosen label is drawn, is a step for Undo, and outlasts the panel', async () => {
  const { store, session, figure, open, previewed, rest } = await panelOn('club.gml', CLUB);
  await open();
  figure.choose({ labels: 0, legend: false });
  expect((await previewed())?.value?.svg).not.toContain('>17</text>');
  for (const id of ['17', '12']) {
    store.toggleLabel(id);
    await rest();
  }
  expect((await previewed())?.value?.svg).toContain('>17</text>');
  await session.actions.undo();
  await rest();
  expect(store.view.value.labelled).toEqual(['17']);
  session.model.closeView();
  expect(session.model.present.view.view.labelled).toEqual(['17']);
});

describe('Copy command', () => {
  /** Runs the copied command in a shell, beside the file, and gives what it writes. */
  function run(name: string, text: string, output: string) {
    const cwd = folderWith({ [name]: text });
    const command = String(env.clipboard.writeText.mock.lastCall?.[0]);
    const { status, stderr } = spawnSync(
      'sh',
      ['-c', `gals() { "$NODE" "$CLI" "$@"; }; ${command}`],
      {
        cwd,
        env: { ...process.env, NODE: process.execPath, CLI: join(ROOT, 'dist', 'cli.js') },
      },
    );
    expect(status, `${command}\n${stderr}`).toBe(0);
    return readFileSync(resolve(cwd, output));
  }

  const shellTest = test.skipIf(process.platform === 'win32');

  shellTest(
    'repeats a map that is zoomed, arranged, named and selected, byte for byte',
    async () => {
      const name = "the club's $HOME.gml";
      const text = CLUB.replace('label "17"', 'label "a b"');
      const { store, figure, open, caveats, save, rest } = await panelOn(name, text, {
        seed: 7,
        resolution: 1.3,
      });
      store.changeView({
        camera: { x: 0.1 + 0.2, y: -1, span: 14 },
        draggedNodes: [{ id: '34', x: 1 / 3, y: 2 }],
        sizeBy: 'share',
        labelled: ['17'],
      });
      store.select({ kind: 'node', index: 2 });
      store.rename(1, 'a=b "c"');
      await rest();
      await open();
      figure.choose({ width: 120, fontSize: 8, labels: 5, caption: false });
      expect(await caveats()).toEqual([]);
      expect(figure.preview.value?.value?.svg).toContain('a=b &quot;c&quot;');
      expect(run(name, text, "the club's $HOME.communities.pdf").equals(await save('a.pdf'))).toBe(
        true,
      );
    },
  );

  shellTest.each(['neutral', 'matrix'] as const)('repeats the picture %s', async (picture) => {
    const { store, figure, open, caveats, save } = await panelOn('club.gml', CLUB);
    store.changeView({ picture, colourBy: 'attribute:club', sizeBy: 'share', labelled: ['17'] });
    await open();
    figure.choose({ format: 'svg', labels: 3 });
    expect(await caveats()).toEqual([]);
    expect(String(run('club.gml', CLUB, `club.${picture}.svg`))).toBe(String(await save('a.svg')));
  });

  shellTest('repeats a flow as a PNG', async () => {
    const { figure, open, caveats, save } = await panelOn('t.csv', TEAMS, {
      time: 'year',
      effort: 'quick',
    });
    expect((await open('flow'))?.value?.svg).toMatch(/>2019<[^]*>2024</);
    figure.choose({ format: 'png', dotsPerInch: 72 });
    expect(await caveats()).toEqual([]);
    expect(run('t.csv', TEAMS, 't.flow.png').equals(await save('a.png'))).toBe(true);
  });

  shellTest(
    'names slices as the panel does, where their files are in several folders',
    async () => {
      const folder = folderWith();
      const [first, second] = ['spring', 'summer'].map((season) => {
        const path = join(folder, season, 'calls.edges');
        mkdirSync(dirname(path));
        writeFileSync(path, TRIANGLES);
        world.put(path, TRIANGLES);
        return path;
      });
      const session = editor.open(first);
      await session.actions.detectAcross('time', [Uri.file(second)]);
      const choices = readFigureChoices({ version: 1, format: 'svg' });
      const figure = { ...choices, picture: 'flow' } as const;
      expect((await copyCommand(session, runOf(session), figure, {})).caveats).toEqual([]);
      const svg = String(run('unused', '', join(dirname(first), 'calls.flow.svg')));
      expect(svg).toBe(await runOf(session).query('pictureSvg', figure));
      expect(svg).toContain('summer');
    },
  );

  shellTest('repeats the sweep chart', async () => {
    const { store, figure, open, caveats, save } = await panelOn('club.gml', CLUB);
    await store.sweep();
    await open('sweep');
    await eventually(() => expect(figure.picture.value).toBe('sweep'));
    figure.choose({ format: 'svg' });
    expect(await caveats()).toEqual([]);
    expect(String(run('club.gml', CLUB, 'club.sweep.svg'))).toBe(String(await save('a.svg')));
  });

  test('says what the command cannot repeat', async () => {
    const { store, session, open, caveats, rest } = await panelOn('club.gml', CLUB);
    await open();
    const after = async (change: unknown) => {
      await change;
      await rest();
      return caveats();
    };
    const continued = expect.stringContaining('keeps places and colours');
    // The same partition keeps its map, which is still that of the command.
    expect(await after(session.actions.detect({ roles: true }))).toEqual([]);
    expect(await after(session.actions.detect({ resolution: 2 }))).toEqual([continued]);
    expect(await after(store.edit({ kind: 'merge', communities: [0, 1] }))).toEqual(
      expect.arrayContaining([
        expect.stringContaining('First save the pins as club.pins.csv'),
        expect.stringContaining('merged or split'),
      ]),
    );
    expect(await after(world.put('/work/club.gml', `${CLUB}\n`))).toContainEqual(
      expect.stringContaining('has changed since'),
    );
  });

  test('has no more to say of an earlier map after Clear Results, as it advises', async () => {
    const before = await panelOn('club.gml', CLUB);
    await before.session.actions.detect({ resolution: 2 });
    before.close();
    editor.sessions.clear(before.session);
    const { store, open, caveats } = await panelOn('club.gml', CLUB);
    await open();
    expect([store.options.value.resolution, await caveats()]).toEqual([2, []]);
  });

  test('says that a stopped search cannot be repeated, and that text must be saved', async () => {
    const { store, session, open, caveats, rest } = await panelOn();
    const running = session.actions.detect({ timeLimit: 3600 });
    await eventually(() => expect(store.result.value?.isFinal).toBe(false));
    session.stop();
    await running;
    await rest();
    await open();
    workspace.textDocuments.push({ uri: session.uri, isDirty: true, encoding: 'utf8' });
    onTestFinished(() => void workspace.textDocuments.pop());
    expect((await caveats())?.slice(0, 2)).toEqual([
      'First save "graph.edges": the command does not see unsaved text.',
      'The search was stopped, so the command may find other communities.',
    ]);
  });
});
