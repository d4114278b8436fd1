import { readFileSync } from 'node:fs';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { detectionOf } from '../../src/editor/commands/several-files';
import { writeCommunities } from '../../src/editor/commands/write-communities';
import { distinctNames } from '../../src/editor/distinct-names';
import { withoutMoreFiles } from '../../src/editor/slice-files';
import { CommunitiesTool } from '../../src/editor/tool/tool';
import { Uri, window, world } from './support/fake-vscode';
import { edit, eventually, platform, summaryOf, TRIANGLES, useSessions } from './support/sessions';

vi.mock('vscode', () => import('./support/fake-vscode'));

const TEAMS = '/work/teams.csv';
const TABLE = `source,target\n${TRIANGLES.replaceAll(' ', ',')}`;
const WEEKS = ['/work/week10.csv', '/work/week2.csv', '/work/week1.csv'];
const editor = useSessions();

beforeEach(() => {
  world.put(TEAMS, readFileSync('media/samples/teams.csv', 'utf8'));
  for (const path of WEEKS) world.put(path, TABLE);
});

/** Answers the next quick pick with this row. */
function pick(label: string) {
  window.showQuickPick.mockImplementationOnce(async (items) =>
    (items as { label: string }[]).find((item) => item.label === label),
  );
}

async function select(paths: string[], answer: string) {
  pick(answer);
  const files = paths.map((path) => Uri.file(path));
  const detection = await detectionOf(files[0], files, platform);
  if (!detection) throw new Error('The selection was cancelled.');
  const session = editor.open(detection.file.path);
  await detection.run(session);
  return session;
}

async function askTool(input: object) {
  const tool = new CommunitiesTool({
    sessions: editor.sessions,
    panels: { show: vi.fn() },
    platform,
  });
  const answer = await tool.answer(input, new AbortController().signal);
  tool.dispose();
  return JSON.parse(answer);
}

describe('several files', () => {
  test('are times in their natural order, through Undo and a reload', async () => {
    const session = await select(WEEKS, 'Times');
    expect(window.showQuickPick.mock.calls[0][0]).toContainEqual(
      expect.objectContaining({ detail: 'week1 → week2 → week10' }),
    );
    const { slices } = summaryOf(session);
    expect(slices).toMatchObject({ kind: 'time', names: ['week1', 'week2', 'week10'] });
    expect(editor.sessions.reading(Uri.file(WEEKS[0]))).toBe(session);

    await session.actions.detect(withoutMoreFiles(session));
    expect(summaryOf(session).slices).toBeUndefined();
    expect(editor.sessions.reading(Uri.file(WEEKS[0]))).toBeUndefined();
    await session.actions.undo();
    editor.reload();
    const later = editor.open('/work/week1.csv');
    await later.resume();
    expect(summaryOf(later).slices).toEqual(slices);
    expect((await askTool({ file: 'week1.csv', options: { seed: 2 } })).slices.count).toBe(3);
  });

  test('can be chosen anew, and stay when the table is read in another way', async () => {
    await select(WEEKS, 'Times');
    const session = await select(WEEKS.slice(1), 'Layers');
    await session.actions.detect({ separator: 'comma' });
    expect(summaryOf(session).slices).toMatchObject({ kind: 'layer', names: ['week1', 'week2'] });
    await session.actions.undo();
    await session.actions.undo();
    expect(summaryOf(session).slices?.names).toHaveLength(3);
  });

  test('Undo reads the earlier files again, also where the later ones have the same names', async () => {
    world.put('/work/x/b.csv', TABLE);
    world.put('/work/y/b.csv', `${TABLE}g,h\n`);
    await select([WEEKS[2], '/work/x/b.csv'], 'Times');
    const session = await select([WEEKS[2], '/work/y/b.csv'], 'Times');
    expect(summaryOf(session).graph.nodes).toBe(8);
    await session.actions.undo();
    expect(summaryOf(session).graph.nodes).toBe(6);
  });

  test('a change of any is seen, a rename is followed, and a missing one is named', async () => {
    const session = await select(WEEKS, 'Times');
    world.rename('/work/week2.csv', '/work/week3.csv');
    await session.resume();
    expect(summaryOf(session).slices?.names).toEqual(['week1', 'week3', 'week10']);
    expect(editor.sessions.remembered.choicesOf(session.uri.toString()).moreFiles).toEqual([
      'file:///work/week3.csv',
      'file:///work/week10.csv',
    ]);

    world.put('/work/week10.csv');
    await eventually(() => expect(session.detection.outdated).toBe(true));
    await session.resume();
    const reason = session.state.kind === 'refused' ? session.state.reason : undefined;
    expect(reason?.message).toContain('Of the 3 files, "week10.csv" was deleted');
    await session.actions.detect(reason?.remedies?.[0].options);
    expect(summaryOf(session)).toMatchObject({ slices: undefined, communityCount: 2 });
  });

  test('a node table among them is no slice', async () => {
    world.put(
      '/work/nodes.csv',
      `id,label\n${[...'abcdef'].map((id) => `${id},Town ${id}\n`).join('')}`,
    );
    const pair = await select(['/work/nodes.csv', '/work/week2.csv'], '');
    expect(window.showQuickPick).not.toHaveBeenCalled();
    expect([pair.uri.path, summaryOf(pair).options.nodes]).toEqual([
      '/work/week2.csv',
      'nodes.csv',
    ]);
    window.showQuickPick.mockReset();
    const { options, slices } = summaryOf(await select(['/work/nodes.csv', ...WEEKS], 'Layers'));
    expect([options.nodes, slices?.names.length]).toEqual(['nodes.csv', 3]);
  });

  test('those of one name are told apart by their folders', () => {
    const paths = ['/a/2001/edges.csv', '/a/2002/edges.csv', '/b/2002/edges.csv', '/a/more.csv'];
    expect(distinctNames(paths)).toEqual([
      '2001/edges.csv',
      'a/2002/edges.csv',
      'b/2002/edges.csv',
      'more.csv',
    ]);
  });
});

describe('with slices', () => {
  test('pins and options that cannot be used wait for a run without them', async () => {
    const session = editor.open(TEAMS);
    await session.actions.detect({ minSize: 2, effort: 'quick' });
    await edit(session, { kind: 'pin', node: 0, community: 0 });
    const { constraints } = summaryOf(session);
    await session.actions.detect({ time: 'year' });
    expect(summaryOf(session).constraints).toBeUndefined();
    expect(summaryOf(session).notices.map(({ message }) => message)).toContainEqual(
      expect.stringMatching(/work with time: your pins and "\w+ size"/),
    );
    await session.actions.detect({ time: null });
    expect(summaryOf(session).constraints).toEqual(constraints);
  });

  test('the tool tells the four events of the sample, and gives no verdict', async () => {
    const answer = await askTool({ file: 'teams.csv', options: { time: 'year' } });
    expect(answer).toMatchObject({
      objective: 'multislice Q',
      slices: { count: 6, eventCount: 4 },
    });
    expect(answer.slices.largestEvents.join(' ')).toMatch(
      /Automation.* born in 2021.*Mobile.* splits from Web.* 2022.* merges .* 2023.*Printing.* ends after 2023/,
    );
    expect(answer).not.toHaveProperty('verdict');
  });

  test('nothing is written into the file', async () => {
    const session = editor.open(TEAMS);
    await session.actions.detect({ time: 'year', effort: 'quick' });
    await writeCommunities(session);
    expect(window.showInformationMessage.mock.calls[0][0]).toContain('in each slice');
  });
});
