import type { Random } from '../../graph/random';
import { agreedBlocks } from './agreed-blocks';
import { anneal } from './annealing';
import { Contraction } from './contraction';
import { decode, encode } from './lar';
import type { Level } from '../level';
import type { MultilevelMutation } from './multilevel-mutation';
import { uniformCrossover } from './uniform-crossover';
import type { Workspace } from '../workspace';

/** How the child is improved on the graph of the blocks. */
export interface CrossoverStyle {
  /** Where annealing starts, in mean edge weights. */
  readonly temperature: number;
  readonly mutations: number;
}

/**
 * Uniform crossover on the small graph of the blocks on which both parents agree, so that a child
 * keeps all that they share and the search goes into where they differ.
 */
export class BlockCrossover {
  private readonly agreed = new Contraction();
  private readonly oneChromosome: Int32Array;
  private readonly otherChromosome: Int32Array;
  private readonly childChromosome: Int32Array;
  private readonly community: Int32Array;
  private meanWeight?: number;

  constructor(
    private readonly graph: Level,
    private readonly workspace: Workspace,
    private readonly mutation: MultilevelMutation,
  ) {
    this.oneChromosome = new Int32Array(graph.nodeCount);
    this.otherChromosome = new Int32Array(graph.nodeCount);
    this.childChromosome = new Int32Array(graph.nodeCount);
    this.community = new Int32Array(graph.nodeCount);
  }

  cross(
    one: Int32Array,
    other: Int32Array,
    child: Int32Array,
    { temperature, mutations }: CrossoverStyle,
    random: Random,
  ): void {
    const { graph, workspace, agreed, community } = this;
    const blockCount = agreedBlocks(workspace, graph, one, other, agreed.blocksOf(graph));
    agreed.contract(workspace, graph, blockCount);
    this.encodeParent(one, this.oneChromosome, random);
    this.encodeParent(other, this.otherChromosome, random);

    const chromosome = this.childChromosome.subarray(0, blockCount);
    uniformCrossover(this.oneChromosome, this.otherChromosome, chromosome, random);
    decode(chromosome, community, blockCount);
    this.meanWeight ??= meanWeightOf(graph);
    anneal(workspace, agreed, community, temperature * this.meanWeight, random);
    for (let round = 0; round < mutations; round++) this.mutation.mutate(agreed, community, random);
    agreed.expand(community, child);
  }

  private encodeParent(parent: Int32Array, chromosome: Int32Array, random: Random): void {
    this.agreed.lift(this.workspace, parent, this.community);
    encode(this.workspace, this.agreed, this.community, chromosome, random);
  }
}

function meanWeightOf({ nodeCount, rowStart, weight }: Level): number {
  if (!weight) return 1;
  const entryCount = rowStart[nodeCount];
  let mean = 0;
  for (let entry = 0; entry < entryCount; entry++) mean += Math.abs(weight[entry]) / entryCount;
  return mean;
}
