import { harmless } from './terminal';

/** Fixed, so that the output does not depend on the terminal. */
const WIDTH = 80;
const LONGEST_CELL = 32;

export function wrap(sentence: string, indent = 0): string[] {
  const lines: string[] = [];
  for (const word of sentence.split(' ')) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + 1 + word.length <= WIDTH) lines[last] += ` ${word}`;
    else lines.push(' '.repeat(indent) + word);
  }
  return lines;
}

export function integer(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${integer(count)} ${count === 1 ? one : many}`;
}

/** Never "-0.0000". */
export function fixed(value: number, digits = 4): string {
  return value.toFixed(digits).replace(/^-(?=[0.]+$)/, '');
}

export interface Column<Row> {
  readonly title: string;
  /** Text stands at the left, figures at the right. */
  readonly isText?: boolean;
  /** A column with nothing in it is left out. */
  cell(row: Row): string | undefined;
}

/** The first `limit` rows, and a line that counts the rest. */
export function table<Row>(
  rows: readonly Row[],
  columns: readonly Column<Row>[],
  limit: number,
): string[] {
  const shown = rows.slice(0, limit);
  const padded = columns.flatMap((column) => {
    const values = shown.map((row) => column.cell(row));
    if (values.every((value) => value === undefined)) return [];
    const cells = [column.title, ...values.map((value) => shortened(harmless(value ?? '')))];
    const width = Math.max(...cells.map((cell) => cell.length));
    return [cells.map((cell) => (column.isText ? cell.padEnd(width) : cell.padStart(width)))];
  });
  const lines = (padded[0] ?? []).map((_, line) =>
    `  ${padded.map((cells) => cells[line]).join('  ')}`.trimEnd(),
  );
  const rest = rows.length - shown.length;
  return rest > 0 ? [...lines, `  and ${integer(rest)} more; --json lists all`] : lines;
}

function shortened(text: string): string {
  const characters = [...text];
  if (characters.length <= LONGEST_CELL) return text;
  return `${characters.slice(0, LONGEST_CELL - 3).join('')}...`;
}
