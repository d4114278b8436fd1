import { rmSync } from 'node:fs';
import { cp, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ensureCodeServer, type CodeServer } from '../../../scripts/code-server/install';
import { extensionsFolderOf, installExtension } from '../../../scripts/code-server/server';
import { ensureBrowser } from '../../../scripts/support/browser';

/** What every start of VS Code in one test run shares. */
export interface Installation {
  readonly codeServer: CodeServer;
  readonly browser: string;
  readonly vsix: string;
  /** Holds the packaged extension as VS Code installed it, and the probe. */
  readonly extensions: string;
}

let own: Promise<Installation> | undefined;

/** Made once. The variable hands it on to the processes that run the test files. */
export async function ensureInstallation(): Promise<Installation> {
  const inherited = process.env.GALS_E2E_INSTALLATION;
  if (inherited) return JSON.parse(inherited);
  const installation = await (own ??= install());
  process.env.GALS_E2E_INSTALLATION = JSON.stringify(installation);
  return installation;
}

async function install(): Promise<Installation> {
  const codeServer = await ensureCodeServer();
  const browser = await ensureBrowser();
  const folder = await mkdtemp(join(tmpdir(), 'gals-installed-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));

  // Loaded late, since vsce is slow to load and test files never get here.
  const { packageExtension } = await import('../../../scripts/packaging/vsix');
  const vsix = await packageExtension(folder);
  await installExtension({ codeServer, folder }, vsix);
  const extensions = extensionsFolderOf(folder);
  await cp(join(__dirname, 'probe', 'package.json'), join(extensions, 'probe', 'package.json'));
  await build({
    entryPoints: [join(__dirname, 'probe', 'main.ts')],
    outdir: join(extensions, 'probe'),
    format: 'cjs',
  });
  // Without this index VS Code takes all that is in the folder, wherever the folder is copied to.
  await rm(join(extensions, 'extensions.json'));
  return { codeServer, browser, vsix, extensions };
}
