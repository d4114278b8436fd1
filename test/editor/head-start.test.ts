import { setImmediate as settle } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import { HeadStart } from '../../src/editor/panel/head-start';
import type { SessionState } from '../../src/editor/session-api';

function states() {
  let revision = 0;
  const query = vi.fn(async (name: string) =>
    name === 'panelSnapshot' ? { revision: ++revision } : undefined,
  );
  const run = { query };
  const running = (seconds: number) =>
    ({ kind: 'running', run, progress: { seconds, best: {} } }) as unknown as SessionState;
  const reading = { kind: 'running', run, progress: { seconds: 0 } } as unknown as SessionState;
  const sent: unknown[] = [];
  const headStart = new HeadStart((snapshot) => sent.push(snapshot?.revision ?? 'state'));
  const done = { kind: 'done', run } as unknown as SessionState;
  return { query, reading, running, done, sent, headStart };
}

describe('while the webview loads', () => {
  it('one snapshot of a long search is sent and laid out', async () => {
    const { query, reading, running, sent, headStart } = states();
    for (const state of [reading, running(0.1), running(0.5), running(0.9)]) {
      headStart.follow(state);
      await settle();
    }
    expect(sent).toEqual(['state', 1]);
    expect(query.mock.calls).toEqual([
      ['panelSnapshot'],
      ['panelQuery', { revision: 1, name: 'pictureLayout', input: {} }],
    ]);
  });

  it('a short search is left alone, and its result is laid out', async () => {
    const { running, done, sent, headStart } = states();
    for (const state of [running(0.1), done]) headStart.follow(state);
    await settle();
    expect(sent).toEqual([1]);
  });

  it('a snapshot does not pass for the result, or for another run', async () => {
    const first = states();
    for (const state of [first.running(1), first.done]) first.headStart.follow(state);
    const second = states();
    for (const state of [second.running(1), states().reading]) second.headStart.follow(state);
    await settle();
    expect([first.sent, second.sent]).toEqual([[2], ['state']]);
  });
});

it('a webview that has loaded gets every state, and no snapshot that it has not asked for', async () => {
  const { query, running, done, sent, headStart } = states();
  headStart.follow(running(1));
  headStart.end();
  for (const state of [running(2), done]) headStart.follow(state);
  await settle();
  expect(sent).toEqual(['state', 'state', 'state']);
  expect(query).toHaveBeenCalledTimes(1);
});
