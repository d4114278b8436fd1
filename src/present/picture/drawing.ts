import type { Box } from '../../core/layout/discs';
import type { Outline } from '../../core/layout/outline';
import { blend, colourOf, GREY } from './palette';
import type { Point, Region, RegionName, SceneEdge, SceneNode, Theme } from './scene';
import type { LegendSymbol } from './view';

export interface Style {
  readonly fill?: string;
  readonly stroke?: string;
  /** Of the stroke. */
  readonly width?: number;
  readonly opacity?: number;
  readonly dashed?: boolean;
  /** What a program may show under the pointer. */
  readonly title?: string;
}

export interface TextStyle {
  readonly size: number;
  readonly colour: string;
  readonly bold?: boolean;
  /** Without it, the text is centred. */
  readonly align?: 'start' | 'end';
  /** Turned about its place, so that it reads from bottom to top. */
  readonly upward?: boolean;
  /** A colour that surrounds the letters, so that they can be read on anything. */
  readonly halo?: string;
  /** It stands in a box, and so must keep its width in any font. */
  readonly fitted?: boolean;
}

export interface Label {
  readonly text: string;
  /** The text is centred in it. */
  readonly box: Box;
  readonly size: number;
  readonly bold: boolean;
  /** Without it, the page's. */
  readonly colour?: string;
  readonly background?: string;
  readonly hasHalo?: boolean;
  /** A line from the node to the box, measured from the box's centre. */
  readonly leader?: readonly [Point, Point];
  /** What the label names. */
  readonly owner: SceneNode | RegionName;
}

/** What the picture is drawn on: pixels, SVG or a browser's canvas. All of them look the same. */
export interface Surface {
  polygon(outline: Outline, style: Style): void;
  circle(centre: Point, radius: number, style: Style): void;
  line(from: Point, to: Point, style: Style): void;
  /** `at.y` is the middle of the line of text. */
  text(text: string, at: Point, style: TextStyle): void;
}

type ShapeSurface = Omit<Surface, 'text'>;

/** From the middle of a line of text to its baseline, as a share of its size. */
export const BASELINE = 0.35;
export const HALO = { width: 3, opacity: 0.85 };
export const DASH = 4;
export const NEGATIVE_COLOUR = '#e5484d';
/** Half the side of a square, as a share of the radius of a circle with its area. */
export const SQUARE_SCALE = Math.sqrt(Math.PI) / 2;
/** A pie leaves the corners of a square in sight. */
export const PIE_IN_SQUARE = 0.8;
/** How far the ring of a selected node reaches beyond it. */
export const RING_REACH = 4.5;
const UNCERTAIN_FADE = 0.68;
const DIMMING = 0.8;

/** A surface whose origin is at `origin` of another. */
export function shifted(surface: Surface, origin: Point): Surface {
  const moved = ({ x, y }: Point): Point => ({ x: x + origin.x, y: y + origin.y });
  const movedRing = (ring: readonly number[]): number[] =>
    ring.map((value, at) => value + (at % 2 ? origin.y : origin.x));
  return {
    polygon: (outline, style) => surface.polygon(outline.map(movedRing), style),
    circle: (centre, radius, style) => surface.circle(moved(centre), radius, style),
    line: (from, to, style) => surface.line(moved(from), moved(to), style),
    text: (text, at, style) => surface.text(text, moved(at), style),
  };
}

/** The fill and rim of a node of this colour. */
export function nodeColoursOf(
  colour: string,
  theme: Theme,
  { uncertain = false, dimmed = false } = {},
): { fill: string; rim: string } {
  const outline = theme.highContrast ? theme.foreground : blend(colour, theme.foreground, 0.5);
  const fill = uncertain ? blend(colour, theme.background, UNCERTAIN_FADE) : colour;
  const rim = uncertain ? colour : outline;
  return dimmed ? { fill: dim(fill, theme), rim: dim(rim, theme) } : { fill, rim };
}

export function dim(colour: string, theme: Theme): string {
  return blend(colour, theme.background, DIMMING);
}

export function rimWidthOf(radius: number): number {
  return Math.min(1, radius / 6);
}

