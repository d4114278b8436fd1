import type { Box } from '../../core/layout/discs';
import { arcOf, type Style, type Surface } from './drawing';
import type { Frame, Point } from './scene';

const CIRCLE_STEPS = 48;

/**
 * A surface that cuts shapes off at the edge of `frame`, so that a file holds nothing beyond it.
 * Text is not cut. No line gets thinner than `thinnestLine`.
 */
export function clipped(surface: Surface, frame: Frame, thinnestLine = 0): Surface {
  const box = { left: 0, top: 0, ...frame };
  const printable = (style: Style): Style =>
    style.stroke && (style.width ?? 1) < thinnestLine ? { ...style, width: thinnestLine } : style;
  const isWithin = (value: number, at: number): boolean =>
    value >= 0 && value <= (at % 2 ? frame.height : frame.width);
  const cut: Surface = {
    text: (text, at, style) => surface.text(text, at, style),
    line(from, to, style) {
      const part = partIn(box, from, to);
      if (part) surface.line(...part, printable(style));
    },
    circle({ x, y }, radius, style) {
      if ([x - radius, y - radius, x + radius, y + radius].every(isWithin))
        surface.circle({ x, y }, radius, printable(style));
      else if (distanceTo(box, { x, y }) < radius)
        cut.polygon([arcOf({ x, y }, radius, 0, 1, CIRCLE_STEPS)], style);
    },
    polygon(outline, style) {
      if (outline.every((ring) => ring.every(isWithin)))
        return surface.polygon(outline, printable(style));
      const { stroke, width, ...filling } = style;
      const rings = outline.map((ring) => ringIn(frame, ring)).filter(({ length }) => length >= 6);
      if (style.fill && rings.length > 0) surface.polygon(rings, filling);
      // The border does not run along the cut.
      for (const ring of stroke ? outline : []) {
        for (let at = 0, last = ring.length - 2; at < ring.length; last = at, at += 2) {
          const from = { x: ring[last], y: ring[last + 1] };
          cut.line(from, { x: ring[at], y: ring[at + 1] }, { stroke, width });
        }
      }
    },
  };
  return cut;
}

/** 0 inside the box. */
export function distanceTo({ left, top, width, height }: Box, { x, y }: Point): number {
  const across = Math.max(left - x, 0, x - left - width);
  const down = Math.max(top - y, 0, y - top - height);
  return Math.sqrt(across * across + down * down);
}

/** The part of a line that lies in the box, after Liang and Barsky. */
export function partIn(box: Box, from: Point, to: Point): [Point, Point] | undefined {
  let [enters, leaves] = [0, 1];
  for (const [start, change, extent] of [
    [from.x - box.left, to.x - from.x, box.width],
    [from.y - box.top, to.y - from.y, box.height],
  ]) {
    if (change === 0 && (start < 0 || start > extent)) return undefined;
    if (change === 0) continue;
    const shares = [-start / change, (extent - start) / change];
    enters = Math.max(enters, Math.min(...shares));
    leaves = Math.min(leaves, Math.max(...shares));
  }
  const at = (share: number): Point => ({
    x: from.x + share * (to.x - from.x),
    y: from.y + share * (to.y - from.y),
  });
  return enters < leaves ? [at(enters), at(leaves)] : undefined;
}

/** Cuts at each of the four sides in turn, after Sutherland and Hodgman. */
function ringIn({ width, height }: Frame, whole: readonly number[]): readonly number[] {
  const sides = [
    { axis: 0, limit: 0, inward: 1 },
    { axis: 1, limit: 0, inward: 1 },
    { axis: 0, limit: width, inward: -1 },
    { axis: 1, limit: height, inward: -1 },
  ];
  return sides.reduce((ring, { axis, limit, inward }) => {
    const kept: number[] = [];
    for (let at = 0, last = ring.length - 2; at < ring.length; last = at, at += 2) {
      const [before, now] = [last, at].map((point) => inward * (ring[point + axis] - limit));
      const share = before / (before - now);
      if (before < 0 !== now < 0)
        kept.push(...[0, 1].map((to) => (1 - share) * ring[last + to] + share * ring[at + to]));
      if (now >= 0) kept.push(ring[at], ring[at + 1]);
    }
    return kept;
  }, whole);
}
