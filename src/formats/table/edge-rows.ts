import type { Draft } from '../draft/draft';
import { DIRECTED, UNDIRECTED, UNSTATED, type Direction } from '../draft/edge-list';
import { Mode } from '../draft/mode';
import type { WeightColumn } from '../draft/weight-column';
import { isTimeValue } from './column';
import { Dicts } from './dicts';
import type { Ends } from './ends';
import type { Fields } from './fields';
import { readIntegerRows } from './integer-rows';
import { MarkedRows } from './marked-rows';
import { OddRows } from './odd-rows';
import { placeInRow } from './row-edge';
import type { Table } from './table';
import { WeightCells } from './weight-cells';
import type { WeightChoice } from './weight-choice';

interface EdgeLayout {
  readonly ends: Ends;
  readonly weight?: WeightChoice;
  readonly isTwoMode: boolean;
}

/** Reads every row of a table as one edge. Returns the column that gave weights, if any. */
export function readEdgeRows(draft: Draft, table: Table, layout: EdgeLayout): number | undefined {
  const { nodes, edges, text } = draft;
  const { ends, weight } = layout;
  const { source, target } = ends;
  const rows = table.rows();
  const { fields } = rows;
  rows.commentsFrom = table.header ? table.width : Math.max(source, target) + 1;
  const marked = new MarkedRows(draft, table, ends);
  const odd = new OddRows(draft, table, ends);
  const cells = new WeightCells(draft, table.dialect.separator);
  const dicts = weight?.isDict ? new Dicts(draft) : undefined;
  const [sources, targets] = layout.isTwoMode
    ? [new Mode(draft, 'left'), new Mode(draft, 'right')]
    : [nodes, nodes];
  const directionColumn = directionColumnOf(table, ends);
  edges.reserve(expectedRows(text, table));

  const hasIntegerRows =
    source === 0 &&
    target === 1 &&
    table.width === 2 &&
    !layout.isTwoMode &&
    table.columns[0].isNumeric;
  for (;;) {
    if (hasIntegerRows) rows.end = readIntegerRows(draft, rows.end, table.dialect);
    if (!rows.next()) break;
    if (rows.kind === 'comment' || (rows.kind === 'marked' && !marked.isEdge(rows))) {
      if (rows.start > table.body[0].start) odd.comments.add(rows.start, rows.end);
      continue;
    }
    if (odd.takes(rows)) continue;
    const { start, end } = fields;
    const edge = edges.add(
      sources.mention(start[source], end[source], fields.unescaped(source)),
      targets.mention(start[target], end[target], fields.unescaped(target)),
    );
    placeInRow(edges, rows, source, target);
    if (directionColumn >= 0) edges.direction[edge] = directionIn(text, fields, directionColumn);
    if (!weight || !fields.has(weight.column)) continue;
    if (dicts) dicts.read(edge, start[weight.column], end[weight.column]);
    else cells.set(edge, start[weight.column], end[weight.column]);
  }

  if (dicts) dicts.weights.finish();
  else if (weight) useCells(draft, table, weight, cells);
  const used = dicts || draft.weights ? weight?.column : undefined;
  marked.describe();
  odd.describe(used);
  return used;
}

function useCells(draft: Draft, table: Table, choice: WeightChoice, cells: WeightCells): void {
  const { column, describe } = cells.read(table.choiceOf(choice.column));
  if (column.count + column.unreadable.count === 0) return;
  if (choice.isGuess && column.unreadable.count > column.count) return;
  if (column.count > 0 && !draft.weightChoices.includes(column.name)) {
    draft.weightChoices = [...draft.weightChoices, column.name];
  }
  if (choice.isGuess && holdsTimes(column, draft.edges.count)) return;
  if (choice.isGuess && table.header && table.columns[choice.column].all((value) => value === '0'))
    return;
  if (table.header) column.place = table.placeOf(choice.column);
  draft.weights = column;
  draft.weightIsDoubtful = choice.isGuess && table.header !== undefined;
  describe();
}

function holdsTimes(column: WeightColumn, edgeCount: number): boolean {
  return column.valuesFor(edgeCount).every((value) => Number.isNaN(value) || isTimeValue(value));
}

/** Saves growing the arrays again and again. Ids often get longer, so this errs on the high side. */
function expectedRows(text: string, { body }: Table): number {
  const rowLength = (body[body.length - 1].end + 1 - body[0].start) / body.length;
  return text.length / Math.max(rowLength, 12);
}

/** Gephi's Type column. */
function directionColumnOf({ columns }: Table, { source, target }: Ends): number {
  return columns.findIndex(
    (column, index) =>
      index !== source &&
      index !== target &&
      column.all((value) => /^(?:(?:un)?directed|mutual)$/i.test(value)),
  );
}

function directionIn(text: string, fields: Fields, column: number): Direction {
  if (!fields.has(column)) return UNSTATED;
  const initial = text[fields.start[column]];
  return initial === 'D' || initial === 'd' ? DIRECTED : UNDIRECTED;
}
