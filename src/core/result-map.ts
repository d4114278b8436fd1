import { inheritSlots } from './analyses/matching';
import type { Graph } from './graph/graph';
import { carryOver, type Positions } from './layout/change';
import { CommunityMap } from './layout/community-map';
import type { Discs } from './layout/discs';
import type { Copies } from './layout/moves';
import { neutralLayoutOf } from './layout/neutral';
import type { Network } from './network/network';
import type { PreviousMap, Result } from './result';
import { Work } from './work';

const maps = new WeakMap<Result['statistics'], CommunityMap>();
const neutrals = new WeakMap<Graph, { readonly seed: number; readonly work: Work<Discs> }>();
/** What the last best-so-far partition that was drawn leaves to the next. */
const lastInterim = new WeakMap<Network, Result>();

/**
 * The result's map, made when it is first needed. The best partitions so far continue each other's
 * maps. Which of them were drawn is a matter of timing, so the final one continues none of them.
 * All slices share the map of the whole result.
 */
export function mapOf(result: Result): CommunityMap {
  if (result.slice) return mapOf(result.slice.whole);
  const { network, partition, options, statistics, numbers, isInterim } = result;
  let map = maps.get(statistics);
  if (map) return map;
  const interim = isInterim && lastInterim.get(network);
  const previous = interim ? interimMapOf(interim) : result.previousMap;
  const nodes = previous && previousNodesOf(network.ids, previous.ids);
  const slots = previous && nodes?.map((node) => (node < 0 ? -1 : previous.slot[node]));
  map = new CommunityMap(
    network.graph,
    partition,
    options.seed,
    slots ? inheritSlots(partition, slots) : numbers.map((number) => number - 1),
    nodes && previous?.positions && carryOver(previous.positions, nodes),
    copiesIn(result),
  );
  maps.set(statistics, map);
  if (isInterim) lastInterim.set(network, result);
  return map;
}

/** The neutral layout, finished or on its way. All results on one graph with one seed share it. */
export function neutralOf(result: Result): Work<Discs> {
  const { network, options } = result.slice?.whole ?? result;
  const known = neutrals.get(network.graph);
  if (known?.seed === options.seed) return known.work;
  const work = new Work(neutralLayoutOf(network.graph, options.seed));
  neutrals.set(network.graph, { seed: options.seed, work });
  return work;
}

function copiesIn({ network: { slices }, copyCommunity }: Result): Copies | undefined {
  return (
    slices && copyCommunity && { start: slices.start, node: slices.node, community: copyCommunity }
  );
}

/** What the map of the next result on the same file should keep from this one. */
export function asPreviousMap(result: Result): PreviousMap {
  const { slots, positions } = mapOf(result);
  return {
    ids: result.network.ids,
    slot: result.partition.community.map((community) => slots[community]),
    positions: positions && { x: positions.x, y: positions.y, community: positions.community },
  };
}

/** Before its nodes are laid out, each counts as being at the centre of its territory. */
function interimMapOf(result: Result): PreviousMap {
  const { community } = result.partition;
  const centres = (axis: 'x' | 'y'): Positions['x'] => {
    const values = mapOf(result).territories[axis];
    return Float32Array.from(community, (own) => values[own]);
  };
  const { positions = { x: centres('x'), y: centres('y'), community }, ...map } =
    asPreviousMap(result);
  return { ...map, positions };
}

/** Each node's index in the previous map, or -1. */
function previousNodesOf(ids: readonly string[], previousIds: readonly string[]): Int32Array {
  if (ids.length === previousIds.length && ids.every((id, node) => id === previousIds[node]))
    return Int32Array.from(ids.keys());
  const nodeOf = new Map(previousIds.map((id, node) => [id, node]));
  return Int32Array.from(ids, (id) => nodeOf.get(id) ?? -1);
}
