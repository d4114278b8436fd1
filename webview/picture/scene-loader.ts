import type { Scene, SceneRequest } from '../../src/present/picture/scene';
import { pictureKindOf } from '../../src/present/picture/view';
import type { PictureEvents, PictureSource } from './source';

/** A layout that ends sooner than this shows no progress. */
const PATIENCE_MILLISECONDS = 250;

const ANY_SLICE = { slice: undefined };

export interface Wanted {
  readonly revision: string;
  readonly request: SceneRequest;
}

/** Fetches the scene that is wanted. One request is under way at a time, and stale ones are dropped. */
export class SceneLoader {
  private wanted?: Wanted;
  private loading?: { readonly wanted: Wanted; readonly controller: AbortController };
  private loadedKey?: string;
  private hasMap = false;
  /** The view whose circles are shown. */
  private circlesKey?: string;

  constructor(
    private readonly source: PictureSource,
    private readonly events: Pick<PictureEvents, 'busy' | 'failed'>,
    private readonly onScene: (scene: Scene, wanted: Wanted) => void,
  ) {}

  /** Whether the last scene that was handed on is the one that is wanted. */
  get isUpToDate(): boolean {
    return !this.loading;
  }

  want(wanted: Wanted | undefined): void {
    this.wanted = wanted;
    if (!wanted) [this.loadedKey, this.circlesKey, this.hasMap] = [undefined, undefined, false];
    // A scene for another camera or slice is still better than the last. One of another view or result is not.
    const { loading } = this;
    if (
      loading &&
      viewKeyOf(loading.wanted, ANY_SLICE) !== (wanted && viewKeyOf(wanted, ANY_SLICE))
    )
      loading.controller.abort();
    if (!loading) void this.load();
  }

  /** Forgets the last scene, so that the next request is made even if it is the same. */
  forget(): void {
    this.loadedKey = undefined;
  }

  private async load(): Promise<void> {
    for (let wanted; (wanted = this.wanted) && JSON.stringify(wanted) !== this.loadedKey;) {
      const controller = new AbortController();
      this.loading = { wanted, controller };
      try {
        const isFinal = await this.fetch(wanted, controller.signal);
        this.loadedKey = isFinal ? JSON.stringify(wanted) : undefined;
      } catch (error) {
        this.loadedKey = controller.signal.aborted ? undefined : JSON.stringify(wanted);
        if (!controller.signal.aborted) this.events.failed(error);
      }
      this.events.busy(undefined);
    }
    this.loading = undefined;
  }

  /**
   * The first map of a large network is preceded by its circles, for which this gives false. A later
   * map leaves the last in sight.
   */
  private async fetch(wanted: Wanted, signal: AbortSignal): Promise<boolean> {
    const started = performance.now();
    const onProgress = (fraction: number): void => {
      if (!signal.aborted && performance.now() - started > PATIENCE_MILLISECONDS)
        this.events.busy(fraction);
    };
    const isMap = pictureKindOf(wanted.request.view) === 'map';
    const atOnce = isMap && !this.hasMap && this.circlesKey !== viewKeyOf(wanted);
    const scene = await this.source.scene({ ...wanted.request, atOnce }, { signal, onProgress });
    signal.throwIfAborted();
    this.hasMap = scene.kind === 'map';
    this.circlesKey = scene.kind === 'circles' ? viewKeyOf(wanted) : undefined;
    this.onScene(scene, wanted);
    return this.hasMap || !atOnce;
  }
}

/** What two requests have in common if they differ only by their camera and size. */
export function viewKeyOf(
  { revision, request: { view, theme, selection } }: Wanted,
  ignored = {},
): string {
  return JSON.stringify([revision, { ...view, camera: undefined, ...ignored }, theme, selection]);
}
