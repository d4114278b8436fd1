import type { Level } from './level';

/** Gains below this part of a node's degree are rounding noise. */
const TOLERANCE = 1e-12;

/**
 * Each community's total degree, and one node's links to the communities around it. With these,
 * f_i of equation 3 costs one pass over i's edges for all candidate labels at once.
 */
export class CommunityIndex {
  /** Weight from the node in hand to each community. All 0 between nodes. */
  readonly link: Float64Array;
  /** The communities whose `link` is set. */
  readonly linked: Int32Array;
  /** Out-degree and in-degree side by side, since they are always read together. */
  private readonly total: Float64Array;
  private scale = 0;

  constructor(
    capacity: number,
    readonly resolution: number,
  ) {
    this.link = new Float64Array(capacity);
    this.linked = new Int32Array(capacity + 1);
    this.total = new Float64Array(2 * capacity);
  }

  /** Labels must be below the level's node count. */
  reset(level: Level, community: Int32Array): void {
    this.scale = level.totalWeight > 0 ? this.resolution / level.totalWeight : 0;
    this.total.fill(0, 0, 2 * level.nodeCount);
    for (let node = 0; node < level.nodeCount; node++) this.add(level, node, community[node]);
  }

  add(level: Level, node: number, label: number): void {
    this.total[2 * label] += level.outDegree[node];
    this.total[2 * label + 1] += level.inDegree[node];
  }

  remove(level: Level, node: number, label: number): void {
    this.total[2 * label] -= level.outDegree[node];
    this.total[2 * label + 1] -= level.inDegree[node];
  }

  /** Sets `link` and `linked` for the node, and returns how many communities it touches. */
  gather(level: Level, community: Int32Array, node: number): number {
    const { link, linked } = this;
    const { neighbour, weight } = level;
    let count = 0;
    for (let entry = level.rowStart[node], end = level.rowStart[node + 1]; entry < end; entry++) {
      const label = community[neighbour[entry]];
      const sum = link[label];
      if (sum === 0) linked[count++] = label;
      link[label] = sum + weight[entry];
    }
    return count;
  }

  /** f_i if the gathered node, once removed from its community, took this label. */
  localFitness(level: Level, node: number, label: number): number {
    const { total, scale } = this;
    return (
      this.link[label] -
      scale * level.outDegree[node] * total[2 * label + 1] -
      scale * level.inDegree[node] * total[2 * label]
    );
  }

  /**
   * The gathered label with the highest f_i above `floor`, else `fallback`. Clears the links, so
   * that the next node can be gathered.
   */
  takeBest(level: Level, node: number, count: number, floor: number, fallback: number): number {
    const { link, linked, total } = this;
    const leaving = this.scale * level.outDegree[node];
    const arriving = this.scale * level.inDegree[node];
    let best = fallback;
    let highest = floor + this.toleranceFor(level, node);
    for (let at = 0; at < count; at++) {
      const label = linked[at];
      const fitness = link[label] - leaving * total[2 * label + 1] - arriving * total[2 * label];
      link[label] = 0;
      if (fitness > highest) {
        highest = fitness;
        best = label;
      }
    }
    return best;
  }

  /** What a node that has not been removed takes from f_i of its own community. */
  selfExpectation(level: Level, node: number): number {
    return 2 * this.scale * level.outDegree[node] * level.inDegree[node];
  }

  toleranceFor(level: Level, node: number): number {
    return TOLERANCE * (level.outDegree[node] + level.inDegree[node]) * (1 + this.resolution);
  }

  clear(count: number): void {
    for (let at = 0; at < count; at++) this.link[this.linked[at]] = 0;
  }

  /** The part of Q that chance explains: γ · Σ out · in / m². */
  expectedShare(level: Level): number {
    const { total } = this;
    const inverse = 1 / level.totalWeight;
    let sum = 0;
    for (let label = 0; label < level.nodeCount; label++) {
      sum += total[2 * label] * inverse * (total[2 * label + 1] * inverse);
    }
    return this.resolution * sum;
  }
}
