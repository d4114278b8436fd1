// Finds the columns of the ends and of the weight, in a table with one edge in each row.
import type { ReadOptions } from '../../core/options';
import { columnName, listed } from '../../present/wording';
import { numberOf } from '../scan/numbers';
import { isInteger, isTimeValue, type Column } from './column';
import {
  namedEndsOf,
  namesRole,
  namesRows,
  namesSavedIndex,
  namesTime,
  weightRankOf,
} from './column-names';
import { shareOf } from './sample';
import type { Table } from './table';

export interface Ends {
  readonly source: number;
  readonly target: number;
  /** `time` is for the two columns after the time, in a list of contacts. */
  readonly foundBy: 'option' | 'name' | 'position' | 'time' | 'values';
}

export interface Weight {
  readonly column: number;
  /** Whether the column holds dicts, as networkx writes them. */
  readonly isDict?: boolean;
  /** Whether the column has a name that does not say what it holds. */
  readonly isDoubtful?: boolean;
}

const MOST_SEARCHED_COLUMNS = 10;
/** Fewer rows than this show no pattern. */
export const FEWEST_ROWS = 8;

/** The column that an option names, if it is set. */
export function chosenColumn(
  table: Table,
  options: ReadOptions,
  option: 'source' | 'target' | 'weight' | 'together',
): number | undefined {
  const choice = options[option];
  if (choice === undefined) return undefined;
  const column = table.find(choice);
  if (column >= 0) return column;
  const { choices } = table;
  throw table.notices.refusal(
    `unknown-${option}`,
    `The table has no ${/^\d+$/.test(choice) ? '' : 'column '}${columnName(choice)}; use ${listed(choices.slice(0, 8).map(columnName), choices.length, 'or')}.`,
    { at: table.top, see: [option] },
  );
}

export function endsOf(table: Table, options: ReadOptions): Ends {
  const source = chosenColumn(table, options, 'source');
  const target = chosenColumn(table, options, 'target');
  const usable = usableColumns(table);
  const found =
    endsByName(table, usable) ?? endsAfterTime(table, usable) ?? endsByValues(table, usable);
  if (source === undefined && target === undefined) return found;
  if (source === target) {
    const message = 'The source and the target are the same column; choose two different columns.';
    throw table.notices.refusal('same-column', message, {
      at: table.placeOf(source ?? 0),
      see: ['source', 'target'],
    });
  }
  return {
    source: source ?? (found.source === target ? found.target : found.source),
    target: target ?? (found.target === source ? found.source : found.target),
    foundBy: 'option',
  };
}

function endsByName(table: Table, usable: readonly number[]): Ends | undefined {
  const { columns, header } = table;
  const [one, other] = usable.map((column) => columns[column]);
  const startsWithEnds = other !== undefined && one.overlapWith(other) > 0 && !one.isNumeric;
  const ends = namedEndsOf(header?.names ?? []).find(({ source, target, isCertain, stem }) => {
    const pair = [columns[source], columns[target]];
    const isLeading = Math.max(source, target) <= usable[1];
    // "from" and "to" may be when something began and ended.
    const isPeriod = (column: Column): boolean =>
      column.isDate ||
      (!isLeading && source > 1 && column.all((value) => /^(?:19|20)\d\d$/.test(value)));
    if (usable.length > 2 && pair.every(isPeriod)) return false;
    if (isCertain)
      return stem === '' || pair.every(({ values }) => values.length > table.body.length / 2);
    // In a series such as V1, V2, V3, the first two are nothing special.
    const third = table.nameOf(target).replace(/2$/, '3');
    if (third !== table.nameOf(target) && table.find(third) >= 0) return false;
    // Doubtful names, such as start and end, must be confirmed by place or by values.
    if (isLeading) return true;
    if (startsWithEnds || pair[0].hasFractions) return false;
    // No winner need be a loser too.
    const areRoles = stem === '' && [source, target].some((end) => namesRole(table.nameOf(end)));
    return pair[0].overlapWith(pair[1]) > 0 || (areRoles && !pair[0].isBinary);
  });
  return ends && { source: ends.source, target: ends.target, foundBy: 'name' };
}

/** Without those that are empty, or that plainly number the rows or hold weights or arrows. */
function usableColumns(table: Table): number[] {
  const { columns, header } = table;
  const filled = columns
    .slice(0, MOST_SEARCHED_COLUMNS)
    .flatMap((column, index) => (column.isEmpty ? [] : [index]));
  const indexes = header ? indexColumns(table, filled) : [];
  const usable = filled.filter(
    (index) =>
      !columns[index].isArrow &&
      weightRankOf(table.nameOf(index)) !== 0 &&
      !indexes.includes(index),
  );
  return usable.length >= 2 ? usable : filled;
}

