import { createHash } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build, type BuildOptions, type Metafile } from 'esbuild';
import { noticesOf, pageCommentOf } from '../packaging/notices';
import { atFirstUse } from './at-first-use';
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
};

// Names are kept and lines are short, so that a user's stack trace says where it came from.
const FOR_NODE: BuildOptions = {
  ...COMMON,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
  lineLimit: 200,
};

// Most runs need none of these, and each takes as long to load as a small graph takes to search.
const BROWSER_PARTS = [
  { out: 'parts/fflate', in: 'fflate', imported: 'fflate' },
  { out: 'parts/saxes', in: 'saxes', imported: 'saxes' },
  { out: 'parts/arimo', in: 'src/present/picture/arimo.ts', imported: './arimo' },
  { out: 'parts/page-code', in: 'src/runtime/page-code.ts', imported: './page-code' },
];
const FONTS = {
  out: 'parts/system-fonts',
  in: 'src/runtime/node/fonts/system-fonts.ts',
  imported: './runtime/node/fonts/system-fonts',
};

const NODE: BuildOptions = { ...FOR_NODE, plugins: [atFirstUse([...BROWSER_PARTS, FONTS])] };

const ANYWHERE: BuildOptions = { ...FOR_NODE, platform: 'browser', format: 'cjs' };

// Without the condition, a dependency of fontkit reads its data from a file of its package.
const NODE_PART: BuildOptions = { ...FOR_NODE, conditions: ['browser', 'module'] };

// For `loadBundle`, which takes a function and gives it only `require`.
const CACHED: BuildOptions = {
  ...NODE,
  banner: { js: '(function (module, require, __dirname) {' },
  footer: { js: '})' },
  supported: { 'dynamic-import': false },
};

const BROWSER: BuildOptions = {
  ...COMMON,
  target: 'es2022',
  minifyIdentifiers: true,
  loader: { '.ttf': 'file' },
  assetNames: '[name]',
};

// VS Code loads a web extension as one CommonJS file.
const WEB_EXTENSION: BuildOptions = { ...BROWSER, format: 'cjs', external: ['vscode'] };

const WEB_LIBRARY: BuildOptions = { ...BROWSER, format: 'esm', outExtension: { '.js': '.mjs' } };

const BUNDLES = [
  { out: 'extension-web', in: 'src/extension-web.ts', options: WEB_EXTENSION },
  { out: 'extension', in: 'src/extension.ts', options: NODE },
  { out: 'index', in: 'src/index.ts', options: NODE },
  { out: 'index-web', in: 'src/index-web.ts', options: WEB_LIBRARY },
  { out: 'cli', in: 'src/cli/launch.ts', options: NODE },
  { out: 'command', in: 'src/cli/main.ts', options: CACHED },
  { out: 'child', in: 'src/runtime/node/child.ts', options: NODE },
  { out: 'worker', in: 'src/runtime/node/worker.ts', options: NODE },
  { out: 'jobs', in: 'src/jobs.ts', options: CACHED },
  { out: 'search-thread', in: 'src/runtime/node/search-thread.ts', options: NODE },
  { out: 'webview', in: 'webview/main.ts', options: BROWSER },
  { out: FONTS.out, in: FONTS.in, options: NODE_PART },
  ...BROWSER_PARTS.map((part) => ({ out: part.out, in: part.in, options: ANYWHERE })),
];

/** An exported HTML page carries its script and style, so the workers hold them as text. */
async function buildPage(): Promise<{ define: Record<string, string>; metafile: Metafile }> {
  const { outputFiles, metafile } = await build({
    ...BROWSER,
    entryPoints: ['webview/standalone/main.tsx'],
    sourcemap: false,
    write: false,
    metafile: true,
  });
  const [code, style] = ['.js', '.css'].map(
    (ending) => outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '',
  );
  const script = pageCommentOf(metafile) + code;
  const [scriptHash, styleHash] = [script, style].map((text) =>
    createHash('sha256').update(text).digest('base64'),
  );
  const json = JSON.stringify({ script, scriptHash, style, styleHash });
  const define = { PAGE_JSON: JSON.stringify(json) };
  return { define, metafile };
}

/** esbuild leaves other letters in regular expressions, and one of them doubles the text in memory. */
async function makeAscii(path: string): Promise<void> {
  const text = await readFile(path, 'utf8');
  if (/\\[^\0-\x7f]/.test(text)) throw new Error(`${path} escapes a letter that needs no escape.`);
  const escaped = (letter: string): string =>
    `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  await writeFile(path, text.replace(/[^\0-\x7f]/g, escaped));
}

/** Writes dist/: the bundles, and the licences of what went into them. */
export async function buildAll(): Promise<void> {
  const page = await buildPage();
  const define = {
    ...page.define,
    BROWSER_PARTS: JSON.stringify(BROWSER_PARTS.map(({ out }) => `${out}.js`)),
  };
  const builds = await Promise.all(
    BUNDLES.map(({ options, ...entry }) =>
      build({ ...options, entryPoints: [entry], define, metafile: true }),
    ),
  );
  for (const { out, options } of BUNDLES)
    if (options === CACHED) await makeAscii(join(ROOT, 'dist', `${out}.js`));
  const notices = noticesOf([page, ...builds].map(({ metafile }) => metafile));
  await writeFile(join(ROOT, 'dist', 'THIRD-PARTY-NOTICES.txt'), notices);
}
