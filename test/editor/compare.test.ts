import { readFileSync } from 'node:fs';
import { beforeEach, expect, test, vi } from 'vitest';
import { compareWith } from '../../src/editor/commands/groups';
import type { FileSession } from '../../src/editor/session';
import { Uri, window, world } from './support/fake-vscode';
import { edit, eventually, summaryOf, TRIANGLES, useSessions } from './support/sessions';

vi.mock('vscode', () => import('./support/fake-vscode'));

const KARATE = '/work/karate.gml';
const BEFORE = 'The result before the last change';
const editor = useSessions();
const panels = { show: vi.fn(), showComparison: vi.fn() };

beforeEach(() => world.put(KARATE, readFileSync('media/samples/karate.gml', 'utf8')));

/** Takes the row with this text, if there is one, and gives all rows. */
async function compare(session: FileSession, wanted: string) {
  let labels: string[] = [];
  window.showQuickPick.mockImplementationOnce(async (items) => {
    labels = (items as { label: string }[]).map(({ label }) => label.replace(/^\$\S+ /, ''));
    return (items as unknown[])[labels.indexOf(wanted)];
  });
  await compareWith(session, panels, undefined);
  return labels;
}

function countSearches(session: FileSession) {
  const count = { searches: 0 };
  session.onDidChange((state) => {
    if (state.kind === 'running' && state.progress.phase === 'searching') count.searches++;
  });
  return count;
}

test('an attribute or a file is compared without a search, also the same one twice', async () => {
  world.put('/work/halves.csv', 'id,group\n1,x\n2,x\n33,y\n34,z\n');
  const session = editor.open(KARATE);
  await session.actions.detect();
  const count = countSearches(session);
  expect(await compare(session, 'club')).toEqual(['club', 'A file of groups…']);
  await compare(session, 'club');
  expect(summaryOf(session).truth?.groupCount).toBe(2);
  await compareWith(session, panels, Uri.file('/work/halves.csv'));
  expect(summaryOf(session).truth?.groupCount).toBe(3);
  await compare(session, 'End the comparison');
  expect(summaryOf(session).truth).toBeUndefined();
  expect(count.searches).toBe(0);
  expect(panels.showComparison).toHaveBeenCalledTimes(3);
});

test('the result before a change stays the other side, through Undo and a reload', async () => {
  let session = editor.open(KARATE);
  await session.actions.detect();
  await session.actions.detect({ resolution: 0.5 });
  // A check is no change of the result.
  await compare(session, 'club');
  const count = countSearches(session);
  await compare(session, BEFORE);
  const { truth, communityCount, modularity, options } = summaryOf(session);
  expect([truth?.groupCount, communityCount, options.truth]).toEqual([4, 2, undefined]);
  expect(truth?.modularity).toBeCloseTo(0.4198, 4);

  await session.actions.detect({ truth: null });
  expect(summaryOf(session).truth).toBeUndefined();
  await session.actions.undo();
  expect([summaryOf(session).truth, count.searches]).toEqual([truth, 0]);

  await eventually(() => expect([...world.files.keys()].join()).toMatch(/storage.*\.csv/));
  editor.reload();
  session = editor.open(KARATE);
  const later = countSearches(session);
  await session.resume();
  expect(summaryOf(session)).toMatchObject({ truth, modularity });
  expect(later.searches).toBe(0);
});

test('a merge and an edit of the file are changes, and Undo takes one back', async () => {
  const session = editor.open();
  await session.actions.detect();
  await edit(session, { kind: 'merge', communities: [0, 1] });
  await compare(session, BEFORE);
  expect(summaryOf(session)).toMatchObject({ communityCount: 1, truth: { groupCount: 2 } });
  await session.actions.undo();
  await session.actions.undo();
  expect(await compare(session, '')).not.toContain(BEFORE);

  world.put('/work/graph.edges', `${TRIANGLES}g h\n`);
  await eventually(() => expect(session.detection.outdated).toBe(true));
  await compare(session, BEFORE);
  expect(summaryOf(session).truth).toMatchObject({ groupCount: 2, nodesWithoutGroup: 2, ari: 1 });
});

test('results with and without slices are compared with each other', async () => {
  world.put('/work/teams.csv', readFileSync('media/samples/teams.csv', 'utf8'));
  const session = editor.open('/work/teams.csv');
  const groupsAfter = async (changes: Record<string, unknown>) => {
    const { communityCount } = summaryOf(session);
    await session.actions.detect(changes);
    await compare(session, BEFORE);
    return [summaryOf(session).truth?.groupCount, communityCount];
  };
  await session.actions.detect();
  expect(await groupsAfter({ time: 'year' })).toEqual([5, 5]);
  expect(await groupsAfter({ seed: 2 })).toEqual([7, 7]);
  expect(summaryOf(session).truth?.ari).toBe(1);
  await groupsAfter({ time: null });
  expect(summaryOf(session).truth?.nodesWithoutGroup).toBe(0);
});

test('a stored earlier result that was changed or lost is not used', async () => {
  const session = editor.open(KARATE);
  await session.actions.detect();
  await session.actions.detect({ resolution: 0.5 });
  await compare(session, BEFORE);
  const stored = () => [...world.files.keys()].find((path) => /storage.*\.csv/.test(path));
  await eventually(() => expect(stored()).toBeDefined());
  world.put(stored() ?? '', 'id,community\n1,1\n2,2\n');
  editor.reload();
  const later = editor.open(KARATE);
  await later.resume();
  const { truth, notices } = summaryOf(later);
  const lost = notices.find(({ code }) => code === 'earlier-result-lost');
  expect([truth, lost?.message]).toEqual([undefined, expect.stringContaining('no longer stored')]);
  await later.actions.detect(lost?.remedies?.[0].options);
  expect(summaryOf(later).notices).not.toContainEqual(lost);
});

test('groups that are refused leave the result, and the next comparison starts from it', async () => {
  const session = editor.open(KARATE);
  await session.actions.detect();
  await compareWith(session, panels, 'no such attribute');
  expect([session.state.kind, session.detection.result?.stale]).toEqual(['refused', false]);
  expect(panels.showComparison).not.toHaveBeenCalled();
  await compare(session, 'club');
  expect(summaryOf(session).truth?.groupCount).toBe(2);
});
