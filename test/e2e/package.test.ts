import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { beforeAll, describe, expect, it } from 'vitest';
import { ensureInstallation } from './support/installation';

const PARTS = ['arimo', 'fflate', 'page-code', 'saxes', 'system-fonts'].map(
  (name) => `parts/${name}`,
);

describe('the .vsix', () => {
  let archive: Uint8Array;
  let files: Record<string, Uint8Array>;
  const textOf = (name: string) => strFromU8(files[`extension/${name}`]);

  beforeAll(async () => {
    archive = readFileSync((await ensureInstallation()).vsix);
    files = unzipSync(archive, { filter: ({ name }) => name.startsWith('extension/') });
  });

  it('is under 1.5 MB', () => {
    expect(archive.length).toBeLessThan(1_500_000);
  });

  it('holds only bundles, media, its pages and notices', () => {
    const names = Object.keys(files).map((name) => name.slice('extension/'.length));
    expect(
      names.filter((name) => !/^media\/.+\.(md|png|gml|edges|csv)$/.test(name)).sort(),
    ).toEqual([
      'LICENSE.txt',
      'changelog.md',
      'dist/THIRD-PARTY-NOTICES.txt',
      'dist/child.js',
      'dist/codicon.ttf',
      'dist/extension-web.js',
      'dist/extension.js',
      'dist/jobs.js',
      ...PARTS.map((name) => `dist/${name}.js`),
      'dist/search-thread.js',
      'dist/webview.css',
      'dist/webview.js',
      'dist/worker.js',
      'package.json',
      'readme.md',
    ]);
  });

  it('holds every file that its manifest names', () => {
    const named = textOf('package.json').match(/(?<="(\.\/)?)(media|dist)\/[^"]+/g) ?? [];
    expect(named).toContain('media/icon.png');
    expect(named.filter((name) => !files[`extension/${name}`])).toEqual([]);
  });

  it.each(['readme.md', 'changelog.md'])(
    'has no picture in %s that the Marketplace refuses',
    (page) => {
      expect(textOf(page)).toMatch(/^# /);
      expect(textOf(page)).not.toMatch(/!\[[^\]]*\]\((?!https:)|data:image/);
    },
  );

  it('gives the licences of what it bundles, and of no tool', () => {
    const notices = textOf('dist/THIRD-PARTY-NOTICES.txt');
    expect(notices).toMatch(/^cytoscape \S+.* \(MIT\)\n.*\n\nCopyright/m);
    expect(notices).toMatch(/^@vscode\/codicons \S+, by Microsoft Corporation \(CC-BY-4\.0\)$/m);
    expect(notices).not.toMatch(/^(vitest|esbuild|graphology) /m);
  });

  const modulesOf = (...bundles: string[]) =>
    bundles.flatMap(
      (name) => textOf(`dist/${name}.js`).match(/(?<=\brequire\(\s*"(node:)?)[\w/]+(?=")/g) ?? [],
    );

  it('loads no module that could reach a network', () => {
    const modules = modulesOf('extension', 'child', 'worker', 'jobs', 'search-thread', ...PARTS);
    expect(modules).toContain('worker_threads');
    expect(modules.filter((name) => /^(http|net|tls|dns|dgram)/.test(name))).toEqual([]);
  });

  it("loads none of Node's modules in a browser", () => {
    expect(
      new Set(modulesOf('extension-web', ...PARTS.filter((name) => !name.includes('fonts')))),
    ).toEqual(new Set(['vscode']));
  });
});
