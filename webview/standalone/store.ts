import { signal } from '@preact/signals';
import { degreeOf } from '../../src/core/graph/graph';
import { contentIn, type PageData } from '../../src/present/page/data';
import type { PictureContent } from '../../src/present/picture/content';
import { regionText } from '../../src/present/picture/labels';
import type { Point } from '../../src/present/picture/scene';
import { Scenes } from '../../src/present/picture/scenes';
import type { Legend, PictureItem, PictureView } from '../../src/present/picture/view';
import { folded } from '../../src/present/wording';
import { Picture } from '../picture/picture';
import { PlainElements } from '../picture/plain-elements';

const MOST_FOUND = 12;

/** The page's data, and what the reader has chosen. */
export class PageStore {
  readonly content: PictureContent;
  readonly view = signal<PictureView>({});
  readonly selected = signal<PictureItem | undefined>(undefined);
  readonly hovered = signal<(Point & { item: PictureItem }) | undefined>(undefined);
  readonly legend = signal<Legend | undefined>(undefined);
  readonly failure = signal<string | undefined>(undefined);
  picture?: Picture;
  private searchTexts?: string[];

  constructor(readonly data: PageData) {
    this.content = contentIn(data);
    this.view.value = data.view;
  }

  showPicture(root: HTMLElement): void {
    const scenes = new Scenes(this.content, this.data.layout);
    this.picture = new Picture(
      root,
      {
        async scene(request, { signal }) {
          // Painting blocks the page, so what the reader has just done is shown first.
          await new Promise((resolve) => setTimeout(resolve, 20));
          signal.throwIfAborted();
          return scenes.sceneOf(request);
        },
        itemAt: (request) => Promise.resolve(scenes.itemAt(request)),
        locate: (request) => Promise.resolve(scenes.locate(request)),
      },
      {
        select: (item) => this.select(item),
        hover: (item, at) => (this.hovered.value = item && { item, ...at }),
        changeView: (change) => this.changeView(change),
        drawn: (legend) => (this.legend.value = legend),
        busy: () => undefined,
        failed: (error) => (this.failure.value = `The map could not be drawn: ${String(error)}`),
      },
      PlainElements,
    );
    this.updatePicture();
  }

  changeView(change: Partial<PictureView>): void {
    this.view.value = { ...this.view.value, ...change };
    this.updatePicture();
  }

  /** Shows all nodes and edges where the layout has them. */
  resetView(): void {
    const { colourBy, sizeBy } = this.view.value;
    this.view.value = { colourBy, sizeBy };
    this.select(undefined);
    this.picture?.fit();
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

  /** Nodes with the text in their label or id: exact matches, then beginnings, each by degree. */
  find(wanted: string): { nodes: number[]; total: number } {
    const { ids, labels } = this.content;
    const text = folded(wanted.trim());
    this.searchTexts ??= ids.map((id, node) => folded(`\n${labels[node]}\n${id}\n`));
    const ranks: number[][] = [[], [], []];
    const patterns = [`\n${text}\n`, `\n${text}`, text];
    this.searchTexts.forEach((names, node) => {
      if (text !== '' && names.includes(text))
        ranks[patterns.findIndex((pattern) => names.includes(pattern))].push(node);
    });
    const nodes = ranks.flatMap((rank) => [
      ...this.byFallingDegree(Int32Array.from(rank)).subarray(0, MOST_FOUND),
    ]);
    const total = ranks.reduce((sum, { length }) => sum + length, 0);
    return { nodes: nodes.slice(0, MOST_FOUND), total };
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
