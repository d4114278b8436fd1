import { expect, onTestFinished, test, vi } from 'vitest';
import { Panel } from '../../src/editor/panel/panel';
import type { FileSession } from '../../src/editor/session';
import { connect } from '../../src/runtime/calls';
import type { HostFunctions, SessionInfo } from '../../src/runtime/panel/protocol';
import { servicesOf } from './support/panel';
import { channelPair, eventually, runOf, useSessions } from './support/sessions';

vi.mock('vscode', () => import('./support/fake-vscode'));

const editor = useSessions();

/** A panel whose webview has not said that it is ready. `results` fills with what it is sent. */
function loadingPanel(session: FileSession) {
  const results: SessionInfo[] = [];
  const { ends, close } = channelPair();
  const functions = {
    showSession: (info: SessionInfo) => void (info.result && results.push(info)),
    point: () => undefined,
  };
  const host = connect<HostFunctions, typeof functions>(functions, ends[0]);
  const panel: Panel = new Panel(
    session,
    servicesOf(() => panel),
    ends[1],
  );
  onTestFinished(() => {
    panel.detach();
    close();
  });
  return { results, ready: () => host.call('ready', session.model.present.view) };
}

/** Starts a search without end, and waits until it is too long to be left alone. */
async function longSearch(session: FileSession) {
  const ended = session.actions.detect({ generations: 1e9 });
  const run = await vi.waitUntil(
    () => {
      const { state, shown } = session.detection;
      return state.kind === 'running' && state.progress.seconds > 0.5 && shown?.run;
    },
    { timeout: 60_000 },
  );
  return { run, ended };
}

test('a webview gets the result with its snapshot while it loads, and later asks itself', async () => {
  const session = editor.open();
  const { results, ready } = loadingPanel(session);
  await session.actions.detect();
  // The search is over, and the layout is what Stop must leave alone.
  session.stop();
  await eventually(() => expect(results.at(-1)?.result?.isFinal).toBe(true));
  const { result, snapshot } = results[results.length - 1];
  expect(snapshot).toMatchObject({ revision: result?.revision, summary: { state: 'finished' } });
  expect(results.filter((info) => !info.snapshot)).toEqual([]);
  expect(await runOf(session).query('pictureSvg', {})).toContain('<svg');

  await ready();
  results.length = 0;
  await session.actions.detect({ communities: 3 });
  await eventually(() => expect(results.at(-1)?.status.kind).toBe('done'));
  expect(results.filter((info) => info.snapshot)).toEqual([]);
});

test('a long search sends its best so far ahead, and then its result', async () => {
  const session = editor.open();
  const { results } = loadingPanel(session);
  await longSearch(session);
  await eventually(() => expect(results).toHaveLength(1));
  session.stop();
  await eventually(() => expect(results).toHaveLength(2));
  expect(results).toMatchObject([
    { result: { isFinal: false }, snapshot: { summary: { state: 'running' } } },
    { result: { isFinal: true }, snapshot: { summary: { state: 'stopped' } } },
  ]);
});

test('a snapshot from the middle of a search that arrives after its end is dropped', async () => {
  const session = editor.open();
  const { run, ended } = await longSearch(session);
  const early = await run.query('snapshot');
  vi.spyOn(run, 'query').mockReturnValueOnce(ended.then(() => early));
  const { results } = loadingPanel(session);
  session.stop();
  await eventually(() => expect(results.at(-1)?.snapshot?.summary.state).toBe('stopped'));
  expect(results).toHaveLength(1);
});
