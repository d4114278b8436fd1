import { unlessStopped, withProgress } from '../checkpoint';
import { Random } from '../graph/random';
import { unsharedArray, sharedArray, type Allocate } from '../graph/shared-array';
import { sharedLevel, sizeOf, type Level } from './level';
import { searchBytes } from './memory';
import { reductionFor } from './methods/choose';
import { SAME_FITNESS, type Individual } from './methods/method';
import { OffspringMaker, type Child } from './offspring';
import { ParallelMutation } from './parallel/mutation';
import { offspringCountAt, planOf, usefulThreads, type Plan, type SearchOptions } from './plan';
import { claimChild, type OpenPool, type Pool } from './pool';
import { StoppingRule } from './stopping-rule';
import { fitnessOf } from './workspace';

/** The passes over the graph that a child takes, about, until one has been made. */
const PASSES_IN_CHILD = 30;
/** After Stop, the finish may still do this much work, which is all that a small graph needs. */
const WORK_AFTER_STOP = 1e7;

interface Fittest {
  /** -Infinity until there is a partition. */
  readonly fitness: number;
  readonly labels: () => Int32Array;
}

export interface SearchState extends Fittest {
  readonly generation: number;
  readonly offspring: number;
  /** An estimate of how far the search is, from 0 to 1. It never falls. */
  readonly fraction: number;
}

/** What a search needs from its surroundings. */
export interface SearchHost {
  stopRequested(): boolean;
  /**
   * Called after each child, and on a large graph also while one is made. The host may do other
   * things before it resolves.
   */
  report(state: SearchState): Promise<void> | undefined;
  /** Called in the middle of a long step, which cannot pause. */
  onFraction?(fraction: number): void;
  /** Whether the result is of no use after Stop. The search then ends at once, with any labels. */
  readonly dropsResult?: boolean;
  readonly openPool?: OpenPool;
}

export interface SearchOutcome {
  readonly labels: Int32Array;
  readonly generations: number;
  readonly offspring: number;
  readonly threads: number;
}

/** The genetic loop of Fig. 5, for every method. */
export function evolve(
  graph: Level,
  options: SearchOptions,
  host: SearchHost,
): Promise<SearchOutcome> {
  return new Evolution(graph, options, host).run();
}

/** The step that `skipsFinish` leaves out, for labels that meet the constraints. */
export function finishConstrained(
  graph: Level,
  options: SearchOptions,
  labels: Int32Array,
  host: SearchHost,
): Int32Array {
  const reduction = reductionFor(graph, options);
  const maker = new OffspringMaker(reduction.level, options);
  const individual = { genes: reduction.lift(labels), fitness: NaN };
  const report = (share?: number): void => host.onFraction?.(share ?? 0);
  return reduction.expand(finish(maker, individual, options, host, report));
}

/** The time limit does not cut it short. */
function finish(
  { method, workspace }: OffspringMaker,
  individual: Individual,
  { seed }: SearchOptions,
  host: SearchHost,
  report: (share?: number) => void,
): Int32Array {
  workspace.work = 0;
  workspace.interrupted = () => workspace.work > WORK_AFTER_STOP && host.stopRequested();
  return withProgress(report, () => method.finish(individual, new Random(seed)));
}

class Evolution {
  private readonly started = performance.now();
  private readonly plan: Plan;
  private readonly rule: StoppingRule;
  private readonly pool?: Pool;
  private readonly allocate: Allocate;
  private generation = 0;
  private offspring = 0;
  private fraction = 0;
  private lastWork?: number;
  /** How far the individual under way is. */
  private share = 0;
  private fittest: Fittest = { fitness: -Infinity, labels: () => new Int32Array(0) };

  constructor(
    private readonly graph: Level,
    private readonly options: SearchOptions,
    private readonly host: SearchHost,
  ) {
    const plan = (this.plan = planOf(options, sizeOf(graph)));
    this.rule = new StoppingRule(plan);
    this.pool = host.openPool?.({
      asked: options.threads,
      useful: usefulThreads(plan, options, sizeOf(graph)),
      bytesFor: (threads) => searchBytes(graph, options, plan, threads),
    });
    this.allocate = this.pool ? sharedArray : unsharedArray;
  }

  async run(): Promise<SearchOutcome> {
    const { plan, pool } = this;
    try {
      let labels = plan.sharesFirst ? await this.evolveOne() : this.options.start;
      if (!labels || !plan.sharesFirst || (plan.population > 1 && !this.isCutShort()))
        labels = await this.evolvePopulation(labels);
      const { generation: generations, offspring } = this;
      return { labels, generations, offspring, threads: pool?.size ?? 1 };
    } finally {
      await pool?.close();
    }
  }

