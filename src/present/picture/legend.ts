import { singleNodesOf } from '../../core/graph/single-nodes';
import { copiesOf } from '../../core/slices/slices';
import { counted, countText, sentences } from '../wording';
import { SAME_SIZE } from './arrangement';
import type { PictureContent, SlicesContent } from './content';
import { regionText } from './labels';
import { colourOf } from './palette';
import { DETAILED_FROM, type ProjectedMap } from './projected-map';
import { allSlicesText, type Legend, type LegendEntry, type LegendSection } from './view';

const MOST_COMMUNITIES = 24;

/** `sizes` has the number of shown nodes in each community. */
export function communitySectionOf(content: PictureContent, sizes: Int32Array): LegendSection {
  const isSingle = singleNodesOf(content.graph, content.partition);
  const inSight = Array.from(sizes.keys()).filter((community) => sizes[community] > 0);
  const shown = inSight.filter((community) => !isSingle[community]);
  const entries: LegendEntry[] = shown.slice(0, MOST_COMMUNITIES).map((community) => ({
    // The caption tells the differences from known groups by the communities' numbers.
    text: sentences(
      content.disagreement && String(content.numbers[community]),
      regionText(content.nameOf(community)),
    ),
    symbol: { colour: content.colourOf(community) },
    nodeCount: sizes[community],
  }));
  const rest = shown.slice(MOST_COMMUNITIES);
  if (rest.length > 0) {
    const nodeCount = rest.reduce((sum, community) => sum + sizes[community], 0);
    entries.push({ text: `and ${countText(rest.length)} more`, nodeCount });
  }
  const singles = inSight.length - shown.length;
  if (singles > 0)
    entries.push({ text: singles > 1 ? 'single nodes' : 'single node', nodeCount: singles });
  return { kind: 'communities', title: 'Community', entries };
}

export const UNCERTAIN_ENTRY: LegendEntry = {
  text: 'uncertain',
  symbol: { colour: colourOf(0), style: 'uncertain' },
};

/** `isListed` says that no camera needs a bitmap. `edgeShare` is how much of the edges is drawn. */
export function mapLegendOf(map: ProjectedMap, isListed: boolean, edgeShare = 1): Legend {
  const { content, arrangement, colouring } = map;
  const sections = [
    colouring.section ?? communitySectionOf(content, sizesInSight(map)),
    arrangement.sizeSection,
    shapeSectionOf(map),
    symbolSectionOf(map),
  ];
  return {
    sections: sections.flatMap((section) => (section?.entries.length ? section : [])),
    captions: captionsOf(map, isListed, edgeShare),
  };
}

/** 0 for a community outside the frame. With all slices together, a node counts in each of its communities. */
function sizesInSight({ content, arrangement, isVisible }: ProjectedMap): Int32Array {
  const { slices, partition } = content;
  const { community, count } = partition;
  const { isShown } = arrangement;
  const copies = slices && copiesOf(slices, community.length);
  const [sizes, isInSight] = [new Int32Array(count), new Uint8Array(count)];
  const lastNode = new Int32Array(count).fill(-1);
  const add = (own: number, node: number): void => {
    if (lastNode[own] !== node) sizes[own]++;
    lastNode[own] = node;
    isInSight[own] |= isVisible[node];
  };
  for (let node = 0; node < community.length; node++) {
    if (!isShown[node]) continue;
    add(community[node], node);
    if (!slices || !copies) continue;
    for (let at = copies.start[node]; at < copies.start[node + 1]; at++)
      add(slices.community[copies.node[at]], node);
  }
  return sizes.map((size, own) => size * isInSight[own]);
}

function shapeSectionOf({ content, arrangement }: ProjectedMap): LegendSection | undefined {
  const { kinds } = content;
  if (!kinds) return undefined;
  const entries = kinds.names
    .map((text, kind) => ({ text, symbol: { isSquare: kind === 1 } }))
    .filter((_, kind) => arrangement.order.some((node) => kinds.kind[node] === kind));
  return { kind: 'shape', title: 'Kind of node', entries };
}