export function drawRegion(surface: ShapeSurface, { outline, fill, border }: Region): void {
  surface.polygon(outline, { fill, stroke: border, width: 0.8 });
}

type Look = Pick<SceneNode, 'x' | 'y' | 'radius' | 'fill' | 'rim' | 'isSquare' | 'sectors'> &
  Partial<Pick<SceneNode, 'label' | 'hasLoop' | 'pinned' | 'moved' | 'disagrees'>>;

export function drawNode(surface: ShapeSurface, node: Look): void {
  const { x, y, radius, isSquare, sectors = [] } = node;
  const style = { fill: node.fill, stroke: node.rim, width: rimWidthOf(radius), title: node.label };
  if (isSquare) {
    const half = radius * SQUARE_SCALE;
    surface.polygon(rectangle(x - half, y - half, x + half, y + half), style);
  } else surface.circle(node, radius, style);
  const pie = radius * (isSquare ? PIE_IN_SQUARE : 1);
  sectors.forEach((fill, at) => {
    // Neighbours of one colour are one sector, or a seam would show.
    if (fill === sectors[at - 1]) return;
    let end = at + 1;
    while (sectors[end] === fill) end++;
    const arc = arcOf(node, pie, at / sectors.length - 0.25, end / sectors.length - 0.25, 24);
    surface.polygon([[x, y, ...arc]], { fill });
  });
}

/** Lies beneath the node, at its upper right. */
export function drawLoop(surface: ShapeSurface, { x, y, radius, rim }: Look): void {
  const centre = { x: x + 0.8 * radius, y: y - 0.8 * radius };
  surface.circle(centre, 0.45 * radius + 1, { stroke: rim, width: Math.min(1.2, radius / 4) });
}

/** A broken ring for a node that moved to another community, a cross for one that disagrees, and a pin. */
export function drawMarkers(
  surface: ShapeSurface,
  node: Look,
  { foreground, background }: Theme,
): void {
  const { x, y, radius } = node;
  if (node.moved) {
    const distance = radius + 2.5;
    const dashes = Math.max(8, Math.round(0.8 * distance));
    for (let dash = 0; dash < dashes; dash++) {
      const [x1, y1, x2, y2] = arcOf(node, distance, dash / dashes, (dash + 0.6) / dashes, 1);
      surface.line({ x: x1, y: y1 }, { x: x2, y: y2 }, { stroke: foreground, width: 1.4 });
    }
  }
  if (node.disagrees) {
    const size = Math.max(2.4, Math.min(6.5, 0.8 * radius));
    const at = { x: x + 0.7 * radius + size / 3, y: y + 0.7 * radius + size / 3 };
    surface.circle(at, size, { fill: foreground, stroke: background, width: size / 6 });
    for (const slope of [1, -1]) {
      const [from, to] = [-0.42 * size, 0.42 * size].map((by) => ({
        x: at.x + by,
        y: at.y + slope * by,
      }));
      surface.line(from, to, { stroke: background, width: size / 3.5 });
    }
  }
  if (node.pinned) {
    const head = { x: x - 0.7 * radius - 3.5, y: y - 0.7 * radius - 3.5 };
    const tip = { x: x - 0.45 * radius, y: y - 0.45 * radius };
    surface.circle(head, 3.2, { fill: foreground, stroke: background, width: 1 });
    surface.line(head, tip, { stroke: foreground, width: 1.5 });
  }
}

/** Without a `style`, the ring of a selected node. */
export function drawRing(
  surface: ShapeSurface,
  node: Look,
  theme: Theme,
  { gap = 3, ...style }: Style & { gap?: number } = {},
): void {
  surface.circle(node, node.radius + gap, { stroke: theme.background, width: 5 });
  surface.circle(node, node.radius + gap, { stroke: theme.foreground, width: 2.5, ...style });
}

