import { checkpointAt } from '../checkpoint';
import { buildGraph } from '../graph/build';
import { forEachEdge, type Graph } from '../graph/graph';
import type { Random } from '../graph/random';
import { EdgeIndex, NO_EDGE } from './edge-index';

interface Range {
  from: number;
  to: number;
}

/** A source of random graphs that are like a given one. */
export interface Shuffling {
  /** How many edges can be swapped. */
  readonly edgeCount: number;
  trySwaps(attempts: number, random: Random): number;
  graph(): Graph;
}

/** Weights of one sign fall into bins that each span a factor of two. The last holds all lighter ones. */
const BINS = 64;
const LOOP_BIN = 2 * BINS;
/** Bins are joined until they have this many edges, since fewer could hardly be shuffled. */
const FEWEST_PARTNERS = 16;

/**
 * Shuffles a graph by swapping the ends of two edges at a time, which keeps every node's number of
 * edges: in and out when directed, and positive and negative when signed. In a two-mode graph every
 * edge is an arc from the first kind, so it stays between the kinds. Edges keep their weights, and
 * loops stay where they are. Only edges of similar weight swap, which roughly keeps each node's total
 * weight: a heavy edge between two light nodes would be a community by itself.
 */
export class Rewiring implements Shuffling {
  /** By bin: the positive edges come first, then the negative ones, then the loops. */
  private readonly source: Int32Array;
  private readonly target: Int32Array;
  private readonly weight: Float64Array;
  private readonly bin: Uint8Array;
  /** For each bin, the range of the edges that its edges swap with. */
  private readonly partners: readonly Range[];
  private readonly positiveCount: number;
  /** Loops aside. */
  readonly edgeCount: number;
  private readonly hasArcs: boolean;
  private readonly index: EdgeIndex;

  constructor(private readonly original: Graph) {
    this.hasArcs = original.outWeight !== undefined;
    const binOf = (from: number, to: number, weight: number): number => {
      if (from === to) return LOOP_BIN;
      const halvings = Math.floor(Math.log2(original.totalWeight / Math.abs(weight)));
      return (weight < 0 ? BINS : 0) + Math.max(0, Math.min(BINS - 1, halvings));
    };
    const start = new Int32Array(LOOP_BIN + 2);
    forEachEdge(original, (from, to, weight) => start[binOf(from, to, weight) + 1]++);
    for (let bin = 0; bin <= LOOP_BIN; bin++) start[bin + 1] += start[bin];
    this.partners = [0, BINS].flatMap((first) =>
      joinedBins(start.subarray(first, first + BINS + 1)),
    );
    this.positiveCount = start[BINS];
    this.edgeCount = start[LOOP_BIN];
    this.source = new Int32Array(start[LOOP_BIN + 1]);
    this.bin = new Uint8Array(this.source.length);
    this.target = new Int32Array(this.source.length);
    this.weight = new Float64Array(this.source.length);
    this.index = new EdgeIndex(this.source, this.target);
    forEachEdge(original, (from, to, weight) => {
      const bin = binOf(from, to, weight);
      const edge = start[bin]++;
      checkpointAt(edge);
      this.weight[edge] = weight;
      this.bin[edge] = bin;
      this.place(edge, from, to);
    });
  }

  /** Counts the swaps that it made. One that would make a loop or repeat an edge is skipped. */
  trySwaps(attempts: number, random: Random): number {
    const { source, target, hasArcs, edgeCount, positiveCount, index } = this;
    let swaps = 0;
    for (let attempt = 0; attempt < attempts && edgeCount > 1; attempt++) {
      checkpointAt(attempt);
      const one = random.below(edgeCount);
      const isPositive = one < positiveCount;
      const partners = this.partners[this.bin[one]];
      const other = partners.from + random.below(partners.to - partners.from);
      const flipped = !hasArcs && random.bits() < 0;
      const oneFrom = source[one];
      const oneTo = target[one];
      const otherFrom = flipped ? target[other] : source[other];
      const otherTo = flipped ? source[other] : target[other];
      if (oneFrom === otherTo || otherFrom === oneTo) continue;
      const first = this.edgeAt(oneFrom, otherTo);
      const second = this.edgeAt(otherFrom, oneTo);
      // Two edges of the other sign can trade places with these. A full matrix has no free pairs.
      const trades = this.hasSign(first, !isPositive) && this.hasSign(second, !isPositive);
      if (!trades && (first !== NO_EDGE || second !== NO_EDGE)) continue;
      index.remove(one);
      index.remove(other);
      if (trades) {
        index.remove(first);
        index.remove(second);
        this.place(first, oneFrom, oneTo);
        this.place(second, otherFrom, otherTo);
      }
      this.place(one, oneFrom, otherTo);
      this.place(other, otherFrom, oneTo);
      swaps++;
    }
    return swaps;
  }

  graph(): Graph {
    const { source, target, weight, original } = this;
    return buildGraph(original.nodeCount, { source, target, weight }, original.objective);
  }

  private hasSign(edge: number, isPositive: boolean): boolean {
    return edge !== NO_EDGE && edge < this.positiveCount === isPositive;
  }

  private edgeAt(from: number, to: number): number {
    return this.hasArcs || from < to ? this.index.edgeAt(from, to) : this.index.edgeAt(to, from);
  }

  /** Without direction an edge is kept with its smaller end first. */
  private place(edge: number, from: number, to: number): void {
    const inOrder = this.hasArcs || from < to;
    this.source[edge] = inOrder ? from : to;
    this.target[edge] = inOrder ? to : from;
    this.index.add(edge);
  }
}

/** For each bin, the edges of all bins that it is joined with. `start` also has the end of the last. */
function joinedBins(start: Int32Array): Range[] {
  const end = start[start.length - 1];
  let range = { from: start[0], to: start[0] };
  return Array.from(start.subarray(1), (to) => {
    if (Math.min(range.to - range.from, end - range.to) >= FEWEST_PARTNERS)
      range = { from: range.to, to };
    range.to = to;
    return range;
  });
}
