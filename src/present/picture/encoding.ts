import { PALETTE } from '../../core/layout/colours';
import { counted, countText } from '../wording';
import { hasWeights, type PictureContent, type Variable } from './content';
import { colourOf, GREY, rampColourOf } from './palette';
import { allSlicesText, type Choice, type LegendEntry, type LegendSection } from './view';

/** Node i has the colour `colours[index[i]]`. */
export interface Colouring {
  readonly index: Int32Array;
  readonly colours: readonly string[];
  /** Missing when the colours are those of the communities. */
  readonly section?: LegendSection;
}

/** `share` runs from 0 for the least value to 1 for the greatest, and is to be drawn as an area. */
export interface Sizing {
  readonly amounts: Float64Array;
  readonly shareOf: (amount: number) => number;
  readonly share: Float32Array;
  readonly section: LegendSection;
}

/** What the size of a node or a circle stands for. The radius is in the layout's units. */
export interface SizeScale {
  readonly title: string;
  readonly valueOf: (node: number) => number;
  readonly radiusOf: (value: number) => number;
}

/** The palette's further colours are too alike to be matched with a legend. */
const MOST_CATEGORIES = Math.min(16, PALETTE.length);
const RAMP_STEPS = 32;
const NO_VALUE = 'no value';

export function colouringOf(content: PictureContent, variable?: Variable): Colouring {
  const { partition, graph } = content;
  if (!variable) {
    const own = Array.from({ length: partition.count }, (_, each) => content.colourOf(each));
    const colours = [...new Set(own)];
    const indices = own.map((colour) => colours.indexOf(colour));
    return { index: partition.community.map((community) => indices[community]), colours };
  }
  const values = Array.from({ length: graph.nodeCount }, (_, node) => variable.valueOf(node));
  const isAmount =
    variable.type === 'amount' ||
    (variable.type === 'integer' && new Set(values).size > MOST_CATEGORIES);
  const { entries, ...colouring } = isAmount
    ? colourAmounts(values, content.slice?.isPresent)
    : colourCategories(values, content, variable);
  return {
    ...colouring,
    section: { kind: 'colour', title: legendTitleOf(content, variable), entries },
  };
}

type Value = ReturnType<Variable['valueOf']>;
type Coloured = Omit<Colouring, 'section'> & { readonly entries: LegendEntry[] };

