import type { Random } from '../graph/random';
import { agreedBlocks } from './blocks';
import { Contraction } from './contraction';
import { fitnessOf, SAME_FITNESS } from './fitness';
import { decode, encode } from './lar';
import type { Level } from './level';
import type { Individual } from './method';
import type { MultilevelMutation } from './multilevel-mutation';
import { uniformCrossover } from './uniform-crossover';
import type { Workspace } from './workspace';

const TRIES = 4;

/**
 * Uniform crossover on the small graph of the blocks on which both parents agree, so that a child
 * keeps all that they share and the search goes into where they differ.
 */
export class BlockCrossover {
  private readonly agreed = new Contraction();
  private readonly oneChromosome: Int32Array;
  private readonly otherChromosome: Int32Array;
  private readonly childChromosome: Int32Array;
  private readonly trial: Int32Array;

  constructor(
    private readonly graph: Level,
    private readonly workspace: Workspace,
    private readonly mutation: MultilevelMutation,
  ) {
    this.oneChromosome = new Int32Array(graph.nodeCount);
    this.otherChromosome = new Int32Array(graph.nodeCount);
    this.childChromosome = new Int32Array(graph.nodeCount);
    this.trial = new Int32Array(graph.nodeCount);
  }

  /** Writes into `child` the best of a few tries that differs from the fitter parent. */
  cross(one: Individual, other: Individual, child: Int32Array, random: Random): void {
    const { graph, workspace, agreed, trial } = this;
    const blockCount = agreedBlocks(
      workspace,
      graph,
      one.genes,
      other.genes,
      agreed.blocksOf(graph),
    );
    agreed.contract(workspace, graph, blockCount);
    this.encodeParent(one, this.oneChromosome, random);
    this.encodeParent(other, this.otherChromosome, random);

    const fitter = one.fitness >= other.fitness ? one : other;
    const chromosome = this.childChromosome.subarray(0, blockCount);
    let highest = -Infinity;
    child.set(fitter.genes);
    for (let attempt = 0; attempt < TRIES; attempt++) {
      uniformCrossover(this.oneChromosome, this.otherChromosome, chromosome, random);
      decode(chromosome, trial, blockCount);
      this.mutation.mutate(agreed, trial, random);
      const fitness = fitnessOf(workspace, agreed, trial);
      if (fitness <= highest || Math.abs(fitness - fitter.fitness) < SAME_FITNESS) continue;
      highest = fitness;
      agreed.expand(graph, trial, child);
    }
  }

  private encodeParent(parent: Individual, chromosome: Int32Array, random: Random): void {
    this.agreed.lift(this.workspace, this.graph, parent.genes, this.trial);
    encode(this.workspace, this.agreed, this.trial, chromosome, random);
  }
}
