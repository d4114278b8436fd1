import { CommunityIndex } from '../gals/community-index';
import type { Graph } from '../graph/graph';
import type { Partition } from '../graph/partition';
import type { Move, Standing } from './findings';

/** A gain in Q below this is rounding, not a reason to move. */
const LEAST_GAIN = 1e-11;

/** Prices single moves in one partition by Theorem 1: ΔQ = Δf_i / m. */
class MovePrices {
  private readonly index: CommunityIndex;
  /** The last node's best community among its neighbours' others, or -1, and the change in Q. */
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

  price(node: number): void {
    const { graph, community, index } = this;
    const own = community[node];
    const count = index.gather(graph, community, node);
    // f_i as if the node had left, without disturbing the totals that the next node reads.
    const staying = index.localFitness(graph, node, own) + index.selfExpectation(graph, node);
    this.to = -1;
    this.gain = 0;
    for (let at = 0; at < count; at++) {
      const label = index.linked[at];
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
  const { to, gain } = nextBestMoves(graph, partition, resolution);
  const moves: Move[] = [];
  for (let node = 0; node < graph.nodeCount; node++) {
    if (gain[node] > LEAST_GAIN) moves.push({ node, to: to[node], gain: gain[node] });
  }
  return moves.sort((one, other) => other.gain - one.gain);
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
