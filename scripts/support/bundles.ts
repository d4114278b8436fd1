import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { build, type BuildOptions, type Metafile } from 'esbuild';
import { ROOT } from './paths';

const COMMON: BuildOptions = {
  absWorkingDir: ROOT,
  outdir: 'dist',
  bundle: true,
  logLevel: 'warning',
  // The maps are for debugging in the checkout, and are not shipped.
  sourcemap: 'linked',
  minifyWhitespace: true,
  minifySyntax: true,
  // The licences ship in a file of their own.
  legalComments: 'none',
};

// Names are kept and lines are short, so that a user's stack trace says where it came from.
const NODE: BuildOptions = {
  ...COMMON,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
  lineLimit: 200,
};

const BROWSER: BuildOptions = {
  ...COMMON,
  target: 'es2022',
  minifyIdentifiers: true,
  loader: { '.ttf': 'file' },
  assetNames: '[name]',
};

const BUNDLES = [
  { out: 'extension', in: 'src/extension.ts', options: NODE },
  { out: 'cli', in: 'src/cli/main.ts', options: NODE },
  { out: 'worker', in: 'src/run/worker.ts', options: NODE },
  { out: 'breeder', in: 'src/run/breeder.ts', options: NODE },
  { out: 'webview', in: 'webview/main.ts', options: BROWSER },
];

/** Writes dist/, and tells what went into each bundle. */
export function buildAll(): Promise<Metafile[]> {
  return Promise.all(
    BUNDLES.filter((bundle) => existsSync(join(ROOT, bundle.in))).map(
      async ({ options, ...entry }) => {
        const { metafile } = await build({ ...options, entryPoints: [entry], metafile: true });
        return metafile;
      },
    ),
  );
}
