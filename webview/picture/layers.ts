import type { Box } from '../../src/core/layout/discs';
import {
  drawLabel,
  drawLoop,
  drawMarkers,
  drawRegion,
  drawRing,
  type Label,
} from '../../src/present/picture/drawing';
import { placeLabels } from '../../src/present/picture/labels';
import { MatrixDrawing } from '../../src/present/picture/matrix-drawing';
import {
  project,
  projectionOf,
  unproject,
  type Band,
  type Frame,
  type Point,
  type Projection,
  type RegionName,
  type Scene,
  type SceneNode,
} from '../../src/present/picture/scene';
import type { PictureItem } from '../../src/present/picture/view';
import { CanvasSurface } from './canvas';
import type { Elements, ElementsClass } from './elements';
import { currentTheme } from './theme';

/** A node, a circle, or the name of a community, which the pointer can take hold of. */
export type Handle = SceneNode | RegionName;

/** What is under way with the pointer or the keyboard. `offset` is in the layout's units. */
export interface Drag {
  readonly handle: Handle;
  offset: Point;
  /** What was dragged stays where it was dropped until the next scene. */
  isEnded?: boolean;
}

/** The nodes that get a ring. */
export interface Rings {
  readonly selected: readonly SceneNode[];
  /** Under the editor's cursor. */
  readonly pointed?: SceneNode;
  /** Where the keyboard is. */
  readonly focused?: Handle;
}

/** A scene's bitmap, ready to be drawn. */
interface Image {
  readonly canvas: OffscreenCanvas;
  readonly scene: Scene;
}

/** The pointer need not hit a small node exactly. */
const LEAST_REACH = 5;

/**
 * Shows a scene at any camera, in three layers: the bitmap or the regions, the listed elements, and
 * the labels and rings. Until a sharp scene arrives, the last one is moved and scaled.
 */
export class Layers {
  scene?: Scene;
  rings: Rings = { selected: [] };
  /** The matrix marks the row and the column under it. */
  pointer?: Point;
  /** What the keys go through. */
  handles: Pick<Scene, 'nodes' | 'regionNames'> = { nodes: [], regionNames: [] };
  private drag?: Drag;
  theme = currentTheme();
  private readonly below = new CanvasSurface();
  private readonly above = new CanvasSurface();
  private readonly elements: Elements;
  private labels: readonly Label[] = [];
  private image?: Image;
  /** An image of all that is shown, for the parts that a pan uncovers. */
  private overview?: Image;
  private frame: Frame = { width: 1, height: 1 };
  private projection: Projection = { zoom: 1, left: 0, top: 0 };

  constructor(root: HTMLElement, elementsClass: ElementsClass, onDrawn: () => void) {
    root.append(this.below.element);
    // The other layers are drawn in the same frame as the elements, so that they never slip.
    this.elements = new elementsClass(root, () => {
      this.draw();
      onDrawn();
    });
    root.append(this.above.element);
    for (const layer of root.children) layer.ariaHidden = 'true';
  }

  get labelCount(): number {
    return this.labels.length;
  }

  /** The matrix as it is in the frame now, if the scene is one. */
  get matrix(): MatrixDrawing | undefined {
    const parts = this.scene?.matrix;
    return parts && new MatrixDrawing(parts, this.projection, this.frame, this.theme);
  }

  /** `isSameView` says that only the camera differs from the last scene's. */
  show(scene: Scene | undefined, isSameView: boolean): void {
    this.scene = scene;
    if (this.drag?.isEnded) this.drag = undefined;
    this.above.font = this.below.font = this.theme.font;
    this.labels = scene ? placeLabels(scene, this.theme, this.above.widthOf) : [];
    this.handles = scene?.matrix
      ? this.handlesOfMatrix(scene)
      : (scene ?? { nodes: [], regionNames: [] });
    this.image = scene && imageOf(scene);
    if (!isSameView) this.overview = undefined;
    if (scene && scene.camera.span >= scene.fitted.span && scene.camera.x === scene.fitted.x)
      this.overview = this.image;
    this.elements.show(scene);
    if (this.drag) this.shiftDragged(this.drag.offset);
  }

