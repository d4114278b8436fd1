// Runs scripts/NAME.ts, and first installs the dependencies if they are missing or out of date.
// It is plain JavaScript because on a fresh clone nothing can compile TypeScript yet.
import { spawnSync } from 'node:child_process';
import console from 'node:console';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import process from 'node:process';
import { fileURLToPath } from 'node:url';

const root = dirname(dirname(fileURLToPath(import.meta.url)));

function packagesIn(lockFile) {
  const path = join(root, lockFile);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
}

function isInstalled() {
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
}

if (parseInt(process.versions.node) < 20) {
  console.error(`This needs Node 20 or later, not ${process.version}.`);
  process.exit(1);
}

if (!isInstalled()) {
  console.error('Installing the dependencies.');
  // No dependency needs its install script. The last flags undo those of an npm that runs us.
  const flags =
    '--include=dev --ignore-scripts --prefer-offline --no-audit --no-global --no-dry-run';
  const { status } = spawnSync(`npm ci ${flags}`, { cwd: root, shell: true, stdio: [0, 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

const require = createRequire(import.meta.url);
require('tsx/cjs');
require(`./${process.argv.splice(2, 1)[0]}.ts`);
