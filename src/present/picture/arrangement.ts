import { membersOf, type Partition } from '../../core/graph/partition';
import { boundsOf, grown, type Box, type Discs, type Points } from '../../core/layout/discs';
import { radiusByDegree, USUAL_RADIUS } from '../../core/layout/nodes';
import { degreeOf, weightAt } from '../../core/graph/graph';
import { membersAmong, type PictureContent } from './content';
import { degreeTitleOf, legendTitleOf, sizingOf, type SizeScale, type Sizing } from './encoding';
import { REGION_MARGIN, Regions } from './regions';
import type { LegendSection, PictureView } from './view';

/** The choice of size that makes all nodes alike. */
export const SAME_SIZE = 'same';

const SUB_REGION_MARGIN = 0.15;
const RANKS = 4096;

/** Which nodes a view shows, where and how large. It does not depend on the camera. */
export class Arrangement {
  readonly discs: Discs;
  readonly isShown: Uint8Array;
  /** The shown nodes, the largest first. */
  readonly order: Int32Array;
  readonly bounds: Box;
  /** The radius of the largest node, and whether few come near it. */
  readonly largest: { readonly radius: number; readonly isHub: boolean };
  readonly sizeSection?: LegendSection;
  /** Missing when all nodes are alike. */
  readonly sizeScale?: SizeScale;
  /** Then nothing but a node's colour may tell its community. */
  readonly isNeutral: boolean;
  /** Missing in the neutral layout and at the file's coordinates, where a community may lie anywhere. */
  readonly regions?: Regions;
  readonly subRegions?: Regions;
  /** The nodes that are left out because the file has no coordinates for them. */
  readonly unplacedCount: number;

  /** One slice takes its places and bounds from `whole`, the arrangement of all slices. */
  constructor(content: PictureContent, layout: Discs, view: PictureView, whole?: Arrangement) {
    const { graph, partition, subCommunities } = content;
    const places = whole?.discs ?? placesOf(content, layout, view);
    const variable = content.variables.find(
      ({ key, type }) => key === view.sizeBy && type !== 'category',
    );
    const sizing =
      variable &&
      sizingOf(
        legendTitleOf(content, variable),
        Array.from(partition.community.keys(), (node) => variable.valueOf(node)),
      );
    const scale = sizing ? scaleOf(sizing) : degreeScaleOf(content.slice?.whole ?? content);
    this.sizeScale = view.sizeBy === SAME_SIZE ? undefined : scale;
    const radius = !this.sizeScale
      ? layout.radius.map(() => USUAL_RADIUS)
      : sizing
        ? Float32Array.from(sizing.amounts, scale.radiusOf)
        : layout.radius;
    this.discs = { ...places, radius };
    this.sizeSection = sizing?.section;
    this.isShown = shownNodesOf(content, view);
    let unplaced = 0;
    for (let node = 0; node < graph.nodeCount; node++) {
      if (!Number.isNaN(places.x[node])) continue;
      unplaced += this.isShown[node];
      this.isShown[node] = 0;
    }
    this.unplacedCount = unplaced;
    const sized = content.slice?.whole.graph ?? graph;
    this.order = rankNodes(
      sizing?.share ?? sized.outDegree.map((_, node) => degreeOf(sized, node)),
      this.isShown,
    );
    this.bounds = whole?.bounds ?? grown(boundsOf(this.discs, this.order), 1.5 * REGION_MARGIN);
    this.largest = whole && !sizing ? whole.largest : largestOf(this.discs, this.order);
    this.isNeutral = view.picture === 'neutral';
    if (this.isNeutral || (view.fileCoordinates && content.coordinates)) return;
    const dragged = new Set(view.draggedNodes?.map(({ id }) => content.ids.indexOf(id)));
    const usual = content.slice?.whole.partition.community;
    this.regions = new Regions(this.discs, partition, this.isShown, dragged, REGION_MARGIN, usual);
    this.subRegions =
      subCommunities &&
      new Regions(this.discs, subCommunities.partition, this.isShown, dragged, SUB_REGION_MARGIN);
  }
}

function largestOf({ radius }: Discs, order: Int32Array): Arrangement['largest'] {
  const largest = radius[order[0]] ?? USUAL_RADIUS;
  return { radius: largest, isHub: largest > 1.8 * (radius[order[order.length >> 4]] ?? 0) };
}

/** The fields of a view that an arrangement depends on, as text. */
export function arrangementKeyOf(view: PictureView): string {
  const leastWeight = view.neighbourhood && view.leastWeight;
  return JSON.stringify({
    ...view,
    leastWeight,
    camera: 0,
    colourBy: 0,
    labelled: 0,
    circles: 0,
    slice: 0,
  });
}

