import { projectionOf, type Scene, type SceneNode } from '../../src/present/picture/scene';
import {
  pictureKindOf,
  switchTo,
  UNLIMITED,
  type PictureKind,
  type PictureItem,
  type PictureView,
} from '../../src/present/picture/view';
import { counted } from '../../src/present/wording';
import type { ElementsClass } from './elements';
import { Interaction, type Parts } from './interaction';
import { Keyboard } from './keyboard';
import { Layers } from './layers';
import './picture.css';
import { SceneLoader, viewKeyOf, type Wanted } from './scene-loader';
import type { PictureEvents, PictureSource, PictureState } from './source';
import { currentTheme, watchTheme } from './theme';
import { Viewport, ZOOM_STEP } from './viewport';

/** The camera counts as at rest after this time, and a sharp scene is asked for. */
const REST_MILLISECONDS = 50;
/** Painting takes time by the pixel, so a large picture on a sharp screen gets fewer than it has. */
const MOST_PIXELS = 2_400_000;

const DESCRIPTIONS: Readonly<Record<PictureKind, (count: number) => string>> = {
  map: (count) => `A map of ${counted(count, 'node')}`,
  circles: (count) => `${counted(count, 'circle')}, one for each community`,
  neutral: (count) => `A neutral layout of ${counted(count, 'node')}`,
  matrix: (count) => `An adjacency matrix of ${counted(count, 'node')}, ordered by community`,
};

/** Any kind of picture, with zoom, selection and dragging. It lives as long as its page. */
export class Picture {
  private readonly layers: Layers;
  private readonly viewport: Viewport;
  private readonly loader: SceneLoader;
  private readonly interaction: Interaction;
  private readonly keyboard: Keyboard;
  private state: PictureState = { revision: undefined, view: {}, selection: [] };
  private shown?: Wanted;
  private isNewScene = false;
  private restTimer?: number;
  /** What is to be revealed once the scene for the present state has arrived. */
  private toReveal?: PictureItem;

  /** `root` must be in the document, and have a size. */
  constructor(
    private readonly root: HTMLElement,
    private readonly source: PictureSource,
    private readonly events: PictureEvents,
    elementsClass: ElementsClass,
  ) {
    root.classList.add('picture');
    Object.assign(root, { role: 'application', tabIndex: 0, ariaLabel: 'The network' });
    root.ariaRoleDescription = 'map';
    this.layers = new Layers(root, elementsClass, () => this.reportDrawn());
    this.viewport = new Viewport(
      () => this.redraw(),
      () => this.awaitRest(),
    );
    this.loader = new SceneLoader(source, events, (scene, wanted) => this.show(scene, wanted));
    const parts: Parts = {
      source,
      events,
      layers: this.layers,
      viewport: this.viewport,
      state: () => this.state,
      isSwitching: () => this.isSwitching,
      redraw: () => this.redraw(),
      reload: () => {
        this.loader.forget();
        this.request();
      },
    };
    this.interaction = new Interaction(root, parts);
    this.keyboard = new Keyboard(root, parts, this.interaction);
    new ResizeObserver(() => {
      this.measure();
      this.redraw();
      this.awaitRest();
    }).observe(root);
    watchTheme(() => {
      this.layers.theme = currentTheme();
      this.request();
    });
    this.measure();
  }

  update(state: PictureState): void {
    const before = this.state;
    this.state = state;
    // The camera in the state lags behind the user's hand, so only a change to it is an order.
    const [old, camera] = [before, state].map(({ view }) => JSON.stringify(view.camera));
    if (before.view.picture !== state.view.picture) this.interaction.hover(undefined);
    if (this.isSwitching || (camera !== old && camera !== JSON.stringify(this.viewport.chosen)))
      this.viewport.chosen = state.view.camera;
    if (state.revision === undefined) this.show(undefined);
    this.request();
    this.redraw();
  }

  zoom(direction: 1 | -1): void {
    if (!this.isSwitching) this.viewport.zoomBy(ZOOM_STEP ** direction);
  }

  fit(): void {
    this.viewport.glideTo(undefined);
  }

  /** Brings an item into sight. If the view hides it, the view is widened. */
  reveal(item: PictureItem): void {
    this.toReveal = item;
    // The state that comes with this call may not have reached `update` yet.
    setTimeout(() => this.loader.isUpToDate && this.revealNow());
  }

  /** Stops the layout, and stays with the last picture or else shows the circles. The layout can go on later. */
  stop(): void {
    const last = this.isSwitching ? this.layers.scene?.kind : undefined;
    const isSamePlaces = !last && !this.state.view.picture;
    this.events.changeView(isSamePlaces ? { circles: true } : switchTo(last ?? 'circles'));
  }

