import type { Graph } from '../graph/graph';
import type { Partition } from '../graph/partition';
import type { Searcher } from './searcher';
import { modularityAt, statisticsOf } from './statistics';

/** A partition, and the resolutions at which it is the best one found. */
export interface SweepPartition {
  readonly partition: Partition;
  /** At resolution 1. */
  readonly modularity: number;
  readonly from: number;
  readonly to: number;
}

/** A partition's Q is a straight line in the resolution γ: inside − γ · expected. */
interface Line {
  readonly partition: Partition;
  readonly inside: number;
  readonly expected: number;
}

const LOWEST = 0.1;
const HIGHEST = 10;
/** The resolutions that are searched first lie this factor apart: ten for each power of ten. */
const SPACING = 10 ** 0.1;
/** Nodes and row entries, summed over all searches. The first pass is made whatever its size. */
const SWEEP_SIZE = 1.2e7;
const MOST_SEARCHES = 1200;
/** A search from no partition does the work of about this many from a given one. */
const FRESH_SEARCH_COST = 16;
/** A step is steady when it ends at this many times the resolution at which it begins. */
export const STEADY_RATIO = 1.5;
const ROUNDING = 1e-12;

/**
 * Searches at many resolutions, each time from a partition found nearby, and keeps the partitions
 * whose lines form the upper envelope (CHAMP, Weir et al. 2017). Gives nothing if it is stopped.
 */
export async function sweepResolutions(
  graph: Graph,
  known: { readonly partition: Partition; readonly resolution: number },
  searcher: Searcher,
): Promise<SweepPartition[] | undefined> {
  const from = Math.min(LOWEST, known.resolution);
  const to = Math.max(HIGHEST, known.resolution);
  const envelope = new Envelope(graph, from, to);
  envelope.add(known.partition);
  const count = Math.round(Math.log(to / from) / Math.log(SPACING));
  const grid = Array.from({ length: count + 1 }, (_, at) => from * (to / from) ** (at / count));
  const affordable = SWEEP_SIZE / (graph.nodeCount + graph.neighbour.length);
  const budget = Math.max(grid.length, Math.min(affordable, MOST_SEARCHES));

  let searches = 0;
  const search = async (resolution: number, start?: Partition): Promise<Partition> => {
    const found = await searcher.search(graph, resolution, searches, start?.community);
    searches += start ? 1 : FRESH_SEARCH_COST;
    envelope.add(found);
    return found;
  };
  const proceeds = (): Promise<boolean> => searcher.proceed(Math.min(1, searches / budget));

  // A good partition is known in the middle, so the first pass goes outwards from there.
  const higher = grid.filter((resolution) => resolution > known.resolution);
  const lower = grid.filter((resolution) => resolution <= known.resolution).reverse();
  for (const resolutions of [higher, lower]) {
    let last = known.partition;
    for (const resolution of resolutions) {
      if (!(await proceeds())) return undefined;
      last = await search(resolution, last);
    }
  }
  for (let pass = 0; searches < budget; pass++) {
    const mayStartAfresh = budget - searches > (FRESH_SEARCH_COST + 3) * grid.length;
    for (const [resolution, start] of furtherSearches(pass, grid, envelope, mayStartAfresh)) {
      if (!(await proceeds())) return undefined;
      if (searches < budget) await search(resolution, start);
    }
  }
  return (await searcher.proceed(1)) ? envelope.steps() : undefined;
}

/** One community, or one for each node, holds over a wide range in any graph. */
export function isSteady({ from, to, partition }: SweepPartition): boolean {
  const { count, community } = partition;
  return to >= STEADY_RATIO * from && count > 1 && count < community.length;
}

/** The resolutions of one pass, each with the partition to start from. */
function* furtherSearches(
  pass: number,
  grid: readonly number[],
  envelope: Envelope,
  mayStartAfresh: boolean,
): Generator<[resolution: number, start?: Partition]> {
  if (pass % 3 === 0) {
    // Merging the communities of a finer partition finds what splitting missed.
    for (const at of grid.toReversed()) yield [at, envelope.bestAt(at * SPACING ** 2)];
  } else if (pass % 3 === 1) {
    for (const at of grid) yield [at, mayStartAfresh ? undefined : envelope.bestAt(at)];
  } else {
    // A partition that is still missing gains most where two wide steps meet.
    const steps = envelope.steps().sort((one, other) => other.to / other.from - one.to / one.from);
    for (const { from, to, partition } of steps.slice(0, grid.length)) {
      yield [from, partition];
      yield [to, partition];
    }
  }
}

/** The lines that are highest somewhere between two resolutions. */
export class Envelope {
  /** In rising order of the resolution at which each becomes the highest. */
  private pieces: (Line & { readonly from: number })[] = [];

  constructor(
    private readonly graph: Graph,
    private readonly from: number,
    private readonly to: number,
  ) {}

  add(partition: Partition): void {
    const statistics = statisticsOf(this.graph, partition);
    const inside = modularityAt(statistics, 0);
    const line = { partition, inside, expected: inside - modularityAt(statistics, 1) };
    // The envelope is convex, so a line that is above it anywhere is above it at a corner.
    const corners = [...this.pieces.map(({ from }) => from), this.to];
    const isHigher = (at: number): boolean =>
      this.pieces.every((old) => heightOf(line, at) > heightOf(old, at) + ROUNDING);
    if (!corners.some(isHigher)) return;

    const lines = [...this.pieces, line].sort((one, other) => other.expected - one.expected);
    this.pieces = [];
    for (const next of lines) this.append(next);
  }

  bestAt(resolution: number): Partition {
    return (this.pieces.findLast(({ from }) => from <= resolution) ?? this.pieces[0]).partition;
  }

  steps(): SweepPartition[] {
    return this.pieces.map((piece, at) => ({
      partition: piece.partition,
      modularity: heightOf(piece, 1),
      from: piece.from,
      to: this.pieces.at(at + 1)?.from ?? this.to,
    }));
  }

  /** `line` falls no faster than any line before it. */
  private append(line: Line): void {
    const { pieces } = this;
    let last = pieces.at(-1);
    while (last && heightOf(line, last.from) >= heightOf(last, last.from) - ROUNDING) {
      pieces.pop();
      last = pieces.at(-1);
    }
    if (!last) pieces.push({ ...line, from: this.from });
    else if (heightOf(line, this.to) > heightOf(last, this.to) + ROUNDING)
      pieces.push({ ...line, from: (last.inside - line.inside) / (last.expected - line.expected) });
  }
}

function heightOf({ inside, expected }: Line, resolution: number): number {
  return inside - resolution * expected;
}
