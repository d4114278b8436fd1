import type { Outline } from '../../core/layout/outline';
import { capitalised } from '../wording';
import { BASELINE, DASH, HALO, type Style, type Surface, type TextStyle } from './drawing';
import { lineOf } from './font';
import { EM, isRightToLeft } from './glyph';
import type { Frame, Point } from './scene';

type Attributes = Readonly<Record<string, string | number | undefined>>;

export const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};
/** What XML 1.0 cannot hold even as a reference. */
const FORBIDDEN = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Collects what is drawn as SVG. Text stays text. */
export class SvgSurface implements Surface {
  private readonly lines: string[] = [];

  polygon(outline: Outline, style: Style): void {
    const d = outline.map((ring) => `M${ring.map(numberText).join(' ')}Z`).join('');
    this.shape('path', { d }, style);
  }

  circle({ x, y }: Point, radius: number, style: Style): void {
    this.shape('circle', { cx: x, cy: y, r: radius }, style);
  }

  line(from: Point, to: Point, style: Style): void {
    this.shape('line', { x1: from.x, y1: from.y, x2: to.x, y2: to.y }, style);
  }

  text(text: string, { x, y }: Point, style: TextStyle): void {
    const { size, colour, bold, align, halo } = style;
    // Inkscape hides a text that has a length and any letter from right to left.
    const line = style.fitted && ![...text].some(isRightToLeft) ? lineOf(text, bold) : undefined;
    const length = line?.isComplete ? (line.width * size) / EM : undefined;
    // In SVG, such a text starts at its right end.
    const isTurned = isRightToLeft(text);
    const attributes = {
      x,
      y: y + BASELINE * size,
      transform: style.upward ? `rotate(-90 ${numberText(x)} ${numberText(y)})` : undefined,
      'font-size': size,
      'font-weight': bold ? 'bold' : undefined,
      'text-anchor': align ? ((align === 'start') === isTurned ? 'end' : 'start') : 'middle',
      direction: isTurned ? 'rtl' : undefined,
      textLength: length,
      lengthAdjust: length && 'spacingAndGlyphs',
    };
    // The halo is a copy beneath, since many drawing programs ignore `paint-order`.
    const stroke = { stroke: halo, 'stroke-width': HALO.width, opacity: HALO.opacity };
    if (halo) this.lines.push(element('text', { ...attributes, ...stroke }, escape(text)));
    this.lines.push(element('text', { ...attributes, fill: colour }, escape(text)));
  }

  image(png: Uint8Array, frame: Frame): void {
    let binary = '';
    for (let at = 0; at < png.length; at += 8192)
      binary += String.fromCharCode(...png.subarray(at, at + 8192));
    const source = `data:image/png;base64,${btoa(binary)}`;
    this.lines.push(
      element('image', { ...frame, preserveAspectRatio: 'none', 'xlink:href': source }),
    );
  }

  /** A layer in Inkscape, and a named group in other programs. */
  layer(id: string, draw: () => void): void {
    this.lines.push(
      `<g id="${id}" inkscape:groupmode="layer" inkscape:label="${capitalised(id)}">`,
    );
    draw();
    this.lines.push('</g>');
  }

  /** The whole file. It shows the frame at `size`. */
  document(title: string, { width, height }: Frame, size: Record<keyof Frame, string>): string {
    const attributes = {
      xmlns: 'http://www.w3.org/2000/svg',
      'xmlns:xlink': 'http://www.w3.org/1999/xlink',
      'xmlns:inkscape': 'http://www.inkscape.org/namespaces/inkscape',
      ...size,
      viewBox: `0 0 ${numberText(width)} ${numberText(height)}`,
      fill: 'none',
      'stroke-linejoin': 'round',
      'font-family': "Arial, 'Liberation Sans', Arimo, Helvetica, sans-serif",
    };
    const content = ['', element('title', {}, escape(title)), ...this.lines, ''].join('\n');
    return `<?xml version="1.0" encoding="UTF-8"?>\n${element('svg', attributes, content)}\n`;
  }

  private shape(name: string, geometry: Attributes, style: Style): void {
    const { fill, stroke, width, opacity, dashed, title } = style;
    const paint = {
      fill,
      stroke,
      'stroke-width': width,
      // Opacity of the whole element would make a viewer draw each into a buffer of its own.
      'fill-opacity': fill && opacity,
      'stroke-opacity': stroke && opacity,
      'stroke-dasharray': dashed ? DASH : undefined,
    };
    this.lines.push(
      element(name, { ...geometry, ...paint }, title && element('title', {}, escape(title))),
    );
  }
}

function element(name: string, attributes: Attributes, markup = ''): string {
  const pairs = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined
      ? []
      : ` ${key}="${typeof value === 'number' ? numberText(value) : escape(value)}"`,
  );
  return `<${name}${pairs.join('')}${markup === '' ? '/>' : `>${markup}</${name}>`}`;
}

function numberText(value: number): string {
  return String(Math.round(value * 100) / 100);
}

function escape(text: string): string {
  return text.replace(FORBIDDEN, '\ufffd').replace(/[&<>"]/g, (character) => ENTITIES[character]);
}
