import type { Draft } from '../draft/draft';
import { WeightColumn } from '../draft/weight-column';
import { useAsEnds } from '../remedies';
import { numberAt } from '../scan/numbers';
import { counted, quoted } from '../wording';
import { isNumber } from './column';
import { Rows } from './rows';
import { shareOf, type Sample, type SampleRow } from './sample';

/** Up to this size, a square of numbers may as well be edges with a weight and a time. */
const LARGEST_DOUBTFUL = 4;

export interface Matrix {
  readonly size: number;
  /** The row of names. Without one, nodes are numbered from 1. */
  readonly header?: SampleRow;
  /** Whether each row starts with its node's name. */
  readonly hasRowNames: boolean;
}

export function matrixOf(draft: Draft, sample: Sample): Matrix | undefined {
  const [first, ...rest] = sample.rows;
  if (rest.length < 2 || first.values.length < 3) return undefined;
  const isCell = (value: string): boolean => value === '' || isNumber(value);
  const width = Math.max(...rest.map((row) => row.width));
  const names = first.values.slice(first.values.length - (width - 1));
  const nameSet = new Set(names);
  if (
    nameSet.size === width - 1 &&
    // Over edges such as "1 2 1" and "2 3 1", a first row "3 1 2" names nothing.
    (!first.values.every(isNumber) || first.values.length < width) &&
    new Set(rest.map(({ values }) => values[0])).size === rest.length &&
    rest.every(
      ({ values }) =>
        nameSet.has(values[0]) && shareOf(values.slice(1), (value) => !isCell(value)) < 0.5,
    ) &&
    (width > 3 || first.values[0] === '')
  ) {
    return { size: width - 1, header: first, hasRowNames: true };
  }
  const size = first.values.length;
  const isGrid = (rows: readonly SampleRow[]): boolean =>
    rows.length <= size &&
    rows.every(({ values }) => values.length === size && values.every(isNumber));
  const header = first.values.some(isNumber) ? undefined : first;
  const grid = header ? rest : sample.rows;
  if (!isGrid(grid) || countRows(draft, sample, header?.end ?? sample.start) !== size)
    return undefined;
  const isSymmetric = grid.every(({ values }, row) =>
    grid.every((other, column) => values[column] === other.values[row]),
  );
  const hasEmptyDiagonal = grid.every(({ values }, row) => Number(values[row]) === 0);
  const isBinary = grid.every(({ values }) =>
    values.every((value) => [0, 1].includes(Number(value))),
  );
  const isPlain =
    isBinary ||
    (hasEmptyDiagonal && (isSymmetric || size > LARGEST_DOUBTFUL)) ||
    (isSymmetric && size > LARGEST_DOUBTFUL);
  const isWide = !header && size > 2 * LARGEST_DOUBTFUL;
  return isPlain || isWide ? { size, header, hasRowNames: false } : undefined;
}

function countRows({ notes }: Draft, { dialect }: Sample, offset: number): number {
  const rows = new Rows(notes.source, dialect, offset);
  let count = 0;
  while (rows.next()) if (rows.kind === 'plain') count++;
  return count;
}

export function readMatrix(
  draft: Draft,
  sample: Sample,
  { size, header, hasRowNames }: Matrix,
): void {
  const { nodes, edges, notes, text } = draft;
  const rows = new Rows(notes.source, sample.dialect, header?.start ?? sample.start);
  const { fields } = rows;
  if (header) rows.next();
  const nodeOfColumn = Array.from({ length: size }, (_, index) => {
    if (!header) return nodes.mention(-1, -1, String(index + 1));
    const column = fields.count - size + index;
    return nodes.mention(fields.start[column], fields.end[column], fields.unescaped(column));
  });
  const weights = new WeightColumn('value');
  const firstCell = hasRowNames ? 1 : 0;
  let rowCount = 0;
  let hasWeights = false;
  while (rows.next()) {
    if (rows.kind !== 'plain') continue;
    const source = hasRowNames ? nodes.ids.find(fields.value(0)) : nodeOfColumn[rowCount];
    if (source < 0 || fields.count > size + firstCell) {
      const fault =
        source < 0
          ? `No column is named ${quoted(fields.value(0))}`
          : 'This row is longer than the others';
      throw notes.refusal(
        'bad-matrix',
        `${fault}; an adjacency matrix needs the same nodes in its rows and columns.`,
        { at: rows },
      );
    }
    rowCount++;
    if (!header) nodes.idSpans.set(source, rows.start, fields.end[0]);
    for (let column = firstCell; column < fields.count; column++) {
      const start = fields.start[column];
      const end = fields.end[column];
      const value = numberAt(text, start, end);
      if (start === end || value === 0) continue;
      weights.set(edges.add(source, nodeOfColumn[column - firstCell]), value, start, end);
      hasWeights ||= value !== 1;
      edges.placeRecord(rows.start, rows.end);
      edges.placeSource(hasRowNames ? fields.start[0] : -1, hasRowNames ? fields.end[0] : -1);
      edges.placeTarget(-1, -1);
    }
  }
  if (hasWeights) draft.offerValues(weights);
  const extent = rowCount === size ? '' : `, of which ${counted(rowCount, 'has', 'have')} a row`;
  notes[hasRowNames && rowCount === size ? 'info' : 'warn'](
    'adjacency-matrix',
    `Read the table as an adjacency matrix of ${counted(size, 'node')}${extent}. For one edge a row, use --source 1 --target 2.`,
    { at: sample.rows[0], remedies: [useAsEnds('1', '2')] },
  );
}
