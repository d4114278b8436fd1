import { overlap, type Box } from '../../core/layout/discs';
import type { TextStyle } from '../picture/drawing';
import { fitted, shorten, type TextWidth } from '../picture/label-text';
import { blend, textColourOn } from '../picture/palette';
import type { Frame, Point, Theme } from '../picture/scene';
import { countText } from '../wording';
import { GATHERED, type Flow, type FlowBlock } from './flow';
import { layoutOf, type FlowLayout, type PlacedBlock } from './layout';
import { groupText } from './text';

export interface FlowLabel extends Point, TextStyle {
  readonly text: string;
}

/** The flow in a frame, for a figure and for the panel alike. */
export interface FlowScene extends FlowLayout {
  /** The colour of a group that has none. */
  readonly neutral: string;
  /** The names of as many columns as have room. */
  readonly headings: readonly FlowLabel[];
  readonly labels: readonly FlowLabel[];
  /** The groups whose whole name is written somewhere. */
  readonly named: ReadonlySet<number>;
  /** Where some columns have no heading, a mark for each that has. */
  readonly ticks: readonly Box[];
}

export interface FlowSetting extends Frame {
  readonly theme: Theme;
  readonly textSize: number;
  /** The numbers in blocks are smaller than other text, but not than this. */
  readonly smallestText?: number;
  readonly widthOf: TextWidth;
}

/** A narrower frame has no margins for names if these have room on the bands, between two columns. */
const MARGINS_FROM = 480;
/** The least room for a name, in heights of its text. */
const SHORTEST_NAME = 4.5;
const SPACE = 5;

export function flowSceneOf(flow: Flow, setting: FlowSetting): FlowScene {
  const { width, height, theme, textSize } = setting;
  const writer = new Writer(flow, setting);
  const [left, right] = [0, -1].map((column) => writer.marginFor(column));
  const top = 2 * textSize;
  const area = { left, top, width: width - left - right, height: height - top - textSize / 2 };
  const layout = layoutOf(flow, area);
  const headings = writer.headingsAt(layout.x);
  const marked = headings.length < flow.columns.length ? headings : [];
  return {
    ...layout,
    neutral: blend(theme.foreground, theme.background, 0.25),
    headings,
    labels: writer.labelsOf(layout, left, right),
    named: writer.named,
    ticks: marked.map(({ column }) => ({
      left: layout.x[column] - 0.5,
      top: top - 6,
      width: 1,
      height: 4,
    })),
  };
}

class Writer {
  readonly named = new Set<number>();
  private readonly taken: Box[] = [];

  constructor(
    private readonly flow: Flow,
    private readonly setting: FlowSetting,
  ) {}

  /** The room for the names beside the first or the last column. */
  marginFor(column: number): number {
    const { width, textSize } = this.setting;
    const isCompared = this.flow.kind === 'comparison';
    const hasRoom = width / this.flow.columns.length > (SHORTEST_NAME + 2) * textSize;
    if (width < MARGINS_FROM && hasRoom && !isCompared) return 0;
    const widths = this.flow.columns
      .at(column)
      ?.blocks.map((block) => this.widthOf(this.textOf(block)));
    return Math.min((isCompared ? 0.36 : 0.19) * width, Math.max(...(widths ?? [])) + SPACE + 1);
  }

  /** Where not all have room, every second, every third, and so on. */
  headingsAt(x: readonly number[]): (FlowLabel & { column: number })[] {
    const { width, textSize, theme } = this.setting;
    const names = this.flow.columns.map(({ name }) => name);
    const pitch = x[1] - x[0];
    const widest = Math.max(...names.map((name) => this.widthOf(shorten(name), true)));
    // Layers have no order, so no name can be told from its neighbours.
    const longest = this.flow.kind === 'time' ? widest : Math.min(widest, 2.5 * textSize);
    for (let step = Math.ceil((longest + 2 * SPACE) / pitch); ; step++) {
      const room = Math.min(step * pitch, width / 2) - 2 * SPACE;
      const headings = names.flatMap((name, column) => {
        if (column % step !== 0) return [];
        const isInset = Math.min(x[column], width - x[column]) < room / 2;
        const own =
          isInset && this.flow.kind !== 'time'
            ? room / 2 + Math.min(x[column], width - x[column])
            : room;
        const text = this.fitted(name, own, true);
        const half = this.widthOf(text, true) / 2;
        return { text, half, column, x: Math.max(half, Math.min(width - half, x[column])) };
      });
      const isClear = headings.every(
        (one, at) =>
          at === 0 || one.x - one.half > headings[at - 1].x + headings[at - 1].half + SPACE,
      );
      const style = { y: 0.8 * textSize, size: textSize, colour: theme.foreground, bold: true };
      if (isClear) return headings.map((heading) => ({ ...style, ...heading }));
    }
  }

