import { UNDIRECTED, type EdgeList } from './edge-list';

/** How a listed edge runs between the lower and the higher node of its pair. Bits of a mask. */
export const EDGE_UP = 1;
export const EDGE_DOWN = 2;
export const ARC_UP = 4;
export const ARC_DOWN = 8;

/** Steps through the distinct pairs of nodes, with the listed edges of each. */
export class Pairs {
  low = 0;
  high = 0;
  /** The pair's edges are `order[from]` up to `order[to]`, in the file's order. */
  from = 0;
  to = 0;
  readonly order: Int32Array;
  private scratch = new Float64Array(16);

  constructor(
    private readonly edges: EdgeList,
    private readonly rules: { nodeCount: number; directed: boolean; weights?: Float64Array },
  ) {
    this.order = sortByPair(edges, rules.nodeCount, rules.weights);
  }

  next(): boolean {
    const { order } = this;
    const { source, target } = this.edges;
    this.from = this.to;
    if (this.from === order.length) {
      this.to = 0;
      return false;
    }
    const low = (this.low = Math.min(source[order[this.from]], target[order[this.from]]));
    const high = (this.high = Math.max(source[order[this.from]], target[order[this.from]]));
    let to = this.from + 1;
    for (; to < order.length; to++) {
      const one = source[order[to]];
      const other = target[order[to]];
      if (Math.min(one, other) !== low || Math.max(one, other) !== high) break;
    }
    this.to = to;
    return true;
  }

  wayOf(edge: number): number {
    const isUp = this.edges.source[edge] === this.low;
    if (this.rules.directed && this.edges.directionOf(edge) !== UNDIRECTED) {
      return isUp ? ARC_UP : ARC_DOWN;
    }
    return isUp ? EDGE_UP : EDGE_DOWN;
  }

  /** Adds from the smallest up, since a sum's last bit depends on its order. */
  sum(ways: number): number {
    const { weights } = this.rules;
    if (this.scratch.length < this.to - this.from) {
      this.scratch = new Float64Array(2 * (this.to - this.from));
    }
    let count = 0;
    for (let at = this.from; at < this.to; at++) {
      const edge = this.order[at];
      if (this.wayOf(edge) & ways) this.scratch[count++] = weights ? weights[edge] : 1;
    }
    if (!weights) return count;
    if (count > 2) this.scratch.subarray(0, count).sort();
    let sum = 0;
    for (let at = 0; at < count; at++) sum += this.scratch[at];
    return sum;
  }
}

/** The edges of weight above 0, by lower and then higher node: two stable counting sorts. */
function sortByPair(edges: EdgeList, nodeCount: number, weights?: Float64Array): Int32Array {
  const { source, target, count } = edges;
  const nextOfLow = new Int32Array(nodeCount + 1);
  const nextOfHigh = new Int32Array(nodeCount + 1);
  for (let edge = 0; edge < count; edge++) {
    if (weights?.[edge] === 0) continue;
    nextOfLow[Math.min(source[edge], target[edge]) + 1]++;
    nextOfHigh[Math.max(source[edge], target[edge]) + 1]++;
  }
  for (let node = 0; node < nodeCount; node++) {
    nextOfLow[node + 1] += nextOfLow[node];
    nextOfHigh[node + 1] += nextOfHigh[node];
  }
  const byHigh = new Int32Array(nextOfHigh[nodeCount]);
  for (let edge = 0; edge < count; edge++) {
    if (weights?.[edge] !== 0) byHigh[nextOfHigh[Math.max(source[edge], target[edge])]++] = edge;
  }
  const order = new Int32Array(byHigh.length);
  for (let at = 0; at < byHigh.length; at++) {
    const edge = byHigh[at];
    order[nextOfLow[Math.min(source[edge], target[edge])]++] = edge;
  }
  return order;
}
