import { strToU8, zipSync } from 'fflate';
import { describe, expect, test, vi } from 'vitest';
import { FILE_OPTIONS } from '../../src/core/options';
import { runIfNeeded, stateWithResult } from '../../src/editor/commands/results';
import { announceFailures } from '../../src/editor/notifications';
import { commands, Uri, window, workspace, world } from './support/fake-vscode';
import {
  edit,
  eventually,
  killWorker,
  rename,
  runOf,
  summaryOf,
  TRIANGLES,
  useSessions,
} from './support/sessions';

vi.mock('vscode', () => import('./support/fake-vscode'));

const GROUPS = 'id,group\na,x\nb,x\nc,x\nd,y\ne,y\nf,y\n';
const editor = useSessions();

describe('second files', () => {
  test.each(FILE_OPTIONS)(
    'a change on disk to the file of %s outdates the result',
    async (name) => {
      const content = name === 'pairs' ? 'a,b,apart\n' : GROUPS;
      world.put('/other/groups.csv', content);
      const session = editor.open();
      await session.actions.detect({ [name]: '../other/groups.csv' });
      expect(session.state).toMatchObject({ kind: 'done', stale: false });
      world.put('/other/groups.csv', content.replace('c,x', 'c,y').replace('a,b', 'a,c'));
      await eventually(() => expect(session.state).toMatchObject({ stale: true }));
    },
  );

  test('a change to a scored file outdates the score alone', async () => {
    world.put('/work/groups.csv', GROUPS);
    const session = editor.open();
    await Promise.all([session.actions.detect(), session.score(Uri.file('/work/groups.csv'))]);
    world.put('/work/groups.csv');
    await eventually(() => expect(session.scoring.state).toMatchObject({ stale: true }));
    expect(session.state).toMatchObject({ stale: false });
  });

  test('a file that was missing is noticed when it appears', async () => {
    const session = editor.open();
    await session.actions.detect({ truth: 'groups.csv' });
    expect(session.state.kind).toBe('refused');
    world.put('/work/groups.csv', GROUPS);
    await eventually(() => expect(session.detection.outdated).toBe(true));
  });

  test('a node table that does not exist is refused, until it appears', async () => {
    const session = editor.open();
    await session.actions.detect({ nodes: 'nodes.csv' });
    expect(session.state).toMatchObject({
      kind: 'refused',
      reason: { message: expect.stringContaining('"nodes.csv" was not found'), see: ['nodes'] },
    });
    world.put('/work/nodes.csv', GROUPS);
    await eventually(() => expect(session.detection.outdated).toBe(true));
    await session.actions.detect();
    expect(summaryOf(session).attributeNames).toEqual(['group']);
  });

  test.each([
    ['/data/groups.csv', '/data/new.csv', '/data/new.csv'],
    ['/data', '/old data', '/old data/groups.csv'],
    ['/dat', '/other', '/data/groups.csv'],
  ])('a scored file follows when %s is renamed', async (from, to, path) => {
    world.put('/data/groups.csv', GROUPS);
    const session = editor.open();
    await session.score(Uri.file('/data/groups.csv'));
    session.outdate(Uri.file(from), Uri.file(to));
    expect(session.partition).toMatchObject({ path });
  });

  test("a start that was superseded does not replace the newer run's file of groups", async () => {
    world.put('/work/old.csv', GROUPS);
    world.put('/work/new.csv', GROUPS);
    const session = editor.open();
    const stat = workspace.fs.stat.getMockImplementation();
    let resume: () => void = () => undefined;
    const held = new Promise<void>((resolve) => (resume = resolve));
    workspace.fs.stat.mockImplementation(async (uri) => {
      if (uri.path.endsWith('old.csv')) await held;
      return stat?.(uri) as never;
    });
    const slow = session.actions.detect({ truth: 'old.csv' });
    await session.actions.detect({ truth: 'new.csv' });
    resume();
    await slow;

    session.outdate(Uri.file('/work/old.csv'));
    expect(session.state).toMatchObject({ stale: false });
    session.outdate(Uri.file('/work/new.csv'));
    expect(session.state).toMatchObject({ stale: true });
  });

  test('a chosen file is reported by its path, and followed when it is renamed', async () => {
    world.put('/work/groups.csv', GROUPS);
    const session = editor.open();
    await session.actions.detect({ truth: Uri.file('/work/groups.csv').toString() });
    expect(summaryOf(session).options.truth).toBe('groups.csv');
    world.rename('/work/groups.csv', '/work/known groups.csv');
    await session.actions.detect();
    expect(summaryOf(session)).toMatchObject({
      options: { truth: 'known groups.csv' },
      truth: { nmi: 1 },
    });
  });

  test('a file that a setting names in another letter case is still followed', async () => {
    Object.assign(world, { ignoresCase: true, settings: { truth: 'GROUPS.csv' } });
    world.put('/work/groups.csv', GROUPS);
    const session = editor.open();
    await session.actions.detect();
    world.put('/work/groups.csv', `${GROUPS}\n`);
    await eventually(() => expect(session.state).toMatchObject({ stale: true }));
  });
});

