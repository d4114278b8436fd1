import type { Surface } from './drawing';
import { widthOf } from './font';
import { pngOf, TextRaster } from './png';
import { PICTURE_SIZES } from './requests';
import type { Bitmap, Frame, Theme } from './scene';
import { SvgSurface } from './svg';

export const ON_WHITE: Theme = {
  background: '#ffffff',
  foreground: '#222222',
  highContrast: false,
};

/** A figure on white, laid out in its own units. */
export interface Sheet extends Frame {
  readonly title: string;
  /** In millimetres, if it is laid out for print. */
  readonly printedWidth?: number;
  /** What is too much for a drawing program, as one image at the top left. */
  readonly ground?: { readonly bitmap: Bitmap; readonly frame: Frame };
  /** From the lowest to the highest. */
  layersOf(surface: Surface): Record<string, () => void>;
}

/** `size` is the longer side, in pixels. */
export function sheetSvg(sheet: Sheet, size?: number): string {
  const { title, width, height } = sheet;
  const surface = new SvgSurface();
  surface.polygon([[0, 0, width, 0, width, height, 0, height]], { fill: ON_WHITE.background });
  if (sheet.ground) surface.image(pngOf(sheet.ground.bitmap), sheet.ground.frame);
  for (const [id, draw] of Object.entries(sheet.layersOf(surface))) surface.group(id, draw);
  return surface.document(title, sheet, size ? size / Math.max(width, height) : 1);
}

/** `undrawable` has the texts with letters that the bundled font lacks. */
export function sheetPng(
  sheet: Sheet,
  size = PICTURE_SIZES.usual,
): { bytes: Uint8Array; undrawable: string[] } {
  const scale = size / Math.max(sheet.width, sheet.height);
  const surface = new TextRaster(sheet, scale, ON_WHITE.background);
  if (sheet.ground) surface.paste(sheet.ground.bitmap);
  for (const draw of Object.values(sheet.layersOf(surface))) draw();
  return { bytes: pngOf(surface), undrawable: [...surface.undrawable] };
}

/** Lines that fit `width` at size 1. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widthOf(longer, true) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
