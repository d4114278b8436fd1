import { overlap, type Box } from '../../../src/core/layout/discs';
import type { Style, TextStyle } from '../../../src/present/picture/drawing';
import { widthOf } from '../../../src/present/picture/font';
import type { Sheet } from '../../../src/present/picture/sheet';
import { expect } from 'vitest';

interface Shape extends Style {
  layer: string;
  kind: 'polygon' | 'circle' | 'line';
  /** x and y in turn. A circle has its centre. */
  points: number[];
  radius: number;
}

/** All that a sheet draws, with the layer of each part. */
export function drawnOn(sheet: Sheet) {
  const shapes: Shape[] = [];
  const texts: (TextStyle & { layer: string; text: string; box: Box })[] = [];
  let layer = '';
  const add = (kind: Shape['kind'], points: number[], style: Style, radius = 0) =>
    void shapes.push({ ...style, layer, kind, points, radius });
  const layers = sheet.layersOf({
    polygon: (outline, style) => add('polygon', outline.flat(), style),
    circle: ({ x, y }, radius, style) => add('circle', [x, y], style, radius),
    line: (from, to, style) => add('line', [from.x, from.y, to.x, to.y], style),
    text(text, { x, y }, style) {
      const { size, bold = false, align, upward } = style;
      const length = widthOf(text, bold) * size;
      const before = length * (align === 'start' ? 0 : align === 'end' ? 1 : 0.5);
      const box = upward
        ? { left: x - 0.45 * size, top: y + before - length, width: 0.9 * size, height: length }
        : { left: x - before, top: y - 0.45 * size, width: length, height: 0.9 * size };
      texts.push({ ...style, layer, text, box });
    },
  });
  for (const [name, draw] of Object.entries(layers)) {
    layer = name;
    draw();
  }
  return {
    sheet,
    shapes,
    texts,
    shapesIn: (name: string, kind?: Shape['kind']) =>
      shapes.filter((shape) => shape.layer === name && shape.kind === (kind ?? shape.kind)),
    textsIn: (name: string) => texts.filter((each) => each.layer === name).map(({ text }) => text),
  };
}

/** No text is too small or lies on another, no line is too thin, and all is on the sheet. */
export function expectPrintable(
  { sheet, shapes, texts }: ReturnType<typeof drawnOn>,
  fontSize = 7,
) {
  const points = (((sheet.printedWidth ?? NaN) / 25.4) * 72) / sheet.width;
  const isOutside = (value: number, at: number) =>
    !(value > -0.01 && value < (at % 2 ? sheet.height : sheet.width) + 0.01);
  const least = Math.min(...texts.map(({ size }) => size * points));
  expect(least).toBeGreaterThanOrEqual(fontSize - 1e-9);
  expect(least).toBeLessThan(1.01 * fontSize);
  expect(shapes.filter(({ stroke, width = 1 }) => stroke && width * points < 0.2499)).toEqual([]);
  expect(shapes.filter((shape) => shape.points.some(isOutside))).toEqual([]);
  expect(
    texts.filter(({ box: { left, top, width, height } }) =>
      [left, top, left + width, top + height].some(isOutside),
    ),
  ).toEqual([]);
  expect(
    texts.filter(({ box }, at) => texts.slice(0, at).some((other) => overlap(box, other.box))),
  ).toEqual([]);
}
