import { join } from 'node:path';
import { useSystemFonts } from './present/picture/font';
import { systemFonts } from './runtime/node/fonts/system-fonts';
import { load, openInPieces } from './runtime/node/load';
import { poolOpener } from './runtime/node/pool';
import { serveRun, type Serve, type WorkerPlatform } from './runtime/worker';

// The entry point of the bundle that does a run's work, on whichever thread loads it. Browsers get the
// same bundle, which keeps the extension small. So nothing may use a module of Node until `serve` is called.

export { serveInBrowser } from './runtime/web/worker';

let platform: WorkerPlatform | undefined;

export const serve: Serve = (channel, isInterrupted) =>
  serveRun(channel, { ...(platform ??= nodePlatform()), isInterrupted });

function nodePlatform(): WorkerPlatform {
  useSystemFonts(() => systemFonts());
  return { load, openInPieces, openPool: poolOpener(join(__dirname, 'search-thread.js')) };
}
