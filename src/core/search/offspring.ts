import { Random } from '../graph/random';
import { methodFor } from './methods/choose';
import type { Level } from './level';
import type { Individual, Method } from './methods/method';
import type { SearchOptions } from './plan';
import { Workspace } from './workspace';

/** The children to make. Generation 0 has no parents: it is the initial population. */
export interface Generation {
  readonly generation: number;
  readonly parents: readonly Individual[];
  readonly size: number;
  /** The size of generation 0. */
  readonly initial: number;
  /** The index of the next child that nobody has begun. Threads share it. */
  readonly next: Int32Array;
}

export interface Child {
  readonly index: number;
  readonly individual: Individual;
  readonly work: number;
}

/** Makes children on one thread. A child depends on (seed, generation, index) and parents alone. */
export class OffspringMaker {
  readonly method: Method;
  readonly workspace: Workspace;

  constructor(
    graph: Level,
    private readonly options: SearchOptions,
  ) {
    this.workspace = new Workspace(graph, options.resolution);
    this.method = methodFor(graph, this.workspace, options);
  }

  /** The generation's child with this index, if it has so many. */
  make({ generation, parents, size, initial }: Generation, index: number): Child | undefined {
    if (index >= size) return undefined;
    const random = new Random(this.options.seed, generation, index);
    this.workspace.work = 0;
    const individual =
      generation === 0
        ? this.makeInitial(index, random)
        : this.method.makeChild(parents, random, { generation, index, size, initial });
    return { index, individual, work: this.workspace.work };
  }

  private makeInitial(index: number, random: Random): Individual {
    const { start } = this.options;
    return start && index === 0 ? this.method.improve(start, random) : this.method.start(random);
  }
}
