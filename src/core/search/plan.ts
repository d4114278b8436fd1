export const METHODS = ['multilevel', 'classic'] as const;
export const EFFORTS = ['quick', 'balanced', 'thorough'] as const;

export type MethodName = (typeof METHODS)[number];
export type Effort = (typeof EFFORTS)[number];

/** What the user asks of a search. */
export interface SearchOptions {
  readonly method: MethodName;
  readonly effort: Effort;
  readonly seed: number;
  readonly resolution: number;
  readonly generations?: number;
  readonly population?: number;
  readonly offspring?: number;
  readonly timeLimit?: number;
  readonly threads?: number;
  /** Labels below the node count. The result's Q is never lower than theirs. */
  readonly start?: Int32Array;
  readonly constraints?: Constraints;
  /** Whether the graph is one of copies, for multislice Q. */
  readonly hasSlices?: boolean;
  /** Leaves the last step to the caller, who has several searches to choose from. */
  readonly skipsFinish?: true;
}

/** What every partition of a search must satisfy. Plain data, so that it reaches other threads. */
export interface Constraints {
  readonly communities?: number;
  readonly minSize?: number;
  readonly maxSize?: number;
  /** Each node's pinned group, or -1. */
  readonly pins?: Int32Array;
  readonly pairs?: readonly NodePair[];
}

/** Two nodes that must be in one community, or else in different ones. */
export interface NodePair {
  readonly one: number;
  readonly other: number;
  readonly together: boolean;
}

/** The size of a search. It ends at the first of its limits that it reaches. */
export interface Plan {
  /** The paper's μ. */
  readonly population: number;
  /** The size of generation 0. */
  readonly initial: number;
  /** The paper's λ, in generation 1. */
  readonly offspring: number;
  /** λ grows to this, so that more threads have work once there is a good result. */
  readonly mostOffspring: number;
  /** Whether all threads make the first individual together. */
  readonly sharesFirst: boolean;
  /** The paper's L. */
  readonly generations: number;
  /** Children in a row without a fitter individual, given the fitness so far. */
  readonly stagnation: (fitness: number) => number;
  /** To end such a row, an individual must be fitter by this part. */
  readonly leastRise: number;
  /** Nodes and row entries visited. */
  readonly work: number;
  /** What one visit counts as. */
  readonly costOfVisit: number;
  /** The least rise in Q for each unit of work. */
  readonly leastGain: number;
  readonly seconds: number;
}

// Sizes of graphs, in nodes and row entries.
/** With less than this for each thread, a search ends about when the threads would have started. */
const SIZE_FOR_THREAD = 7500;
/** The same for the work of a search. */
const WORK_FOR_THREAD = 1.2e7;
/** Below this, a few more individuals cost less than starting the program. */
const SMALL_GRAPH = 40_000;
/** From this on, one individual takes long enough to share between threads. */
const LARGE_GRAPH = 1e6;
/** From this on, a population gains too little for its work, unless the effort is `thorough`. */
const HUGE_GRAPH = 8e6;

/** Totals by slice make a visit take about this many times as long. Large ones miss the cache. */
const COST_WITH_SLICES = { small: 4, large: 10 };

/** Beyond this many threads, the part of a mutation that only one can do takes most of its time. */
const MOST_HELPERS = 16;

const UNLIMITED = {
  generations: Infinity,
  stagnation: () => Infinity,
  leastRise: 0,
  work: Infinity,
  leastGain: 0,
  seconds: Infinity,
};
type Sizes = Pick<Plan, 'population' | 'initial' | 'offspring' | 'mostOffspring'>;

function sizes(
  population: number,
  initial: number,
  offspring: number,
  mostOffspring = offspring,
): Sizes {
  return { population, initial, offspring, mostOffspring };
}

function effortPlan(
  options: SearchOptions,
  graphSize: number,
): Omit<Plan, 'sharesFirst' | 'costOfVisit'> {
  const { method, effort } = options;
  if (effort === 'quick' && graphSize < SMALL_GRAPH && isPlain(options))
    return {
      ...UNLIMITED,
      ...sizes(12, graphSize < SMALL_GRAPH / 8 ? 4 : 2, 2, 8),
      // The weaker the communities, the more individuals differ, and the larger a part of Q that is.
      stagnation: (fitness) => Math.floor(Math.min(120, (3 * (1 - fitness)) / fitness ** 2)),
      leastRise: 0.002,
      work: 2e7,
    };
  if (effort === 'quick')
    return { ...UNLIMITED, ...sizes(1, 1, 1), generations: method === 'classic' ? 50 : 0 };
  if (method === 'classic')
    return { ...UNLIMITED, ...sizes(80, 80, 60), generations: effort === 'balanced' ? 500 : 2000 };
  if (effort === 'thorough')
    return {
      ...UNLIMITED,
      ...sizes(40, 20, 12, 32),
      stagnation: () => 1440,
      work: 1e10 + 6000 * graphSize,
    };
  return {
    ...UNLIMITED,
    ...balancedSizes(options, graphSize),
    stagnation: () => 120,
    work: 2e8 + 500 * graphSize,
    leastGain: 5e-13,
  };
}

