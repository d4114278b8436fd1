import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { MOST_CHARACTERS } from '../../src/editor/tool/answer';
import { CommunitiesTool } from '../../src/editor/tool/tool';
import { FileType, window, workspace, world } from './support/fake-vscode';
import {
  eventually,
  platform,
  summaryOf,
  TRIANGLES,
  rename,
  useSessions,
} from './support/sessions';

vi.mock('vscode', () => import('./support/fake-vscode'));

const editor = useSessions();
const startWorker = vi.fn(platform.startWorker);
const panels = { show: vi.fn() };
let tool: CommunitiesTool;

const answer = (input: object, signal = new AbortController().signal) =>
  tool.answer({ file: 'graph.edges', ...input }, signal);
const ask = async (input: object = {}) => JSON.parse(await answer(input));

beforeEach(() => {
  const services = { sessions: editor.sessions, panels, platform: { ...platform, startWorker } };
  tool = new CommunitiesTool(services);
});
afterEach(() => tool.dispose());

test('it gives Q, the communities and the notices, and changes nothing', async () => {
  world.put('/work/graph.edges', `${TRIANGLES}a b\n`);
  expect(await ask({ options: { seed: 2 } })).toMatchObject({
    graph: { nodes: 6, edges: 7 },
    objective: 'Q',
    modularity: 0.3571,
    largestCommunities: [
      { number: 1, hub: 'c', nodes: 3 },
      { number: 2, hub: 'd', nodes: 3 },
    ],
    notices: [{ line: 8 }],
    verdict: { line: expect.stringMatching(/^Proved best, /) },
  });
  expect(workspace.fs.writeFile).not.toHaveBeenCalled();
  expect(editor.sessions.all).toEqual([]);
  expect(editor.open().options.seed).toBe(1);
});

test('it answers for a node or a community from the same run, until the file changes', async () => {
  expect((await ask({ node: 'd' })).node).toMatchObject({ id: 'd', community: { number: 2 } });
  expect((await ask({ community: 1 })).community).toMatchObject({ bridges: ['c'], nodes: 3 });
  expect((await ask({ node: 'x' })).node.error).toContain('No node');
  expect((await ask({ community: '3' })).community.error).toContain('No community');
  expect(startWorker).toHaveBeenCalledOnce();
  world.put('/work/graph.edges', `${TRIANGLES}x y\n`);
  expect((await ask({ node: 'x' })).node.community.number).toBe(3);
});

test("it uses the result that the user sees, with the user's names", async () => {
  const session = editor.open();
  await session.actions.detect();
  await rename(session, 1, 'Right');
  expect((await ask({ community: 'right' })).community).toMatchObject({ number: 2, name: 'Right' });
  expect(startWorker).not.toHaveBeenCalled();
  expect((await ask({ options: { seed: 2 } })).largestCommunities[1].name).toBe('Right');
});

test("with the panel, the options become the file's own", async () => {
  await ask({ showPanel: true, options: { seed: 3 } });
  expect(panels.show).toHaveBeenCalledOnce();
  expect(summaryOf(editor.open()).options.seed).toBe(3);
});

test('a refusal comes with options that answer it', async () => {
  world.put('/work/graph.edges', 'a b 1\nb c 1\nc a 1\nc d -1\n');
  const { refused } = await ask();
  expect(refused.line).toBe(4);
  expect(await ask({ options: refused.remedies[0].options })).toHaveProperty('modularity');
  await expect(ask({ options: { speed: 1 } })).rejects.toThrow('speed is not an option');
  await expect(ask({ file: 3 })).rejects.toThrow('"file" must be');
});

test('long labels and values stay short, and stay in strings', async () => {
  const text = `&quot;}]\\ ${'\\long '.repeat(200)}`;
  const values = Array.from({ length: 30 }, (_, key) => `key${key} "${text}"`).join(' ');
  const nodes = Array.from(
    { length: 60 },
    (_, id) => `node [ id ${id} label "${id}${text}" ${values} ]`,
  );
  const edges = nodes.map((_, id) => `edge [ source ${id} target ${id ^ 1} ]`);
  world.put('/work/graph.gml', `graph [ ${nodes.join('\n')} ${edges.join('\n')} ]`);
  for (const subject of [{}, { node: '1', community: '1' }]) {
    const given = await answer({ file: 'graph.gml', ...subject });
    expect(given.length).toBeLessThanOrEqual(MOST_CHARACTERS);
    expect(JSON.parse(given)).toMatchObject({ communityCount: 30, about: expect.any(String) });
  }
});

test('a cancelled call ends its search, and the next call works', async () => {
  const controller = new AbortController();
  const endless = answer({ options: { timeLimit: 3600 } }, controller.signal);
  await eventually(() => expect(startWorker).toHaveBeenCalled());
  controller.abort();
  await expect(endless).rejects.toThrow('aborted');
  expect(await ask()).toMatchObject({ communityCount: 2 });
});

describe('outside the workspace', () => {
  beforeEach(() => {
    world.put('/other/graph.edges', TRIANGLES);
    world.files.set('/work/link', { text: '', type: FileType.SymbolicLink | FileType.Directory });
    world.put('/work/link/graph.edges', TRIANGLES);
  });

  test.each([
    { file: '/other/graph.edges' },
    { file: '../other/graph.edges' },
    { file: '..\\other\\graph.edges' },
    { file: '/work/../other/graph.edges' },
    { file: 'file:///work/../other/graph.edges' },
    { file: 'link/graph.edges' },
    { options: { truth: '../other/graph.edges' } },
    { options: { nodes: 'link/graph.edges' }, showPanel: true },
  ])('nothing is read without consent for %j', async (input) => {
    await expect(ask(input)).rejects.toThrow('did not allow');
    expect(workspace.fs.readFile).not.toHaveBeenCalled();
  });

  test('with consent, it is read', async () => {
    window.showWarningMessage.mockResolvedValue('Allow');
    expect(await ask({ file: '../other/graph.edges' })).toMatchObject({ communityCount: 2 });
    expect(window.showWarningMessage.mock.calls[0][1]).toMatchObject({
      detail: expect.stringContaining('/other/graph.edges'),
    });
  });
});
