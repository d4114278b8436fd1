import { computed, signal } from '@preact/signals';
import { degreeOf } from '../../src/core/graph/graph';
import type { Discs } from '../../src/core/layout/discs';
import { neutralLayoutOf } from '../../src/core/layout/neutral';
import { Work } from '../../src/core/work';
import { contentIn, type PageData } from '../../src/present/page/data';
import { matchesOf, type Matches } from '../../src/present/node-search';
import type { PictureContent } from '../../src/present/picture/content';
import { regionText } from '../../src/present/picture/label-text';
import type { Point } from '../../src/present/picture/scene';
import { Scenes } from '../../src/present/picture/scenes';
import {
  draggedFieldsOf,
  type Legend,
  type PictureItem,
  type PictureView,
} from '../../src/present/picture/view';
import { Picture } from '../picture/picture';
import { CanvasElements } from '../picture/canvas-elements';

const MOST_FOUND = 12;
/** A layout lets the page answer the reader this often. */
const TURN_MILLISECONDS = 60;

/** The page's data, and what the reader has chosen. */
export class PageStore {
  private readonly scenes: Scenes;
  private neutral?: Work<Discs>;
  /** How much of the neutral layout is done, while it is computed. */
  readonly progress = signal<number | undefined>(undefined);
  readonly view = signal<PictureView>({});
  readonly slice = computed(() => this.view.value.slice);
  readonly selected = signal<PictureItem | undefined>(undefined);
  readonly hovered = signal<(Point & { item: PictureItem; cell?: string }) | undefined>(undefined);
  readonly legend = signal<Legend | undefined>(undefined);
  readonly failure = signal<string | undefined>(undefined);
  picture?: Picture;

  constructor(readonly data: PageData) {
    this.scenes = new Scenes(contentIn(data), data.layout);
    this.scenes.neutral = data.neutral && { ...data.layout, ...data.neutral };
    this.view.value = data.view;
  }

  /** All slices together. */
  get whole(): PictureContent {
    return this.scenes.content;
  }

  /** The slice that is shown. */
  get content(): PictureContent {
    return this.scenes.of({ slice: this.slice.value }).content;
  }

  showPicture(root: HTMLElement): void {
    const { scenes } = this;
    this.picture = new Picture(
      root,
      {
        scene: async (request, { signal, onProgress }) => {
          // Painting blocks the page, so what the reader has just done is shown first.
          await new Promise((resolve) => setTimeout(resolve, 20));
          if (request.view.picture === 'neutral')
            scenes.neutral ??= await this.layOutNeutral(signal, onProgress);
          signal.throwIfAborted();
          return scenes.of(request.view).sceneOf(request);
        },
        itemAt: (request) => Promise.resolve(scenes.of(request.view).itemAt(request)),
        locate: (request) => Promise.resolve(scenes.of(request.view).locate(request)),
      },
      {
        select: (item) => this.select(item),
        hover: (item, at, cell) => (this.hovered.value = item && { item, ...at, cell }),
        changeView: (change) => this.changeView(change),
        drawn: (legend) => (this.legend.value = legend),
        busy: (fraction) => (this.progress.value = fraction),
        failed: (error) =>
          (this.failure.value = `The picture could not be drawn: ${String(error)}`),
      },
      CanvasElements,
    );
    this.updatePicture();
  }

  changeView(change: Partial<PictureView>): void {
    this.view.value = { ...this.view.value, ...change };
    this.updatePicture();
  }

  /** Removes the filters and the selection, and keeps the rest of the view. */
  showAll(): void {
    this.changeView({ communities: undefined, neighbourhood: undefined, leastWeight: undefined });
    this.select(undefined);
    this.picture?.fit();
  }

  /** Whether the reader has dragged anything. What the author dragged is part of the map. */
  get isDragged(): boolean {
    const [now, exported] = [this.view.value, this.data.view];
    return draggedFieldsOf(now).some((field) => now[field] !== exported[field]);
  }

  resetPositions(): void {
    const fields = draggedFieldsOf(this.view.value);
    this.changeView(Object.fromEntries(fields.map((field) => [field, this.data.view[field]])));
  }

  select(item: PictureItem | undefined): void {
    this.selected.value = item;
    this.updatePicture();
  }

  reveal(item: PictureItem): void {
    this.select(item);
    this.picture?.reveal(item);
  }

  nameOf({ kind, index }: PictureItem): string {
    return kind === 'node' ? this.content.labels[index] : regionText(this.content.nameOf(index));
  }

  communityOf({ kind, index }: PictureItem): number {
    return kind === 'node' ? this.content.partition.community[index] : index;
  }

  byFallingDegree(nodes: Int32Array): Int32Array {
    const { graph } = this.content;
    return nodes.sort((one, other) => degreeOf(graph, other) - degreeOf(graph, one) || one - other);
  }

  find(text: string): Matches {
    return matchesOf(this.content, text, MOST_FOUND);
  }

  /** Gives nothing once the reader has chosen another picture. A later call goes on from there. */
  private layOutNeutral(
    stop: AbortSignal,
    onProgress: (fraction: number) => void,
  ): Promise<Discs | undefined> {
    this.neutral ??= new Work(neutralLayoutOf(this.whole.graph, this.data.seed ?? 1));
    let turnStart = performance.now();
    return this.neutral.run(async (fraction) => {
      if (performance.now() - turnStart < TURN_MILLISECONDS) return true;
      onProgress(fraction);
      await new Promise((resolve) => setTimeout(resolve));
      turnStart = performance.now();
      return !stop.aborted;
    });
  }

  private updatePicture(): void {
    const { value: item } = this.selected;
    this.picture?.update({
      revision: 'only',
      view: this.view.value,
      selection: item ? [item] : [],
    });
  }
}
