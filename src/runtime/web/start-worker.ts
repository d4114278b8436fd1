import { failureOf } from '../failure';
import type { RunWorker, StartWorker } from '../run';

/** As much of a browser's `Worker` as is used here. The project's types are Node's. */
interface WebWorker {
  onmessage: ((event: { data: unknown }) => void) | null;
  onerror: ((event: { message?: string }) => void) | null;
  postMessage(message: unknown): void;
  terminate(): void;
}

/** The build puts here the parts that `jobs.js` may ask for in a browser. */
declare const BROWSER_PARTS: readonly string[];

type Read = (name: string) => Promise<string>;

declare const Worker: new (url: string, options: { name: string }) => WebWorker;

/**
 * Runs in one web worker, with no shared memory: a request to stop is a message like any other.
 * `read` gives the text of a file in dist/. A page may start a worker from a blob, but not from
 * another origin.
 */
export function webWorker(read: Read): StartWorker {
  let url: string | undefined;
  const start = async (): Promise<WebWorker> => {
    url ??= URL.createObjectURL(new Blob([await scriptOf(read)], { type: 'text/javascript' }));
    return new Worker(url, { name: 'GALS Communities' });
  };
  return (onLost): RunWorker => {
    const started = start();
    const use = (action: (worker: WebWorker) => void): Promise<void> =>
      started.then(action).catch((error: unknown) => onLost(failureOf(error)));
    void use((worker) => {
      worker.onerror = ({ message = 'it could not start' }) => onLost(failureOf({ message }));
    });
    return {
      post: (message) => void use((worker) => worker.postMessage(message)),
      listen: (receive) => void use((worker) => (worker.onmessage = ({ data }) => receive(data))),
      terminate: () => use((worker) => worker.terminate()),
    };
  };
}

/** `jobs.js`, which is one function, with a `require` that knows its parts. */
async function scriptOf(read: Read): Promise<string> {
  const partOf = async (name: string): Promise<string> =>
    `"/${name}": (module, exports) => {${await read(name)}\n}`;
  const [jobs, ...parts] = await Promise.all([read('jobs.js'), ...BROWSER_PARTS.map(partOf)]);
  return `{
    const parts = {${parts.join()}};
    const exportsOf = (part, module = { exports: {} }) => (part(module, module.exports), module.exports);
    exportsOf((module) => ${jobs}\n(module, (name) => exportsOf(parts[name]), "")).serveInBrowser();
  }`;
}
