import type { Outline } from '../../core/layout/outline';
import { ARIMO } from './arimo';
import { BASELINE, type TextStyle } from './drawing';
import { EM, curveOf, type Glyph, type Line, type PlacedGlyph, type SystemFonts } from './glyph';
import type { Point } from './scene';

/** An empty box. */
const MISSING = '750M117 0L516 0L0-703L-516 0M55 55L406 0L0 593L-406 0';
const CURVE_STEPS = 6;
const MOST_LINES_KEPT = 5000;

const glyphs = { regular: new Map<string, Glyph>(), bold: new Map<string, Glyph>() };
const systemLines = new Map<string, Line>();
let systemFonts: (() => SystemFonts) | undefined;

/** Letters that Arimo lacks then come from these fonts. `load` is called when the first is met. */
export function useSystemFonts(load: (() => SystemFonts) | undefined): void {
  let loaded: SystemFonts | undefined;
  systemFonts = load && (() => (loaded ??= load()));
  systemLines.clear();
}

/** The glyphs of a text, from left to right. */
export function lineOf(text: string, bold = false): Line {
  const clean = text.normalize().replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ');
  const own = bundledLineOf(clean, bold);
  if (own.isComplete || !systemFonts) return own;
  if (systemLines.size > MOST_LINES_KEPT) systemLines.clear();
  const key = `${+bold}${clean}`;
  const line =
    systemLines.get(key) ?? systemFonts().lineOf(clean, bold, (part) => bundledLineOf(part, bold));
  systemLines.set(key, line);
  return line;
}

/** The width of the text at size 1. For letters that no font has, it is an estimate. */
export function widthOf(text: string, bold: boolean): number {
  return lineOf(text, bold).width / EM;
}

/** From the place of a text to the start of its baseline, before an `upward` text is turned. */
export function startOf({ width }: Line, { size, align }: TextStyle): Point {
  const share = align === 'start' ? 0 : align === 'end' ? 1 : 0.5;
  return { x: (-share * width * size) / EM, y: BASELINE * size };
}

export function textOutlineOf(text: string, at: Point, style: TextStyle): Outline {
  const line = lineOf(text, style.bold);
  const start = startOf(line, style);
  const scale = style.size / EM;
  return line.glyphs.flatMap((placed) =>
    placed.glyph.contours.map((contour) => {
      const ring = flattened(contour);
      for (let index = 0; index < ring.length; index += 2) {
        const x = start.x + (placed.x + ring[index]) * scale;
        const y = start.y - (placed.y + ring[index + 1]) * scale;
        ring[index] = at.x + (style.upward ? y : x);
        ring[index + 1] = at.y + (style.upward ? -x : y);
      }
      return ring;
    }),
  );
}

function flattened(contour: Glyph['contours'][number]): number[] {
  const ring: number[] = [];
  for (const points of contour) {
    if (points.length === 2) {
      ring.push(...points);
      continue;
    }
    const from = ring.slice(-2);
    for (let step = 1; step <= CURVE_STEPS; step++) {
      const [done, left] = [step / CURVE_STEPS, 1 - step / CURVE_STEPS];
      for (const axis of [0, 1]) {
        const controls = left * points[axis] + done * points[2 + axis];
        ring.push(
          left ** 3 * from[axis] + 3 * left * done * controls + done ** 3 * points[4 + axis],
        );
      }
    }
  }
  return ring;
}

function bundledLineOf(text: string, bold: boolean): Line {
  const outlines = bold ? ARIMO.bold : ARIMO.regular;
  const placed: PlacedGlyph[] = [];
  let [width, isComplete] = [0, true];
  for (const letter of text) {
    let outline = outlines[letter];
    if (!outline) {
      if (/\p{Default_Ignorable_Code_Point}/u.test(letter)) continue;
      const plain = letter.normalize('NFKD').replace(/\p{M}/gu, '');
      isComplete &&= plain === ' ' && /\s/.test(letter);
      // A letter with a rare accent is still readable without it.
      if (plain === '') continue;
      outline = outlines[plain];
    }
    const glyph = glyphOf(outline ?? MISSING, bold);
    placed.push({ glyph, text: letter, x: width, y: 0 });
    width += !outline && letter >= '\u2e80' ? EM : glyph.advance;
  }
  return { glyphs: placed, width, isComplete };
}

function glyphOf(outline: string, bold: boolean): Glyph {
  const known = bold ? glyphs.bold : glyphs.regular;
  let glyph = known.get(outline);
  if (glyph) return glyph;
  const contours: number[][][] = [];
  let [x, y] = [0, 0];
  for (const [, command, numbers] of outline.matchAll(/([MLQ])([-\d ]+)/g)) {
    const [dx, dy, furtherX = 0, furtherY = 0] = (numbers.match(/-?\d+/g) ?? []).map(Number);
    const [from, control] = [
      [x, y],
      [x + dx, y - dy],
    ];
    [x, y] = [x + dx + furtherX, y - dy - furtherY];
    if (command === 'M') contours.push([]);
    contours[contours.length - 1].push(
      command === 'Q' ? curveOf(from, [...control, x, y]) : [x, y],
    );
  }
  glyph = { font: bold ? 'Arimo-Bold' : 'Arimo-Regular', advance: parseInt(outline), contours };
  known.set(outline, glyph);
  return glyph;
}
