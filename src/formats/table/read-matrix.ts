// Reads an adjacency matrix or an incidence matrix, by its spec.
import { columnWith, type TableSpec } from '../../core/network/table-spec';
import { counted, quoted } from '../../present/wording';
import type { Draft } from '../draft/draft';
import { WeightColumn } from '../draft/weight-column';
import type { Span } from '../notices';
import { attributeText, markValueOf, NumberCells } from './cells';
import { isMissing } from './column';
import { namesTotal } from './column-names';
import type { Rows } from './rows';
import { isRowOfUnits } from './shapes';
import { attributeName, bodyRows, refuseOpenQuote, tableRows } from './table';

/** The name of a row or a column. A matrix without names has numbers from 1. */
interface Name extends Span {
  readonly id: string;
}

/** The node of each row and of each column. */
interface Sides {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

export function readMatrix(draft: Draft, spec: TableSpec): void {
  const { edges, nodes, notices, text } = draft;
  const cells = spec.columns.flatMap(({ role }, column) => (role === 'cells' ? [column] : []));
  const nodeColumn = columnWith(spec, 'node');
  const others = spec.columns.flatMap(({ role }, column) =>
    role === 'other' && column > nodeColumn ? [column] : [],
  );
  const rowNames = Array.from(dataRows(draft, spec), ({ fields, start }, index) =>
    nodeColumn < 0
      ? { id: String(index + 1), start, end: fields.end[0] }
      : {
          id: fields.value(nodeColumn),
          start: fields.start[nodeColumn],
          end: fields.end[nodeColumn],
        },
  );
  const sidesOf = spec.shape === 'matrix' ? sameNodes : twoKindsOfNode;
  const sides = sidesOf(draft, spec, rowNames, columnNames(draft, spec, cells));
  const weights = new WeightColumn('value');
  const numbers = new NumberCells(spec.separator, spec.decimal);
  let index = 0;
  let hasWeights = false;
  for (const row of dataRows(draft, spec)) {
    const { fields } = row;
    const name = nodeColumn < 0 ? { start: -1, end: -1 } : rowNames[index];
    const source = sides.rows[index++];
    for (let cell = 0; cell < cells.length && cells[cell] < fields.count; cell++) {
      const target = sides.columns[cell];
      const start = fields.start[cells[cell]];
      const end = fields.end[cells[cell]];
      if (start === end || (source === target && spec.skipsDiagonal)) continue;
      let value = numbers.read(text, start, end);
      if (Number.isNaN(value)) value = markValueOf(text.slice(start, end));
      const isGap = Number.isNaN(value) && isMissing(text.slice(start, end));
      if (value === 0 || (isGap && source === target)) continue;
      const edge = edges.add(source, target);
      if (isGap) weights.setMissing(edge, start, end);
      else weights.set(edge, value, start, end);
      hasWeights ||= value !== 1;
      edges.placeRecord(row.start, row.end);
      edges.placeSource(name.start, name.end);
      edges.placeTarget(-1, -1);
    }
    for (const column of others.filter((other) => !isMissing(fields.value(other)))) {
      const value = {
        text: attributeText(fields.value(column), spec),
        start: fields.start[column],
        end: fields.end[column],
      };
      nodes.setAttribute(source, attributeName(spec, column), value);
    }
  }
  draft.isMatrix = spec.shape === 'matrix';
  if (hasWeights) draft.offerValues(weights);
  if (draft.weights) numbers.describe(draft);
  if (spec.shape === 'matrix' && index < cells.length) {
    const message = `The matrix has ${counted(cells.length, 'column')} but only ${counted(index, 'row')}. Check that the file is complete.`;
    notices.warn('missing-rows', message, { at: rowNames.at(-1) });
  }
}

function* dataRows({ notices }: Draft, spec: TableSpec): Generator<Rows> {
  const rows = bodyRows(notices, spec);
  const { fields } = rows;
  const nodeColumn = columnWith(spec, 'node');
  const isColumnName = (name: string): boolean =>
    spec.columns.some((column) => column.name === name);
  while (rows.next()) {
    const name = nodeColumn < 0 ? '' : fields.value(nodeColumn);
    const isData =
      rows.kind === 'plain' ||
      (nodeColumn >= 0 && fields.width === spec.width && (spec.header || isColumnName(name)));
    if (
      !isData ||
      namesTotal(name) ||
      (nodeColumn >= 0 && name === '' && isRowOfUnits(fields.values(spec.width)))
    )
      continue;
    refuseOpenQuote(notices, rows, spec);
    if (fields.count > spec.width || (nodeColumn >= 0 && name === '')) {
      const fault = fields.count > spec.width ? 'is longer than the others' : 'has no name';
      const message = `This row of the matrix ${fault}; correct it, or choose another shape.`;
      throw notices.refusal('bad-matrix', message, { at: rows, see: ['shape'] });
    }
    yield rows;
  }
}

function columnNames({ notices }: Draft, spec: TableSpec, cells: readonly number[]): Name[] {
  const header = tableRows(notices, spec);
  const { fields } = header;
  header.next();
  // R writes no cell above the names of the rows.
  const shift = spec.width - fields.count;
  return cells.map((column, index) => {
    const id = spec.columns[column].name;
    if (id === '') return { id: String(index + 1), start: -1, end: -1 };
    return { id, start: fields.start[column - shift] ?? -1, end: fields.end[column - shift] ?? -1 };
  });
}

/** Rows belong to the columns of the same name. Where names differ, the order decides. */
function sameNodes(
  { nodes, notices }: Draft,
  spec: TableSpec,
  rows: readonly Name[],
  columns: readonly Name[],
): Sides {
  const mention = ({ start, end, id }: Name): number => nodes.mention(start, end, id);
  const places = new Map(columns.map(({ id }, index) => [id, index]));
  const hasRowNames = columnWith(spec, 'node') >= 0;
  const stranger = rows.find(({ id }) => !places.has(id));
  if (spec.header && hasRowNames && !stranger) {
    const byColumn = columns.map(mention);
    return { rows: rows.map(mention), columns: byColumn };
  }
  const isComparable = spec.header && hasRowNames;
  const isInOrder =
    !isComparable || rows.every(({ id }, index) => (places.get(id) ?? index) === index);
  if (rows.length !== columns.length || !isInOrder) {
    const fault =
      stranger && isComparable
        ? `No column is named ${quoted(stranger.id)}`
        : `The table has ${counted(rows.length, 'row')} and ${counted(columns.length, 'column')}`;
    const message = `${fault}; an adjacency matrix needs the same nodes in its rows and its columns.`;
    throw notices.refusal('bad-matrix', message, { at: stranger ?? rows[0], see: ['shape'] });
  }
  const named = (hasRowNames || !spec.header ? rows : columns).map(mention);
  return { rows: named, columns: named };
}

/** Where a row and a column have the same name or number, all ids get a prefix. */
function twoKindsOfNode(
  draft: Draft,
  spec: TableSpec,
  rows: readonly Name[],
  columns: readonly Name[],
): Sides {
  const { nodes } = draft;
  const kindNames = (draft.kindNames = ['row', 'column']);
  const columnIds = new Set(columns.map(({ id }) => id));
  const isShared = rows.some(({ id }) => columnIds.has(id));
  const hasNames = [columnWith(spec, 'node') >= 0, spec.header];
  const mentionAll = (names: readonly Name[], kind: 0 | 1): number[] =>
    names.map(({ start, end, id }) => {
      const node = nodes.mention(
        start,
        end,
        isShared || !hasNames[kind] ? `${kindNames[kind]}:${id}` : id,
      );
      nodes.setKind(node, kind);
      return node;
    });
  return { rows: mentionAll(rows, 0), columns: mentionAll(columns, 1) };
}
