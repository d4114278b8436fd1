import { DIRECTED, UNDIRECTED } from '../draft/edge-list';
import { LIMITS, pastLimit } from '../limits';
import {
  BACKSLASH,
  CR,
  HASH,
  isBlank,
  LF,
  MINUS,
  QUOTE,
  SPACE,
  TAB,
  ZERO,
} from '../scan/characters';
import { grown } from '../../core/graph/grow';
import { isMissing } from '../scan/missing';
import { smallIntegerAt } from '../scan/numbers';
import { ByteList, ByteTable, textOf, UNKNOWN } from './bytes';

/** What a plain row looks like. Columns count from 0, and -1 is none. */
export interface RowLayout {
  readonly separator: number;
  readonly decimalMark: number;
  readonly width: number;
  readonly source: number;
  readonly target: number;
  readonly weight: number;
  readonly direction: number;
  /** All further columns, and those of them that are kept. */
  readonly others: readonly number[];
  readonly attributes: readonly number[];
  /** A row that has them may be the header again. */
  readonly endNames: readonly string[];
  /** Whether only ASCII is plain, because the file is not UTF-8. */
  readonly needsAscii: boolean;
}

/** In place of an id's code: its row is not plain. */
const NOT_PLAIN = -(2 ** 31);
/** An id below this is stored as its value, and any other as the complement of its index. */
export const VALUE_BOUND = 1 << 25;

/** Rows are split a few at a time, so that their ids can be looked up together. */
const BATCH = 32;
const LOWER_CASE = 0x20;

/** What a byte is. Bits of a mask, which is 0 for a digit. */
const NOT_DIGIT = 1;
const NOT_ASCII = 2;
const SPECIAL = 4;
const ENDS_CELL = 8;

/** What may open a comment, or a cell in quotes or brackets. */
const OPENER = /^[%/'({[`]/;
/** A piece of the line under the header of a Markdown or SQL table. */
const RULE = /^[-:|+\s,;]+$/;
const DECIMAL = /^\d+(?:\.\d+)?(?:e[+-]?\d{1,2})?$/i;
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));

/**
 * What notices and guesses rest on: the forms of a weight that tell the decimal mark, negative
 * weights, and names that tell the encoding. The first rows with each go into the excerpt.
 */
const WHOLE = 0;
const CERTAIN = 1;
const AMBIGUOUS = 2;
const NEGATIVE = 3;
const NON_ASCII_NAME = 4;
const EXAMPLES = 100;

/**
 * Takes the rows of an edge list that can be read in only one way, straight from bytes. Every other
 * line goes into an excerpt of the file, for the reader of tables.
 */
export class PlainRows {
  readonly excerpt = new ByteList();
  lineCount = 0;
  /** The index in the file of each line of the excerpt. */
  readonly keptLines: number[] = [];
  /** One item for each line. */
  source = new Int32Array(0);
  target = new Int32Array(0);
  weight = new Float64Array(0);
  direction = new Uint8Array(0);
  /** The ids that are not stored as values. */
  readonly names: string[] = [];
  /** For each attribute, its cells in the taken rows, each with its opening quote and a line feed. */
  cells: ByteList[];
  hasNonAscii = false;

  private readonly formCounts = [0, 0, 0, 0, 0];
  private readonly codes = new ByteTable();
  /** One bit for each id that is stored as its value. */
  private readonly seenValues = new Int32Array(VALUE_BOUND >> 5);
  private highest = 0;
  private readonly kinds = new Uint8Array(256);
  private readonly lineStart = new Int32Array(BATCH + 1);
  private readonly hashes = new Int32Array(2 * BATCH);
  /** The cells of the batch: their bounds, the mask of their bytes, and their value or their hash. */
  private readonly start: Int32Array;
  private readonly end: Int32Array;
  private readonly mask: Int32Array;
  private readonly value: Int32Array;
  /** A quoted cell may have line breaks, and the lines in it are not rows. */
  private isInQuotes = false;
  /** The first line that may be taken. */
  private firstTakenLine = 0;

