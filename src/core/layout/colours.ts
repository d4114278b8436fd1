import { membersOf } from '../graph/partition';
import type { Discs } from './discs';
import { DiscGrid } from './overlaps';

/**
 * Okabe and Ito's seven colours, which colour-blind readers can tell apart, and then more that differ
 * from them in lightness as well as hue. All show on dark and on light backgrounds.
 */
export const PALETTE: readonly string[] = [
  ...['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#d55e00', '#56b4e9', '#f0e442', '#7d5fd3'],
  ...['#9c6b3f', '#86d9b8', '#b8325e', '#8a9a2b', '#f4a99a', '#5f7f8c', '#c3b1f0', '#c44fd0'],
  ...['#7cc850', '#f2646f', '#2f7d3b', '#5c8df6', '#19b5b0', '#8f4a8e', '#c9b57a', '#f58fdc'],
];

/** Colours closer than this in the Oklab space are hard to tell apart. */
export const LEAST_DIFFERENCE = 0.1;
/** Territories are neighbours up to this distance, as a share of their radii. Communities are not round. */
const NEIGHBOUR_REACH = 1.7;
const LEAST_NEIGHBOUR_GAP = 2.5;

const OKLAB = PALETTE.map(oklabOf);

/** Between two slots of the palette. */
export function differenceOf(one: number, other: number): number {
  return Math.hypot(...OKLAB[one].map((value, axis) => value - OKLAB[other][axis]));
}

/** For two slots side by side: very bad if they are hard to tell apart, and a little bad if they are near that. */
const CLASH = 1e6;
function costOf(one: number, other: number): number {
  const difference = differenceOf(one, other);
  return difference < LEAST_DIFFERENCE ? CLASH : difference < 1.5 * LEAST_DIFFERENCE ? 0.25 : 0;
}

/** The territories that lie side by side, as two items for each pair. */
export function neighboursOf({ x, y, radius }: Discs): Int32Array {
  const reach = radius.map((each) => each * NEIGHBOUR_REACH);
  return new DiscGrid({ x, y, radius: reach }).pairsWithin(LEAST_NEIGHBOUR_GAP);
}

/**
 * A place in the palette for each community, the largest first. A community keeps its `wanted` slot,
 * unless that is not in the palette, is hard to tell from a neighbour's, or would make two of the
 * largest alike. Those are the ones that a legend lists.
 */
export function chooseSlots(
  territories: Discs,
  wanted: Int32Array,
  pairs = neighboursOf(territories),
): Int32Array {
  const { x, y, radius } = territories;
  // The places in `pairs` that hold each community. Its neighbour is at the other place of the pair.
  const { start, node: places } = membersOf({ community: pairs, count: wanted.length });
  const slots = new Int32Array(wanted.length).fill(-1);
  const uses = new Float64Array(PALETTE.length);
  const costs = new Float64Array(PALETTE.length);
  const costBeside = PALETTE.map((_, one) => PALETTE.map((_, other) => costOf(one, other)));
  let mostUsed = 0;
  const take = (community: number, slot: number): void => {
    slots[community] = slot;
    mostUsed = Math.max(mostUsed, (uses[slot] += radius[community]));
  };

  const keepWanted = (community: number): void => {
    const slot = wanted[community];
    if (!(slot in PALETTE) || (community < PALETTE.length && uses[slot] > 0)) return;
    const clashes = (place: number): boolean => costBeside[slot][slots[pairs[place ^ 1]]] === CLASH;
    if (!places.subarray(start[community], start[community + 1]).some(clashes))
      take(community, slot);
  };
  const choose = (community: number): void => {
    if (slots[community] >= 0) return;
    // An unused colour is best, and then one that is little used.
    uses.forEach((use, slot) => (costs[slot] = use > 0 ? 2 + use / mostUsed : 0));
    for (let at = start[community]; at < start[community + 1]; at++) {
      const other = pairs[places[at] ^ 1];
      if (slots[other] < 0) continue;
      const square = (x[community] - x[other]) ** 2 + (y[community] - y[other]) ** 2;
      const nearness = Math.min(10, (radius[community] + radius[other]) ** 2 / square) ** 4;
      for (let slot = 0; slot < costs.length; slot++)
        costs[slot] += nearness * costBeside[slots[other]][slot];
    }
    take(
      community,
      costs.reduce((best, cost, slot) => (cost < costs[best] ? slot : best), 0),
    );
  };
  const all = Int32Array.from(wanted.keys());
  for (const communities of [all.subarray(0, PALETTE.length), all.subarray(PALETTE.length)]) {
    communities.forEach(keepWanted);
    communities.forEach(choose);
  }
  return slots;
}

/** Red, green and blue from 0 to 255, of a colour in six-digit hex. */
export function channelsOf(colour: string): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}

/** Björn Ottosson's colour space, in which distance follows the difference that people see. */
function oklabOf(colour: string): number[] {
  const times = (matrix: number[][], vector: number[]): number[] =>
    matrix.map((row) => row.reduce((sum, factor, at) => sum + factor * vector[at], 0));
  const linear = channelsOf(colour).map((channel) => ((channel / 255 + 0.055) / 1.055) ** 2.4);
  const toCones = [
    [0.4122, 0.5363, 0.0514],
    [0.2119, 0.6807, 0.1074],
    [0.0883, 0.2817, 0.63],
  ];
  const toLab = [
    [0.2105, 0.7936, -0.0041],
    [1.978, -2.4286, 0.4506],
    [0.0259, 0.7828, -0.8087],
  ];
  return times(toLab, times(toCones, linear).map(Math.cbrt));
}