  /** Names in the margins, then one on the bands for each other group, then numbers in the blocks. */
  labelsOf({ blocks, x }: FlowLayout, left: number, right: number): FlowLabel[] {
    const { width, textSize, theme } = this.setting;
    const bySize = blocks.flat().sort((one, other) => other.nodes - one.nodes);
    const labelled = new Set<number>();
    const labels: FlowLabel[] = [];
    const name = (block: PlacedBlock, label: FlowLabel | undefined): void => {
      if (label) labels.push(label);
      if (label) labelled.add(block.group);
      if (label?.text.includes(block.name)) this.named.add(block.group);
    };
    for (const block of bySize) {
      if (left > 0 && block.column === 0) name(block, this.beside(block, 'end', left));
      if (right > 0 && block.column === blocks.length - 1)
        name(block, this.beside(block, 'start', right));
    }
    // A name ends before the next column, so that it crosses no block.
    const room = Math.min(
      Math.max(110, 0.25 * width),
      x[1] - x[0] - (bySize[0]?.box.width ?? 0) - SPACE / 2,
    );
    const least = room < SHORTEST_NAME * textSize ? Infinity : textSize / 4;
    // A name among the bands could not be told to belong to a very thin block.
    for (const block of bySize.filter(({ box }) => box.height >= least)) {
      for (const align of ['start', 'end'] as const) {
        const label = labelled.has(block.group)
          ? undefined
          : this.beside(block, align, room, theme.background);
        name(block, label);
      }
    }
    return [...bySize.flatMap((block) => this.numberIn(block) ?? []), ...labels];
  }

  private beside(
    block: PlacedBlock,
    align: 'start' | 'end',
    room: number,
    halo?: string,
  ): FlowLabel | undefined {
    const { textSize: size, theme, width: frameWidth } = this.setting;
    const { left, top, width, height } = block.box;
    // On the bands, the number tells which of two blocks is meant. A short gap to the next does too.
    const needsRoom = this.widthOf(groupText(block)) > room - SPACE;
    const mayBeBare = !halo || (needsRoom && this.widthOf(block.name) < room - 2 * SPACE);
    const hasNumber = mayBeBare && this.numberIn(block) !== undefined;
    const text = this.textOf(hasNumber ? { ...block, number: undefined } : block, room - SPACE);
    const length = this.widthOf(text);
    const x = align === 'start' ? left + width + SPACE : left - SPACE;
    const start = align === 'start' ? x : x - length;
    if (start < -1 || start + length > frameWidth + 1) return undefined;
    const reach = Math.max(height / 2 - size / 2, size / 4);
    for (const shift of [0, 0.5, -0.5, 1, -1]) {
      const y = top + height / 2 + shift * reach;
      const box = { left: start - 2, top: y - size / 2, width: length + 4, height: size };
      if (this.taken.some((other) => overlap(box, other))) continue;
      this.taken.push(box);
      return { text, x, y, size, align, halo, colour: theme.foreground };
    }
    return undefined;
  }

  private numberIn({ number, colour, box }: PlacedBlock): FlowLabel | undefined {
    const size = Math.max(0.85 * this.setting.textSize, this.setting.smallestText ?? 0);
    const text = String(number);
    const width = this.setting.widthOf(text, false) * size;
    const [x, y] = [box.left + box.width / 2, box.top + box.height / 2];
    const own = { left: x - width / 2, top: y - size / 2, width, height: size };
    const fits = box.height >= size && width < box.width;
    if (number === undefined || !colour || !fits || this.taken.some((other) => overlap(own, other)))
      return undefined;
    return { text, x, y, size, colour: textColourOn(colour) };
  }

  /** In a comparison, sizes matter as much as names. A bare number in brackets would be a community's. */
  private textOf(block: FlowBlock, room = Infinity): string {
    const size = this.flow.kind === 'comparison' ? ` (n = ${countText(block.nodes)})` : '';
    const isVarying = block.group === GATHERED && this.flow.kind !== 'comparison';
    const text = isVarying ? 'others' : groupText(block);
    return this.fitted(text, room - this.widthOf(size)) + size;
  }

  private fitted(text: string, room: number, bold = false): string {
    return fitted(text, (part) => this.widthOf(part, bold) <= room, 40);
  }

  private widthOf(text: string, bold = false): number {
    return this.setting.widthOf(text, bold) * this.setting.textSize;
  }
}