  constructor(readonly layout: RowLayout) {
    const { kinds } = this;
    kinds
      .fill(NOT_DIGIT)
      .fill(0, ZERO, ZERO + 10)
      .fill(NOT_DIGIT | SPECIAL, 0, SPACE);
    kinds.fill(NOT_DIGIT | NOT_ASCII, 0x80);
    for (const byte of [QUOTE, HASH, BACKSLASH, 0x7f]) kinds[byte] |= SPECIAL;
    const separators = layout.separator === SPACE ? [SPACE, TAB] : [layout.separator];
    for (const byte of [LF, CR, ...separators]) kinds[byte] |= ENDS_CELL;
    [this.start, this.end, this.mask, this.value] = [0, 1, 2, 3].map(
      () => new Int32Array(BATCH * layout.width),
    );
    this.cells = layout.attributes.map(() => new ByteList());
  }

  get takenCount(): number {
    return this.lineCount - this.keptLines.length;
  }

  /** Of the rows that were taken. */
  get negativeCount(): number {
    return Math.max(0, this.formCounts[NEGATIVE] - EXAMPLES);
  }

  /** Whether a plain row has this id. */
  hasId(id: string): boolean {
    const value = smallIntegerAt(id, 0, id.length);
    if (value >= 0 && value < VALUE_BOUND)
      return (this.seenValues[value >> 5] & (1 << value)) !== 0;
    const bytes = new TextEncoder().encode(id);
    const code = this.codes.get(bytes, 0, bytes.length, this.codes.hashOf(bytes, 0, bytes.length));
    return code !== UNKNOWN && code !== NOT_PLAIN;
  }

  /** How many different ids there are at most, and a bound on those that are stored as values. */
  countIds(): { count: number; highest: number } {
    const { seenValues, highest } = this;
    let count = this.names.length;
    for (let word = 0; word <= highest >> 5; word++)
      for (let bits = seenValues[word]; bits !== 0; bits &= bits - 1) count++;
    return { count, highest };
  }

  reserve(lineCount: number): void {
    const length = Math.min(Math.ceil(lineCount), LIMITS.plainRows.most) + BATCH + 1;
    if (length <= this.source.length) return;
    const used = this.lineCount;
    this.source = grown(this.source.subarray(0, used), length);
    this.target = grown(this.target.subarray(0, used), length);
    if (this.layout.weight >= 0) this.weight = grown(this.weight.subarray(0, used), length);
    if (this.layout.direction >= 0)
      this.direction = grown(this.direction.subarray(0, used), length);
  }

  /** Reads lines that end in a line feed. Those that start before `keptBytes` go into the excerpt. */
  read(bytes: Uint8Array, end: number, keptBytes: number): void {
    const { lineStart } = this;
    for (let at = 0; at < end;) {
      if (this.lineCount + BATCH >= this.source.length) {
        if (this.lineCount >= LIMITS.plainRows.most) throw pastLimit('plainRows');
        this.reserve(1.5 * this.lineCount + 1024);
      }
      const mayTake = at >= keptBytes && this.lineCount >= this.firstTakenLine && !this.isInQuotes;
      const count = mayTake ? this.splitBatch(bytes, at, end) : 0;
      let row = 0;
      while (row < count && this.take(bytes, row)) row++;
      if (row > 0) at = lineStart[row];
      if (row < count || count === 0) at = this.keep(bytes, at);
    }
  }

  /** Adds the last bytes of the file, which have no line feed. */
  finish(rest: Uint8Array): void {
    this.addToExcerpt(rest, 0, rest.length);
    this.keptLines.push(this.lineCount++);
    this.reserve(this.lineCount);
  }

  /** Finds the cells of the next rows, as long as they are as expected. Returns how many rows. */
  private splitBatch(bytes: Uint8Array, from: number, end: number): number {
    const { lineStart, hashes, codes } = this;
    const { width, source, target } = this.layout;
    let count = 0;
    for (let at = from; count < BATCH && at < end; count++) {
      at = this.split(bytes, at, count * width);
      if (at < 0) break;
      lineStart[count + 1] = at;
    }
    let nameCount = 0;
    for (let id = 0; id < 2 * count; id++) {
      const cell = (id >> 1) * width + (id & 1 ? target : source);
      const start = this.start[cell];
      const length = this.end[cell] - start;
      const isValue =
        this.mask[cell] === 0 &&
        length < 9 &&
        (length === 1 || (length > 1 && bytes[start] !== ZERO));
      if (isValue && this.value[cell] < VALUE_BOUND) continue;
      this.mask[cell] |= NOT_DIGIT;
      this.value[cell] = hashes[nameCount++] = codes.hashOf(bytes, start, start + length);
    }
    codes.prefetch(hashes, nameCount);
    return count;
  }

