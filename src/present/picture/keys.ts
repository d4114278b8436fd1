import { countText } from '../wording';
import type { LegendKey } from './view';

/** Larger samples would not fit side by side in a legend. */
const LARGEST_SAMPLE = { ofTwo: 40, ofThree: 26 };
/** Values that span a larger factor are told as 1, 2, 5, 10, and others in even steps. */
const WIDE_FROM = 8;
const MOST_POWERS = 9;

/** The values that are drawn. */
export class ValueRange {
  least = Infinity;
  most = -Infinity;
  private leastPositive = Infinity;
  private areWhole = true;

  add(value: number): void {
    if (!Number.isFinite(value)) return;
    if (value < this.least) this.least = value;
    if (value > this.most) this.most = value;
    if (value > 0 && value < this.leastPositive) this.leastPositive = value;
    if (!Number.isInteger(value)) this.areWhole = false;
  }

  /** At least two, rising. The range must not be empty. */
  roundValues(): number[] {
    const { least, most, leastPositive } = this;
    const roundFrom = (power: number, count: number): number[] =>
      Array.from(
        { length: count },
        (_, at) => [1, 2, 5][at % 3] * 10 ** (power + Math.floor(at / 3)),
      );
    const exact = (value: number): number => Number(value.toPrecision(12));
    if (least >= 0 && most >= WIDE_FROM * leastPositive) {
      const values = roundFrom(Math.ceil(Math.log10(most)) - MOST_POWERS, 3 * MOST_POWERS + 1);
      // The largest nodes are the ones that a reader looks up.
      const unit = 10 ** Math.floor(Math.log10(most)) / 2;
      const top = Math.floor(most / unit) * unit;
      return [...values.filter((value) => value < 0.9 * top), top]
        .map(exact)
        .filter((value) => value >= leastPositive && value <= most);
    }
    const shortest = Math.max((most - least) / 6, Number(this.areWhole));
    const step = Math.min(
      ...roundFrom(Math.floor(Math.log10(shortest)), 4).filter((each) => each >= shortest),
    );
    const first = Math.ceil(exact(least / step));
    const length = Math.floor(exact(most / step)) - first + 1;
    return Array.from({ length }, (_, at) => exact((first + at) * step) + 0);
  }
}

/**
 * Up to three round values, each with the size that it is drawn in: a node's radius or an edge's
 * width. There is no key if all are drawn alike.
 */
export function keyOf(
  { shape, title }: Omit<LegendKey, 'samples'>,
  range: ValueRange,
  sizeOf: (value: number) => number,
): LegendKey[] {
  const [smallest, largest] = [sizeOf(range.least), sizeOf(range.most)];
  if (!(range.least < range.most && smallest < largest)) return [];
  // Sizes have limits, beyond which all values look alike.
  const all = range
    .roundValues()
    .map((value) => ({ value, size: sizeOf(value) }))
    .filter(({ size }, at, each) =>
      size === smallest ? each[at + 1]?.size !== size : each[at - 1]?.size !== size,
    )
    .filter(({ size }, at) => size <= (at < 2 ? LARGEST_SAMPLE.ofTwo : LARGEST_SAMPLE.ofThree));
  if (all.length === 0) return [];
  const [first, last] = [all[0], all[all.length - 1]];
  const offMiddle = ({ size }: typeof first): number => Math.abs(2 * size - first.size - last.size);
  const middle = all.reduce((best, each) => (offMiddle(each) < offMiddle(best) ? each : best));
  const samples = [...new Set([first, middle, last])].map(({ value, size }) => {
    const text = Number.isSafeInteger(value) ? countText(value) : String(value);
    if (size === smallest && value > range.least) return { text: `up to ${text}`, size };
    return { text: size === largest && value < range.most ? `${text}+` : text, size };
  });
  return [{ shape, title, samples }];
}
