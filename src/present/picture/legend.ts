import { singleNodesOf } from '../../core/graph/single-nodes';
import { weightAt } from '../../core/graph/graph';
import { copiesOf } from '../../core/slices/slices';
import { counted, countText, listed, sentences } from '../wording';
import { SAME_SIZE } from './arrangement';
import { hasWeights, type PictureContent, type SlicesContent } from './content';
import { keyOf, ValueRange } from './keys';
import { regionText, shorten } from './label-text';
import { colourOf } from './palette';
import { DETAILED_FROM, type ProjectedMap } from './projected-map';
import type { SceneRequest } from './scene';
import {
  allSlicesText,
  type Legend,
  type LegendEntry,
  type LegendKey,
  type LegendSection,
  type PictureView,
} from './view';

const MOST_COMMUNITIES = 24;
const MOST_SELECTED_NAMED = 3;

/** How a scene draws its edges. */
export interface DrawnEdges {
  readonly edgeWidthOf: (weight: number) => number;
  /** No camera needs a bitmap. */
  readonly isWhole?: boolean;
  /** In a bitmap, the share of the edges in the frame that were drawn. */
  readonly edgeShare?: number;
}

/** `sizes` has the number of shown nodes in each community. */
export function communitySectionOf(
  content: PictureContent,
  sizes: Int32Array,
  figure?: SceneRequest['figure'],
): LegendSection {
  const isSingle = singleNodesOf(content.graph, content.partition);
  const inSight = Array.from(sizes.keys()).filter((community) => sizes[community] > 0);
  const shown = inSight.filter((community) => !isSingle[community]);
  const entries: LegendEntry[] = shown.slice(0, MOST_COMMUNITIES).map((community) => ({
    // Except in print, the caption tells the differences from known groups by the communities' numbers.
    text: sentences(
      content.disagreement && !figure?.smallestText && String(content.numbers[community]),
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
  const singles = inSight.filter((community) => isSingle[community]);
  const colours = [...new Set(singles.map(content.colourOf))];
  if (singles.length > 0)
    entries.push({
      text: singles.length > 1 ? 'single nodes' : 'single node',
      // A node that is single in one slice only keeps the colour of its community.
      symbol: colours.length === 1 ? { colour: colours[0] } : undefined,
      nodeCount: singles.length,
    });
  return { kind: 'communities', title: 'Community', entries };
}

export const FOLLOWS_COMMUNITIES =
  'The layout follows the communities, so even weak ones look distinct.';

export const UNCERTAIN_ENTRY: LegendEntry = {
  text: 'uncertain',
  symbol: { colour: colourOf(0), style: 'uncertain' },
};

export function mapLegendOf(map: ProjectedMap, edges: DrawnEdges): Legend {
  const { content, arrangement, colouring, request } = map;
  const sections = [
    colouring.section ?? communitySectionOf(content, sizesInSight(map), request.figure),
    arrangement.sizeSection,
    shapeSectionOf(map),
    symbolSectionOf(map),
  ];
  return {
    sections: sections.flatMap((section) => (section?.entries.length ? section : [])),
    keys: request.figure && [...sizeKeyOf(map), ...widthKeyOf(map, edges)],
    captions: [...(request.figure ? figureCaptionsOf(map) : []), ...captionsOf(map, edges)],
  };
}

function sizeKeyOf(map: ProjectedMap): LegendKey[] {
  const scale = map.arrangement.sizeScale;
  if (!scale) return [];
  const range = new ValueRange();
  for (const node of map.visible) range.add(scale.valueOf(node));
  const radiusOf = (value: number): number => map.projectedRadius(scale.radiusOf(value));
  return keyOf({ shape: 'node', title: scale.title }, range, radiusOf);
}

function widthKeyOf(map: ProjectedMap, { edgeWidthOf }: DrawnEdges): LegendKey[] {
  const { graph } = map.content;
  if (!graph.weight) return [];
  const range = new ValueRange();
  map.forEachEdge(map.isVisible, (_, __, entry) => range.add(Math.abs(weightAt(graph, entry))));
  const amount = hasWeights(graph) ? 'Edge weight' : 'Edges';
  const title = graph.objective.uses.directed ? `${amount} (both ways)` : amount;
  return keyOf({ shape: 'edge', title }, range, edgeWidthOf);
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

/** What the view's limits leave out. */
export function limitTexts(
  content: PictureContent,
  shownCount: number,
  { leastWeight }: PictureView,
): string[] {
  const present = presentCountOf(content);
  return [
    shownCount < present && `Shown: ${countText(shownCount)} of ${counted(present, 'node')}.`,
    leastWeight && `Edges with a weight below ${Number(leastWeight.toPrecision(6))} are hidden.`,
  ].flatMap((text) => text || []);
}

export function togetherText({ kind }: SlicesContent): string {
  return `${allSlicesText(kind)} together: each node lies where it is most often.`;
}

/** What the user of the panel knows, and the reader of a figure must be told. */
function figureCaptionsOf(map: ProjectedMap): string[] {
  const { arrangement, request, visible, emphasis } = map;
  const { view } = request;
  const { isNeutral, regions, order } = arrangement;
  const drags = isNeutral
    ? view.draggedInNeutral?.length
    : (view.draggedNodes?.length ?? 0) + (view.draggedCommunities?.length ?? 0);
  return [
    !isNeutral &&
      (regions ? FOLLOWS_COMMUNITIES : 'The nodes lie at the coordinates from the file.'),
    arrangement.subRegions && 'Darker areas are sub-communities.',
    Boolean(drags) && 'Some nodes were moved by hand.',
    visible.length < order.length && `The frame holds ${counted(visible.length, 'node')}.`,
    emphasis.hasSelection && `Highlighted: ${selectionText(map)}.`,
    map.drawsLoops &&
      visible.some((node) => map.hasLoop(node)) &&
      'A small ring on a node is a loop.',
  ].flatMap((caption) => caption || []);
}

function selectionText({ content, emphasis }: ProjectedMap): string {
  const nodes = emphasis.selectedNodes.map((node) => shorten(content.labels[node]));
  const communities = [...emphasis.isSelected.keys()]
    .filter((community) => emphasis.isSelected[community])
    .map((community) => `the community ${shorten(regionText(content.nameOf(community)))}`);
  const told = (names: string[], noun: string): string =>
    names.length > MOST_SELECTED_NAMED ? counted(names.length, noun) : listed(names);
  const neighbours = `with ${nodes.length > 1 ? 'their' : 'its'} neighbours`;
  const parts = [
    nodes.length > 0 && `${told(nodes, 'node')} ${neighbours}`,
    told(communities, 'community'),
  ];
  return parts.filter(Boolean).join('; ');
}

function captionsOf(map: ProjectedMap, { isWhole, edgeShare = 1 }: DrawnEdges): string[] {
  const { content, arrangement, request, visible } = map;
  const { graph } = content;
  const { order, unplacedCount } = arrangement;
  const captions: string[] = [];
  if (arrangement.isNeutral) captions.push('The layout does not know the communities.');
  else if (content.slices) captions.push(togetherText(content.slices));
  const kind = content.slice?.whole.slices?.kind;
  if (kind && !arrangement.sizeSection && request.view.sizeBy !== SAME_SIZE)
    captions.push(`Places and sizes are those of ${allSlicesText(kind).toLowerCase()} together.`);
  captions.push(...limitTexts(content, order.length, request.view));
  const { neighbourhood } = request.view;
  if (neighbourhood && content.slice?.isPresent[content.ids.indexOf(neighbourhood.id)] === 0)
    captions.push('The node in the middle of the neighbourhood has no edge here.');
  if (unplacedCount > 0)
    captions.push(`The file has no coordinates for ${counted(unplacedCount, 'node')}.`);
  if (edgeShare < 1) {
    const percent = Math.max(1, Math.floor(100 * edgeShare));
    captions.push(`A sample of about ${percent}% of the edges is drawn.`);
  } else if (!isWhole && !request.figure)
    captions.push('All edges of the nodes in sight are drawn.');
  if (!map.drawsLoops && visible.some((node) => map.hasLoop(node)))
    captions.push(`Loops are not drawn${request.figure ? '' : ' until you zoom in'}.`);
  if (!isWhole && map.radiusOf(visible[visible.length - 1]) < DETAILED_FROM) {
    if (content.slices ?? content.slice) captions.push('Dots have no pie or ring.');
    if (content.disagreement) captions.push('A dot that disagrees has the colour of the text.');
  }
  if (!isWhole && graph.objective.uses.directed)
    captions.push('Arrows are drawn only where few edges are in sight.');
  return captions;
}