  /** Finds the cells of a row. Returns where the next line starts, or -1 if they are not as expected. */
  private split(bytes: Uint8Array, from: number, firstCell: number): number {
    const { kinds, start, end, mask, value } = this;
    const { width, separator } = this.layout;
    // The one blank that may pad a cell besides the space.
    const padding = separator === SPACE ? TAB : SPACE;
    let at = from;
    for (let cell = firstCell; ; cell++) {
      let byte = bytes[at];
      while (byte === SPACE || byte === padding) byte = bytes[++at];
      let seen = 0;
      let digits = 0;
      if (byte === QUOTE) {
        start[cell] = at + 1;
        for (byte = bytes[++at]; byte !== QUOTE; byte = bytes[++at]) {
          if (byte === LF) return -1;
          seen |= kinds[byte];
          digits = (digits * 10 + byte - ZERO) | 0;
        }
        end[cell] = at;
        byte = bytes[++at];
        if (kinds[byte] < ENDS_CELL) return -1;
      } else {
        start[cell] = at;
        for (let kind = kinds[byte]; kind < ENDS_CELL; kind = kinds[(byte = bytes[++at])]) {
          seen |= kind;
          digits = (digits * 10 + byte - ZERO) | 0;
        }
        end[cell] = at;
      }
      if (seen & SPECIAL) return -1;
      mask[cell] = seen;
      value[cell] = digits;
      if (cell + 1 === firstCell + width) break;
      if (byte === LF || byte === CR) return -1;
      at++;
    }
    if (separator === SPACE) while (bytes[at] === SPACE || bytes[at] === TAB) at++;
    if (bytes[at] === CR) at++;
    return bytes[at] === LF ? at + 1 : -1;
  }

  /** Whether this row of the batch is plain, and has been taken. */
  private take(bytes: Uint8Array, row: number): boolean {
    const { layout, lineCount: line } = this;
    const firstCell = row * layout.width;
    const source = this.codeOf(bytes, firstCell + layout.source);
    const target = this.codeOf(bytes, firstCell + layout.target);
    if (source === NOT_PLAIN || target === NOT_PLAIN) return false;
    if (layout.width > 2 && !this.takeOtherCells(bytes, firstCell)) return false;
    this.source[line] = source;
    this.target[line] = target;
    this.lineCount++;
    return true;
  }

  private takeOtherCells(bytes: Uint8Array, firstCell: number): boolean {
    const { start, end, cells, lineCount: line } = this;
    const { weight, direction, others, attributes } = this.layout;
    for (const column of others) if (!this.isVerbatimCell(bytes, firstCell + column)) return false;
    if (direction >= 0) {
      const cell = firstCell + direction;
      const initial = String.fromCharCode(bytes[start[cell]] | LOWER_CASE);
      if (end[cell] === start[cell] || !'du'.includes(initial)) return false;
      this.direction[line] = initial === 'd' ? DIRECTED : UNDIRECTED;
    }
    if (weight >= 0) {
      this.weight[line] = this.weightOf(bytes, firstCell + weight);
      if (Number.isNaN(this.weight[line])) return false;
    }
    for (let index = 0; index < cells.length; index++) {
      const list = cells[index];
      const cell = firstCell + attributes[index];
      // The byte after the cell makes room for the line feed.
      list.append(bytes, start[cell] - (bytes[start[cell] - 1] === QUOTE ? 1 : 0), end[cell] + 1);
      list.bytes[list.length - 1] = LF;
    }
    return true;
  }

  private codeOf(bytes: Uint8Array, cell: number): number {
    if (this.mask[cell] === 0) {
      const value = this.value[cell];
      this.seenValues[value >> 5] |= 1 << value;
      this.highest = Math.max(this.highest, value);
      return value;
    }
    if (this.start[cell] === this.end[cell]) return NOT_PLAIN;
    if (this.mask[cell] & NOT_ASCII && this.isExampleOf(NON_ASCII_NAME)) return NOT_PLAIN;
    const code = this.codes.get(bytes, this.start[cell], this.end[cell], this.value[cell]);
    return code === UNKNOWN ? this.addName(bytes, cell) : code;
  }

  /** Each distinct id is judged once. */
  private addName(bytes: Uint8Array, cell: number): number {
    const name = this.verbatimTextOf(bytes, cell);
    const isVerbatimName =
      name !== undefined &&
      !isMissing(name) &&
      !this.layout.endNames.includes(name) &&
      !RULE.test(name);
    const code = isVerbatimName ? ~(this.names.push(name) - 1) : NOT_PLAIN;
    this.codes.add(bytes, this.start[cell], this.end[cell], code);
    return code;
  }

