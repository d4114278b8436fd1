import { afterEach, beforeEach, vi } from 'vitest';
import { finalState } from '../../../src/editor/commands/results';
import type { Edit } from '../../../src/runtime/panel/schemas';
import { followFiles } from '../../../src/editor/file-events';
import type { Platform } from '../../../src/editor/platform';
import type { FileSession } from '../../../src/editor/session';
import { SessionRegistry } from '../../../src/editor/sessions';
import { load } from '../../../src/runtime/node/load';
import { serveRun } from '../../../src/runtime/worker';
import { Uri, world } from './fake-vscode';
import { memento } from './memento';

export const TRIANGLES = 'a b\nb c\na c\nd e\ne f\nd f\nc d\n';

/** The two ends of a channel within this thread. */
export function channelPair() {
  const { port1, port2 } = new MessageChannel();
  const ends = [port1, port2].map((port) => ({
    post: (message: unknown) => port.postMessage(message),
    listen: (receive: (message: unknown) => void) => void port.on('message', receive),
  }));
  return { ends, close: () => port1.close() };
}

/** Ends the latest worker as a crash would. */
export let killWorker: () => void;

/** The real worker's code, on this thread. Starting a thread for each run would take much longer. */
export const platform: Platform = {
  encode: (text) => new TextEncoder().encode(text),
  startWorker(onLost) {
    const { ends, close } = channelPair();
    let isEnded = false;
    const terminate = () => {
      isEnded = true;
      close();
    };
    killWorker = () => {
      terminate();
      onLost({ code: 'worker-ended', message: 'The worker was killed.' });
    };
    // As in a thread, Stop is seen at once. A short task could end before a message is read.
    const stopped = new Set<number>();
    serveRun(ends[1], { load, isInterrupted: (task) => isEnded || stopped.has(task) });
    return { ...ends[0], terminate, interrupt: (task) => void stopped.add(task) };
  },
};

/** Gives each test a window with the file /work/graph.edges. `reload` keeps only what is stored. */
export function useSessions(stored: Record<string, unknown> = {}) {
  let storage = memento();
  let close = () => undefined;
  const window = {
    sessions: undefined as unknown as SessionRegistry,
    open(path = '/work/graph.edges') {
      const session = window.sessions.open(Uri.file(path));
      session.hold();
      return session;
    },
    reload() {
      close();
      const sessions = (window.sessions = new SessionRegistry(
        storage,
        Uri.file('/storage'),
        platform,
      ));
      const following = followFiles(sessions);
      close = () => void [following, sessions].forEach((each) => each.dispose());
    },
  };
  beforeEach(() => {
    world.reset();
    world.put('/work/graph.edges', TRIANGLES);
    storage = memento(structuredClone(stored));
    window.reload();
  });
  afterEach(() => close());
  return window;
}

function doneState({ state }: FileSession) {
  if (state.kind !== 'done') throw new Error(JSON.stringify(state));
  return state;
}

export const summaryOf = (session: FileSession) => doneState(session).summary;
export const runOf = (session: FileSession) => doneState(session).run;

/** Names a community, as the panel does. */
export async function rename(session: FileSession, community: number, name: string) {
  const { revision } = await runOf(session).query('snapshot');
  await session.actions.rename(runOf(session), revision, community, name);
}

/** Makes an edit, and waits for its result. */
export async function edit(session: FileSession, change: Edit) {
  await session.actions.edit(runOf(session), change, {});
  await finalState(session);
}

export function eventually(check: () => unknown) {
  return vi.waitFor(check, { timeout: 60_000, interval: 5 });
}
