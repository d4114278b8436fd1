import { boundsOf, overlap, type Box, type Discs } from '../../core/layout/discs';
import { isInside } from '../../core/layout/outline';
import { Arrangement, arrangementKeyOf, SAME_SIZE } from './arrangement';
import { Circles } from './circles-scene';
import { contentOfSlice, membersAmong, type PictureContent } from './content';
import { colouringOf, degreeTitleOf, type Colouring } from './encoding';
import { weightAt, type Graph } from '../../core/graph/graph';
import { mapSceneOf } from './map-scene';
import { Matrix } from './matrix';
import { matrixSceneOf } from './matrix-scene';
import { ProjectedMap } from './projected-map';
import type { FoundItem, ItemRequest, PointRequest } from './requests';
import { SCREEN_BUDGET, type Budget, type Scene, type SceneRequest } from './scene';
import { hidesEdges, pictureKindOf, type PictureChoices, type PictureView } from './view';

/**
 * Draws one content in any view. It keeps what the last view needed, so that a move of the camera
 * costs only the painting. Without a layout of the nodes, it shows the circles.
 */
export class Scenes {
  private lastSlice?: { readonly name?: string; readonly scenes: Scenes };
  private lastArrangement?: { readonly key: string; readonly arrangement: Arrangement };
  private lastColouring?: { readonly key?: string; readonly colouring: Colouring };
  private lastMatrix?: { readonly key: string; readonly matrix: Matrix };
  private knownCircles?: Circles;
  private known?: Pick<PictureChoices, 'weights'>;

  /** The neutral layout. It must be set before a view asks for it. */
  neutral?: Discs;

  /** `whole` is given for one slice. */
  constructor(
    readonly content: PictureContent,
    public layout?: Discs,
    private readonly whole?: Scenes,
  ) {}

  /** The scenes of the slice that the view names, or else these. */
  of({ slice: name }: PictureView): Scenes {
    if (this.lastSlice?.name !== name) {
      const content = contentOfSlice(this.content, name);
      const scenes = content === this.content ? this : new Scenes(content, undefined, this);
      this.lastSlice = { name, scenes };
    }
    return this.lastSlice?.scenes ?? this;
  }

  sceneOf(asked: SceneRequest, budget: Budget = SCREEN_BUDGET): Scene {
    const request = { ...asked, view: this.applied(asked.view) };
    const colouring = this.colouringOf(request.view);
    const matrix = this.matrixOf(request.view);
    if (matrix) return matrixSceneOf(matrix, colouring, request, budget);
    const arrangement = this.arrangementOf(request.view);
    if (!arrangement) return this.circles.sceneOf(request, colouring);
    return mapSceneOf(new ProjectedMap(this.content, arrangement, colouring, request), budget);
  }

  /** The box around all that the view shows. */
  boundsOf(view: PictureView): Box {
    return (this.matrixOf(view) ?? this.arrangementOf(view))?.bounds ?? this.circles.boundsOf(view);
  }

  /** The node at a point of the map, or else the community whose region holds the point. */
  itemAt(request: PointRequest): FoundItem | undefined {
    const { view, x, y, reach } = request;
    if (view.picture === 'matrix') return this.matrixOf(view)?.itemAt(request);
    const arrangement = this.arrangementOf(view);
    if (!arrangement) return undefined;
    const { discs, order, regions } = arrangement;
    let [nearest, least] = [-1, reach ?? 0];
    for (const node of order) {
      const distance = Math.sqrt((discs.x[node] - x) ** 2 + (discs.y[node] - y) ** 2);
      if (distance < least) [nearest, least] = [node, distance];
    }
    if (nearest >= 0) return { kind: 'node', index: nearest };
    const index = regions?.boxes.findIndex(
      (box, community) => box && isNear(box, x, y) && isInside(regions.outlineOf(community), x, y),
    );
    return index === undefined || index < 0 ? undefined : { kind: 'community', index };
  }