function countsOf(values: readonly Value[]): Map<Value, number> {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

/** A value has the same colour in all slices. The legend counts the nodes of the slice. */
function colourCategories(
  values: readonly Value[],
  { slice }: PictureContent,
  variable: Variable,
): Coloured {
  const isKnown = (value: Value): boolean => value !== undefined && value !== '';
  const present = slice ? values.filter((_, node) => slice.isPresent[node]) : values;
  const counts = countsOf(present);
  const inWhole = slice?.whole.variables.find(({ key }) => key === variable.key);
  const listed = [...(inWhole ? countsOf(values.map((_, node) => inWhole.valueOf(node))) : counts)]
    .filter(([value]) => isKnown(value))
    .sort(([, one], [, other]) => other - one)
    .slice(0, MOST_CATEGORIES)
    .map(([value]) => value)
    .sort((one, other) => String(one).localeCompare(String(other), 'en', { numeric: true }));
  const indexOf = new Map(listed.map((value, at) => [value, at]));
  const entries: LegendEntry[] = listed
    .map((value, at) => ({
      text: String(value),
      symbol: { colour: colourOf(at) },
      nodeCount: counts.get(value),
    }))
    .filter(({ nodeCount }) => nodeCount);
  const others = [...counts.keys()].filter(isKnown).length - entries.length;
  const rest = entries.reduce((count, { nodeCount = 0 }) => count - nodeCount, present.length);
  const restTexts = [
    ...(others > 0 ? [counted(others, 'other value')] : []),
    ...(present.every(isKnown) ? [] : [NO_VALUE]),
  ];
  if (rest > 0) entries.push({ text: restTexts.join(', '), symbol: {}, nodeCount: rest });
  return {
    index: Int32Array.from(values, (value) => indexOf.get(value) ?? listed.length),
    colours: [...listed.map((_, at) => colourOf(at)), GREY],
    entries,
  };
}

function colourAmounts(values: readonly Value[], isPresent?: Uint8Array): Coloured {
  const { amounts, least, most, missing } = amountsOf(values);
  // Degrees and the like have a few very large values, which would leave all others in one colour.
  const mean = amounts.reduce((sum, amount) => sum + (amount - least || 0), 0) / amounts.length;
  const power = mean < (most - least) / 10 ? 3 : 1;
  const shareOf = (amount: number): number =>
    ((amount - least) / (most - least || 1)) ** (1 / power);
  const shares = missing === values.length ? [] : most > least ? [1, 0.75, 0.5, 0.25, 0] : [0];
  const entries: LegendEntry[] = shares.map((share) => ({
    text: amountText(least + (most - least) * share ** power, most - least),
    symbol: { colour: rampColourOf(share) },
  }));
  const nodeCount = isPresent
    ? amounts.filter((amount, node) => isPresent[node] && Number.isNaN(amount)).length
    : missing;
  if (nodeCount > 0) entries.push({ text: NO_VALUE, symbol: {}, nodeCount });
  const ramp = Array.from({ length: RAMP_STEPS + 1 }, (_, step) => rampColourOf(step / RAMP_STEPS));
  return {
    index: Int32Array.from(amounts, (amount) =>
      Number.isNaN(amount) ? ramp.length : Math.round(RAMP_STEPS * shareOf(amount)),
    ),
    colours: [...ramp, GREY],
    entries,
  };
}

/** A legend stands without the measure's explanation, so it must say that a degree adds up weights. */
export function legendTitleOf({ graph }: PictureContent, { key, title }: Choice): string {
  return key === 'degree' && hasWeights(graph) ? 'Weighted degree' : title;
}

/** The name of what sizes nodes by default. */
export function degreeTitleOf(content: PictureContent): string {
  const { slices } = content;
  const degree = legendTitleOf(content, { key: 'degree', title: 'Degree' });
  return slices ? `${degree} over ${allSlicesText(slices.kind).toLowerCase()}` : degree;
}

/** A node without a value gets the least size. */
export function sizingOf(title: string, values: readonly Value[]): Sizing {
  const { amounts, least, most, missing } = amountsOf(values);
  const shares = missing === values.length ? [] : most > least ? [1, 0.25, 0] : [0];
  const entries = shares.map((share) => ({
    text: amountText(least + (most - least) * share, most - least),
    symbol: { scale: 0.3 + 0.7 * Math.sqrt(share) },
  }));
  const shareOf = (amount: number): number => (amount - least) / (most - least) || 0;
  return {
    amounts,
    shareOf,
    share: Float32Array.from(amounts, shareOf),
    section: { kind: 'size', title, entries },
  };
}

function amountsOf(values: readonly Value[]): {
  amounts: Float64Array;
  least: number;
  most: number;
  missing: number;
} {
  const amounts = Float64Array.from(values, (value) =>
    typeof value === 'number' && Number.isFinite(value) ? value : NaN,
  );
  let [least, most, missing] = [Infinity, -Infinity, 0];
  for (const amount of amounts) {
    if (Number.isNaN(amount)) missing++;
    if (amount < least) least = amount;
    if (amount > most) most = amount;
  }
  return { amounts, least, most, missing };
}

/** With enough digits to tell the entries of one legend apart. */
function amountText(amount: number, range: number): string {
  if (range >= 100 || Number.isInteger(amount)) return countText(Math.round(amount) + 0);
  const extraDigits = Math.max(0, Math.ceil(Math.log10(Math.abs(amount) / (range || Infinity))));
  return String(Number(amount.toPrecision(Math.min(15, 3 + extraDigits))));
}
