import { checkpoint, checkpointAt } from '../../core/checkpoint';
import { weightAt } from '../../core/graph/graph';
import { USUAL_RADIUS } from '../../core/layout/nodes';
import {
  DASH,
  dim,
  drawLoop,
  drawMarkers,
  drawNode,
  drawRegion,
  NEGATIVE_COLOUR,
  nodeColoursOf,
} from './drawing';
import { DIMMED, STRONG } from './emphasis';
import type { DrawnEdges } from './legend';
import { blend, rgbOf } from './palette';
import { DETAILED_FROM, fractionOf, type ProjectedMap } from './projected-map';
import { Raster, traceLine, type PixelSink } from './raster';
import type { Bitmap, Region } from './scene';

interface Painting extends DrawnEdges {
  readonly bitmap: Bitmap;
}

interface EdgeKind {
  /** Edges are sampled so that their length is at most this, for each square pixel of the frame. */
  readonly length: number;
  /** Where most edges lie, and where a single one does. */
  readonly opacity: number;
  readonly leastOpacity: number;
  /** How many times stronger they may be drawn when they are few. */
  readonly mostBoost?: number;
}

/** In the order in which they are painted. */
const BETWEEN = 0;
const INSIDE = 1;
const NEGATIVE = 2;
const SELECTED = 3;
const EDGE_KINDS: readonly EdgeKind[] = [
  { length: 1, opacity: 0.2, leastOpacity: 0.05, mostBoost: 3 },
  { length: 4.5, opacity: 0.5, leastOpacity: 0.14 },
  { length: 0.5, opacity: 0.5, leastOpacity: 0.2 },
  { length: 2, opacity: 0.75, leastOpacity: 0.4 },
];
const EDGE_WIDTH = 0.6;
/** Compared with the others, where the width does not stand for a weight. */
const SELECTED_WIDTH = 1.35;
/** An edge's width, compared with that of an edge of the mean weight. */
const WIDTH_SHARES = { least: 0.5, most: 4 };
/** A figure with up to this many edges in sight has them all. */
const MOST_UNSAMPLED = 200_000;

/** Below this radius in the bitmap, nodes are so many that each gets just the nearest pixel. */
const SMALLEST_DISC = 0.3;
/** A pixel's cover is counted in steps of this many for one whole edge. */
const STEPS = 32;
/** As a length in pixels. Without it, a million edges of no length would all be drawn. */
const COST_OF_AN_EDGE = 12;
/** The edges of about this many nodes are measured, to choose how many edges to draw. */
const MEASURED_NODES = 10_000;
/** One pixel in so many is measured, to choose the opacity of edges. */
const MEASURED_EVERY = 7;
/** From this share on, a sample saves too little to be worth explaining, and all edges are drawn. */
const NEARLY_ALL = 0.9;
/** Edges that cover less than this share of the frame are few. */
const LITTLE_COVER = 0.06;
const COVER_BITS = 12;
const MOST_COVER = 2 ** COVER_BITS - 1;

/** Paints the regions, the edges, and all nodes but those marked in `isListed`. */
export function paint(
  map: ProjectedMap,
  regions: readonly Region[],
  isListed: Uint8Array,
  mostEdges: number,
): Painting {
  const { frame, pixelRatio, theme } = map.request;
  const raster = new Raster(frame, pixelRatio, theme.background);
  for (const region of regions) {
    checkpoint();
    drawRegion(raster, region);
  }
  const { layers, ...drawn } = traceEdges(map, raster, mostEdges);
  for (const layer of layers.slice(0, SELECTED)) layer.paint();
  if (map.emphasis.hasSelection) paintNodes(map, raster, isListed, true);
  layers[SELECTED].paint();
  paintNodes(map, raster, isListed, false);
  const { width, height, pixels } = raster;
  return { bitmap: { width, height, pixels }, ...drawn };
}

/**
 * Edges add up in each pixel, and opacity follows the logarithm of their number. So dense and sparse
 * parts both stay readable, which no single opacity for each edge allows.
 */
class EdgeLayer implements PixelSink {
  readonly width: number;
  readonly height: number;
  /** Each pixel's cover in the low bits, and above them the colour of its last edge. */
  private cells = new Uint32Array(0);
  private colourBits = 0;

  /** Colours are indices into `rgbs`. */
  constructor(
    private readonly raster: Raster,
    private readonly kind: EdgeKind,
    private readonly rgbs: readonly number[],
    private readonly boost: number,
  ) {
    ({ width: this.width, height: this.height } = raster);
  }

  /** The next line has this colour. */
  begin(colour: number): void {
    if (this.cells.length === 0) this.cells = new Uint32Array(this.width * this.height);
    this.colourBits = colour << COVER_BITS;
  }

  cover(pixel: number, share: number): void {
    const cover = (this.cells[pixel] & MOST_COVER) + ((share * STEPS + 0.5) | 0);
    this.cells[pixel] = this.colourBits | (cover < MOST_COVER ? cover : MOST_COVER);
  }

