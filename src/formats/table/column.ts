import { numberOf } from '../scan/numbers';
import { shareOf, type SampleRow } from './sample';

const DATE_OR_TIME = /^(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{2,4}$|\d\d?:\d\d)/;
const GROUPED_NUMBER = /^[+-]?\d{1,3}(?:[,.'’\s]\d{3})+(?:[.,]\d+)?$/;

export function isNumber(value: string): boolean {
  return !Number.isNaN(numberOf(value)) || GROUPED_NUMBER.test(value);
}

export function isInteger(value: string): boolean {
  return /^-?\d+$/.test(value);
}

/** A year, a date written 20240131, or the seconds or less since 1970. */
export function isTimeValue(value: number): boolean {
  if (value >= 1800 && value <= 2100) return Number.isInteger(value);
  if (value >= 19_000_101 && value <= 21_001_231) {
    return Number.isInteger(value) && value % 100 <= 31 && value % 10_000 <= 1231;
  }
  return value >= 3e8;
}

/** What a sample shows of one column. */
export class Column {
  readonly values: readonly string[];
  readonly distinct: ReadonlySet<string>;
  readonly numberShare: number;

  constructor(rows: readonly SampleRow[], index: number) {
    this.values = rows.map(({ values }) => values[index] ?? '').filter((value) => value !== '');
    this.distinct = new Set(this.values);
    this.numberShare = shareOf(this.values, isNumber);
  }

  get isEmpty(): boolean {
    return this.values.length === 0;
  }

  get isNumeric(): boolean {
    return this.numberShare >= 0.5;
  }

  get isUnique(): boolean {
    return this.distinct.size === this.values.length;
  }

  get hasFractions(): boolean {
    return shareOf(this.values, (value) => /[.,]\d*[1-9]/.test(value) && isNumber(value)) > 0.3;
  }

  get isTime(): boolean {
    return this.all((value) => DATE_OR_TIME.test(value) || isTimeValue(numberOf(value)));
  }

  get isArrow(): boolean {
    return this.all((value) => /^(?:<?[-=]+>|-+|→|↔)$/.test(value));
  }

  /** Whether it counts the rows, from 0 or from 1. */
  get isIndex(): boolean {
    const first = this.values[0] === '0' ? 0 : 1;
    return this.all((value, row) => value === String(first + row));
  }

  all(test: (value: string, row: number) => boolean): boolean {
    return !this.isEmpty && this.values.every(test);
  }

  /** The share of the smaller column's distinct values that the other has too. */
  overlapWith(other: Column): number {
    const [fewer, more] = this.distinct.size < other.distinct.size ? [this, other] : [other, this];
    return shareOf([...fewer.distinct], (value) => more.distinct.has(value));
  }
}

export function columnsOf(rows: readonly SampleRow[], width: number): Column[] {
  return Array.from({ length: width }, (_, index) => new Column(rows, index));
}
