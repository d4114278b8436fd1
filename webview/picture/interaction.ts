import type { FoundItem } from '../../src/present/picture/requests';
import { unproject, type Point } from '../../src/present/picture/scene';
import { draggedFieldsOf, UNLIMITED, type Offset } from '../../src/present/picture/view';
import { listenForGestures, type Dragging } from './gestures';
import { itemOf, type Drag, type Handle, type Layers } from './layers';
import type { PictureEvents, PictureSource, PictureState } from './source';
import type { Viewport } from './viewport';

/** In pixels. */
const POINTER_REACH = 5;
/** In a matrix with thinner rows, the pointer finds communities. */
const THINNEST_FOUND_ROW = 3;
/** On a map of specks, a drag pans, wherever it starts. */
const SMALLEST_DRAGGED_RADIUS = 3.5;

/** The parts of the picture that the user's input works on. */
export interface Parts {
  readonly source: PictureSource;
  readonly events: PictureEvents;
  readonly layers: Layers;
  readonly viewport: Viewport;
  state(): PictureState;
  /** The scene is still that of another picture than the view's. */
  isSwitching(): boolean;
  redraw(): void;
  /** Fetches the scene again, which puts back what a drag has moved. */
  reload(): void;
}

/** What the pointer does in the picture. The keyboard drags and opens through it too. */
export class Interaction {
  private readonly findHovered = latestOnly();
  private readonly findDropTarget = latestOnly();

  constructor(
    private readonly root: HTMLElement,
    private readonly parts: Parts,
  ) {
    listenForGestures(root, {
      hover: (at) => this.hover(at),
      click: (at, { ctrlKey, metaKey, shiftKey }) =>
        this.attempt(
          this.itemAt(at).then((item) =>
            parts.events.select(
              item && { kind: item.kind, index: item.index },
              ctrlKey || metaKey || shiftKey,
            ),
          ),
        ),
      doubleClick: (at) => this.open(at),
      drag: (from) => this.dragFrom(from),
      zoom: (at, factor) => parts.viewport.zoomAt(at, factor),
    });
  }

  private attempt(work: Promise<unknown>): void {
    work.catch((error: unknown) => this.parts.events.failed(error));
  }

  /** Only the worker knows the nodes in a bitmap, and the exact regions. */
  private async itemAt(at: Point): Promise<FoundItem | undefined> {
    const { layers, viewport, source } = this.parts;
    const handle = layers.handleAt(at);
    if (handle) return itemOf(handle);
    const { scene, matrix } = layers;
    if (!scene || scene.kind === 'circles' || matrix?.isInGutter(at)) return undefined;
    const { projection } = viewport;
    const pixels = matrix ? THINNEST_FOUND_ROW : scene.bitmap && POINTER_REACH;
    const reach = pixels && pixels / projection.zoom;
    return source.itemAt({ view: this.parts.state().view, ...unproject(at, projection), reach });
  }

  hover(at: Point | undefined): void {
    const { root, parts } = this;
    parts.layers.pointer = at;
    if (parts.layers.matrix) parts.redraw();
    const show = (item: FoundItem | undefined): void => {
      if (item) root.dataset.over = 'item';
      else if (root.dataset.over === 'item') delete root.dataset.over;
      parts.events.hover(
        item && { kind: item.kind, index: item.index },
        at ?? { x: 0, y: 0 },
        item?.cell,
      );
    };
    const find = async (): Promise<FoundItem | undefined> => {
      const item = at && (await this.itemAt(at));
      // A description that followed the pointer over every region would hide the map.
      return item?.kind === 'node' || parts.layers.matrix || (at && parts.layers.handleAt(at))
        ? item
        : undefined;
    };
    this.attempt(this.findHovered(find, show));
  }

  /** A circle opens as the map of its community. Anywhere else, the map zooms in. */
  private open(at: Point): void {
    const { layers, viewport } = this.parts;
    const handle = layers.handleAt(at);
    if (handle && itemOf(handle).kind === 'community') this.showOnly(handle.community);
    else viewport.zoomBy(2, unproject(at, viewport.projection));
  }

  showOnly(community: number): void {
    this.parts.events.changeView({ ...UNLIMITED, circles: false, communities: [community] });
  }

  private dragFrom(from: Point): Dragging {
    const { layers, viewport } = this.parts;
    const handle = layers.matrix ? undefined : layers.handleAt(from);
    const isSpeck = handle && 'radius' in handle && handle.radius < SMALLEST_DRAGGED_RADIUS;
    const dragging =
      handle && (!isSpeck || layers.rings.selected.includes(handle))
        ? this.dragHandle(handle)
        : { move: (by: Point) => viewport.panBy(by), end: undefined };
    this.root.dataset.over = 'drag';
    return {
      move: (by) => dragging.move(by),
      end: (isCancelled) => {
        delete this.root.dataset.over;
        dragging.end?.(isCancelled);
      },
    };
  }

  dragHandle(handle: Handle): Dragging {
    const { layers, viewport, events, source } = this.parts;
    const { kind, index } = itemOf(handle);
    const start = layers.placeOf(handle);
    const drag: Drag = { handle, offset: { x: 0, y: 0 } };
    const findTarget = async (): Promise<number | undefined> => {
      if (kind !== 'node' || !events.canDrop?.()) return undefined;
      const [x, y] = [start.x + drag.offset.x, start.y + drag.offset.y];
      const item = await source.itemAt({ view: this.parts.state().view, x, y });
      return item?.index === handle.community ? undefined : item?.index;
    };
    let over: number | undefined;
    const showTarget = (community: number | undefined): void => {
      if (community !== over) events.dragOver?.(index, community);
      over = community;
    };
    const end = async (isCancelled: boolean): Promise<void> => {
      void this.findDropTarget(() => Promise.resolve(undefined), showTarget);
      const target = isCancelled ? undefined : await findTarget();
      drag.isEnded = true;
      if (target !== undefined) events.drop?.(index, target);
      if (isCancelled || target !== undefined) return this.parts.reload();
      const { view } = this.parts.state();
      const field = draggedFieldsOf(view)[kind === 'node' ? 0 : 1];
      const offsets = withOffset(view[field], { id: handle.id, ...drag.offset });
      // A fitted picture would slide away under the pointer as its bounds change.
      events.changeView({ [field]: offsets, camera: viewport.camera });
    };
    return {
      move: (by) => {
        const { zoom } = viewport.projection;
        layers.moveDrag(drag, { x: by.x / zoom, y: by.y / zoom });
        this.parts.redraw();
        this.attempt(this.findDropTarget(findTarget, showTarget));
      },
      end: (isCancelled) => this.attempt(end(isCancelled)),
    };
  }
}

function withOffset(offsets: readonly Offset[] = [], added: Offset): Offset[] {
  const { x = 0, y = 0 } = offsets.find(({ id }) => id === added.id) ?? {};
  return [
    ...offsets.filter(({ id }) => id !== added.id),
    { id: added.id, x: x + added.x, y: y + added.y },
  ];
}

/** Runs one search at a time. Of those that wait, only the last runs, and only its answer is used. */
function latestOnly(): <Answer>(
  find: () => Promise<Answer>,
  use: (answer: Answer) => void,
) => Promise<void> {
  let last: Promise<unknown> = Promise.resolve();
  let count = 0;
  return (find, use) => {
    const own = ++count;
    const run = async (): Promise<void> => {
      if (own !== count) return;
      const answer = await find();
      if (own === count) use(answer);
    };
    const next = last.then(run, run);
    last = next;
    return next;
  };
}