export function drawEdge(
  surface: ShapeSurface,
  edge: SceneEdge,
  nodes: readonly SceneNode[],
): void {
  const { width, colour, opacity, arrows, negative } = edge;
  const length = 3 + 2.2 * width;
  /** Draws an arrow at `tip` if one is wanted, and gives the point where the line is to end. */
  const endAt = (tip: SceneNode, tail: SceneNode, hasArrow: boolean): Point => {
    if (!hasArrow) return tip;
    const distance = Math.hypot(tail.x - tip.x, tail.y - tip.y) || 1;
    const [dx, dy] = [(tail.x - tip.x) / distance, (tail.y - tip.y) / distance];
    const [x, y] = [tip.x + dx * tip.radius, tip.y + dy * tip.radius];
    const base = { x: x + dx * length, y: y + dy * length };
    const [sideX, sideY] = [0.42 * length * dy, -0.42 * length * dx];
    const corners = [x, y, base.x + sideX, base.y + sideY, base.x - sideX, base.y - sideY];
    surface.polygon([corners], { fill: colour, opacity });
    return base;
  };
  const [source, target] = [nodes[edge.source], nodes[edge.target]];
  surface.line(endAt(source, target, arrows === 'both'), endAt(target, source, arrows !== 'none'), {
    stroke: colour,
    width,
    opacity,
    dashed: negative,
  });
}

export function drawLabel(surface: Surface, label: Label, theme: Theme): void {
  const { text, box, size, bold, colour, background } = label;
  if (background)
    surface.polygon([roundedBox(box, 4)], { fill: background, stroke: theme.background, width: 1 });
  const centre = { x: box.left + box.width / 2, y: box.top + box.height / 2 };
  if (label.leader) {
    const [from, to] = label.leader.map(({ x, y }) => ({ x: centre.x + x, y: centre.y + y }));
    surface.line(from, to, { stroke: theme.background, width: 2.4, opacity: HALO.opacity });
    surface.line(from, to, { stroke: theme.foreground, width: 0.8 });
  }
  const halo = label.hasHalo ? theme.background : undefined;
  surface.text(text, centre, {
    size,
    bold,
    colour: colour ?? theme.foreground,
    halo,
    fitted: background !== undefined,
  });
}

/** The sample of a legend's entry, in a square of 16 pixels around `centre`. */
export function drawSymbol(
  surface: Surface,
  { colour = GREY, isSquare, scale = 0.85, style }: LegendSymbol,
  { x, y }: Point,
  theme: Theme,
): void {
  if (style === 'edge' || style === 'negative-edge') {
    const dashed = style === 'negative-edge';
    const line = { stroke: dashed ? NEGATIVE_COLOUR : colour, width: 1.6, dashed };
    return surface.line({ x: x - 7, y }, { x: x + 7, y }, line);
  }
  if (style === 'cell')
    return surface.polygon(rectangle(x - 5, y - 5, x + 5, y + 5), { fill: colour });
  const pinned = style === 'pinned';
  const disagrees = style === 'disagreeing';
  const shift = pinned ? 2 : disagrees ? -1.5 : 0;
  const node = {
    x: x + shift,
    y: y + shift,
    radius: disagrees ? 5 : pinned || style === 'moved' ? 4.2 : 7 * scale,
    ...nodeColoursOf(colour, theme, { uncertain: style === 'uncertain' }),
    isSquare,
    sectors: style === 'overlapping' ? [colourOf(0), colourOf(1)] : undefined,
    pinned,
    disagrees,
    moved: style === 'moved',
  };
  drawNode(surface, node);
  drawMarkers(surface, node, theme);
}

export function rectangle(left: number, top: number, right: number, bottom: number): Outline {
  return [[left, top, right, top, right, bottom, left, bottom]];
}

/** Points on a circle, between two angles that are given in whole turns. */
export function arcOf(
  { x, y }: Point,
  radius: number,
  from: number,
  to: number,
  steps = 12,
): number[] {
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = 2 * Math.PI * (from + ((to - from) * step) / steps);
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  }).flat();
}

function roundedBox({ left, top, width, height }: Box, radius: number): number[] {
  const [right, bottom] = [left + width - radius, top + height - radius];
  return [
    { x: right, y: bottom },
    { x: left + radius, y: bottom },
    { x: left + radius, y: top + radius },
    { x: right, y: top + radius },
  ].flatMap((corner, at) => arcOf(corner, radius, at / 4, (at + 1) / 4, 4));
}
