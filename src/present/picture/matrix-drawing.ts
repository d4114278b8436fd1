import type { Box } from '../../core/layout/discs';
import { rectangle, type Style, type Surface } from './drawing';
import { fitted, shorten, type TextWidth } from './label-text';
import { blend, GREY, textColourOn } from './palette';
import {
  type Band,
  type Frame,
  type MatrixAxis,
  type MatrixParts,
  type Point,
  type Projection,
  type Span,
  type Theme,
} from './scene';
import type { PictureItem } from './view';

/** In text sizes. Letters on lines this far apart just do not touch. */
export const LINE = 0.94;
const STRIP = 1.35;
const VALUE_STRIP = 0.7;
const GAP = 0.25;
/** Cells of at least this size in the frame are drawn apart. */
const APART_FROM = 5;
const THINNEST_MARK = 3;

/** The room beside the matrix for the strips and the labels of one axis. */
export function gutterOf(
  { labelRoom, hasValues }: Pick<MatrixAxis, 'labelRoom' | 'hasValues'>,
  textSize: number,
): number {
  return labelRoom + textSize * (STRIP + 2 * GAP + (hasValues ? VALUE_STRIP + GAP : 0));
}

/** One axis in the frame. "Along" is y for the rows and x for the columns, and "across" is the other. */
interface PlacedAxis {
  readonly axis: MatrixAxis;
  readonly isRows: boolean;
  /** Along: where the layout's 0 is, and the part of the matrix that is in sight. */
  readonly origin: number;
  readonly sight: Span;
  /** Across: where the cells in sight begin, where the communities' strip lies, and where labels end. */
  readonly edge: number;
  readonly strip: Span;
  readonly labelEnd: number;
}

interface AxisLabel {
  readonly band: Band;
  readonly text: string;
  readonly along: number;
}

/** Draws a matrix at any camera. Its strips and labels stay in the frame when the cells move out of it. */
export class MatrixDrawing {
  private readonly rows: PlacedAxis;
  private readonly columns: PlacedAxis;
  /** An outline is cut out of sight, or its block would seem to end at the rim of the frame. */
  private readonly widened: readonly PlacedAxis[];
  private readonly zoom: number;

  constructor(
    private readonly parts: MatrixParts,
    { zoom, left, top }: Projection,
    private readonly frame: Frame,
    private readonly theme: Theme,
  ) {
    const { rows, columns, textSize } = parts;
    const corner = {
      x: Math.max(left, gutterOf(rows, textSize)),
      y: Math.max(top, gutterOf(columns, textSize)),
    };
    const placed = (axis: MatrixAxis, isRows: boolean): PlacedAxis => {
      const [origin, from, end, edge] = isRows
        ? [top, corner.y, frame.height, corner.x]
        : [left, corner.x, frame.width, corner.y];
      const labelEnd = edge - gutterOf({ ...axis, labelRoom: 0 }, textSize);
      const strip = { from: labelEnd + GAP * textSize, to: labelEnd + (GAP + STRIP) * textSize };
      const sight = { from, to: Math.min(end, origin + axis.length * zoom) };
      return { axis, isRows, origin, sight, edge, strip, labelEnd };
    };
    this.zoom = zoom;
    this.rows = placed(rows, true);
    this.columns = placed(columns, false);
    this.widened = [this.rows, this.columns].map((each) => ({
      ...each,
      sight: { from: each.sight.from - textSize, to: each.sight.to + textSize },
    }));
  }

  /** From the lowest to the highest. `pointer` gets a cross through its cell. */
  layersOf(surface: Surface, widthOf: TextWidth, pointer?: Point): Record<string, () => void> {
    const both = [this.rows, this.columns];
    return {
      cells: () => this.drawCells(surface),
      blocks: () => {
        for (const placed of both) this.drawMarks(surface, placed, pointer);
        this.drawBlocks(surface);
      },
      strips: () => {
        const { width, height } = this.frame;
        const [x, y] = [this.rows.edge, this.columns.edge].map(
          (at) => at - GAP * this.parts.textSize,
        );
        const gutters = [0, 0, width, 0, width, y, x, y, x, height, 0, height];
        surface.polygon([gutters], { fill: this.theme.background });
        for (const placed of both) this.drawStrips(surface, placed);
      },
      axes: () => both.forEach((placed) => this.drawLabels(surface, placed, widthOf)),
    };
  }

  /** Whether the point is on the strips or the labels, which may hide cells. */
  isInGutter({ x, y }: Point): boolean {
    return x < this.rows.edge || y < this.columns.edge;
  }