/** The first columns, where they number the rows. A table gains one each time it is read and saved. */
function indexColumns(table: Table, filled: readonly number[]): number[] {
  const { columns } = table;
  const isSaved = (index: number): boolean =>
    namesSavedIndex(table.nameOf(index)) && columns[index].all(isInteger);
  const isIndex = (index: number, place: number): boolean => {
    const [column, name, next] = [columns[index], table.nameOf(index), columns.at(index + 1)];
    // In "id,manager,since" the id is a node, which shows in the next column.
    const isNode =
      name !== '' &&
      next !== undefined &&
      !isSaved(index + 1) &&
      column.overlapWith(next) > 0 &&
      !columns[index + 2]?.overlapWith(next);
    const isNamed =
      place === 0 ? namesRows(name) || isSaved(index) : isSaved(index) && place < filled.length - 2;
    return isNamed && column.isUnique && !isNode;
  };
  const count = filled.findIndex((index, place) => !isIndex(index, place));
  return filled.slice(0, count < 0 ? filled.length : count);
}

/** Contacts are logged as time, node, node. Small times and small ids overlap by chance. */
function endsAfterTime(table: Table, usable: readonly number[]): Ends | undefined {
  const { columns, body } = table;
  const isPlainTime = (index: number): boolean =>
    columns[index].isDate || namesTime(table.nameOf(index));
  const timeCount = Math.max(
    1,
    usable.findIndex((index) => !isPlainTime(index)),
  );
  if (usable.length < timeCount + 2) return undefined;
  const [before, source, target] = usable.slice(timeCount - 1);
  const [time, one, other] = [columns[before], columns[source], columns[target]];
  if (one.hasFractions || other.hasFractions || one.isNumeric !== other.isNumeric) return undefined;
  const likeness = one.likenessTo(other);
  const hasStamps = time.all((value) => /^\d{9,}/.test(value)) && time.isRising && !one.isTime;
  if (isPlainTime(before) || hasStamps) {
    const isClear = likeness > (one.isNumeric ? 0.2 : 0) && body.length >= FEWEST_ROWS;
    return { source, target, foundBy: isClear ? 'time' : 'values' };
  }
  if (!time.isNumeric || body.length < FEWEST_ROWS || likeness < 0.4 || other.distinct.size < 3)
    return undefined;
  const rank = weightRankOf(table.nameOf(target));
  const isShort = body.length < 4 * FEWEST_ROWS;
  if ((rank >= 0 && rank < Infinity) || (isShort && time.overlapWith(one) > 0)) return undefined;
  // Two columns of unrelated numbers are equal in some rows, but nobody is in contact with themselves.
  const loopShare = (first: number, second: number): number =>
    shareOf(body, ({ values }) => values[first] === values[second]);
  if (loopShare(source, target) > 0.2 / other.distinct.size) return undefined;
  if (time.likenessTo(one) < likeness / 3)
    return { source, target, foundBy: time.isRising ? 'time' : 'values' };
  const isTested = body.length > 5 * other.distinct.size && loopShare(before, source) > 0;
  return isTested && time.isRising ? { source, target, foundBy: 'values' } : undefined;
}

/** The first two columns, unless they share no value while two others are plainly nodes. */
function endsByValues(table: Table, usable: readonly number[]): Ends {
  const { columns } = table;
  const [source = 0, target = source + 1] = usable;
  const byPosition: Ends = { source, target, foundBy: 'position' };
  if (usable.length < 3 || columns[source].overlapWith(columns[target]) > 0) return byPosition;
  const fewest = Math.min(columns[source].distinct.size, columns[target].distinct.size);
  for (const second of usable.slice(2)) {
    for (const first of usable.filter((index) => index < second)) {
      const [one, other] = [columns[first], columns[second]];
      const size = new Set([...one.distinct, ...other.distinct]).size;
      if (one.overlapWith(other) < 0.3 || size < 3 || one.hasFractions || other.hasFractions)
        continue;
      // Small numbers overlap by chance, as users and their ratings do.
      const passed = [source, target]
        .filter((index) => index !== first)
        .map((index) => columns[index]);
      const isNoNode = (column: Column): boolean =>
        column.isTime || column.hasFractions || (!column.isNumeric && column.distinct.size <= 3);
      // Between spaces, words that recur may be the halves of names.
      const isKind =
        table.dialect.separator !== ' ' ||
        table.header !== undefined ||
        usable.length === 3 ||
        columns[usable[3]].isNumeric;
      const isLikely = one.isNumeric
        ? passed.every(isNoNode)
        : (isKind && 2 * size >= fewest) ||
          passed.some((column) => column.isIndex || column.isTime);
      if (isLikely) return { source: first, target: second, foundBy: 'values' };
    }
  }
  return byPosition;
}

