import { join } from 'node:path';
import { useSystemFonts } from '../../present/picture/font';
import { serveRun, type Serve } from '../worker';
import { systemFonts } from './fonts/system-fonts';
import { load, openInPieces } from './load';
import { poolOpener } from './pool';

// The entry point of the bundle that does a run's work under Node, on whichever thread loads it.

useSystemFonts(() => systemFonts());

const openPool = poolOpener(join(__dirname, 'search-thread.js'));

export const serve: Serve = (channel, isInterrupted) =>
  serveRun(channel, { load, openInPieces, openPool, isInterrupted });