  /** Draws at the next frame. */
  project(projection: Projection, frame: Frame): void {
    if (frame.width !== this.frame.width || frame.height !== this.frame.height)
      this.elements.resize?.();
    this.projection = projection;
    this.frame = frame;
    this.elements.project(projection);
  }

  moveDrag(drag: Drag, by: Point): void {
    this.drag = drag;
    drag.offset = { x: drag.offset.x + by.x, y: drag.offset.y + by.y };
    this.shiftDragged(by);
  }

  /** Where something of the scene is in the layout now. */
  placeOf(handle: Handle): Point {
    const { scene, drag } = this;
    const point = 'centre' in handle ? handle.centre : handle;
    const { x, y } = scene ? unproject(point, projectionOf(scene.camera, scene.frame)) : point;
    return drag && this.isDragged(handle)
      ? { x: x + drag.offset.x, y: y + drag.offset.y }
      : { x, y };
  }

  /** Where something of the scene is in the frame now. */
  pointOf(handle: Handle): Point {
    return project(this.placeOf(handle), this.projection);
  }

  /** The name of a community at a point of the frame, or else the nearest listed node there. */
  handleAt({ x, y }: Point): Handle | undefined {
    const band = this.matrix?.bandAt({ x, y });
    if (band) return handleOf(band, { x, y });
    const name = this.labels.find((label) => {
      const { left, top, width, height } = this.boxOf(label);
      const isName = 'centre' in label.owner && !label.owner.isSubCommunity;
      return isName && x >= left && x <= left + width && y >= top && y <= top + height;
    });
    if (name) return name.owner;
    // Over a bitmap, a smaller node may be nearer to the pointer.
    let least = this.scene?.bitmap ? 1 : LEAST_REACH;
    let nearest: SceneNode | undefined;
    for (const node of this.scene?.nodes ?? []) {
      const point = this.pointOf(node);
      const distance = Math.hypot(point.x - x, point.y - y) - node.radius * this.scale;
      if (distance < least) [nearest, least] = [node, distance];
    }
    return nearest;
  }

  private handlesOfMatrix({ matrix, camera, frame }: Scene): Layers['handles'] {
    const drawing =
      matrix && new MatrixDrawing(matrix, projectionOf(camera, frame), frame, this.theme);
    const handles = (['nodes', 'communities'] as const).flatMap(
      (kind) => drawing?.bandsInSight(kind).map(({ band, point }) => handleOf(band, point)) ?? [],
    );
    return {
      nodes: handles.filter((handle) => 'radius' in handle),
      regionNames: handles.filter((handle) => 'centre' in handle),
    };
  }

  /** How much larger than in the scene things are now. */
  private get scale(): number {
    const { scene } = this;
    return scene ? this.projection.zoom / projectionOf(scene.camera, scene.frame).zoom : 1;
  }

  private shiftDragged(by: Point): void {
    this.elements.shift(this.scene?.nodes.filter((node) => this.isDragged(node)) ?? [], by);
  }

  private isDragged(handle: Handle): boolean {
    const dragged = this.drag?.handle;
    if (!dragged) return false;
    if ('centre' in dragged) return handle.community === dragged.community;
    return 'radius' in handle && handle.id === dragged.id;
  }

  private boxOf({ box, owner }: Label): Box {
    const [before, now] = ['centre' in owner ? owner.centre : owner, this.pointOf(owner)];
    const left = now.x + (box.left + box.width / 2 - before.x) * this.scale - box.width / 2;
    const top = now.y + (box.top + box.height / 2 - before.y) * this.scale - box.height / 2;
    return { ...box, left, top };
  }