  paint(): void {
    checkpoint();
    const { cells, rgbs, raster } = this;
    const { opacity, leastOpacity, mostBoost = 1 } = this.kind;
    let [sum, squares] = [1, 0];
    for (let pixel = 0; pixel < cells.length; pixel += MEASURED_EVERY) {
      sum += cells[pixel] & MOST_COVER;
      squares += (cells[pixel] & MOST_COVER) ** 2;
    }
    const meanCover = (MEASURED_EVERY * sum) / STEPS / cells.length;
    const boost =
      this.boost * Math.min(mostBoost, Math.max(1, Math.sqrt(LITTLE_COVER / meanCover)));
    // The number of edges in the pixel that an average edge passes through.
    const crowding = Math.max(0.4, squares / sum / STEPS);
    const unit = boost * Math.max(leastOpacity, opacity / Math.log2(1 + 3 * crowding));
    const opacities = new Float32Array(MOST_COVER + 1).map((_, cover) =>
      Math.min(1, 1.25 * boost * opacity, unit * Math.log2(1 + cover / STEPS)),
    );
    for (let pixel = 0; pixel < cells.length; pixel++) {
      const cell = cells[pixel];
      if (cell > 0) raster.mix(pixel, rgbs[cell >>> COVER_BITS], opacities[cell & MOST_COVER]);
    }
  }
}

/** One layer for each kind of edge. */
function traceEdges(
  map: ProjectedMap,
  raster: Raster,
  mostEdges: number,
): DrawnEdges & { layers: EdgeLayer[] } {
  const { content, colouring, emphasis } = map;
  const { theme, pixelRatio } = map.request;
  // Each colour is followed by its dimmed version.
  const inside = colouring.colours.map((colour) => edgeColourOf(colour, map));
  const rgbs = [theme.foreground, NEGATIVE_COLOUR, ...inside]
    .flatMap((colour) => [colour, dim(colour, theme)])
    .map(rgbOf);
  const layers = EDGE_KINDS.map(
    (kind) => new EdgeLayer(raster, kind, rgbs, theme.highContrast ? 1.4 : 1),
  );
  const { chances, edgeShare, meanWeight } = samplingOf(map, mostEdges);
  const usualWidth = EDGE_WIDTH * Math.min(1.5, Math.max(0.6, map.nodeScale / 7));
  const edgeWidthOf = edgeWidthsOf(map, usualWidth, meanWeight);
  const selectedWidth = content.graph.weight ? 1 : SELECTED_WIDTH;
  const trace = (node: number, other: number, entry: number): void => {
    checkpointAt(entry);
    const kind = kindOf(map, node, other, entry);
    if (fractionOf(node, other) >= chances[kind]) return;
    const weight = weightAt(content.graph, entry);
    const colour = kind === INSIDE ? 2 + colouring.index[node] : Number(weight < 0);
    layers[kind].begin(2 * colour + Number(emphasis.ofEdge(node, other) === DIMMED));
    traceLine(
      layers[kind],
      map.xOf(node) * pixelRatio,
      map.yOf(node) * pixelRatio,
      map.xOf(other) * pixelRatio,
      map.yOf(other) * pixelRatio,
      edgeWidthOf(weight) * pixelRatio * (kind === SELECTED ? selectedWidth : 1),
      weight < 0 ? DASH * pixelRatio : 0,
    );
  };
  map.forEachEdge(map.isVisible, trace, Math.max(...chances));
  return { layers, edgeShare, edgeWidthOf };
}

function kindOf(
  { content, emphasis, arrangement }: ProjectedMap,
  node: number,
  other: number,
  entry: number,
): number {
  const { community } = content.partition;
  if (emphasis.ofEdge(node, other) === STRONG) return SELECTED;
  if (weightAt(content.graph, entry) < 0) return NEGATIVE;
  return arrangement.isNeutral || community[node] === community[other] ? INSIDE : BETWEEN;
}

/** The chance that an edge of each kind is drawn, and the share of all edges that this gives. */
function samplingOf(
  map: ProjectedMap,
  mostEdges: number,
): {
  chances: number[];
  edgeShare: number;
  meanWeight: number;
} {
  const { graph } = map.content;
  const { frame } = map.request;
  const lengths = new Float64Array(EDGE_KINDS.length);
  const counts = new Float64Array(EDGE_KINDS.length);
  const weights = new Float64Array(EDGE_KINDS.length);
  const longest = (frame.width + frame.height) / 3;
  const measure = (node: number, other: number, entry: number): void => {
    const kind = kindOf(map, node, other, entry);
    const length = Math.sqrt(
      (map.xOf(node) - map.xOf(other)) ** 2 + (map.yOf(node) - map.yOf(other)) ** 2,
    );
    lengths[kind] += Math.min(longest, length) + COST_OF_AN_EDGE;
    weights[kind] += Math.abs(weightAt(graph, entry));
    counts[kind]++;
  };
  const measured = Math.min(1, MEASURED_NODES / map.visible.length);
  map.forEachEdge(map.isVisible, measure, measured);

  const chances = EDGE_KINDS.map(({ length }, kind) =>
    Math.min(
      1,
      (measured * length * frame.width * frame.height) / lengths[kind],
      (measured * mostEdges) / counts[kind],
    ),
  );
  // A kind that cannot occur must not make the painter visit every edge.
  if (!graph.objective.uses.signed) chances[NEGATIVE] = 0;
  if (!map.emphasis.hasSelection) chances[SELECTED] = 0;
  const count = counts.reduce((sum, each) => sum + each);
  const drawn = counts.reduce((sum, each, kind) => sum + each * chances[kind], 0);
  const meanWeight = weights.reduce((sum, each) => sum + each) / count;
  const isFew = map.request.figure && count <= measured * MOST_UNSAMPLED;
  if (isFew || drawn >= NEARLY_ALL * count)
    return { chances: chances.fill(1), edgeShare: 1, meanWeight };
  return { chances, edgeShare: drawn / count, meanWeight };
}

