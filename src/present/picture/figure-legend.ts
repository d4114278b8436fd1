import { countText } from '../wording';
import { LINE_HEIGHT, TEXT, wrap } from './caption';
import { drawNode, drawSymbol, nodeColoursOf, shifted, type Surface } from './drawing';
import { widthOf } from './font';
import { fitted } from './label-text';
import { GREY } from './palette';
import { TEXT_SIZE } from './print';
import type { Frame } from './scene';
import { ON_WHITE } from './sheet';
import type { Legend, LegendEntry, LegendKey, LegendSection } from './view';

/** A part of the legend, which draws itself from the origin into a column of some width. */
interface Piece extends Frame {
  readonly draw: (surface: Surface, width: number) => void;
}

/** A section or a key. Where a long one goes on in the next column, its heading is repeated. */
interface Group {
  readonly heading: Piece;
  readonly rows: readonly Piece[];
}

export interface PlacedLegend extends Frame {
  readonly draw: (surface: Surface) => void;
}

export const COLUMN_WIDTH = 184;
const GAP = { columns: 18, groups: 9, count: 10, samples: 10 };
const INDENT = 19;
const EDGE_SAMPLE = 26;
/** Any closer, the values 1 and 500 would be read as 1 500. */
const NARROWEST_SAMPLE = 20;
/** A group with more rows may be split between columns. */
const MOST_UNSPLIT = 4;
/** Of a row. A longer text is shortened. */
const MOST_LINES = { name: 2, other: 3 };

/** The legend in columns side by side, as low as it can be within `width`. */
export function placeLegend({ sections, keys = [] }: Legend, width: number): PlacedLegend {
  // A key says the same as the section for size, and is true to scale.
  const hasSizeKey = keys.some(({ shape }) => shape === 'node');
  const groups = [
    ...sections.filter(({ kind }) => kind !== 'size' || !hasSizeKey).map(sectionGroupOf),
    ...keys.map(keyGroupOf),
  ];
  const widthsOf = (columns: Piece[][]): number[] =>
    columns.map((column) => Math.max(...column.map((piece) => piece.width)));
  let columns: Piece[][];
  let spare: number;
  let height = 0;
  do {
    columns = columnsOf(groups, (height += LINE_HEIGHT / 4));
    spare = width - sumOf(widthsOf(columns)) - GAP.columns * (columns.length - 1);
  } while (spare < 0 && columns.length > 1);
  const widths = widthsOf(columns);
  const gap = GAP.columns + Math.min(GAP.columns, spare / (columns.length - 1 || 1));
  return {
    width: sumOf(widths) + gap * (columns.length - 1),
    height: Math.max(0, ...columns.map(heightOf)),
    draw: (surface) =>
      columns.forEach((column, at) => {
        const x = sumOf(widths.slice(0, at)) + at * gap;
        column.forEach(({ draw }, row) =>
          draw(shifted(surface, { x, y: heightOf(column.slice(0, row)) }), widths[at]),
        );
      }),
  };
}

/** Fills one column after the other up to `height`. What cannot be split may be higher. */
function columnsOf(groups: readonly Group[], height: number): Piece[][] {
  const columns: Piece[][] = [];
  const gap = { width: 0, height: GAP.groups, draw: () => undefined };
  for (const { heading, rows } of groups) {
    const rest = [...rows];
    while (rest.length > 0) {
      const start = [heading, ...rest.splice(0, MOST_UNSPLIT)];
      const last = columns.at(-1);
      const isFirst = start[1] === rows[0];
      if (last && isFirst && heightOf([...last, gap, ...start]) <= height) last.push(gap, ...start);
      else columns.push(start);
      const column = columns[columns.length - 1];
      // A last row does not get a heading of its own.
      while (rest.length === 1 || (rest.length > 0 && heightOf([...column, rest[0]]) <= height))
        column.push(...rest.splice(0, 1));
    }
  }
  return columns;
}

function sectionGroupOf({ title, entries }: LegendSection): Group {
  const hasCounts = entries[0]?.nodeCount !== undefined;
  return {
    heading: rowOf({ text: title }, hasCounts ? 'Nodes' : '', true),
    rows: entries.map((entry) =>
      rowOf(entry, entry.nodeCount === undefined ? '' : countText(entry.nodeCount), false),
    ),
  };
}

function rowOf({ text, symbol }: LegendEntry, count: string, bold: boolean): Piece {
  const indent = bold ? 0 : INDENT;
  const taken = indent + (count ? widthOf(count, bold) * TEXT_SIZE + GAP.count : 0);
  const room = (COLUMN_WIDTH - taken) / TEXT_SIZE;
  const mostLines = MOST_LINES[count && !bold ? 'name' : 'other'];
  const linesOf = (part: string): string[] => wrap(part, room, bold);
  const lines = linesOf(fitted(text, (part) => linesOf(part).length <= mostLines, 80));
  return {
    width: taken + TEXT_SIZE * Math.max(0, ...lines.map((line) => widthOf(line, bold))),
    height: LINE_HEIGHT * Math.max(1, lines.length),
    draw(surface, width) {
      const y = LINE_HEIGHT / 2;
      if (symbol) drawSymbol(surface, { scale: 0.75, ...symbol }, { x: 7, y }, ON_WHITE);
      lines.forEach((line, at) => {
        const start = { x: indent, y: y + at * LINE_HEIGHT };
        surface.text(line, start, { ...TEXT, bold, align: 'start' });
      });
      if (count) surface.text(count, { x: width, y }, { ...TEXT, bold, align: 'end' });
    },
  };
}

/** The samples lie side by side, each above its value. */
function keyGroupOf({ title, shape, samples }: LegendKey): Group {
  const widths = samples.map(({ text, size }) =>
    Math.max(
      widthOf(text, false) * TEXT_SIZE,
      shape === 'node' ? Math.max(NARROWEST_SAMPLE, 2 * size + 1) : EDGE_SAMPLE,
    ),
  );
  const width = sumOf(widths) + GAP.samples * (samples.length - 1);
  if (width > COLUMN_WIDTH && samples.length > 1)
    return keyGroupOf({ title, shape, samples: samples.toSpliced(1, 1) });
  const largest = Math.max(...samples.map(({ size }) => size));
  const height = Math.max(10, (shape === 'node' ? 2 : 1) * largest + 4);
  const draw = (surface: Surface): void =>
    samples.forEach(({ text, size }, at) => {
      const [x, y] = [sumOf(widths.slice(0, at)) + at * GAP.samples + widths[at] / 2, height / 2];
      const [from, to] = [-1, 1].map((side) => ({ x: x + (side * EDGE_SAMPLE) / 2, y }));
      if (shape === 'edge') surface.line(from, to, { stroke: GREY, width: size });
      else drawNode(surface, { x, y, radius: size, ...nodeColoursOf('#d9d9d9', ON_WHITE) });
      surface.text(text, { x, y: height + LINE_HEIGHT / 2 }, TEXT);
    });
  return {
    heading: rowOf({ text: title }, '', true),
    rows: [{ width, height: height + LINE_HEIGHT, draw }],
  };
}

function heightOf(pieces: readonly Piece[]): number {
  return sumOf(pieces.map(({ height }) => height));
}

function sumOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}