  /** Where an item is in the layout, if the view shows it. */
  locate({ view, item: { kind, index } }: ItemRequest): Box | undefined {
    const { partition } = this.content;
    if (index >= (kind === 'node' ? partition.community.length : partition.count)) return undefined;
    if (view.picture === 'matrix') return this.matrixOf(view)?.locate({ kind, index });
    const arrangement = this.arrangementOf(view);
    if (!arrangement) {
      const community = kind === 'node' ? partition.community[index] : index;
      return boundsOf(this.circles.discsOf(view), Int32Array.of(community));
    }
    const isMember = kind === 'community' && membersAmong(this.content, [index]);
    const nodes = arrangement.order.filter((node) => (isMember ? isMember[node] : node === index));
    return nodes.length > 0 ? boundsOf(arrangement.discs, nodes) : undefined;
  }

  private get circles(): Circles {
    return (this.knownCircles ??= new Circles(this.content));
  }

  /** The view without a least weight that does not apply. */
  private applied(view: PictureView): PictureView {
    if (view.leastWeight === undefined) return view;
    if (this.whole) return this.whole.applied(view);
    const { weights } = (this.known ??= { weights: weightRangeOf(this.content.graph) });
    return hidesEdges(view, weights) ? view : { ...view, leastWeight: undefined };
  }

  private matrixOf(asked: PictureView): Matrix | undefined {
    if (asked.picture !== 'matrix') return undefined;
    const view = this.applied(asked);
    const key = JSON.stringify([view.communities, view.neighbourhood, view.leastWeight]);
    if (this.lastMatrix?.key !== key)
      this.lastMatrix = { key, matrix: new Matrix(this.content, view) };
    return this.lastMatrix.matrix;
  }

  private arrangementOf(asked: PictureView): Arrangement | undefined {
    const view = this.applied(asked);
    const layout = (this.whole ?? this)[view.picture === 'neutral' ? 'neutral' : 'layout'];
    if (pictureKindOf(view) === 'circles' || !layout) return undefined;
    const key = arrangementKeyOf(view);
    if (this.lastArrangement?.key !== key) {
      const whole = this.whole?.arrangementOf(view);
      this.lastArrangement = {
        key,
        arrangement: new Arrangement(this.content, layout, view, whole),
      };
    }
    return this.lastArrangement.arrangement;
  }

  private colouringOf({ colourBy }: PictureView): Colouring {
    if (!this.lastColouring || this.lastColouring.key !== colourBy) {
      const variable = this.content.variables.find(({ key }) => key === colourBy);
      this.lastColouring = { key: colourBy, colouring: colouringOf(this.content, variable) };
    }
    return this.lastColouring.colouring;
  }
}

export function choicesOf(content: PictureContent): PictureChoices {
  const { variables, coordinates, graph, slices } = content;
  // With slices, the default size is the same in all, and the measure follows the slice.
  const numeric = variables.filter(
    ({ key, type }) => type !== 'category' && (slices ?? key !== 'degree'),
  );
  return {
    colourBy: [{ key: 'community', title: 'Community' }, ...variables].map(({ key, title }) => ({
      key,
      title,
    })),
    sizeBy: [
      { key: 'default', title: degreeTitleOf(content) },
      { key: SAME_SIZE, title: 'The same for all' },
      ...numeric,
    ].map(({ key, title }) => ({ key, title })),
    hasFileCoordinates: coordinates !== undefined,
    weights: weightRangeOf(graph),
  };
}

function weightRangeOf(graph: Graph): PictureChoices['weights'] {
  let [least, most] = [Infinity, 0];
  for (let entry = 0; entry < graph.rowStart[graph.nodeCount]; entry++) {
    least = Math.min(least, Math.abs(weightAt(graph, entry)));
    most = Math.max(most, Math.abs(weightAt(graph, entry)));
  }
  return least < most ? { least, most } : undefined;
}

/** A region reaches a little beyond the box around its nodes. */
function isNear(box: Box, x: number, y: number): boolean {
  const reach = 1 + (box.width + box.height) / 30;
  return overlap(box, { left: x, top: y, width: 0, height: 0 }, reach);
}
