import type { Graph } from '../../core/graph/graph';
import type { Partition } from '../../core/graph/partition';
import type { Discs } from '../../core/layout/discs';
import type { NodeKinds } from '../../core/network/network';
import { copiesOf, type Slices } from '../../core/slices/slices';
import { MOST_SECTORS } from './scene';
import type { Choice } from './view';

/** An attribute or a measure, by which nodes can be coloured or sized. */
export interface Variable extends Choice {
  /** `integer` is drawn as categories if it has few values. Only numbers can give a size. */
  readonly type: 'amount' | 'integer' | 'category';
  readonly valueOf: (node: number) => number | string | undefined;
}

/** A partition, and what its communities are called. */
export interface NamedPartition {
  readonly partition: Partition;
  readonly nameOf: (community: number) => string;
}

/** All that a picture is drawn from, but for the layout of the nodes. It needs no `Result`. */
export interface PictureContent extends NamedPartition {
  readonly graph: Graph;
  readonly ids: readonly string[];
  readonly labels: readonly string[];
  readonly numbers: Int32Array;
  readonly colourOf: (community: number) => string;
  /** Where each community lies. The circles are drawn there. */
  readonly territories: Discs;
  readonly subCommunities?: NamedPartition;
  readonly variables: readonly Variable[];
  /** The file's own, with y growing downward. A node without them has NaN. */
  readonly coordinates?: { readonly x: ArrayLike<number>; readonly y: ArrayLike<number> };
  /** Nodes of the second kind are squares. */
  readonly kinds?: NodeKinds;
  /** 1 for each node whose community does not match its group in `comparedWith`. */
  readonly disagreement?: { readonly disagrees: Uint8Array; readonly comparedWith: string };
  readonly isUncertain?: (node: number) => boolean;
  readonly isUncertainCommunity?: (community: number) => boolean;
  /** The further communities of each node that has any. */
  readonly overlap?: ReadonlyMap<number, readonly number[]>;
  readonly pinned?: ReadonlySet<number>;
  /** The nodes that have left their group of the start. In one slice, those outside their usual community. */
  readonly moved?: ReadonlySet<number>;
  /** Set for all slices together. `partition` then has each node's usual community. */
  readonly slices?: SlicesContent;
  /** Set for one slice. */
  readonly slice?: {
    readonly index: number;
    readonly isPresent: Uint8Array;
    readonly whole: PictureContent;
  };
}

export interface SlicesContent extends Slices {
  /** Of each copy. */
  readonly community: Int32Array;
  /** What one slice has of its own. */
  readonly partsOf: (
    index: number,
  ) => Pick<PictureContent, 'graph' | 'partition' | 'variables' | 'disagreement'>;
}

/** Two arcs of weight 1 between a pair of nodes are stored as one entry of weight 2. */
export function hasWeights({ weight, outWeight = weight }: Graph): boolean {
  return outWeight?.some((own) => own !== 0 && own !== 1) ?? false;
}

/** The slice of this name, or else `whole`. Places, colours and names are the same in all. */
export function contentOfSlice(whole: PictureContent, name: string | undefined): PictureContent {
  const index = name === undefined ? -1 : (whole.slices?.names.indexOf(name) ?? -1);
  if (!whole.slices || index < 0) return whole;
  const { partsOf, ...copies } = whole.slices;
  const isPresent = new Uint8Array(whole.ids.length);
  const moved = new Set<number>();
  for (let copy = copies.start[index]; copy < copies.start[index + 1]; copy++) {
    const node = copies.node[copy];
    isPresent[node] = 1;
    if (copies.community[copy] !== whole.partition.community[node]) moved.add(node);
  }
  const slice = { index, isPresent, whole };
  return { ...whole, ...partsOf(index), moved, slices: undefined, slice };
}

/**
 * The sectors of a node that is in several communities, its own first. With slices, the sectors of
 * each community are about as many as its share of the node's slices.
 */
export function sectorsOf(
  { partition, overlap, slices }: PictureContent,
  node: number,
): number[] | undefined {
  const own = partition.community[node];
  const further = overlap?.get(node);
  if (!slices) return further && [own, ...further.slice(0, MOST_SECTORS - 1)];
  const all = copiesOf(slices, partition.community.length)
    .nodesOf(node)
    .map((copy) => slices.community[copy]);
  if (all.every((community) => community === own)) return undefined;
  all.sort((one, other) => +(other === own) - +(one === own) || one - other);
  const length = Math.min(all.length, MOST_SECTORS);
  return Array.from({ length }, (_, at) => all[Math.floor(((at + 0.5) * all.length) / length)]);
}

/** 1 for each node of these communities. With all slices together, it is in one of them in some slice. */
export function membersAmong(
  { partition, slices, slice }: PictureContent,
  communities: Iterable<number>,
): Uint8Array {
  const isChosen = marked(partition, communities);
  const { community } = partition;
  const isMember = new Uint8Array(community.length);
  for (let node = 0; node < community.length; node++)
    if (slice?.isPresent[node] !== 0) isMember[node] = isChosen[community[node]];
  slices?.node.forEach((node, copy) => (isMember[node] |= isChosen[slices.community[copy]]));
  return isMember;
}

/** 1 for each of these communities that exists. */
export function marked({ count }: Partition, communities: Iterable<number>): Uint8Array {
  const isChosen = new Uint8Array(count);
  for (const community of communities) isChosen[community] = 1;
  return isChosen;
}