  private isVerbatimCell(bytes: Uint8Array, cell: number): boolean {
    const start = this.start[cell];
    const end = this.end[cell];
    const first = bytes[start] | LOWER_CASE;
    const startsWithDigitOrLetter =
      (first >= ZERO && first <= ZERO + 9) || (first >= 0x61 && first <= 0x7a);
    if (start === end) return this.layout.separator !== SPACE;
    if (startsWithDigitOrLetter && bytes[end - 1] !== SPACE && (this.mask[cell] & NOT_ASCII) === 0)
      return true;
    return this.verbatimTextOf(bytes, cell) !== undefined;
  }

  /** A cell's text, unless the reader of tables might trim it or split it in another way. */
  private verbatimTextOf(bytes: Uint8Array, cell: number): string | undefined {
    const isAscii = (this.mask[cell] & NOT_ASCII) === 0;
    if (!isAscii && this.layout.needsAscii) return undefined;
    const text = textOf(bytes, this.start[cell], this.end[cell]);
    if (text === undefined || OPENER.test(text) || text.startsWith(' ') || text.endsWith(' '))
      return undefined;
    for (let at = 0; !isAscii && at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === 0xfffd || (code > SPACE && isBlank(code))) return undefined;
    }
    this.hasNonAscii ||= !isAscii;
    return text;
  }

  /** NaN for a weight that is not plain. */
  private weightOf(bytes: Uint8Array, cell: number): number {
    const { decimalMark } = this.layout;
    const end = this.end[cell];
    const isNegative = bytes[this.start[cell]] === MINUS;
    const start = this.start[cell] + (isNegative ? 1 : 0);
    let mantissa = 0;
    let mark = -1;
    let at = start;
    for (; at < end; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >= 0 && digit <= 9) mantissa = mantissa * 10 + digit;
      else if (bytes[at] === decimalMark && mark < 0) mark = at;
      else break;
    }
    if (at === start || mark === start || mark === end - 1) return NaN;
    // Up to 15 digits both operands are exact, so the quotient is rounded as Number() would.
    const size =
      at === end && end - start <= 15
        ? mantissa / POWERS_OF_TEN[mark < 0 ? 0 : end - mark - 1]
        : longNumber(bytes, start, end, mark >= 0);
    if (Number.isNaN(size)) return NaN;
    const mayGroup =
      mark >= 0 && mark === end - 4 && at === end && mark - start <= 3 && bytes[start] !== ZERO;
    const form = mark < 0 ? WHOLE : mayGroup ? AMBIGUOUS : CERTAIN;
    if (this.isExampleOf(form)) return NaN;
    if (!isNegative || size === 0) return size;
    return this.isExampleOf(NEGATIVE) ? NaN : -size;
  }

  private isExampleOf(form: number): boolean {
    return ++this.formCounts[form] <= EXAMPLES;
  }

  /** Puts a line into the excerpt, and returns where the next one starts. */
  private keep(bytes: Uint8Array, from: number): number {
    let isOpen = false;
    let at = from;
    for (; bytes[at] !== LF; at++) if (bytes[at] === QUOTE) isOpen = !isOpen;
    if (isOpen && this.layout.separator !== SPACE) {
      this.isInQuotes = !this.isInQuotes;
      // A stray quote would turn the count round, so the lines after any open quote are kept.
      this.firstTakenLine = Math.max(this.firstTakenLine, this.lineCount + 1000);
    }
    this.addToExcerpt(bytes, from, at + 1);
    return at + 1;
  }

  private addToExcerpt(bytes: Uint8Array, from: number, to: number): void {
    this.excerpt.append(bytes, from, to);
    for (let at = from; at < to; at++) {
      const endsLine = bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF);
      if (endsLine) this.keptLines.push(this.lineCount++);
    }
  }
}

function longNumber(bytes: Uint8Array, start: number, end: number, hasMark: boolean): number {
  const written = end - start < 100 ? (textOf(bytes, start, end) ?? '') : '';
  const withPoint = hasMark ? written.replace(',', '.') : written;
  return DECIMAL.test(withPoint) && withPoint.includes('.') === hasMark ? Number(withPoint) : NaN;
}
