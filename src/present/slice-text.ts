import { communityNameOf, wholeOf, type Result } from '../core/result';
import type { SliceEvent } from '../core/slices/events';
import { copiesOf, sliceOf, type Slices } from '../core/slices/slices';
import { capitalised, counted, listed, shortened } from './wording';

const LONGEST_NAME = 40;

/** Such as "5 time slices" or "3 layers". */
export function slicesText(kind: Slices['kind'], count: number): string {
  return counted(count, kind === 'time' ? 'time slice' : 'layer');
}

/** Such as "book 2" for the value 2 of the column "book". Any other name says enough by itself. */
export function sliceTitleOf(
  { names, source }: Pick<Slices, 'names' | 'source'>,
  slice: number,
): string {
  const name = shortened(names[slice], LONGEST_NAME);
  if (!/^-?\d{1,3}(?:\.\d+)?$/.test(name)) return name;
  return `${/^\p{L}/u.test(source) && source !== 'file' ? shortened(source, LONGEST_NAME) : 'slice'} ${name}`;
}

/** Such as "Arya's community (4) splits from Eddard's (1) in book 2." */
export function describeEvent(result: Result, { slice, kind, from, to }: SliceEvent): string {
  const { slices } = wholeOf(result).network;
  const when = (at: number): string => (slices ? sliceTitleOf(slices, at) : '');
  let isFirst = true;
  const nameOf = (community: number): string => {
    const name = shortened(communityNameOf(result, community), LONGEST_NAME);
    const number = result.numbers[community];
    const noun = isFirst ? ' community' : '';
    isFirst = false;
    if (result.names.has(community)) return `${name} (${number})`;
    // "17's community (3)" would have two numbers and no name.
    return /\p{L}/u.test(name) ? `${name}'s${noun} (${number})` : `community ${number}`;
  };
  const all = (communities: readonly number[]): string =>
    listed(communities.slice(0, 8).map(nameOf), communities.length);
  const doing = (communities: readonly number[], verb: string): string =>
    `${all(communities)} ${verb}${communities.length === 1 ? 's' : ''}`;
  const sentence = {
    born: (): string => `${all(to)} is born in ${when(slice)}`,
    ended: (): string => `${all(from)} ends after ${when(slice - 1)}`,
    split: (): string =>
      to[0] === from[0]
        ? `${doing(to.slice(1), 'split')} from ${all(from)} in ${when(slice)}`
        : `${all(from)} splits into ${all(to)} in ${when(slice)}`,
    merged: (): string =>
      `${doing(from[0] === to[0] ? from.slice(1) : from, 'merge')} into ${all(to)} in ${when(slice)}`,
  }[kind]();
  return `${sentence.replace(/^community /, capitalised)}.`;
}

/** Slices next to each other in which a node is in one community. It may be absent from some between. */
export interface Stay {
  readonly community: number;
  readonly slices: readonly number[];
}

/** In time, one stay after another. In layers, one for each community of the node. */
export function pathOf(result: Result, node: number): Stay[] {
  const { network, copyCommunity } = wholeOf(result);
  const { slices, graph } = network;
  return slices && copyCommunity ? staysOf(slices, copyCommunity, graph.nodeCount, node) : [];
}

export function staysOf(
  slices: Slices,
  copyCommunity: Int32Array,
  nodeCount: number,
  node: number,
): Stay[] {
  const stays: { community: number; slices: number[] }[] = [];
  for (const copy of copiesOf(slices, nodeCount).nodesOf(node)) {
    const community = copyCommunity[copy];
    const candidates = slices.kind === 'time' ? stays.slice(-1) : stays;
    const stay = candidates.find((one) => one.community === community);
    if (stay) stay.slices.push(sliceOf(slices, copy));
    else stays.push({ community, slices: [sliceOf(slices, copy)] });
  }
  return stays;
}

/** Such as "book 1 to book 3 and book 5", or "work and lunch". */
export function someSlicesText(slices: Slices, some: readonly number[]): string {
  const runs: [first: number, last: number][] = [];
  for (const slice of some) {
    const run = runs.at(-1);
    if (slices.kind === 'time' && run?.[1] === slice - 1) run[1] = slice;
    else runs.push([slice, slice]);
  }
  const texts = runs.flatMap(([first, last]) => {
    const ends = [...new Set([first, last])].map((slice) => sliceTitleOf(slices, slice));
    return last - first > 1 ? ends.join(' to ') : ends;
  });
  return listed(texts);
}

/** Those with at least a tenth of the nodes of the largest. Many events of a few nodes would hide these. */
export function notableAmong<Event extends { readonly nodes: number }>(
  events: readonly Event[],
): Event[] {
  const least = events.reduce((most, { nodes }) => Math.max(most, nodes), 0) / 10;
  return events.filter(({ nodes }) => nodes >= least);
}
