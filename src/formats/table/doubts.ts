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
  if (draft.edges.count > 1) doubtShape(draft, table, ends);
}

function doubtShape(draft: Draft, table: Table, ends: Ends): void {
  const { notes, edges, nodes, options } = draft;
  const asSource = new Int32Array(nodes.ids.count);
  const asTarget = new Int32Array(nodes.ids.count);
  for (let edge = 0; edge < edges.count; edge++) {
    asSource[edges.source[edge]]++;
    asTarget[edges.target[edge]]++;
  }
  const first = [edges.source[0], edges.target[0]];
  const isApart = first.every((node) => asSource[node] + asTarget[node] === 1);
  const ids = first.map((node) => nodes.ids.idOf(node));
  if (!table.header && options.header !== 'no' && isApart && !ids.some(isNumber)) {
    const message = `Read the first row as an edge, but ${listed(ids.map(quoted))} come up nowhere else. If it is a header, use --header yes.`;
    notes.warn('possible-header', message, {
      at: edges.recordOf(0),
      remedies: [FIRST_ROW_IS_HEADER],
    });
  }

  if (
    ends.foundBy !== 'position' ||
    edges.count < FEWEST_ROWS ||
    asSource.some((count) => count > 1)
  )
    return;
  const isListOfNodes = asSource.every((count, node) => count === 0 || asTarget[node] === 0);
  const mayBeIndex = table.columns.length > 2 && !table.header;
  const targetCount = asTarget.filter((count) => count > 0).length;
  if (!isListOfNodes && !mayBeIndex && targetCount * 4 > edges.count) return;
  notes.warn(
    'unique-sources',
    `No value of ${columnName(table.choiceOf(ends.source))} repeats, so rows may be nodes with their attributes or neighbours, or have a number in front. --source and --target name the ends.`,
    {
      at: table.placeOf(ends.source),
      remedies: table.columns.length > 2 ? [useAsEnds('2', '3')] : [],
    },
  );
}