/** The columns of numbers that could be the weight: not a row's number or time, nor other ids of the ends. */
export function numericColumns(
  { columns, header }: Table,
  { source, target, foundBy }: Ends,
): number[] {
  const pairs = namedEndsOf(header?.names ?? []).filter(({ isCertain }) => isCertain);
  const ends = new Set([source, target, ...pairs.flatMap((pair) => [pair.source, pair.target])]);
  const isAfterTime = foundBy === 'time' || foundBy === 'values';
  return columns.flatMap((column, index) => {
    const isSaved = namesSavedIndex(header?.names[index] ?? '');
    const countsRows =
      index < source && (column.isIndex || isSaved || (isAfterTime && column.isRising));
    return column.isNumeric && !ends.has(index) && !countsRows ? [index] : [];
  });
}

export function weightOf(table: Table, options: ReadOptions, ends: Ends): Weight | undefined {
  const { columns } = table;
  const { weight } = options;
  const isEnd = (column?: number): boolean => column === ends.source || column === ends.target;
  const numeric = numericColumns(table, ends);
  const dict = columns.findIndex(
    (column, index) => !isEnd(index) && column.all((value) => /^\{.*\}$/s.test(value)),
  );
  const namesColumn = weight !== undefined && ![-1, dict].includes(table.find(weight));
  if (dict >= 0 && !namesColumn && (numeric.length === 0 || weight !== undefined))
    return { column: dict, isDict: true };
  if (weight === 'none') return undefined;
  const chosen = chosenColumn(table, options, 'weight');
  if (chosen === undefined)
    return table.header ? weightByName(table, numeric, isEnd) : weightByPlace(table, numeric, ends);
  if (!isEnd(chosen)) return { column: chosen };
  const message = 'The weight is in the same column as one end; choose another column, or none.';
  throw table.notices.refusal('same-column', message, {
    at: table.placeOf(chosen),
    see: ['weight'],
  });
}

function weightByPlace(
  { columns }: Table,
  numeric: readonly number[],
  ends: Ends,
): Weight | undefined {
  // Two more columns in a list of contacts are the classes of the two nodes.
  if (ends.foundBy === 'time' && columns.length === ends.target + 3) return undefined;
  const column = numeric.find((index) => index > ends.source || columns[index].hasFractions);
  return column === undefined || holdsTimes(columns[column]) ? undefined : { column };
}

function weightByName(
  table: Table,
  numeric: readonly number[],
  isEnd: (column: number) => boolean,
): Weight | undefined {
  const rankOf = (index: number): number => weightRankOf(table.nameOf(index));
  const named = table.columns.findIndex((_, index) => !isEnd(index) && rankOf(index) === 0);
  if (named >= 0) return { column: named };
  const edges = table.body.filter(({ values }) =>
    values.some((value, index) => isEnd(index) && value !== ''),
  );
  // BioGRID has a dash where a score does not apply.
  const isMostlyGiven = (index: number): boolean =>
    table.columns[index].values.length >= table.body.length / 2 &&
    !edges.some(({ values }) => values[index] === '-');
  const ranked = numeric
    .filter((index) => rankOf(index) >= 0 && isMostlyGiven(index))
    .sort((one, other) => Math.sign(rankOf(one) - rankOf(other)) || 0);
  if (ranked.length === 0) return undefined;
  const [column] = ranked;
  if (rankOf(column) < Infinity) return { column };
  const values = table.columns[column];
  const isUsable =
    numeric.filter((index) => rankOf(index) >= 0).length === 1 &&
    values.values.length === table.body.filter((row) => row.values.length > 1).length &&
    !holdsTimes(values) &&
    !values.all((value) => value === '0');
  return isUsable ? { column, isDoubtful: true } : undefined;
}

function holdsTimes(column: Column): boolean {
  return column.values.map(numberOf).every((value) => Number.isNaN(value) || isTimeValue(value));
}

/** Gephi's Type column, or -1. */
export function directionColumnOf({ columns }: Table, { source, target }: Ends): number {
  return columns.findIndex(
    (column, index) =>
      index !== source &&
      index !== target &&
      column.all((value) => /^(?:(?:un)?directed|mutual)$/i.test(value)),
  );
}

/** The column that has only + and -, as in a signed graph, or -1. */
export function signColumnOf({ columns, body }: Table, { source, target }: Ends): number {
  return columns.findIndex(
    (column, index) =>
      index !== source &&
      index !== target &&
      column.all((value) => value === '+') &&
      body.some(({ values }) => values[index] === '-'),
  );
}
