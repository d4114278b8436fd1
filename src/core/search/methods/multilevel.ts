import type { Random } from '../../graph/random';
import { agreedBlocks } from '../operators/agreed-blocks';
import { BlockCrossover, type CrossoverStyle } from '../operators/block-crossover';
import { Contraction } from '../operators/contraction';
import { contractWindows, WINDOW_MUTATIONS } from '../operators/slice-windows';
import { fitnessOf, type Workspace } from '../workspace';
import { decode } from '../operators/lar';
import type { Level } from '../level';
import type { Individual, Method, ChildPosition } from './method';
import { mrw } from '../operators/mrw';
import { MultilevelMutation } from '../operators/multilevel-mutation';
import { moveToLocalOptimum } from '../operators/local-optimum';
import { selectWithCrowding } from '../operators/selection';
import { drawForParent, FRESH_RATE, otherMember, tournament, withSomeSplit } from './parents';

/** In these, parents pair off by rank. So the fittest child soon descends from all the first four. */
const RANKED_GENERATIONS = 2;
/** The first parents differ in much, so more search among their differences pays. */
const UNRELATED: CrossoverStyle = { temperature: 1.3, mutations: 3 };
const RELATED: CrossoverStyle = { temperature: 0.7, mutations: 1 };
/** Until then the population has variety enough of its own. */
const FIRST_OUTSIDE_GENERATION = 3;
/** How often the second parent is a variant of the first. */
const VARIANT_RATE = 0.2;

/** GALS with its operators run on contracted graphs too. */
export class Multilevel implements Method {
  readonly select = selectWithCrowding;
  private readonly mutation: MultilevelMutation;
  private readonly crossover: BlockCrossover;
  private readonly windows = new Contraction();
  private readonly chromosome: Int32Array;

  constructor(
    private readonly graph: Level,
    private readonly workspace: Workspace,
  ) {
    this.mutation = new MultilevelMutation(workspace);
    this.crossover = new BlockCrossover(graph, workspace, this.mutation);
    this.chromosome = new Int32Array(graph.nodeCount);
  }

  start(random: Random): Individual {
    return individualOf(this.workspace, this.graph, this.newLabels(random));
  }

  improve(labels: Int32Array, random: Random): Individual {
    const genes = labels.slice();
    this.mutation.mutate(this.graph, genes, random);
    return individualOf(this.workspace, this.graph, genes);
  }

  finish({ genes }: Individual): Int32Array {
    const labels = genes.slice();
    moveToLocalOptimum(this.workspace, this.graph, labels);
    return labels;
  }

  private newLabels(random: Random, byWindows = true): Int32Array {
    const { graph, windows } = this;
    if (!byWindows || !contractWindows(this.workspace, graph, windows, random))
      return this.labelsFromWalk(graph, random);
    for (let round = 0; round < WINDOW_MUTATIONS; round++)
      this.mutation.mutate(windows, windows.community, random);
    const genes = new Int32Array(graph.nodeCount);
    windows.expand(windows.community, genes);
    this.mutation.mutate(graph, genes, random);
    return genes;
  }

  private labelsFromWalk(level: Level, random: Random): Int32Array {
    const genes = new Int32Array(level.nodeCount);
    mrw(level, this.chromosome, random);
    decode(this.chromosome, genes, level.nodeCount);
    this.mutation.mutate(level, genes, random);
    return genes;
  }

  makeChild(
    population: readonly Individual[],
    random: Random,
    position: ChildPosition,
  ): Individual {
    const { generation, index } = position;
    const isOfThree = beginsWithThree(population, position) && index === 0;
    const genes = new Int32Array(this.graph.nodeCount);
    if (isOfThree) this.crossThree(population, genes, random);
    else {
      const [one, other] = this.parentsFor(population, random, position);
      const style = generation <= RANKED_GENERATIONS ? UNRELATED : RELATED;
      this.crossover.cross(one, other, genes, style, random);
    }
    // A child of all the first ones stays the fittest for a while, so it is worth a second mutation.
    if (isOfThree || (generation === RANKED_GENERATIONS && index === 0))
      this.mutation.mutate(this.graph, genes, random);
    this.mutation.mutate(this.graph, genes, random);
    return individualOf(this.workspace, this.graph, genes);
  }

  /**
   * Crosses three parents, and a fourth that is new, on the blocks on which all three agree. That
   * graph is small, so this costs far less than two generations of pairs.
   */
  private crossThree(parents: readonly Individual[], child: Int32Array, random: Random): void {
    const { graph, workspace, mutation } = this;
    const agreed = new Contraction();
    agreedBlocks(workspace, graph, parents[0].genes, parents[1].genes, child);
    const count = agreedBlocks(workspace, graph, child, parents[2].genes, agreed.blocksOf(graph));
    agreed.contract(workspace, graph, count);
    const [labels, ...others] = parents.map(({ genes }) => {
      const lifted = new Int32Array(count);
      agreed.lift(workspace, genes, lifted);
      return lifted;
    });
    const crossover = new BlockCrossover(agreed, workspace, mutation);
    for (const other of [...others, this.labelsFromWalk(agreed, random)])
      crossover.cross(labels, other, labels, UNRELATED, random);
    mutation.mutate(agreed, labels, random);
    agreed.expand(labels, child);
  }

  decode({ genes }: Individual): Int32Array {
    return genes;
  }

  private parentsFor(
    population: readonly Individual[],
    random: Random,
    position: ChildPosition,
  ): [Int32Array, Int32Array] {
    // A pair of the three would add nothing to the child of them all.
    if (beginsWithThree(population, position))
      return [this.newLabels(random), this.newLabels(random)];
    const first = 2 * position.index;
    if (position.generation <= RANKED_GENERATIONS && first + 1 < population.length)
      return [population[first].genes, population[first + 1].genes];
    const place = tournament(population, random);
    return [population[place].genes, this.secondParent(population, place, random, position)];
  }

  private secondParent(
    population: readonly Individual[],
    place: number,
    random: Random,
    position: ChildPosition,
  ): Int32Array {
    const draw =
      position.generation < FIRST_OUTSIDE_GENERATION ? 1 : drawForParent(position, random);
    // With slices, half begin from single copies, since few slices have few different windows.
    if (draw < FRESH_RATE || population.length === 1)
      return this.newLabels(random, draw >= FRESH_RATE / 2);
    if (draw >= FRESH_RATE + VARIANT_RATE) return otherMember(population, place, random);
    const variant = withSomeSplit(population[place].genes, this.workspace.spare, random);
    this.mutation.mutate(this.graph, variant, random);
    return variant;
  }
}

function beginsWithThree(
  { length }: readonly Individual[],
  { generation, initial }: ChildPosition,
): boolean {
  return generation === 1 && initial === 3 && length === 3;
}

export function individualOf(workspace: Workspace, graph: Level, genes: Int32Array): Individual {
  return { genes, fitness: fitnessOf(workspace, graph, genes), cut: cutOf(graph, genes) };
}

function cutOf({ nodeCount, rowStart, neighbour }: Level, community: Int32Array): Int32Array {
  const cut = new Int32Array((rowStart[nodeCount] + 31) >>> 5);
  for (let node = 0, entry = 0; node < nodeCount; node++) {
    const own = community[node];
    for (const end = rowStart[node + 1]; entry < end; entry++) {
      cut[entry >>> 5] |= +(community[neighbour[entry]] !== own) << entry;
    }
  }
  return cut;
}
