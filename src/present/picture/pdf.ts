import type { Outline } from '../../core/layout/outline';
import { DASH, HALO, type Style, type Surface, type TextStyle } from './drawing';
import { lineOf, startOf } from './font';
import { EM, isRightToLeft, type Line } from './glyph';
import { rgbOf } from './palette';
import { PdfFile } from './pdf-file';
import { PdfFont, utf16Of } from './pdf-font';
import type { Bitmap, Frame, Point } from './scene';

/** How far the control points of a quarter circle are from its ends, as a share of the radius. */
const KAPPA = 0.5523;

/** Collects what is drawn as one page of PDF. Text stays text, in embedded fonts. */
export class PdfSurface implements Surface {
  private readonly file = new PdfFile();
  private readonly operations: string[] = [];
  /** The operands that each operator of the graphics state had last. */
  private readonly state = new Map<string, string>();
  private readonly opacities = new Set<string>();
  private readonly fonts = new Map<string, { key: string; font: PdfFont }>();
  private readonly images: string[] = [];

  polygon(outline: Outline, style: Style): void {
    const rings = outline.map((ring) => {
      let path = '';
      for (let at = 0; at < ring.length; at += 2)
        path += `${numbers(ring[at], ring[at + 1])} ${at === 0 ? 'm' : 'l'} `;
      return path && `${path}h `;
    });
    this.paint(rings.join(''), style);
  }

  circle({ x, y }: Point, radius: number, style: Style): void {
    let path = `${numbers(x + radius, y)} m `;
    for (let quarter = 0, dx = radius, dy = 0; quarter < 4; quarter++, [dx, dy] = [-dy, dx]) {
      const first = numbers(x + dx - KAPPA * dy, y + dy + KAPPA * dx);
      path += `${first} ${numbers(x - dy + KAPPA * dx, y + dx + KAPPA * dy, x - dy, y + dx)} c `;
    }
    this.paint(`${path}h `, style);
  }

  line(from: Point, to: Point, style: Style): void {
    this.paint(`${numbers(from.x, from.y)} m ${numbers(to.x, to.y)} l `, style);
  }

  text(text: string, at: Point, style: TextStyle): void {
    const line = lineOf(text, style.bold);
    if (line.glyphs.length === 0) return;
    const { x, y } = startOf(line, style);
    const matrix = style.upward
      ? numbers(0, -1, -1, 0, at.x + y, at.y - x)
      : numbers(1, 0, 0, -1, at.x + x, at.y + y);
    const shown = `${matrix} Tm ${this.glyphsOf(line, style.size)}`;
    if (style.halo) {
      this.setStyle({ stroke: style.halo, ...HALO });
      // It stands for no text, or a search would find each label twice.
      this.operations.push(standingFor('', `BT 1 Tr ${shown} 0 Tr ET`));
    }
    this.setStyle({ fill: style.colour });
    // Shaping may move letters. Readers turn round by themselves what runs from right to left.
    const isPlain = line.glyphs.map((glyph) => glyph.text).join('') === text;
    const letters = `BT ${shown} ET`;
    const needsText = !isPlain && ![...text].some(isRightToLeft);
    this.operations.push(needsText ? standingFor(text, letters) : letters);
  }

  image({ width, height, pixels }: Bitmap, frame: Frame): void {
    const entries = `/Type/XObject/Subtype/Image/Width ${width}/Height ${height}/ColorSpace/DeviceRGB/BitsPerComponent 8`;
    const key = `/I${this.images.length}`;
    this.images.push(`${key} ${this.file.addStream(entries, pixels)}`);
    this.operations.push(
      `q ${numbers(frame.width, 0, 0, -frame.height, 0, frame.height)} cm ${key} Do Q`,
    );
  }

  /** The whole file. Its page has `scale` points for each unit of `frame`. */
  document(title: string, frame: Frame, scale: number): Uint8Array {
    const { file } = this;
    const [width, height] = [frame.width, frame.height].map((side) => (side * scale).toFixed(4));
    const start = `${scale.toFixed(7)} 0 0 ${(-scale).toFixed(7)} 0 ${height} cm 1 j`;
    const content = file.addStream('', [start, ...this.operations].join('\n'));
    const fonts = [...this.fonts.values()].map(({ key, font }) => `${key} ${font.addTo(file)}`);
    const opacities = [...this.opacities].map((value) => `/A${value}<</ca ${value}/CA ${value}>>`);
    const page = file.add(
      `/Type/Page/Parent ${file.next(1)}/MediaBox[0 0 ${width} ${height}]/Contents ${content}` +
        // Without a group, some readers mix transparent colours in CMYK.
        '/Group<</S/Transparency/CS/DeviceRGB>>' +
        `/Resources<</Font<<${fonts.join('')}>>/ExtGState<<${opacities.join('')}>>/XObject<<${this.images.join('')}>>>>`,
    );
    const pages = file.add(`/Type/Pages/Count 1/Kids[${page}]`);
    const root = file.add(`/Type/Catalog/Pages ${pages}`);
    const info = file.add(`/Title<feff${utf16Of(title)}>/Producer(GALS Communities)`);
    return file.bytes(`/Root ${root}/Info ${info}`);
  }

  /** One run for each stretch of glyphs of one font and height. */
  private glyphsOf({ glyphs }: Line, size: number): string {
    let [operations, lastStart, pen] = ['', '', 0];
    for (const placed of glyphs) {
      const name = placed.glyph.font;
      const used = this.fonts.get(name) ?? { key: `/F${this.fonts.size}`, font: new PdfFont(name) };
      this.fonts.set(name, used);
      const start = `${used.key} ${numbers(size)} Tf ${numbers((placed.y * size) / EM)} Ts[`;
      if (start !== lastStart) operations += `${lastStart && ']TJ '}${start}`;
      operations += `${placed.x === pen ? '' : numbers(pen - placed.x)}${used.font.codeOf(placed)}`;
      [lastStart, pen] = [start, placed.x + placed.glyph.advance];
    }
    return `${operations}]TJ`;
  }

  private paint(path: string, style: Style): void {
    const { fill, stroke, width } = style;
    // In PDF, a width of 0 is the thinnest line.
    const hasStroke = stroke !== undefined && numbers(width ?? 1) !== '0';
    if (path === '' || !(fill ?? hasStroke)) return;
    this.setStyle(style);
    this.operations.push(path + (fill ? (hasStroke ? 'B' : 'f') : 'S'));
  }

  private setStyle({ fill, stroke, width = 1, opacity = 1, dashed }: Style): void {
    this.opacities.add(numbers(opacity));
    this.set('gs', `/A${numbers(opacity)}`);
    if (fill) this.set('rg', colourText(fill));
    if (!stroke) return;
    this.set('RG', colourText(stroke));
    this.set('w', numbers(width));
    this.set('d', dashed ? `[${DASH}] 0` : '[] 0');
  }

  private set(operator: string, operands: string): void {
    if (this.state.get(operator) !== operands) this.operations.push(`${operands} ${operator}`);
    this.state.set(operator, operands);
  }
}

function standingFor(text: string, operations: string): string {
  return `/Span<</ActualText<feff${utf16Of(text)}>>>BDC ${operations} EMC`;
}

function colourText(colour: string): string {
  const rgb = rgbOf(colour);
  // Readers that cut off instead of rounding must still get the same 8 bits.
  return [16, 8, 0]
    .map((shift) => Math.ceil(((rgb >> shift) & 255) / 0.0255 - 1e-6) / 1e4)
    .join(' ');
}

function numbers(...values: number[]): string {
  return values.map((value) => Math.round(value * 100) / 100).join(' ');
}