test('a command waits for the new run, though the outdated one still reports', async () => {
  world.settings = { timeLimit: 3600 };
  const session = editor.open();
  await runIfNeeded(session);
  const old = await stateWithResult(session);
  session.detection.markOutdated(() => true);
  const begun = runIfNeeded(session);
  session.detection['enter'](old);
  await begun;
  expect(session.state.kind).toBe('running');
  expect('run' in session.state && 'run' in old && session.state.run === old.run).toBe(false);
});

describe('failures', () => {
  test.each([
    ['population', 0, 'an integer from 1 to 10000, not 0'],
    ['rerun.delay', -1, 'an integer from 0 to 60000, not -1'],
  ])('an invalid gals.%s is named, and its setting can be opened', async (name, value, takes) => {
    world.settings = { [name]: value, seed: 5 };
    window.showErrorMessage.mockResolvedValue('Open Settings');
    announceFailures(editor.sessions);
    const session = editor.open();
    await session.actions.detect();
    expect(window.showErrorMessage).toHaveBeenCalledExactlyOnceWith(
      `graph.edges: The setting gals.${name} takes ${takes}`,
      'Open Settings',
    );
    expect(commands.executeCommand.mock.calls).toEqual([
      ['workbench.action.openSettings', `gals.${name}`],
    ]);
    expect(session.options.seed).toBe(5);
  });

  test.each([
    ['in mid-run', 'running', { generations: 1e9 }],
    ['after its result', 'done', {}],
  ])('a worker that dies %s gives a message, and the next run works', async (_, kind, options) => {
    window.showErrorMessage.mockResolvedValue('Run Again');
    announceFailures(editor.sessions);
    const session = editor.open();
    void session.actions.detect(options);
    await eventually(() => expect(session.detection.shown && session.state.kind).toBe(kind));
    killWorker();
    await eventually(() =>
      expect(commands.executeCommand).toHaveBeenCalledWith('gals.detectCommunities', session.uri),
    );
    expect(window.showErrorMessage).toHaveBeenCalledExactlyOnceWith(
      'graph.edges: The worker was killed.',
      'Run Again',
    );
    expect([session.state.kind, session.detection.result]).toEqual(['failed', undefined]);
    await session.actions.detect({ generations: null });
    expect(summaryOf(session).communityCount).toBe(2);
  });

  test('an invalid change is not remembered', async () => {
    const session = editor.open();
    await session.actions.detect({ seed: 'x', effort: 'quick' });
    expect(session.state).toMatchObject({ kind: 'failed', code: 'invalid-option' });
    await session.actions.detect();
    expect(summaryOf(session).options).toMatchObject({ seed: 1, effort: 'balanced' });
  });
});