  /**
   * Makes the first individual of a large graph with all threads. In a population of one, each
   * later generation is a mutation of it.
   */
  private async evolveOne(): Promise<Int32Array> {
    const { options, plan, rule, allocate } = this;
    const graph = this.shared(this.graph, options);
    // The time limit does not cut the first individual short, so that the result is worth keeping.
    const stopRequested = (): boolean => this.isCutShort() || this.host.stopRequested();
    const mutation = new ParallelMutation(graph, options.resolution, {
      // The totals by slice are in a table that threads cannot share.
      helpers: graph.factors.bySlice ? undefined : this.pool,
      allocate,
      stopRequested,
    });
    const { workspace } = mutation;
    workspace.interrupted = () => {
      this.pulse();
      return stopRequested();
    };
    const community = allocate(Int32Array, graph.nodeCount);
    const keep = (): void => {
      const labels = community.slice();
      this.keep(fitnessOf(workspace, graph, community), () => labels);
    };
    if (options.start) community.set(options.start);
    else {
      const share = rule.shareOfNext(0, sizeOf(graph)) / 2;
      await mutation.start(community, new Random(options.seed), (done) =>
        this.report(share * done),
      );
    }
    for (; ; this.generation++) {
      const { generation } = this;
      const [before, share] = [this.fraction, rule.shareOfNext(generation, sizeOf(graph))];
      workspace.work = 0;
      await mutation.mutate(
        community,
        new Random(options.seed, generation),
        (fraction) => this.report(before + (1 - before) * share * (this.share = fraction)),
        generation === 0 ? keep : undefined,
      );
      keep();
      this.offspring++;
      rule.addChild(workspace.work);
      if (plan.population === 1) rule.endGeneration(generation, this.fittest.fitness);
      await this.report(rule.fractionDone);
      if (plan.population > 1 || this.isCutShort() || rule.isReached) return community;
    }
  }

  private async evolvePopulation(start?: Int32Array): Promise<Int32Array> {
    const { plan, rule } = this;
    const unchanged = (): Int32Array => start ?? new Int32Array(this.graph.nodeCount);
    const reduction = this.unlessStopped(() =>
      reductionFor(this.graph, { ...this.options, start }),
    );
    if (!reduction) return unchanged();
    const options = { ...this.options, start: start && reduction.lift(start) };
    const maker = new OffspringMaker(this.shared(reduction.level, options), options);
    const { method } = maker;
    // The first individual is always finished, so that there is a result worth keeping.
    maker.workspace.interrupted = () => this.isCutShort();
    let population: Individual[] = [];
    for (; ; this.generation++) {
      const children = await this.makeChildren(maker, population, (child) =>
        this.keep(child.fitness, () => reduction.expand(method.decode(child))),
      );
      population = method.select(population, children, plan.population);
      if (population.length === 0) return unchanged();
      rule.endGeneration(this.generation, population[0].fitness);
      if (this.isCutShort() || rule.isReached) break;
    }
    const { host } = this;
    return reduction.expand(
      options.skipsFinish || (host.dropsResult && host.stopRequested())
        ? method.decode(population[0])
        : finish(maker, population[0], options, host, () => this.pulse()),
    );
  }

  /** The children in order of index, whichever thread made them and whenever. */
  private async makeChildren(
    maker: OffspringMaker,
    parents: readonly Individual[],
    onChild: (child: Individual) => void,
  ): Promise<Individual[]> {
    const { plan, pool, rule } = this;
    const size = offspringCountAt(plan, this.generation);
    // Child 0 is made here and first: it is the one that continues from a given start.
    const next = this.allocate(Int32Array, 1).fill(1);
    const generation = { generation: this.generation, parents, size, initial: plan.initial, next };
    pool?.post(generation);
    const children: Child[] = [];
    const estimate = (): number => {
      const usual = this.lastWork ?? PASSES_IN_CHILD * sizeOf(this.graph);
      this.share = Math.min(1, maker.workspace.work / usual);
      return rule.fractionWithin(this.generation, (children.length + this.share) / size);
    };
    for (let index = 0; children.length < size; index = claimChild(generation)) {
      const child =
        this.unlessStopped(() => maker.make(generation, index), estimate) ??
        (await pool?.receive());
      if (child) {
        this.lastWork = child.work;
        children.push(child);
        this.offspring++;
        rule.addChild(child.work);
        onChild(child.individual);
        await this.report(rule.fractionWithin(this.generation, children.length / size));
      }
      if (this.isCutShort()) break;
    }
    return children
      .sort((one, other) => one.index - other.index)
      .map(({ individual }) => individual);
  }

  /** Gives the pool's threads the graph that they are to work on. */
  private shared(level: Level, options: SearchOptions): Level {
    if (!this.pool) return level;
    const graph = sharedLevel(level);
    this.pool.post({ graph, options });
    return graph;
  }

  private keep(fitness: number, labels: () => Int32Array): void {
    if (fitness > this.fittest.fitness + SAME_FITNESS) this.fittest = { fitness, labels };
  }

  /** Runs a long step, with progress. Stop ends it, unless the result needs it. */
  private unlessStopped<Value>(step: () => Value, estimate?: () => number): Value | undefined {
    const pulse = (): boolean => {
      this.pulse(estimate?.());
      return !this.isStopped();
    };
    return unlessStopped({ pulse }, step);
  }

  private pulse(fraction = 0): void {
    this.host.onFraction?.(this.advance(fraction));
  }

  private advance(fraction: number): number {
    // The first individual may outlast the time limit.
    const time = Math.min(this.timeUsed(), this.offspring > 0 ? 1 : this.share);
    return (this.fraction = Math.min(1, Math.max(this.fraction, fraction, time)));
  }

  private report(fraction: number): Promise<void> | undefined {
    this.advance(fraction);
    const { generation, offspring } = this;
    return this.host.report({ generation, offspring, fraction: this.fraction, ...this.fittest });
  }

  private timeUsed(): number {
    return (performance.now() - this.started) / 1000 / this.plan.seconds;
  }

  private isCutShort(): boolean {
    return this.isStopped() || (this.offspring > 0 && this.timeUsed() >= 1);
  }

  private isStopped(): boolean {
    return (this.offspring > 0 || this.host.dropsResult === true) && this.host.stopRequested();
  }
}
