import { serveRun } from '../worker';
import { load } from './load';

declare const self: {
  postMessage(message: unknown): void;
  addEventListener(type: 'message', listener: (event: { data: unknown }) => void): void;
};

/** The work of a run's worker in a browser. */
export function serveInBrowser(): void {
  serveRun(
    {
      post: (message) => self.postMessage(message),
      listen: (receive) => self.addEventListener('message', ({ data }) => receive(data)),
    },
    { load },
  );
}