  /** The node or the community whose label or strip is at a point. */
  bandAt({ x, y }: Point): Band | undefined {
    const placed = x < this.rows.edge ? this.rows : this.columns;
    const { axis, isRows, sight, edge, strip, labelEnd, origin } = placed;
    const [along, across] = isRows ? [y, x] : [x, y];
    if (along < sight.from || across >= edge || across < labelEnd - axis.labelRoom)
      return undefined;
    const isNode = axis.hasLabels && (across < strip.from || across > strip.to);
    const at = (along - origin) / this.zoom;
    return (isNode ? axis.nodes : axis.communities).find(({ from, to }) => from <= at && at < to);
  }

  /** The nodes or communities in sight, in their order, each with a point on its row or column. */
  bandsInSight(kind: 'nodes' | 'communities'): { band: Band; point: Point }[] {
    const { rows, columns, parts } = this;
    const axes = parts.isTwoMode && kind === 'nodes' ? [rows, columns] : [rows];
    return axes.flatMap((placed) => {
      const facing = placed.isRows ? columns : rows;
      return placed.axis[kind]
        .toSorted((one, other) => one.from - other.from)
        .flatMap((band) => {
          const span = this.spanOf(placed, band);
          if (!span) return [];
          const crossing =
            (parts.isTwoMode ? undefined : this.spanOf(facing, band)) ?? facing.sight;
          return { band, point: pointOf(placed, middleOf(span), middleOf(crossing)) };
        });
    });
  }

  /** The nodes and communities that have a label beside a row or a column. */
  labelled(widthOf: TextWidth): PictureItem[] {
    const labels = [this.rows, this.columns].flatMap((placed) =>
      this.labelsBeside(placed, widthOf),
    );
    return labels.map(({ band }) => band.item);
  }

  /** The part in sight of a span of the layout, in the frame. */
  private spanOf({ origin, sight }: PlacedAxis, span: Span, least = 0): Span | undefined {
    const growth = Math.max(0, least - (span.to - span.from) * this.zoom) / 2;
    const from = Math.max(sight.from, origin + span.from * this.zoom - growth);
    const to = Math.min(sight.to, origin + span.to * this.zoom + growth);
    return from < to ? { from, to } : undefined;
  }

  /** The part in sight of a box, with its upper and left sides moved by `first` and the others by `last`. */
  private drawBox(surface: Surface, box: Box, style: Style, first: number, last: number): void {
    const [rows, columns] = style.stroke ? this.widened : [this.rows, this.columns];
    const down = this.spanOf(rows, { from: box.top, to: box.top + box.height });
    const across = this.spanOf(columns, { from: box.left, to: box.left + box.width });
    if (!down || !across) return;
    const [high, wide] = [down, across].map(({ from, to }) => ({
      from: from + first,
      to: Math.max(from + first, to + last),
    }));
    fill(surface, this.rows, high, wide, style);
  }

  private drawCells(surface: Surface): void {
    for (const cell of this.parts.cells) {
      const inset = Math.min(cell.width, cell.height) * this.zoom >= APART_FROM ? 0.5 : 0;
      this.drawBox(surface, cell, { fill: cell.fill }, inset, -inset);
    }
  }

  private drawBlocks(surface: Surface): void {
    const { rows, columns, blocks, lineWidth } = this.parts;
    const { background, foreground, highContrast } = this.theme;
    const whole = { left: 0, top: 0, width: columns.length, height: rows.length };
    const rim = {
      stroke: blend(background, foreground, highContrast ? 1 : 0.35),
      width: lineWidth,
    };
    this.drawBox(surface, whole, rim, -lineWidth / 2, lineWidth / 2);
    for (const block of blocks) {
      // A thick line would fill a small block, and hide its shade.
      const isLarge = Math.min(block.width, block.height) * this.zoom > 20;
      const width = lineWidth * (block.isMarked ? 2.5 : isLarge ? 1.5 : 1);
      // The first rows and columns of a community hold most of its edges, so no line may lie on them.
      this.drawBox(surface, block, { stroke: block.colour, width }, -width / 2, -width / 2);
    }
  }

