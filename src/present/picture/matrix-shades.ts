import { countText, weightText } from '../wording';
import type { Matrix, Step } from './matrix';
import { blend, rgbOf, textColourOn } from './palette';
import type { Theme } from './scene';
import type { LegendEntry, LegendSection } from './view';

/** Blue and orange differ for all common kinds of colour blindness. */
const SIGN_COLOURS = {
  onLight: { positive: '#08519c', negative: '#d95f02' },
  onDark: { positive: '#6cb8ff', negative: '#ffa040' },
};
/** The strength of the least amount, which must still be seen. */
const FAINTEST = 0.24;
const STRENGTHS = 32;
/** Steps from only positive to only negative weight. */
const MIXTURES = 8;
/** Where the largest amount is this many times the mean, a linear scale would leave most squares alike. */
const LOGARITHMIC_FROM = 5;
/** A logarithmic scale ends at this share of the largest amount. */
const LEAST_SHARE = 1e-6;

/** The sums of absolute weights in the squares of the whole matrix, so that panning changes no shade. */
export interface Amounts {
  readonly step: Step;
  /** Of the squares that hold an edge. */
  readonly count: number;
  readonly least: number;
  readonly most: number;
  readonly mean: number;
  readonly hasNegative: boolean;
  readonly hasMixed: boolean;
}

export function amountsOf(matrix: Matrix, step: Step): Amounts {
  const found = {
    count: 0,
    least: Infinity,
    most: 0,
    mean: 0,
    hasNegative: false,
    hasMixed: false,
  };
  matrix.forEachSquare(step, (_row, _column, positive, negative) => {
    const amount = positive + negative;
    found.mean += (amount - found.mean) / ++found.count;
    found.least = Math.min(found.least, amount);
    found.most = Math.max(found.most, amount);
    found.hasNegative ||= negative > 0;
    found.hasMixed ||= negative > 0 && positive > 0;
  });
  return { ...found, step };
}

/** The colour of a square: its strength tells the amount, and its hue the signs. */
export class Shades {
  private readonly least: number;
  private readonly isLogarithmic: boolean;
  private readonly rgbs: Int32Array;

  constructor(
    private readonly amounts: Amounts,
    { background, foreground, highContrast }: Theme,
  ) {
    const { least, most, mean, hasNegative } = amounts;
    this.isLogarithmic = most > LOGARITHMIC_FROM * mean;
    this.least = this.isLogarithmic ? Math.max(least, LEAST_SHARE * most) : least;
    const { positive, negative } = hasNegative
      ? SIGN_COLOURS[textColourOn(background) === '#000000' ? 'onLight' : 'onDark']
      : { positive: foreground, negative: foreground };
    const faintest = FAINTEST * (highContrast ? 1.5 : 1);
    this.rgbs = new Int32Array((MIXTURES + 1) * (STRENGTHS + 1)).map((_, at) => {
      const hue = blend(positive, negative, Math.floor(at / (STRENGTHS + 1)) / MIXTURES);
      const strength = (at % (STRENGTHS + 1)) / STRENGTHS;
      return rgbOf(blend(background, hue, faintest + (1 - faintest) * strength));
    });
  }

  /** As 0xrrggbb. */
  rgbOf(positive: number, negative: number): number {
    const { least } = this;
    const { most } = this.amounts;
    const amount = Math.max(least, positive + negative);
    const share = this.isLogarithmic
      ? Math.log(amount / least) / Math.log(most / least)
      : (amount - least) / (most - least);
    const mixture = Math.round((MIXTURES * negative) / (positive + negative));
    const strength = most > least ? Math.round(STRENGTHS * share) : STRENGTHS;
    return this.rgbs[mixture * (STRENGTHS + 1) + strength];
  }

  colourOf(positive: number, negative: number): string {
    return `#${this.rgbOf(positive, negative).toString(16).padStart(6, '0')}`;
  }

  /** Without weights, the amounts are numbers of edges. */
  sectionOf(hasWeights: boolean): LegendSection {
    const { least } = this;
    const { step, count, most, hasNegative, hasMixed } = this.amounts;
    const isCell = step.rows * step.columns === 1;
    const cells = `${countText(step.rows)} × ${countText(step.columns)} cells`;
    const entryOf = (text: string, positive: number, negative: number): LegendEntry => ({
      text,
      symbol: { colour: this.colourOf(positive, negative), style: 'cell' },
    });
    if (count === 0) return { kind: 'shade', title: 'Cell', entries: [] };
    if (isCell && !hasWeights)
      return { kind: 'shade', title: 'Cell', entries: [entryOf('an edge', most, 0)] };
    const middle = this.isLogarithmic ? Math.sqrt(least * most) : (least + most) / 2;
    const round = Number(middle.toPrecision(middle < 10 && Number.isInteger(least) ? 1 : 2));
    const shown = [...new Set([most, round > least && round < most ? round : most, least])];
    const positives = shown.map((amount) => entryOf(weightText(amount), amount, 0));
    const negatives = shown.map((amount) => entryOf(`−${weightText(amount)}`, 0, amount));
    return {
      kind: 'shade',
      title: isCell ? 'Weight' : `${hasWeights ? 'Weight' : 'Edges'} in ${cells}`,
      entries: [
        ...positives,
        ...(hasNegative ? negatives.reverse() : []),
        ...(hasMixed ? [entryOf('both signs', most / 2, most / 2)] : []),
      ],
    };
  }

  /** What the legend's samples leave unsaid. */
  get caption(): string | undefined {
    return this.isLogarithmic ? 'Shades are on a logarithmic scale.' : undefined;
  }
}
