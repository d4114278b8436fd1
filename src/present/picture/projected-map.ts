import { weightAt } from '../../core/graph/graph';
import type { Box } from '../../core/layout/discs';
import type { Arrangement } from './arrangement';
import { sectorsOf, type PictureContent } from './content';
import { dim, nodeColoursOf } from './drawing';
import { DIMMED, Emphasis, STRONG } from './emphasis';
import type { Colouring } from './encoding';
import {
  cameraFor,
  projectionOf,
  type Projection,
  type SceneNode,
  type SceneRequest,
} from './scene';
import type { Camera } from './view';

/** Below this radius on screen, a painted node is a plain dot. */
export const DETAILED_FROM = 2;
/** Beyond this zoom, nodes grow more slowly than the distances, which makes room for labels. */
const FULL_SIZE_ZOOM = 13;
const GROWTH = 0.4;
/** The radius on screen of the largest node, however far away it is seen from. */
const LEAST_HUB_RADIUS = 4.2;
/** Among more nodes, loops are only clutter. */
const MOST_NODES_WITH_LOOPS = 250;

/** The map as one request sees it: where each node is in the frame, and what it looks like. */
export class ProjectedMap implements Projection {
  readonly camera: Camera;
  readonly fitted: Camera;
  readonly zoom: number;
  readonly left: number;
  readonly top: number;
  readonly emphasis: Emphasis;
  /** The shown nodes that reach into the frame, the largest first. */
  readonly visible: Int32Array;
  readonly isVisible: Uint8Array;
  /** Pixels for each unit of a node's radius. */
  readonly nodeScale: number;
  /** The ids of the nodes that the user wants labelled. */
  readonly labelled: ReadonlySet<string>;
  private readonly largestRadius: number;
  private readonly hubGrowth: number;
  private readonly leastWeight: number;

  constructor(
    readonly content: PictureContent,
    readonly arrangement: Arrangement,
    readonly colouring: Colouring,
    readonly request: SceneRequest,
  ) {
    const { view, frame, selection = [] } = request;
    const { discs, order, isShown, bounds, largest } = arrangement;
    this.fitted = cameraFor(bounds, frame);
    this.camera = view.camera ?? this.fitted;
    const { zoom, left, top } = projectionOf(this.camera, frame);
    [this.zoom, this.left, this.top] = [zoom, left, top];
    const fullSize = Math.max(FULL_SIZE_ZOOM, projectionOf(this.fitted, frame).zoom);
    this.nodeScale = Math.min(zoom, fullSize * (zoom / fullSize) ** GROWTH);
    this.largestRadius = largest.radius;
    this.hubGrowth = largest.isHub
      ? Math.max(0, LEAST_HUB_RADIUS - this.largestRadius * this.nodeScale)
      : 0;
    this.labelled = new Set(view.labelled);
    this.leastWeight = view.leastWeight ?? 0;
    this.emphasis = new Emphasis(content, selection, isShown, this.leastWeight);
    const isVisible = (this.isVisible = new Uint8Array(isShown.length));
    for (let node = 0; node < isShown.length; node++) {
      const reach = discs.radius[node] * this.nodeScale;
      const x = discs.x[node] * zoom + left;
      const y = discs.y[node] * zoom + top;
      if (x > -reach && y > -reach && x < frame.width + reach && y < frame.height + reach)
        isVisible[node] = isShown[node];
    }
    const visible = new Int32Array(order.length);
    let count = 0;
    for (let rank = 0; rank < order.length; rank++)
      if (isVisible[order[rank]]) visible[count++] = order[rank];
    this.visible = visible.subarray(0, count);
  }

  xOf(node: number): number {
    return this.arrangement.discs.x[node] * this.zoom + this.left;
  }

  yOf(node: number): number {
    return this.arrangement.discs.y[node] * this.zoom + this.top;
  }

  radiusOf(node: number): number {
    return this.projectedRadius(this.arrangement.discs.radius[node]);
  }

  projectedRadius(radius: number): number {
    const share = radius / this.largestRadius;
    return radius * this.nodeScale + this.hubGrowth * share * share * share * share;
  }

  boxOf({ left, top, width, height }: Box): Box {
    const { zoom } = this;
    return {
      left: left * zoom + this.left,
      top: top * zoom + this.top,
      width: width * zoom,
      height: height * zoom,
    };
  }

  /**
   * Visits once each edge that the view shows and that has an end among the nodes marked in `isIn`.
   * With a `share` below 1, it visits only those whose `fractionOf` is below that.
   */
  forEachEdge(
    isIn: Uint8Array,
    visit: (node: number, other: number, entry: number) => void,
    share = 1,
  ): void {
    const { graph } = this.content;
    const { rowStart, neighbour } = graph;
    const { isShown } = this.arrangement;
    const { leastWeight } = this;
    for (let node = 0; node < graph.nodeCount; node++) {
      if (!isIn[node]) continue;
      for (let entry = rowStart[node], end = rowStart[node + 1]; entry < end; entry++) {
        const other = neighbour[entry];
        // First, because it is faster than reading anything about the other end.
        if (fractionOf(node, other) >= share) continue;
        if (isIn[other] ? other < node : !isShown[other]) continue;
        if (leastWeight === 0 || Math.abs(weightAt(graph, entry)) >= leastWeight)
          visit(node, other, entry);
      }
    }
  }

  get drawsLoops(): boolean {
    return this.visible.length <= MOST_NODES_WITH_LOOPS;
  }

  hasLoop(node: number): boolean {
    const weight = Math.abs(this.content.graph.loop[node]);
    return weight > 0 && weight >= this.leastWeight;
  }

  sceneNodeOf(node: number, leastRadius = 0): SceneNode {
    const { content, colouring } = this;
    const { theme } = this.request;
    const colour = colouring.colours[colouring.index[node]];
    const dimmed = this.emphasis.node[node] === DIMMED;
    const sectors = colouring.section ? undefined : sectorsOf(content, node)?.map(content.colourOf);
    return {
      kind: 'node',
      index: node,
      id: content.ids[node],
      label: content.labels[node],
      community: content.partition.community[node],
      x: this.xOf(node),
      y: this.yOf(node),
      radius: Math.max(leastRadius, this.radiusOf(node)),
      ...nodeColoursOf(colour, theme, { uncertain: content.isUncertain?.(node), dimmed }),
      isSquare: content.kinds?.kind[node] === 1,
      sectors: dimmed ? sectors?.map((sector) => dim(sector, theme)) : sectors,
      hasLoop: this.drawsLoops && this.hasLoop(node),
      selected: this.emphasis.node[node] === STRONG,
      labelled: this.labelled.has(content.ids[node]),
      pointed: node === this.request.pointed,
      pinned: content.pinned?.has(node),
      moved: !dimmed && content.moved?.has(node),
      disagrees: !dimmed && content.disagreement?.disagrees[node] === 1,
      dimmed,
    };
  }
}

/** The same number from 0 to 1 for an edge in every picture, so that the sample stays while panning. */
export function fractionOf(node: number, other: number): number {
  const mixed = Math.imul(node + other, 0x9e3779b1) ^ node ^ other;
  const again = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
  return (Math.imul(again ^ (again >>> 13), 0xc2b2ae35) >>> 1) / 2 ** 31;
}