/** The colour of an edge inside a community of this colour. In the neutral layout, all are alike. */
export function edgeColourOf(
  colour: string,
  { colouring, request, arrangement }: ProjectedMap,
): string {
  const { foreground, background } = request.theme;
  return colouring.section || arrangement.isNeutral
    ? blend(foreground, background, 0.45)
    : blend(colour, foreground, 0.15);
}

/** The width for each weight. In print all grow together, until the thinnest can be printed. */
export function edgeWidthsOf(
  { content, request }: ProjectedMap,
  usualWidth: number,
  meanWeight: number,
): DrawnEdges['edgeWidthOf'] {
  const { least, most } = WIDTH_SHARES;
  const thinnest = request.figure?.thinnestLine ?? 0;
  const width = Math.max(usualWidth, thinnest / (content.graph.weight ? least : 1));
  return (weight) =>
    width * Math.min(most, Math.max(least, Math.sqrt(Math.abs(weight / (meanWeight || weight)))));
}

/** Paints either the dimmed nodes or the others. Larger ones cover smaller ones. */
function paintNodes(
  map: ProjectedMap,
  raster: Raster,
  isListed: Uint8Array,
  dimmed: boolean,
): void {
  const { content, colouring, visible, isVisible, emphasis } = map;
  const { theme, pixelRatio } = map.request;
  const { radius: layoutRadius } = map.arrangement.discs;
  // Dots have no rim, so a large one leans towards the colour of the text. That shows it in a crowd.
  const [small, middle, large, uncertain] = [
    { lean: 0 },
    { lean: 0.18 },
    { lean: 0.42 },
    { lean: 0, uncertain: true },
  ].map(({ lean, uncertain }) =>
    Int32Array.from(colouring.colours, (colour) => {
      const leaning = blend(colour, theme.foreground, dimmed ? 0 : lean);
      return rgbOf(nodeColoursOf(leaning, theme, { uncertain: uncertain && !dimmed, dimmed }).fill);
    }),
  );
  // A dot has no room for the cross, and takes its colour.
  const [disagrees, crossRgb] = [
    dimmed ? undefined : content.disagreement?.disagrees,
    rgbOf(theme.foreground),
  ];
  const paintNode = (node: number): void => {
    checkpointAt(node);
    if (isListed[node] || (emphasis.node[node] === DIMMED) !== dimmed) return;
    const radius = map.radiusOf(node);
    if (radius >= DETAILED_FROM) {
      const sceneNode = map.sceneNodeOf(node);
      if (sceneNode.hasLoop) drawLoop(raster, sceneNode);
      drawNode(raster, sceneNode);
      drawMarkers(raster, sceneNode, theme);
      return;
    }
    const share = layoutRadius[node] / USUAL_RADIUS;
    const usual = share > 1.7 ? large : share > 1.05 ? middle : small;
    const rgb = disagrees?.[node]
      ? crossRgb
      : (content.isUncertain?.(node) ? uncertain : usual)[colouring.index[node]];
    const x = map.xOf(node) * pixelRatio;
    const y = map.yOf(node) * pixelRatio;
    // A dot smaller than a pixel is drawn as large as one, and paler.
    const size = radius * pixelRatio;
    const opacity = Math.min(1, 0.22 + 2.9 * size * size);
    if (size < SMALLEST_DISC) raster.dot(x, y, rgb, 1.3 * opacity);
    else raster.ring(x, y, 0, Math.max(0.6, size), rgb, opacity);
  };
  // The order of the smallest dots cannot be seen, and that of memory is the faster.
  const smallest = Math.min(1.05 * USUAL_RADIUS, 0.6 / (pixelRatio * map.nodeScale));
  for (let node = 0; node < isVisible.length; node++)
    if (isVisible[node] && layoutRadius[node] <= smallest) paintNode(node);
  for (let rank = visible.length - 1; rank >= 0; rank--)
    if (layoutRadius[visible[rank]] > smallest) paintNode(visible[rank]);
}