describe('the result on screen', () => {
  test.each(['at once', 'while the file is read'])(
    'stays after Stop %s, which takes the change back',
    async (when) => {
      const session = editor.open();
      await session.actions.detect({ seed: 2 });
      const summary = summaryOf(session);
      if (when !== 'at once')
        session.onDidChange(
          ({ kind }) => kind === 'running' && queueMicrotask(() => session.stop()),
        );
      const changed = session.actions.detect({ communities: 3 });
      if (when === 'at once') session.stop();
      await changed;
      expect([summaryOf(session), session.choices.options]).toEqual([summary, { seed: 2 }]);
      expect(session.model.undoTitle).toBe('the change of “Seed”');
    },
  );

  test('is missing after Stop while the file is first read', async () => {
    const session = editor.open();
    session.onDidChange(({ kind }) => kind === 'running' && queueMicrotask(() => session.stop()));
    await session.actions.detect();
    expect(session.state).toEqual({ kind: 'idle' });
  });

  test('stays beside a refusal, whose remedy still has the refused change', async () => {
    const session = editor.open();
    await session.actions.detect({ method: 'classic' });
    await session.actions.detect({ communities: 3 });
    expect([session.state.kind, session.detection.result?.summary.communityCount]).toEqual([
      'refused',
      2,
    ]);
    await session.actions.detect({ method: 'multilevel' });
    expect(summaryOf(session).communityCount).toBe(3);
  });

  test('of a stopped search comes back after a reload, and a check keeps it', async () => {
    const session = editor.open();
    session.onDidChange(
      (state) => state.kind === 'running' && state.progress.best && session.stop(),
    );
    await session.actions.detect({ generations: 1e9 });
    editor.reload();
    const later = editor.open();
    await later.resume();
    await later.actions.detect({ overlap: true });
    expect(summaryOf(later)).toMatchObject({
      state: 'stopped',
      checks: [{ topic: 'overlap', text: '0 nodes belong to more than one community.' }],
    });
  });

  test('is searched again if its saved form is damaged', async () => {
    await editor.open().actions.detect();
    const isSaved = (path: string) => path.startsWith('/storage/');
    await eventually(() => expect([...world.files.keys()].some(isSaved)).toBe(true));
    const [path, { text }] = [...world.files].filter(([path]) => isSaved(path))[0];
    for (const damaged of [
      text.slice(0, 40),
      text.replace('[0,', '[-1,'),
      text.replace('[0,', '['),
    ]) {
      editor.reload();
      world.put(path, damaged);
      const later = editor.open();
      await later.resume();
      expect(summaryOf(later).modularity).toBeCloseTo(5 / 14, 12);
    }
  });

  test('stays while a script deletes the file and writes it anew', async () => {
    const session = editor.open();
    await session.actions.detect();
    world.put('/work/graph.edges');
    await eventually(() => expect(session.isDeleted).toBe(true));
    expect([session.isDisposed, summaryOf(session).communityCount]).toEqual([false, 2]);
    world.put('/work/graph.edges', `${TRIANGLES}x y\n`);
    await eventually(() => expect(session.isDeleted).toBe(false));
    await session.resume();
    expect(summaryOf(session).communityCount).toBe(3);
  });
});

