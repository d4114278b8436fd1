import type { Random } from '../graph/random';
import { BlockCrossover } from './block-crossover';
import { fitnessOf } from './fitness';
import { decode } from './lar';
import type { Level } from './level';
import type { Individual, Method } from './method';
import { mrw } from './mrw';
import { MultilevelMutation } from './multilevel-mutation';
import { selectWithCrowding } from './selection';
import type { Workspace } from './workspace';

/** How often the second parent is a fresh individual, which brings in what the population lacks. */
const FRESH_PARENT_RATE = 0.25;

/** GALS with its operators run on contracted graphs too. */
export class Multilevel implements Method {
  readonly select = selectWithCrowding;
  private readonly mutation: MultilevelMutation;
  private readonly crossover: BlockCrossover;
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
    const { graph, chromosome } = this;
    const genes = new Int32Array(graph.nodeCount);
    mrw(graph, chromosome, random);
    decode(chromosome, genes, graph.nodeCount);
    this.mutation.mutate(graph, genes, random);
    this.mutation.mutate(graph, genes, random);
    return this.individualOf(genes);
  }

  breed(population: readonly Individual[], random: Random): Individual {
    const one = population[random.below(population.length)];
    let other = population[random.below(population.length)];
    if (other === one || random.fraction() < FRESH_PARENT_RATE) other = this.start(random);
    const genes = new Int32Array(this.graph.nodeCount);
    this.crossover.cross(one, other, genes, random);
    this.mutation.mutate(this.graph, genes, random);
    return this.individualOf(genes);
  }

  decode({ genes }: Individual): Int32Array {
    return genes;
  }

  private individualOf(genes: Int32Array): Individual {
    return {
      genes,
      fitness: fitnessOf(this.workspace, this.graph, genes),
      cut: cutOf(this.graph, genes),
    };
  }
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
