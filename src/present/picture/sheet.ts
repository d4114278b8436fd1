import type { Notice } from '../../core/network/notice';
import { counted, countText, quoted, sentences } from '../wording';
import { rectangle, type Surface } from './drawing';
import { lineOf } from './font';
import { PdfSurface } from './pdf';
import { pngOf } from './png';
import { MM_PER_INCH, POINTS_PER_MM } from './print';
import { PICTURE_SIZES } from './requests';
import type { Bitmap, Frame, Theme } from './scene';
import { SvgSurface } from './svg';
import { TextRaster } from './text-raster';

export const ON_WHITE: Theme = {
  background: '#ffffff',
  foreground: '#222222',
  highContrast: false,
};

const DOTS_PER_INCH = 300;
/** As in CSS. */
const POINTS_PER_PIXEL = 0.75;

/** A figure on white, laid out in its own units. */
export interface Sheet extends Frame {
  readonly title: string;
  /** In millimetres, if it is laid out for print. */
  readonly printedWidth?: number;
  /** What is too much for a drawing program, as one image at the top left. */
  readonly ground?: { readonly bitmap: Bitmap; readonly frame: Frame };
  /** What was asked for, and is not on it. */
  readonly warnings?: () => string[];
  /** From the lowest to the highest. */
  layersOf(surface: Surface): Record<string, () => void>;
}

export interface FigureFile {
  readonly bytes: Uint8Array;
  /** What it could not keep. */
  readonly notice?: Notice;
  /** Of a PNG that lacks letters: what is left of the notice if another program draws them. */
  readonly noticeIfRedrawn?: Notice;
}

/** `size` is the longer side, in pixels. */
export const SHEET_WRITERS = {
  png: sheetPng,
  svg: (sheet: Sheet, size?: number): FigureFile => ({
    bytes: new TextEncoder().encode(sheetSvg(sheet, size)),
    notice: noticeOf(sheet),
  }),
  pdf: sheetPdf,
};

/** The size of the sheet's PNG. */
export function pixelsOf(sheet: Sheet, size?: number): Frame {
  const scale = pixelScaleOf(sheet, size);
  return { width: Math.round(sheet.width * scale), height: Math.round(sheet.height * scale) };
}

function pixelScaleOf({ width, height, printedWidth }: Sheet, size?: number): number {
  const longer = Math.max(width, height);
  if (size !== undefined || !printedWidth) return (size ?? PICTURE_SIZES.usual) / longer;
  return Math.min(usualDotsIn(printedWidth) / width, PICTURE_SIZES.most / longer);
}

function usualDotsIn(millimetres: number): number {
  return Math.round((millimetres / MM_PER_INCH) * DOTS_PER_INCH);
}

export function sheetSvg(sheet: Sheet, size?: number): string {
  const { title, width, height, printedWidth, ground } = sheet;
  const surface = new SvgSurface();
  surface.layer('background', () => {
    drawPaper(surface, sheet);
    if (ground) surface.image(pngOf(ground.bitmap), ground.frame);
  });
  for (const [id, draw] of Object.entries(sheet.layersOf(surface))) surface.layer(id, draw);
  const scale = size ? size / Math.max(width, height) : 1;
  const sideText = (side: number): string =>
    printedWidth
      ? `${Number(((side * printedWidth) / width).toFixed(3))}mm`
      : String(Math.round(side * scale));
  return surface.document(title, sheet, { width: sideText(width), height: sideText(height) });
}

function sheetPng(sheet: Sheet, size?: number): FigureFile {
  const { ground, printedWidth } = sheet;
  const surface = new TextRaster(sheet, pixelScaleOf(sheet, size), ON_WHITE.background);
  if (ground) surface.paste(ground.bitmap, ground.frame);
  const missingLetters = drawLayers(sheet, surface, 'PNG');
  // Rounding to whole pixels must not turn 300 into 299.9, which a journal's check would refuse.
  const dotsPerMm =
    printedWidth &&
    (surface.width === usualDotsIn(printedWidth)
      ? DOTS_PER_INCH / MM_PER_INCH
      : surface.width / printedWidth);
  const coarseness =
    printedWidth && size === undefined && surface.width < usualDotsIn(printedWidth)
      ? `The PNG has only ${Math.floor((MM_PER_INCH * surface.width) / printedWidth)} dots per inch, ` +
        `because a side can have at most ${countText(PICTURE_SIZES.most)} pixels. Export PDF to keep it sharp.`
      : undefined;
  return {
    bytes: pngOf(surface, dotsPerMm),
    notice: noticeOf(sheet, missingLetters, coarseness),
    noticeIfRedrawn: missingLetters ? noticeOf(sheet, undefined, coarseness) : undefined,
  };
}

function sheetPdf(sheet: Sheet, size?: number): FigureFile {
  const { title, width, height, printedWidth, ground } = sheet;
  const surface = new PdfSurface();
  drawPaper(surface, sheet);
  if (ground) surface.image(ground.bitmap, ground.frame);
  const notice = noticeOf(sheet, drawLayers(sheet, surface, 'PDF'));
  const scale = printedWidth
    ? (printedWidth * POINTS_PER_MM) / width
    : POINTS_PER_PIXEL * (size ? size / Math.max(width, height) : 1);
  return { bytes: surface.document(title, sheet, scale), notice };
}

function drawPaper(surface: Surface, { width, height }: Frame): void {
  surface.polygon(rectangle(0, 0, width, height), { fill: ON_WHITE.background });
}

/** Gives a warning if a text has letters that no font has. */
function drawLayers(sheet: Sheet, surface: Surface, format: string): string | undefined {
  const incomplete = new Set<string>();
  const watched: Surface = {
    polygon: (...shape) => surface.polygon(...shape),
    circle: (...shape) => surface.circle(...shape),
    line: (...shape) => surface.line(...shape),
    text(text, at, style) {
      if (!lineOf(text, style.bold).isComplete) incomplete.add(text);
      surface.text(text, at, style);
    },
  };
  for (const draw of Object.values(sheet.layersOf(watched))) draw();
  const [first] = incomplete;
  if (incomplete.size === 0) return undefined;
  return (
    `The ${format} lacks letters in ${counted(incomplete.size, 'label')}, such as ${quoted(first)}, ` +
    'because GALS found no font with which it can draw them. Export SVG to keep all letters.'
  );
}

/** The sheet's own warnings, and those of its format. */
export function noticeOf(
  sheet: Sheet,
  missingLetters?: string,
  other?: string,
): Notice | undefined {
  const message = sentences(...(sheet.warnings?.() ?? []), missingLetters, other);
  const code = missingLetters ? 'missing-letters' : 'incomplete-figure';
  return message ? { severity: 'warning', code, message } : undefined;
}
