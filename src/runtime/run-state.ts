import type { SweepPartition } from '../core/analyses/sweep';
import { namesOf } from '../core/build-result';
import { crc32 } from '../core/crc32';
import type { Network } from '../core/network/network';
import type { Notice } from '../core/network/notice';
import type { Result, RunContext } from '../core/result';
import { summarise } from '../present/summary';
import { CallError } from './calls';
import type { Snapshot } from './panel/protocol';
import type { Revision } from './request';
import {
  openResult,
  saveResult,
  searchChecksumOf,
  type OpenedResult,
  type SavedResult,
} from './saved-result';

/** The panel may still show one snapshot while it takes the next. */
const KEPT_SNAPSHOTS = 3;
/** Undo finds the maps of this many results ready. */
const KEPT_RESULTS = 4;

/** All that a worker keeps between two calls. */
export class RunState {
  network?: Network;
  savesResults = false;
  /** The last sweep, and the result that it began from. */
  sweep?: { readonly origin: Result; readonly steps: readonly SweepPartition[] };
  /** What the last export could not keep. */
  exportNotice?: Notice;

  private revision = 0;
  /** Most of the best results so far are never asked for, and so never built. */
  private build?: () => Result;
  private readonly snapshots = new Map<number, Result>();
  private lastSnapshot = { partition: 0, of: {} };
  /** By the checksum of their saved form. */
  private readonly saved = new Map<number, Result>();

  get latest(): Result {
    if (!this.build) throw new CallError('no-result', 'There is no result yet.');
    return this.build();
  }

  /** Makes this the latest result, and gives its revision. */
  advance(build: () => Result): number {
    if (build !== this.build) this.revision++;
    this.build = build;
    return this.revision;
  }

  /** The same for a finished result. */
  publish(result: Result): Revision {
    const saved = this.savesResults ? saveResult(result.network, result, result) : undefined;
    if (saved) keepLast(this.saved, crc32(saved.bytes), result, KEPT_RESULTS);
    const revision = this.advance(() => result);
    return { revision, summary: summarise(result), names: namesOf(result).renewed(), saved };
  }

  open(saved: SavedResult, context: RunContext): OpenedResult {
    const opened = openResult(saved, context);
    const atHand = opened.known && this.saved.get(crc32(saved.bytes));
    return atHand ? { ...opened, known: atHand } : opened;
  }

  /** Keeps the latest result, so that picture, table and card show one partition while the search goes on. */
  takeSnapshot(): Snapshot {
    const { revision, latest } = this;
    keepLast(this.snapshots, revision, latest, KEPT_SNAPSHOTS);
    if (this.lastSnapshot.of !== latest.partition)
      this.lastSnapshot = { partition: revision, of: latest.partition };
    return { revision, partition: this.lastSnapshot.partition, summary: summarise(latest) };
  }

  /** The last sweep holds for as long as the search differs only by its resolution. */
  sweepFor(result: Result): RunState['sweep'] {
    const { sweep } = this;
    if (!sweep) return undefined;
    const options = { ...result.options, resolution: sweep.origin.options.resolution };
    const isSame = searchChecksumOf({ ...result, options }) === searchChecksumOf(sweep.origin);
    return isSame ? sweep : undefined;
  }

  snapshotAt(revision: number): Result {
    const result = this.snapshots.get(revision);
    if (!result) throw new CallError('outdated', 'A newer result has replaced this one.');
    return result;
  }
}

function keepLast<Key, Value>(map: Map<Key, Value>, key: Key, value: Value, most: number): void {
  map.delete(key);
  map.set(key, value);
  for (const old of [...map.keys()].slice(0, -most)) map.delete(old);
}