function symbolSectionOf({ content, arrangement, colouring }: ProjectedMap): LegendSection {
  const { isUncertain, overlap, pinned, moved, disagreement, graph, slice, slices } = content;
  const showsAny = (nodes: Iterable<number> = []): boolean =>
    [...nodes].some((node) => arrangement.isShown[node]);
  const entries: (LegendEntry | false | undefined)[] = [
    isUncertain && arrangement.order.some(isUncertain) && UNCERTAIN_ENTRY,
    !colouring.section &&
      (slices ? hasMoves(content) : showsAny(overlap?.keys())) && {
        text: 'in several communities',
        symbol: { style: 'overlapping' },
      },
    showsAny(pinned) && { text: 'pinned', symbol: { style: 'pinned' } },
    // All slices have the same entries, so that the legend leaves the map the same room.
    slice
      ? hasMoves(slice.whole) && { text: 'not in its usual community', symbol: { style: 'moved' } }
      : showsAny(moved) && { text: 'changed its community', symbol: { style: 'moved' } },
    disagreement &&
      (slice !== undefined || arrangement.order.some((node) => disagreement.disagrees[node])) && {
        text: `disagrees with ${disagreement.comparedWith}`,
        symbol: { style: 'disagreeing' },
      },
    graph.objective.uses.signed &&
      graph.weight?.some((weight) => weight < 0) && {
        text: 'negative edge',
        symbol: { style: 'negative-edge' },
      },
  ];
  return { kind: 'symbols', title: 'Symbols', entries: entries.flatMap((entry) => entry || []) };
}

function hasMoves({ slices, partition }: PictureContent): boolean {
  const { community } = partition;
  return slices?.node.some((node, copy) => slices.community[copy] !== community[node]) ?? false;
}

export function presentCountOf({ ids, slice }: PictureContent): number {
  return slice?.isPresent.reduce((sum, bit) => sum + bit, 0) ?? ids.length;
}

export function togetherText({ kind }: SlicesContent): string {
  return `${allSlicesText(kind)} together: each node lies where it is most often.`;
}

function captionsOf(map: ProjectedMap, isListed: boolean, edgeShare: number): string[] {
  const { content, arrangement, request, visible } = map;
  const { graph } = content;
  const { order, unplacedCount } = arrangement;
  const { leastWeight } = request.view;
  const captions: string[] = [];
  if (arrangement.isNeutral) captions.push('The layout does not know the communities.');
  else if (content.slices) captions.push(togetherText(content.slices));
  const kind = content.slice?.whole.slices?.kind;
  if (kind && !arrangement.sizeSection && request.view.sizeBy !== SAME_SIZE)
    captions.push(`Places and sizes are those of ${allSlicesText(kind).toLowerCase()} together.`);
  const present = presentCountOf(content);
  if (order.length < present)
    captions.push(`Shown: ${countText(order.length)} of ${counted(present, 'node')}.`);
  const { neighbourhood } = request.view;
  if (neighbourhood && content.slice?.isPresent[content.ids.indexOf(neighbourhood.id)] === 0)
    captions.push('The node in the middle of the neighbourhood has no edge here.');
  if (unplacedCount > 0)
    captions.push(`The file has no coordinates for ${counted(unplacedCount, 'node')}.`);
  if (leastWeight)
    captions.push(`Edges with a weight below ${Number(leastWeight.toPrecision(6))} are hidden.`);
  if (edgeShare < 1) {
    const percent = Math.max(1, Math.floor(100 * edgeShare));
    captions.push(`A sample of about ${percent}% of the edges is drawn.`);
  } else if (!isListed) captions.push('All edges of the nodes in sight are drawn.');
  if (!isListed && map.radiusOf(visible[visible.length - 1]) < DETAILED_FROM) {
    if (content.slices ?? content.slice) captions.push('Dots have no pie or ring.');
    if (content.disagreement) captions.push('A dot that disagrees has the colour of the text.');
  }
  if (!isListed && graph.objective.uses.directed)
    captions.push('Arrows are drawn only where few edges are in sight.');
  return captions;
}