  private draw(): void {
    const { below, above, scene, theme, rings, scale } = this;
    below.clear(this.frame);
    above.clear(this.frame);
    if (!scene) return;
    for (const image of new Set([this.image && this.overview, this.image])) {
      if (!image) continue;
      const { width, height } = image.scene.frame;
      this.drawIn(image.scene, () => below.context.drawImage(image.canvas, 0, 0, width, height));
    }
    const matrixLayers = this.matrix?.layersOf(below, below.widthOf, this.pointer) ?? {};
    for (const draw of Object.values(matrixLayers)) draw();
    const draggedName = this.drag && 'centre' in this.drag.handle ? this.drag : undefined;
    for (const region of scene.regions) {
      const offset =
        region.community === draggedName?.handle.community ? draggedName.offset : undefined;
      this.drawIn(scene, () => drawRegion(below, region), offset);
    }
    const onScreen = (node: SceneNode): SceneNode => ({
      ...node,
      ...this.pointOf(node),
      radius: node.radius * scale,
    });
    for (const node of scene.nodes) {
      if (node.hasLoop) drawLoop(below, onScreen(node));
      if (node.pinned || node.moved || node.disagrees) drawMarkers(above, onScreen(node), theme);
    }
    const outer = { stroke: theme.focus, gap: 7 };
    for (const node of rings.selected) drawRing(above, onScreen(node), theme);
    if (rings.pointed) drawRing(above, onScreen(rings.pointed), theme, outer);
    const { focused } = rings;
    if (focused && 'radius' in focused)
      drawRing(above, onScreen(focused), theme, { ...outer, dashed: true });
    else if (focused)
      above.circle(this.pointOf(focused), 14, { stroke: theme.focus, width: 2.5, dashed: true });
    // Labels keep their size, so they would run into each other on a scene that has shrunk.
    for (const label of this.labels) {
      if (scale > 0.7) drawLabel(above, { ...label, box: this.boxOf(label) }, theme);
    }
  }

  /** Calls `draw` with the lowest layer set to the pixels of `scene`. */
  private drawIn(scene: Scene, draw: () => void, offset: Point = { x: 0, y: 0 }): void {
    const { context } = this.below;
    const own = projectionOf(scene.camera, scene.frame);
    const corner = unproject({ x: 0, y: 0 }, own);
    const origin = project({ x: corner.x + offset.x, y: corner.y + offset.y }, this.projection);
    context.save();
    context.translate(origin.x, origin.y);
    context.scale(this.projection.zoom / own.zoom, this.projection.zoom / own.zoom);
    draw();
    context.restore();
  }
}

export function itemOf(handle: Handle): PictureItem {
  return 'centre' in handle
    ? { kind: 'community', index: handle.community }
    : { kind: handle.kind, index: handle.index };
}

/** A row of the matrix stands for its node, and the rows of a community for its name. */
function handleOf({ item, community, text, colour }: Band, at: Point): Handle {
  const common = { id: `${item.kind} ${item.index}`, community };
  if (item.kind === 'node')
    return { ...common, ...item, ...at, label: text, radius: 0, fill: colour, rim: colour };
  const box = { left: at.x, top: at.y, width: 0, height: 0 };
  return { ...common, isSubCommunity: false, text, colour, nodeCount: 0, box, centre: at };
}

function imageOf(scene: Scene): Image | undefined {
  if (!scene.bitmap) return undefined;
  const { width, height, pixels } = scene.bitmap;
  const canvas = new OffscreenCanvas(width, height);
  const image = new ImageData(width, height);
  const data = image.data.fill(255);
  for (let from = 0, to = 0; from < pixels.length; from += 3, to += 4) {
    data[to] = pixels[from];
    data[to + 1] = pixels[from + 1];
    data[to + 2] = pixels[from + 2];
  }
  canvas.getContext('2d')?.putImageData(image, 0, 0);
  return { canvas, scene };
}
