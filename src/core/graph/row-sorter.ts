import { checkpoint } from '../checkpoint';

/** The rows of one bucket, with their entries, fit into the processor's cache. */
const BUCKET_BITS = 14;
const BUCKET_ROWS = 1 << BUCKET_BITS;
/** Up to this many rows, the cache holds the place that each is at, and one step is quicker. */
const MOST_ROWS_IN_ONE_STEP = 1 << 19;

type Values = Int32Array | Float64Array;

/**
 * A stable counting sort of entries by their row, in two steps: into buckets of rows, and then
 * within each bucket. In one step, each entry of a large graph would miss the cache twice.
 *
 * Call `count` for each entry, then `begin`, then `place` for each entry, and last `finish`.
 */
export class RowSorter {
  /** For each bucket: its size before `begin`, and then its next free place. */
  private readonly next: Int32Array;
  /** For each place, its row's position in the bucket. */
  private readonly rowAt: Uint16Array;
  /** 0 if each row is a bucket of its own. */
  private readonly bits: number;

  constructor(
    private readonly rowCount: number,
    mostEntries: number,
  ) {
    this.bits = rowCount > MOST_ROWS_IN_ONE_STEP ? BUCKET_BITS : 0;
    this.next = new Int32Array((rowCount >> this.bits) + 1);
    this.rowAt = new Uint16Array(this.bits && mostEntries);
  }

  count(row: number): void {
    this.next[row >> this.bits]++;
  }

  /** Returns the number of entries. */
  begin(): number {
    checkpoint();
    return toStarts(this.next, 0);
  }

  /** Where the caller is to write the entry, in each of its arrays. */
  place(row: number): number {
    const at = this.next[row >> this.bits]++;
    if (this.bits > 0) this.rowAt[at] = row & (BUCKET_ROWS - 1);
    return at;
  }

  /** Sorts the arrays, and writes where each row starts. The sorter can then be used again. */
  finish(rowStart: Int32Array, arrays: readonly (Values | undefined)[]): void {
    checkpoint();
    rowStart[0] = 0;
    if (this.bits > 0) this.sortBuckets(rowStart, arrays);
    else rowStart.set(this.next.subarray(0, this.rowCount), 1);
    this.next.fill(0);
  }

  private sortBuckets(rowStart: Int32Array, arrays: readonly (Values | undefined)[]): void {
    const { next: ends, rowAt, rowCount } = this;
    const longest = ends.reduce((most, end, at) => Math.max(most, end - (ends[at - 1] ?? 0)), 0);
    const destination = new Int32Array(longest);
    const copies = arrays.map((values) => values?.slice(0, longest));
    let from = 0;
    ends.forEach((to, bucket) => {
      const first = bucket * BUCKET_ROWS;
      const starts = rowStart.subarray(first, Math.min(rowCount, first + BUCKET_ROWS)).fill(0);
      const rows = rowAt.subarray(from, to);
      countRows(rows, starts);
      toStarts(starts, from);
      findDestinations(rows, starts.slice(), destination);
      arrays.forEach((values, index) => {
        const copy = copies[index]?.subarray(0, to - from);
        if (!values || !copy) return;
        copy.set(values.subarray(from, to));
        scatter(copy, destination, values);
      });
      from = to;
    });
    rowStart[rowCount] = from;
  }
}

/** Replaces sizes by starts, and returns the end. */
function toStarts(sizes: Int32Array, start: number): number {
  for (let at = 0; at < sizes.length; at++) {
    const size = sizes[at];
    sizes[at] = start;
    start += size;
  }
  return start;
}

function countRows(rows: Uint16Array, sizes: Int32Array): void {
  for (let at = 0; at < rows.length; at++) sizes[rows[at]]++;
}

function findDestinations(rows: Uint16Array, next: Int32Array, destination: Int32Array): void {
  for (let at = 0; at < rows.length; at++) destination[at] = next[rows[at]]++;
}

function scatter(values: Values, destination: Int32Array, sorted: Values): void {
  for (let at = 0; at < values.length; at++) sorted[destination[at]] = values[at];
}