/** Whether the effort alone decides what the search does. */
function isPlain(options: SearchOptions): boolean {
  const { generations, timeLimit, population, offspring, start, constraints } = options;
  const chosen = generations ?? timeLimit ?? population ?? offspring ?? start ?? constraints;
  return options.method === 'multilevel' && chosen === undefined;
}

function balancedSizes(
  { constraints, generations, timeLimit, hasSlices }: SearchOptions,
  graphSize: number,
): Sizes {
  if (constraints) return sizes(12, 6, 6, 16);
  // Small first generations reach a good Q soonest. Later ones give more threads work.
  // Three individuals are crossed all at once, which pays where each is costly.
  if (graphSize < LARGE_GRAPH)
    return sizes(12, graphSize < SMALL_GRAPH || hasSlices ? 4 : 3, 2, 16);
  const isOpenEnded = generations !== undefined || timeLimit !== undefined;
  return (graphSize < HUGE_GRAPH && !hasSlices) || isOpenEnded
    ? sizes(12, 8, 8, 16)
    : sizes(1, 1, 1);
}

/** A number of generations or a time limit replaces the effort's own stopping rule. */
export function planOf(options: SearchOptions, graphSize: number): Plan {
  const plan = effortPlan(options, graphSize);
  const { method, generations, timeLimit, population = plan.population } = options;
  const chosen = {
    population,
    initial: options.population === undefined ? plan.initial : initialCount(method, population),
    offspring: options.offspring ?? plan.offspring,
    mostOffspring: options.offspring ?? plan.mostOffspring,
    costOfVisit: options.hasSlices
      ? COST_WITH_SLICES[graphSize < LARGE_GRAPH ? 'small' : 'large']
      : 1,
    sharesFirst: graphSize >= LARGE_GRAPH && method === 'multilevel' && !options.constraints,
  };
  if (generations === undefined && timeLimit === undefined) return { ...plan, ...chosen };
  return {
    ...UNLIMITED,
    ...chosen,
    generations: generations ?? Infinity,
    seconds: timeLimit ?? Infinity,
  };
}

export function offspringCountAt(plan: Plan, generation: number): number {
  if (generation === 0) return plan.initial;
  return Math.min(plan.mostOffspring, plan.offspring + 2 * Math.floor(Math.sqrt(generation - 1)));
}

/** The most threads that would have work. */
export function usefulThreads(
  plan: Plan,
  { threads, hasSlices }: SearchOptions,
  graphSize: number,
): number {
  const generationSize = Math.max(plan.initial, plan.generations > 0 ? plan.mostOffspring : 0);
  const useful = Math.max(
    generationSize,
    plan.sharesFirst && plan.population === 1 && !hasSlices ? MOST_HELPERS : 0,
  );
  const worthStarting = Math.min(graphSize / SIZE_FOR_THREAD, plan.work / WORK_FOR_THREAD);
  return threads === undefined ? Math.min(useful, Math.max(1, Math.floor(worthStarting))) : useful;
}

const FEWEST_INITIAL = 6;

/**
 * In `multilevel`, children fill half of the population: crossover begins as soon as with a small
 * one, and variety lasts as long as with a large one.
 */
function initialCount(method: MethodName, population: number): number {
  if (method === 'classic' || population <= FEWEST_INITIAL) return population;
  return Math.max(FEWEST_INITIAL, Math.ceil(population / 2));
}

/** Nodes and row entries, summed over its individuals, that one short search may take on. */
const SHORT_SEARCH_SIZE: Readonly<Record<Effort, number>> = {
  quick: 0,
  balanced: 5e5,
  thorough: 1e7,
};

/** The search that an analysis repeats dozens of times: a few generations, or one individual. */
export function shortSearch(
  effort: Effort,
  graphSize: number,
): Omit<SearchOptions, 'seed' | 'resolution'> {
  const individuals = Math.min(
    SHORT_SEARCH_SIZE[effort] / graphSize,
    effort === 'thorough' ? 64 : 16,
  );
  if (individuals < 4) return { method: 'multilevel', effort: 'quick', generations: 0 };
  const size = individuals < 12 ? 2 : 4;
  return {
    method: 'multilevel',
    effort,
    population: size,
    offspring: size,
    generations: Math.floor(individuals / size) - 1,
  };
}
