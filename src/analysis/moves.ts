import { CommunityIndex } from '../gals/community-index';
import type { Graph } from '../graph/graph';
import type { Partition } from '../graph/partition';
import type { Move, Standing } from './findings';

/** A gain in Q below this is rounding, not a reason to move. */
const LEAST_GAIN = 1e-11;

const NONE: readonly number[] = [];

/** Prices single moves in one partition by Theorem 1: ΔQ = Δf_i / m. */
class MovePrices {
  private readonly index: CommunityIndex;
  /** The last node's best other community, or -1, and the change in Q. */
  to = -1;
  gain = 0;

  constructor(
    private readonly graph: Graph,
    private readonly community: Int32Array,
    resolution: number,
  ) {
    this.index = new CommunityIndex(graph.nodeCount, resolution);
    this.index.reset(graph, community);
  }

  /** Looks at the communities that the node has an edge to, and at `further` ones. */
  price(node: number, further: readonly number[] = NONE): void {
    const { graph, community, index } = this;
    const own = community[node];
    const count = index.gather(graph, community, node);
    // f_i as if the node had left, without disturbing the totals that the next node reads.
    const staying = index.localFitness(graph, node, own) + index.selfExpectation(graph, node);
    this.to = -1;
    this.gain = 0;
    for (let at = 0; at < count + further.length; at++) {
      const label = at < count ? index.linked[at] : further[at - count];
      if (label === own) continue;
      const gain = (index.localFitness(graph, node, label) - staying) / graph.totalWeight;
      if (this.to >= 0 && gain <= this.gain) continue;
      this.to = label;
      this.gain = gain;
    }
    index.clear(count);
  }
}

/** Each node's best move to another community that it has an edge to. `to` is -1 where it has none. */
export function nextBestMoves(
  graph: Graph,
  partition: Partition,
  resolution: number,
): { to: Int32Array; gain: Float64Array } {
  const prices = new MovePrices(graph, partition.community, resolution);
  const to = new Int32Array(graph.nodeCount);
  const gain = new Float64Array(graph.nodeCount);
  for (let node = 0; node < graph.nodeCount; node++) {
    prices.price(node);
    to[node] = prices.to;
    gain[node] = prices.gain;
  }
  return { to, gain };
}

/** The best move of each node that can raise Q, by falling gain. */
export function improvingMoves(graph: Graph, partition: Partition, resolution: number): Move[] {
  const prices = new MovePrices(graph, partition.community, resolution);
  const lightest = lightestCommunities(graph, partition);
  const moves: Move[] = [];
  for (let node = 0; node < graph.nodeCount; node++) {
    prices.price(node, lightest);
    if (prices.gain > LEAST_GAIN) moves.push({ node, to: prices.to, gain: prices.gain });
  }
  return moves.sort((one, other) => other.gain - one.gain);
}

/**
 * A badly placed node may do best in a community that it has no edge to, if that one has little
 * degree. Only these can be it: the ones that no two others undercut in both out- and in-degree.
 */
function lightestCommunities(graph: Graph, { community, count }: Partition): number[] {
  const leaving = new Float64Array(count);
  const arriving = new Float64Array(count);
  community.forEach((label, node) => {
    leaving[label] += graph.outDegree[node];
    arriving[label] += graph.inDegree[node];
  });
  let [least, second] = [Infinity, Infinity];
  return Array.from(leaving.keys())
    .sort((one, other) => leaving[one] - leaving[other] || arriving[one] - arriving[other])
    .filter((label) => {
      if (arriving[label] >= second) return false;
      [least, second] = [Math.min(least, arriving[label]), Math.max(least, arriving[label])];
      return true;
    });
}

export function standingOf(
  graph: Graph,
  partition: Partition,
  node: number,
  resolution: number,
): Standing {
  const { community } = partition;
  const hasLoop = graph.loop[node] > 0;
  const ties = {
    insideEdges: hasLoop ? 1 : 0,
    outsideEdges: 0,
    insideWeight: graph.loop[node],
    outsideWeight: 0,
  };
  for (let entry = graph.rowStart[node]; entry < graph.rowStart[node + 1]; entry++) {
    const side = community[graph.neighbour[entry]] === community[node] ? 'inside' : 'outside';
    ties[`${side}Edges`]++;
    ties[`${side}Weight`] += graph.weight[entry];
  }
  if (graph.totalWeight === 0) return { ...ties, share: 0 };

  const ordinary = new CommunityIndex(graph.nodeCount, 1);
  ordinary.reset(graph, community);
  ordinary.gather(graph, community, node);
  const share =
    (ordinary.localFitness(graph, node, community[node]) + 2 * graph.loop[node]) /
    2 /
    graph.totalWeight;
  const prices = new MovePrices(graph, community, resolution);
  prices.price(node);
  return {
    ...ties,
    share,
    nextBest: prices.to < 0 ? undefined : { node, to: prices.to, gain: prices.gain },
  };
}
