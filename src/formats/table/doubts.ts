import type { Draft } from '../draft/draft';
import { FIRST_ROW_IS_HEADER, useAsEnds } from '../remedies';
import { columnName, listed, quoted } from '../wording';
import { isNumber } from './column';
import { SEPARATOR_NAMES } from './dialect';
import type { Ends } from './ends';
import type { Table } from './table';

/** Fewer rows than this show no pattern. */
const FEWEST_ROWS = 8;

/** Says which columns were read, and what in the result speaks against that reading. */
export function describeColumns(draft: Draft, table: Table, ends: Ends, weight?: number): void {
  const { notes } = draft;
  const nameOf = (column: number): string => columnName(table.choiceOf(column));
  const unused = table.columns.flatMap((column, index) =>
    column.isEmpty || column.isArrow || [ends.source, ends.target, weight].includes(index)
      ? []
      : [index],
  );
  const { separator } = table.dialect;
  const isTwoPlainColumns =
    !table.header && ends.source === 0 && ends.target === 1 && unused.length === 0;
  if (!isTwoPlainColumns || (separator !== ' ' && separator !== '\t' && separator !== ',')) {
    const rest =
      unused.length > 0
        ? ` Not read as ends or weights: ${listed(unused.slice(0, 8).map(nameOf), unused.length)}.`
        : '';
    const mayBeNames =
      separator === ' ' &&
      !table.header &&
      unused.some((index) => !table.columns[index].isNumeric && !table.columns[index].isTime);
    const isDoubtful = ends.foundBy === 'values' || (ends.foundBy === 'position' && mayBeNames);
    const advice = !isDoubtful
      ? ''
      : mayBeNames && ends.foundBy === 'position'
        ? ' Put names with spaces in quotes.'
        : ' --source and --target choose others.';
    notes[isDoubtful ? 'warn' : 'info'](
      'columns',
      `Edges run between ${nameOf(ends.source)} and ${nameOf(ends.target)}, with ${SEPARATOR_NAMES[separator]} as separators.${rest}${advice}`,
      {
        at: table.placeOf(ends.source),
        remedies: ends.foundBy === 'values' ? [useAsEnds('1', '2')] : [],
      },
    );
  }
  if (draft.edges.count < 2) return;
  if (!table.header && draft.options.header !== 'no') doubtFirstRow(draft);
  if (ends.foundBy === 'position' && table.columns[ends.source].isUnique)
    doubtSources(draft, table, ends);
}

function doubtFirstRow({ notes, edges, nodes }: Draft): void {
  const first = [edges.source[0], edges.target[0]];
  const ids = first.map((node) => nodes.ids.idOf(node));
  if (ids.some(isNumber)) return;
  const { source, target } = edges.places();
  if (first.some((node) => source.includes(node, 1) || target.includes(node, 1))) return;
  const message = `Read the first row as an edge, but ${listed(ids.map(quoted))} come up nowhere else. If it is a header, use --header yes.`;
  notes.warn('possible-header', message, {
    at: edges.recordOf(0),
    remedies: [FIRST_ROW_IS_HEADER],
  });
}

function doubtSources({ notes, edges }: Draft, table: Table, ends: Ends): void {
  const { source, target } = edges.places();
  const sorted = source.toSorted();
  if (edges.count < FEWEST_ROWS || sorted.some((node, at) => node === sorted[at + 1])) return;
  // A tree lists each child once too, but its parents are many, and are children themselves.
  const [children, parents] = [ends.source, ends.target].map((column) => table.columns[column]);
  const hasManyTargets =
    target.toSorted().filter((node, at, all) => node !== all[at + 1]).length * 4 > edges.count;
  const mayBeIndex = table.columns.length > 2 && !table.header;
  if (hasManyTargets && children.overlapWith(parents) > 0 && !mayBeIndex) return;
  notes.warn(
    'unique-sources',
    `No value of ${columnName(table.choiceOf(ends.source))} repeats, so rows may be nodes with their attributes or neighbours, or have a number in front. --source and --target name the ends.`,
    {
      at: table.placeOf(ends.source),
      remedies: table.columns.length > 2 ? [useAsEnds('2', '3')] : [],
    },
  );
}
