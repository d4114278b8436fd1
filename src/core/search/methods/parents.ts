import type { Random } from '../../graph/random';
import type { ChildPosition, Individual } from './method';

// How the multilevel method chooses parents, with and without constraints. The second parent is
// another member of the population, a fresh individual, or a variant of the first parent.

/** How often the second parent is a fresh individual, which brings in what the population lacks. */
export const FRESH_RATE = 0.2;
/** The part of its communities that a variant finds again. */
const SPLIT_SHARE = 0.4;

const UNSEEN = -1;
const SPLIT = -2;

/** The place of the fitter of two random members. */
export function tournament({ length }: readonly Individual[], random: Random): number {
  return Math.min(random.below(length), random.below(length));
}

/** The genes of a random member other than the one at `place`. */
export function otherMember(
  population: readonly Individual[],
  place: number,
  random: Random,
): Int32Array {
  const { length } = population;
  return population[(place + 1 + random.below(length - 1)) % length].genes;
}

/**
 * A number from 0 to 1 that decides the kind of the second parent. The first children get the low
 * numbers, and so the costly kinds. In this way threads finish a generation together.
 */
export function drawForParent({ index, size }: ChildPosition, random: Random): number {
  return (index + random.fraction()) / size;
}

/** A copy in which the members of some communities are alone. The others are labelled by their first node. */
export function withSomeSplit(
  parent: Int32Array,
  newLabel: Int32Array,
  random: Random,
): Int32Array {
  const labels = new Int32Array(parent.length);
  newLabel.fill(UNSEEN, 0, parent.length);
  for (let node = 0; node < parent.length; node++) {
    const label = parent[node];
    if (newLabel[label] === UNSEEN)
      newLabel[label] = random.fraction() < SPLIT_SHARE ? SPLIT : node;
    labels[node] = newLabel[label] === SPLIT ? node : newLabel[label];
  }
  return labels;
}