/** The layout or the file's coordinates, and then the user's drags. */
export function placesOf(content: PictureContent, layout: Discs, view: PictureView): Points {
  const { ids, partition, coordinates } = content;
  const isNeutral = view.picture === 'neutral';
  const { x, y } =
    view.fileCoordinates && coordinates && !isNeutral
      ? scaledTo(coordinates, 2.5 * Math.sqrt(ids.length))
      : { x: layout.x.slice(), y: layout.y.slice() };
  const shift = communityShiftsOf(content, isNeutral ? {} : view);
  for (let node = 0; node < x.length; node++) {
    x[node] += shift.x[partition.community[node]];
    y[node] += shift.y[partition.community[node]];
  }
  for (const offset of (isNeutral ? view.draggedInNeutral : view.draggedNodes) ?? []) {
    const node = ids.indexOf(offset.id);
    if (node < 0) continue;
    x[node] += offset.x;
    y[node] += offset.y;
  }
  return { x, y };
}

/** How far the user dragged each community. It is the same in all slices. */
export function communityShiftsOf(content: PictureContent, view: PictureView): Points {
  const { ids, partition } = content.slice?.whole ?? content;
  const shift = { x: new Float32Array(partition.count), y: new Float32Array(partition.count) };
  for (const { id, x, y } of view.draggedCommunities ?? []) {
    const node = ids.indexOf(id);
    if (node < 0) continue;
    shift.x[partition.community[node]] += x;
    shift.y[partition.community[node]] += y;
  }
  return shift;
}

/** Centred on the origin, with `size` as the longer side. */
function scaledTo({ x, y }: NonNullable<PictureContent['coordinates']>, size: number): Points {
  const isKnown = (node: number): boolean => Number.isFinite(x[node] + y[node]);
  const [across, down] = [x, y].map((values) => {
    let [least, most] = [Infinity, -Infinity];
    for (let node = 0; node < values.length; node++) {
      if (isKnown(node))
        [least, most] = [Math.min(least, values[node]), Math.max(most, values[node])];
    }
    return { middle: (least + most) / 2, extent: most - least };
  });
  const scale = size / (Math.max(across.extent, down.extent) || 1);
  return {
    x: Float32Array.from(x, (value, node) =>
      isKnown(node) ? (value - across.middle) * scale : NaN,
    ),
    y: Float32Array.from(y, (value, node) => (isKnown(node) ? (value - down.middle) * scale : NaN)),
  };
}

/** That of the layout's own radii. */
function degreeScaleOf(content: PictureContent): SizeScale {
  const { graph } = content;
  const valueOf = (node: number): number => degreeOf(graph, node);
  return { title: degreeTitleOf(content), valueOf, radiusOf: radiusByDegree(graph) };
}

function scaleOf({ share, shareOf, amounts, section }: Sizing): SizeScale {
  // The largest size is as great as it can be while nodes of the mean size stay apart.
  const mean = share.reduce((sum, each) => sum + Math.sqrt(each), 0) / share.length;
  const growth = Math.min(0.75 / mean, Math.max(2.2, Math.sqrt(share.length) / 15));
  return {
    title: section.title,
    valueOf: (node) => amounts[node],
    radiusOf: (value) => USUAL_RADIUS * (mean > 0 ? 0.4 + growth * Math.sqrt(shareOf(value)) : 1),
  };
}

/** 1 for each node that the view's slice and filters leave. */
export function shownNodesOf(content: PictureContent, view: PictureView): Uint8Array {
  const { graph, partition, ids, slice } = content;
  const isShown = new Uint8Array(graph.nodeCount).fill(1);
  const centre = view.neighbourhood ? ids.indexOf(view.neighbourhood.id) : -1;
  if (view.neighbourhood && centre >= 0) {
    isShown.fill(0)[centre] = 1;
    let rim = [centre];
    for (let step = 0; step < view.neighbourhood.steps && rim.length > 0; step++) {
      const next: number[] = [];
      for (const node of rim) {
        for (let entry = graph.rowStart[node]; entry < graph.rowStart[node + 1]; entry++) {
          const other = graph.neighbour[entry];
          if (isShown[other] || Math.abs(weightAt(graph, entry)) < (view.leastWeight ?? 0))
            continue;
          isShown[other] = 1;
          next.push(other);
        }
      }
      rim = next;
    }
  }
  const chosen = chosenCommunitiesOf(partition, view);
  const isKept = chosen ? membersAmong(content, chosen) : slice?.isPresent;
  return isKept ? isShown.map((shown, node) => shown & isKept[node]) : isShown;
}

/** Missing when the view chooses none that exists. */
export function chosenCommunitiesOf(
  { count }: Partition,
  { communities = [] }: PictureView,
): ReadonlySet<number> | undefined {
  const chosen = new Set(communities.filter((community) => community < count));
  return chosen.size > 0 ? chosen : undefined;
}

/** By falling importance. Sorting into ranks takes linear time, and is as exact as the eye. */
function rankNodes(importance: Float32Array | Float64Array, isShown: Uint8Array): Int32Array {
  let most = Number.MIN_VALUE;
  for (const value of importance) if (value > most) most = value;
  const community = new Int32Array(isShown.length).map((_, node) =>
    isShown[node] ? Math.round((RANKS - 1) * (1 - Math.sqrt(importance[node] / most))) : RANKS,
  );
  const { start, node } = membersOf({ community, count: RANKS + 1 });
  return node.subarray(0, start[RANKS]);
}
