import { degreeOf, neighbourCountOf } from '../core/graph/graph';
import { communityNameOf, wholeOf, type Result } from '../core/result';
import { mapOf } from '../core/result-map';
import { Best } from './best';
import { matchesOf } from './node-search';
import { colourOf, GREY } from './picture/palette';

/** All that is needed to mention a community. */
export interface CommunityTag {
  /** The index, for queries. People see `number`. */
  readonly community: number;
  readonly number: number;
  /** The user's name for it, or else the label of its hub. */
  readonly name: string;
  /** Whether `name` comes from the user. */
  readonly named: boolean;
  /** As `#rrggbb`. */
  readonly colour: string;
  readonly size: number;
  /** When scoring: what the user's data calls it. */
  readonly group?: string;
}

/** All that is needed to mention a node. */
export interface NodeTag {
  readonly node: number;
  readonly id: string;
  readonly label: string;
  readonly community: CommunityTag;
}

/** The first few of `total` nodes. */
export interface NodeList {
  readonly total: number;
  readonly nodes: readonly NodeTag[];
}

export const MOST_LISTED = 40;

export function tagOf(result: Result, community: number): CommunityTag {
  return {
    community,
    number: result.numbers[community],
    name: communityNameOf(result, community),
    named: result.names.has(community),
    colour: communityColourOf(result, community),
    size: result.statistics.size[community],
    group: result.score?.groups.names[community],
  };
}

/** Single nodes are all grey, so that none seems to belong to a community. */
export function communityColourOf(result: Result, community: number): string {
  const { network, statistics } = wholeOf(result);
  const { size, hub } = statistics;
  const isSingle = size[community] === 1 && neighbourCountOf(network.graph, hub[community]) === 0;
  return isSingle ? GREY : colourOf(mapOf(result).slots[community]);
}

export function nodeTagOf(result: Result, node: number): NodeTag {
  const { ids, labels } = result.network;
  const community = tagOf(result, result.partition.community[node]);
  return { node, id: ids[node], label: labels[node], community };
}

/** The nodes of highest rank, which is their degree unless it is given. */
export function nodeListOf(
  result: Result,
  nodes: Iterable<number>,
  rankOf = (node: number): number => degreeOf(result.network.graph, node),
): NodeList {
  const best = new Best<number>(MOST_LISTED);
  for (const node of nodes) best.offer(node, rankOf(node));
  return { total: best.total, nodes: best.items.map((node) => nodeTagOf(result, node)) };
}

export function findNodes(result: Result, text: string): NodeList {
  const { total, nodes } = matchesOf(result.network, text, MOST_LISTED);
  return { total, nodes: nodes.map((node) => nodeTagOf(result, node)) };
}