  /** The places in the scene then mean nothing for the view, so the user must not pan or drag in it. */
  private get isSwitching(): boolean {
    return this.shown !== undefined && this.shown.request.view.picture !== this.state.view.picture;
  }

  private get view(): PictureView {
    return { ...this.state.view, camera: this.viewport.chosen };
  }

  private measure(): void {
    const { clientWidth: width, clientHeight: height } = this.root;
    if (width > 0 && height > 0) this.viewport.frame = { width, height };
  }

  private awaitRest(): void {
    clearTimeout(this.restTimer);
    this.root.removeAttribute('data-sharp');
    this.restTimer = window.setTimeout(() => {
      this.restTimer = undefined;
      const camera = this.viewport.chosen;
      if (JSON.stringify(camera) !== JSON.stringify(this.state.view.camera))
        this.events.changeView({ camera });
      this.request();
      this.redraw();
    }, REST_MILLISECONDS);
  }

  private request(): void {
    const { revision, selection, pointed } = this.state;
    const { frame } = this.viewport;
    if (revision === undefined) return this.loader.want(undefined);
    if (frame.width <= 1) return;
    const { background, foreground, highContrast } = this.layers.theme;
    const theme = { background, foreground, highContrast };
    const pixelRatio = Math.min(
      2,
      devicePixelRatio,
      Math.sqrt(MOST_PIXELS / (frame.width * frame.height)),
    );
    this.loader.want({
      revision,
      request: { view: this.view, frame, pixelRatio, theme, selection, pointed },
    });
    if (!this.loader.isUpToDate) this.root.removeAttribute('data-sharp');
  }

  private show(scene: Scene | undefined, wanted?: Wanted): void {
    if (!scene && !this.layers.scene) return;
    const isSameView = wanted && this.shown && viewKeyOf(wanted) === viewKeyOf(this.shown);
    if (wanted?.revision !== this.shown?.revision) this.interaction.hover(undefined);
    this.shown = wanted;
    this.layers.show(scene, isSameView ?? false);
    if (scene) this.viewport.fitted = scene.fitted;
    this.isNewScene = true;
    this.keyboard.followScene();
    this.redraw();
  }

  private redraw(): void {
    const { layers, viewport, state } = this;
    const find = (item: PictureItem): SceneNode[] =>
      layers.scene?.nodes.filter(({ kind, index }) => kind === item.kind && index === item.index) ??
      [];
    layers.rings = {
      selected: state.selection.flatMap(find),
      pointed: layers.scene?.nodes.find((node) => node.pointed),
      focused: this.keyboard.focus,
    };
    this.root.toggleAttribute('data-switching', this.isSwitching);
    const { scene } = layers;
    const projection =
      scene && this.isSwitching ? projectionOf(scene.camera, viewport.frame) : viewport.projection;
    layers.project(projection, viewport.frame);
  }

  /** The data attributes are for tests and benchmarks, which cannot look into a canvas. */
  private reportDrawn(): void {
    const { root, layers, loader } = this;
    const { scene } = layers;
    const isSharp = scene !== undefined && loader.isUpToDate && this.restTimer === undefined;
    root.toggleAttribute('data-sharp', isSharp);
    if (isSharp) this.revealNow();
    if (!this.isNewScene) return;
    this.isNewScene = false;
    const isSelection = this.shown?.request.selection?.length;
    const data = {
      kind: scene?.kind,
      slice: this.shown?.request.view.slice,
      'nodes-drawn': scene?.shownCount,
      labels: scene && layers.labelCount,
      moved: scene?.nodes.filter(({ moved }) => moved).length,
      disagreeing: scene?.nodes.filter(({ disagrees }) => disagrees).length,
      pointed: layers.rings.pointed?.label,
      lifted: isSelection ? scene?.nodes.filter(({ dimmed }) => !dimmed).length : undefined,
    };
    for (const [name, value] of Object.entries(data)) {
      if (value === undefined) root.removeAttribute(`data-${name}`);
      else root.setAttribute(`data-${name}`, String(value));
    }
    if (!scene) return;
    for (const mark of ['first-picture', `first-${scene.kind}`])
      if (performance.getEntriesByName(mark).length === 0) performance.mark(mark);
    root.ariaLabel = DESCRIPTIONS[scene.kind](scene.shownCount);
    this.events.drawn(scene.legend);
  }

  private revealNow(): void {
    const { toReveal: item, view } = this;
    this.toReveal = undefined;
    if (!item || !this.layers.scene) return;
    this.source
      .locate({ view, item })
      .then((box) => {
        if (box)
          return this.viewport.reveal(
            box,
            item.kind === 'node' && pictureKindOf(view) !== 'circles',
          );
        if (!view.communities && !view.neighbourhood) return;
        this.toReveal = item;
        this.events.changeView(UNLIMITED);
      })
      .catch((error: unknown) => this.events.failed(error));
  }
}
