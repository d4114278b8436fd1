import { isBlank } from '../scan/characters';
import { grown } from '../scan/grow';

/** The fields of one row, as offsets without quotes or padding. One object serves all rows. */
export class Fields {
  /** With empty fields at the end. */
  width = 0;
  /** Without them. */
  count = 0;
  start = new Int32Array(16);
  end = new Int32Array(16);
  /** The code of each field's quote, or 0. */
  private quote = new Uint8Array(16);

  constructor(private readonly text: string) {}

  clear(): void {
    this.width = this.count = 0;
  }

  push(start: number, end: number, quote = 0): void {
    if (this.width === this.start.length) {
      const length = 2 * this.width;
      this.start = grown(this.start, length);
      this.end = grown(this.end, length);
      this.quote = grown(this.quote, length);
    }
    this.start[this.width] = start;
    this.end[this.width] = end;
    this.quote[this.width++] = quote;
    if (end > start) this.count = this.width;
  }

  pushTrimmed(from: number, to: number, quote = 0): void {
    let start = from;
    let end = to;
    while (start < end && isBlank(this.text.charCodeAt(start))) start++;
    while (end > start && isBlank(this.text.charCodeAt(end - 1))) end--;
    this.push(start, end, quote);
  }

  has(column: number): boolean {
    return column < this.count && this.end[column] > this.start[column];
  }

  isQuoted(column: number): boolean {
    return column < this.width && this.quote[column] !== 0;
  }

  value(column: number): string {
    if (column >= this.count) return '';
    return this.unescaped(column) ?? this.text.slice(this.start[column], this.end[column]);
  }

  /** The value, only where it differs from what is written. */
  unescaped(column: number): string | undefined {
    const quote = this.quote[column];
    if (quote === 0) return undefined;
    for (let at = this.start[column]; at < this.end[column]; at++) {
      if (this.text.charCodeAt(at) !== quote) continue;
      const mark = String.fromCharCode(quote);
      const written = this.text.slice(this.start[column], this.end[column]);
      const isDoubled = !written.replaceAll(mark + mark, '').includes(mark);
      return written.replaceAll(isDoubled ? mark + mark : `\\${mark}`, mark);
    }
    return undefined;
  }

  values(most: number): string[] {
    return Array.from({ length: Math.min(this.count, most) }, (_, column) => this.value(column));
  }
}
