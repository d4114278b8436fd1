import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { runProgram, SetupError } from '../support/programs';
import type { CodeServer } from './install';

/** Where one code-server keeps all its state, apart from the user's own VS Code. */
export interface Profile {
  readonly codeServer: CodeServer;
  readonly folder: string;
  readonly env?: NodeJS.ProcessEnv;
}

export interface Server {
  /** Such as `http://127.0.0.1:41234/`. */
  readonly url: string;
  readonly ended: Promise<unknown>;
  /** Ends the server and all that it started. */
  stop(): Promise<void>;
}

// Descriptor 3 closes when we end, in whatever way, and then the server's process group ends too.
const GUARD = '(read _ <&3; kill -s KILL 0) >/dev/null 2>&1 & exec "$@" 3<&-';

export function extensionsFolderOf(profile: string): string {
  return join(profile, 'extensions');
}

export function settingsFileOf(profile: string): string {
  return join(profile, 'data', 'User', 'settings.json');
}

export async function installExtension(profile: Profile, vsix: string): Promise<void> {
  const args = [...argumentsOf(profile), '--install-extension', vsix, '--force'];
  await runProgram(profile.codeServer.node, args, { env: environmentOf(profile) });
}

/** Listens on loopback, at a free port. */
export function startServer(profile: Profile, flags: readonly string[]): Promise<Server> {
  const command = [
    profile.codeServer.node,
    ...argumentsOf(profile),
    ...['--bind-addr', '127.0.0.1:0', '--disable-telemetry', '--disable-update-check'],
    ...['--disable-proxy', '--disable-getting-started-override', ...flags],
  ];
  const child = spawn('/bin/sh', ['-c', GUARD, 'sh', ...command], {
    env: environmentOf(profile),
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const ended = once(child, 'exit');
  const closed = once(child, 'close');
  const release = (): void => void child.stdio[3]?.destroy();
  void ended.then(release);
  const stop = async (): Promise<void> => {
    release();
    await closed;
  };
  return new Promise((resolve, reject) => {
    let log = '';
    const read = (chunk: Buffer): void => {
      log = (log + chunk.toString()).slice(-10_000);
      const url = /listening on (http:\/\/\S+\/)/.exec(log)?.[1];
      if (url) resolve({ url, ended, stop });
    };
    child.stdout?.on('data', read);
    child.stderr?.on('data', read);
    closed.then(() => reject(new SetupError(`${log}code-server did not start.`)), reject);
  });
}

/** The address that opens a folder, and a file in it. */
export function workbenchUrl(server: Server, folder: string, file?: string): string {
  const url = new URL(server.url);
  url.searchParams.set('folder', folder);
  if (file) {
    const path = file.split('/').map(encodeURIComponent).join('/');
    const payload = [['openFile', `vscode-remote://${url.host}${path}`]];
    url.searchParams.set('payload', JSON.stringify(payload));
  }
  return url.href;
}

function argumentsOf({ codeServer, folder }: Profile): string[] {
  return [
    codeServer.entry,
    ...['--config', join(folder, 'config.yaml')],
    ...['--user-data-dir', join(folder, 'data')],
    ...['--extensions-dir', extensionsFolderOf(folder)],
  ];
}

function environmentOf({ folder, env }: Profile): NodeJS.ProcessEnv {
  // These would change the address or the password, or hand the job to a VS Code around us.
  const foreign = /^(VSCODE_|CODE_SERVER_|(HASHED_)?PASSWORD$|PORT$|NODE_OPTIONS$)/;
  const inherited = Object.entries(process.env).filter(([name]) => !foreign.test(name));
  return {
    ...Object.fromEntries(inherited),
    XDG_DATA_HOME: folder,
    EXTENSIONS_GALLERY: '{}',
    ...env,
  };
}