  /** Tints the rows or columns of what is selected, and the one under the pointer. */
  private drawMarks(surface: Surface, placed: PlacedAxis, pointer?: Point): void {
    const { axis, isRows, origin } = placed;
    const { sight } = isRows ? this.columns : this.rows;
    const tint = (band: Span, colour: string, opacity: number): void => {
      const span = this.spanOf(placed, band, THINNEST_MARK);
      if (span && sight.from < sight.to)
        fill(surface, placed, span, sight, { fill: colour, opacity });
    };
    for (const band of axis.communities) if (band.isMarked) tint(band, band.colour, 0.16);
    for (const band of axis.nodes) if (band.isMarked) tint(band, band.colour, 0.36);
    if (!pointer || this.isInGutter(pointer) || axis.unit * this.zoom < THINNEST_MARK) return;
    if (pointer.x > this.columns.sight.to || pointer.y > this.rows.sight.to) return;
    const along = (isRows ? pointer.y : pointer.x) - origin;
    const from = axis.unit * Math.floor(along / this.zoom / axis.unit);
    tint({ from, to: from + axis.unit }, this.theme.foreground, 0.1);
  }

  private drawStrips(surface: Surface, placed: PlacedAxis): void {
    const { axis, strip, sight } = placed;
    const { textSize } = this.parts;
    if (sight.from >= sight.to) return;
    fill(surface, placed, sight, strip, { fill: blend(this.theme.background, GREY, 0.5) });
    for (const band of axis.communities) {
      const span = this.spanOf(placed, band);
      if (span) fill(surface, placed, span, strip, { fill: band.colour, title: band.text });
    }
    const from = strip.to + GAP * textSize;
    const inner = { from, to: from + VALUE_STRIP * textSize };
    for (const run of axis.values) {
      const span = this.spanOf(placed, run);
      if (span) fill(surface, placed, span, inner, { fill: run.colour });
    }
  }

  private drawLabels(surface: Surface, placed: PlacedAxis, widthOf: TextWidth): void {
    const { axis, isRows, strip, labelEnd } = placed;
    const { textSize: size } = this.parts;
    const align = isRows ? 'end' : 'start';
    for (const { band, text, along } of this.labelsBeside(placed, widthOf)) {
      const style = { size, bold: band.isMarked, colour: this.theme.foreground, upward: !isRows };
      surface.text(text, pointOf(placed, along, labelEnd), { ...style, align });
    }
    for (const band of hasNamesBeside(placed) ? [] : axis.communities) {
      const span = this.spanOf(placed, band);
      const text = shorten(band.text);
      if (!span || text === '' || (widthOf(text, true) + GAP) * size > span.to - span.from)
        continue;
      const style = { size, bold: true, colour: textColourOn(band.colour), upward: isRows };
      surface.text(text, pointOf(placed, middleOf(span), middleOf(strip)), style);
    }
  }

  /** Those that have room, the user's own first. */
  private labelsBeside(placed: PlacedAxis, widthOf: TextWidth): AxisLabel[] {
    const { axis, isRows } = placed;
    const { textSize: size } = this.parts;
    const labels: AxisLabel[] = [];
    for (const band of [...axis.nodes, ...(hasNamesBeside(placed) ? axis.communities : [])]) {
      const span = this.spanOf(placed, band);
      if (!span || band.text === '') continue;
      const along = middleOf(span);
      const isCut = along < size / 2 || along + size / 2 > this.frame[isRows ? 'height' : 'width'];
      if (isCut || labels.some((other) => Math.abs(other.along - along) < 0.99 * LINE * size))
        continue;
      // The name of a thin band could be read as its neighbour's.
      if (band.item.kind === 'community' && span.to - span.from < 0.7 * size && !band.isMarked)
        continue;
      const fits = (part: string): boolean => widthOf(part, band.isMarked) <= axis.labelRoom / size;
      const text = fitted(band.text, fits);
      if (fits(text)) labels.push({ band, text, along });
    }
    return labels;
  }
}

/** Where the rows have no labels, the names of the communities take their place. Else they are in the strip. */
function hasNamesBeside({ isRows, axis }: PlacedAxis): boolean {
  return isRows && !axis.hasLabels;
}

function middleOf({ from, to }: Span): number {
  return (from + to) / 2;
}

function pointOf({ isRows }: PlacedAxis, along: number, across: number): Point {
  return isRows ? { x: across, y: along } : { x: along, y: across };
}

function fill(surface: Surface, placed: PlacedAxis, along: Span, across: Span, style: Style): void {
  const { x: left, y: top } = pointOf(placed, along.from, across.from);
  const { x: right, y: bottom } = pointOf(placed, along.to, across.to);
  surface.polygon(rectangle(left, top, right, bottom), style);
}
