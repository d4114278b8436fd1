import { expect, test } from 'vitest';
import { Random } from '../../../src/core/graph/random';
import { RowSorter } from '../../../src/core/graph/row-sorter';

// In one step, and in buckets: with one row in the last, with a full last one, and with empty ones.
test.each([1, 5, 2 ** 19, 2 ** 19 + 1, 2 ** 19 + 2 ** 14])(
  'entries of %i rows end up as a stable sort puts them, each time the sorter is used',
  (rowCount) => {
    const random = new Random(rowCount);
    const sorter = new RowSorter(rowCount, 30_000);
    for (const length of [30_000, 0, 700]) {
      const rows = Array.from({ length }, (_, at) =>
        at ? random.below(rowCount) : rowCount - 1,
      ).filter((row) => row < 30_000 || row > 50_000);
      for (const row of rows) sorter.count(row);
      expect(sorter.begin()).toBe(rows.length);
      const [entries, weights] = [new Int32Array(rows.length), new Float64Array(rows.length)];
      rows.forEach((row, entry) => {
        const at = sorter.place(row);
        entries[at] = entry;
        weights[at] = entry / 2;
      });
      const rowStart = new Int32Array(rowCount + 1).fill(-1);
      sorter.finish(rowStart, [entries, undefined, weights]);

      const sorted = [...rows.keys()].sort((one, other) => rows[one] - rows[other]);
      expect([...entries]).toEqual(sorted);
      expect([...weights]).toEqual(sorted.map((entry) => entry / 2));
      const starts = new Array<number>(rowCount + 1).fill(0);
      for (const row of rows) starts[row + 1]++;
      for (let row = 0; row < rowCount; row++) starts[row + 1] += starts[row];
      expect([...rowStart]).toEqual(starts);
    }
  },
);
