import type { Random } from '../../graph/random';

/** Two values of Q that are closer than this differ only by rounding. */
export const SAME_FITNESS = 1e-13;

export interface Individual {
  /** A LAR chromosome in `classic`, community labels in `multilevel`. */
  readonly genes: Int32Array;
  /** Q at the search's resolution. */
  readonly fitness: number;
  /** `multilevel` only: one bit for each edge, set where it runs between communities. */
  readonly cut?: Int32Array;
}

/** Where a child stands in the search. */
export interface ChildPosition {
  readonly generation: number;
  /** Its place among the `size` children of its generation, which are begun in this order. */
  readonly index: number;
  readonly size: number;
  /** The size of generation 0. Duplicates may have left the population smaller. */
  readonly initial: number;
}

/** What the genetic loop leaves to each method. Populations are sorted, fittest first. */
export interface Method {
  /** An individual of the initial population. */
  start(random: Random): Individual;
  /** An individual of the initial population whose Q is at least that of these labels. */
  improve(labels: Int32Array, random: Random): Individual;
  /** Crossover of parents from the population, then mutation. */
  makeChild(population: readonly Individual[], random: Random, position: ChildPosition): Individual;
  select(
    parents: readonly Individual[],
    offspring: readonly Individual[],
    size: number,
  ): Individual[];
  /** The individual's community labels. */
  decode(individual: Individual): Int32Array;
  /** The labels of the search's result, from its fittest individual. */
  finish(individual: Individual, random: Random): Int32Array;
}