describe('steering', () => {
  test('pins last over a rename of the file and a reload, where the history ends', async () => {
    const session = editor.open();
    await session.actions.detect();
    await edit(session, { kind: 'pin', node: 2, community: 1 });
    const report = await runOf(session).query('reportText');
    world.rename('/work/graph.edges', '/work/moved.edges');
    editor.reload();
    const later = editor.open('/work/moved.edges');
    await later.actions.detect();
    expect([await runOf(later).query('reportText'), later.model.undoTitle]).toEqual([
      report,
      undefined,
    ]);
  });

  test('after an Unpin, the file of pins still counts, and "none" ends its pins', async () => {
    world.put('/work/groups.csv', GROUPS);
    const session = editor.open();
    const pinned = () => summaryOf(session).constraints?.pinned;
    await session.actions.detect({ pin: 'groups.csv' });
    for (const node of [0, 1]) await edit(session, { kind: 'unpin', node });
    expect(pinned()).toBe(4);
    world.put('/work/groups.csv', GROUPS.replace('f,y\n', ''));
    await session.actions.detect();
    expect(pinned()).toBe(3);
    await session.actions.detect({ pin: null });
    expect([pinned(), session.choices.pins]).toEqual([undefined, {}]);
  });

  test('removing all pins also hides those of a setting', async () => {
    world.put('/work/groups.csv', GROUPS);
    world.settings = { pin: 'groups.csv' };
    const session = editor.open();
    await session.actions.clearPins();
    expect(summaryOf(session).constraints).toBeUndefined();
  });

  test('undo takes back options and a reset too, but not a run that changed nothing', async () => {
    const session = editor.open();
    await session.actions.detect({ seed: 2 });
    await session.actions.detect({ seed: 2 });
    await session.actions.reset();
    await session.actions.undo();
    expect(summaryOf(session).options.seed).toBe(2);
    await session.actions.undo();
    expect([summaryOf(session).options.seed, session.model.undoTitle]).toEqual([1, undefined]);
  });

  test('a name follows its community through an edit and a reload', async () => {
    const session = editor.open();
    await session.actions.detect();
    await rename(session, 1, 'Right');
    world.put('/work/graph.edges', `${TRIANGLES}e g\nf g\n`);
    editor.reload();
    const later = editor.open();
    await later.actions.detect();
    expect(await runOf(later).query('communityCard', 0)).toMatchObject({ name: 'Right', size: 4 });
  });

  test('a check that is ticked on a step of the sweep keeps the step, and the sweep', async () => {
    const session = editor.open();
    await session.actions.detect();
    const { steps = [] } = (await runOf(session).query('sweep')) ?? {};
    await session.actions.showStep(runOf(session), 0);
    await session.actions.detect({ stability: true });
    expect(session.options.resolution).toBe(steps[0].resolution);
    expect(summaryOf(session)).toMatchObject({
      origin: 'sweep',
      checks: [{ topic: 'stability', text: expect.stringMatching(/^Mean confidence 1.00 /) }],
    });
    expect((await runOf(session).query('knownSweep', {}))?.steps).toEqual(steps);
  });
});

describe('the choice of a column', () => {
  const SHEETS = {
    'calls.csv': 'From,To,Minutes,Cost\na,b,1,5\nb,c,2,6\nc,a,3,7\nc,d,1,1\n',
    'mail.csv': 'source,target,weight\nx,y,2\ny,z,3\n',
  };

  test('holds for the part that it was made on', async () => {
    const zip = zipSync(
      Object.fromEntries(Object.entries(SHEETS).map(([name, text]) => [name, strToU8(text)])),
    );
    const readFile = workspace.fs.readFile.getMockImplementation();
    workspace.fs.readFile.mockImplementation(
      async (uri) => (uri.path.endsWith('.zip') ? zip : readFile?.(uri)) as never,
    );
    world.put('/work/both.zip', '');
    const session = editor.open('/work/both.zip');
    await session.actions.detect();
    expect(summaryOf(session).reading.parts?.taken).toBe('calls.csv');
    await session.actions.detect({ weight: 'Cost' });
    await session.actions.detect({ part: 'mail.csv' });
    expect(summaryOf(session).reading).toMatchObject({ weighted: true, weight: 'weight' });
    editor.reload();
    const later = editor.open('/work/both.zip');
    await later.actions.detect({ part: null });
    expect(summaryOf(later).reading.weight).toBe('Cost');
    await later.actions.detect({ weight: 'Missing' });
    expect(later.state).toMatchObject({ reason: { parts: { all: Object.keys(SHEETS) } } });
  });

  test('stays with its column when the header is turned off', async () => {
    world.put('/work/years.csv', 'from,to,2019,2020\na,b,1,5\nb,c,2,6\n');
    const session = editor.open('/work/years.csv');
    await session.actions.detect({ source: 'to', target: 'from', weight: '4' });
    await session.actions.detect({ header: 'no' });
    expect(summaryOf(session).options).toMatchObject({ source: '2', target: '1', weight: '4' });
  });
});
