import { effect } from '@preact/signals';
import { vi } from 'vitest';
import { Panel } from '../../../src/editor/panel/panel';
import type { FileSession } from '../../../src/editor/session';
import type { PictureName } from '../../../src/present/picture/requests';
import { Store } from '../../../webview/store/store';
import { memento } from './memento';
import { platform } from './sessions';

/** As in VS Code, where messages and the saved state pass through JSON. */
const copy = (value: unknown): unknown => value && JSON.parse(JSON.stringify(value));

/** What the window gives to its only panel. */
export function servicesOf(panel: () => Panel, stored = memento()) {
  const panels = {
    rasterise: vi.fn(),
    framingOf: () => panel().framing,
    showFigure: async (_: unknown, picture: PictureName) => panel().showFigure(picture),
  };
  return { platform, panels, memento: stored };
}

/** The webview's real store, connected to a session through the real panel. */
export function openPanel(session: FileSession, saved?: unknown, stored = memento()) {
  const ends: ((message: unknown) => void)[] = [];
  const calls = new Set<string>();
  let inFlight = 0;
  const channel = (own: number) => ({
    post(message: unknown) {
      const { t: type, i: id } = message as { t: string; i?: string };
      if (id && type === 'q') calls.add(id);
      inFlight++;
      setImmediate(() => {
        if (id && type === 's') calls.delete(id);
        ends[1 - own](copy(message));
        inFlight--;
      });
    },
    listen: (receive: (message: unknown) => void) => void (ends[own] = receive),
  });
  const services = servicesOf(() => panel, stored);
  const panel: Panel = new Panel(session, services, channel(0));
  const store = new Store({
    ...channel(1),
    getState: () => saved,
    setState: (state) => (saved = copy(state)),
    rasterise: () => Promise.reject(new Error('no canvas')),
  });
  // Stands in for the picture, which draws at once.
  const stopDrawing = effect(
    () => void (store.shown.value && queueMicrotask(() => store.markDrawn())),
  );

  const isAtRest = () =>
    inFlight + calls.size === 0 &&
    !session.detection.isBusy &&
    store.shown.value?.revision === session.detection.shown?.revision &&
    store.shown.value?.run === store.run.value;
  return {
    store,
    services,
    /** Waits until session and store have done all that was asked of them. */
    async rest() {
      await new Promise(setImmediate);
      await vi.waitUntil(isAtRest, { timeout: 60_000, interval: 1 });
    },
    /** Gives what VS Code keeps of the webview. */
    close() {
      stopDrawing();
      panel.detach();
      return saved;
    },
  };
}
