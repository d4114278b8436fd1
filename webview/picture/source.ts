import type { Box } from '../../src/core/layout/discs';
import type {
  FoundItem,
  ItemRequest,
  PanelSceneRequest,
  PointRequest,
} from '../../src/present/picture/requests';
import type { Point, Scene } from '../../src/present/picture/scene';
import type { Legend, PictureItem, PictureView } from '../../src/present/picture/view';

/** Where the picture gets its scenes: from the worker, or from `Scenes` in the same page. */
export interface PictureSource {
  scene(
    request: PanelSceneRequest,
    options: { readonly signal: AbortSignal; readonly onProgress: (fraction: number) => void },
  ): Promise<Scene>;
  itemAt(request: PointRequest): Promise<FoundItem | undefined>;
  locate(request: ItemRequest): Promise<Box | undefined>;
}

/** What the picture is to show. */
export interface PictureState {
  /** Any text that changes whenever the result does. Without it, the picture is empty. */
  readonly revision: string | undefined;
  readonly view: PictureView;
  readonly selection: readonly PictureItem[];
  /** The node under the editor's cursor. */
  readonly pointed?: number;
}

export interface PictureEvents {
  /** With `add`, the item joins the selection. */
  select(item: PictureItem | undefined, add: boolean): void;
  /** `at` is in the pixels of the picture. `cell` describes the matrix there. */
  hover(item: PictureItem | undefined, at: Point, cell?: string): void;
  changeView(change: Partial<PictureView>): void;
  /** The other community that a dragged node is over. */
  dragOver?(node: number, community: number | undefined): void;
  /** Otherwise a dragged node only stays where it was dropped. */
  canDrop?(): boolean;
  /** A node was dropped into another community. */
  drop?(node: number, community: number): void;
  /** A scene is on the screen. */
  drawn(legend: Legend): void;
  /** How much of a layout is done, while one is running. */
  busy(fraction: number | undefined): void;
  failed(error: unknown): void;
}
