import { widthOf } from './font';
import { printedUnitsOf, TEXT_SIZE, type FigureOptions } from './print';
import { ON_WHITE, type Sheet } from './sheet';

/** The room on a sheet, in its units. */
export interface Room {
  readonly width: number;
  /** To be left free at each side. The page of a journal has its own. */
  readonly margin: number;
  /** No text may then be smaller than `TEXT_SIZE`. */
  readonly isPrinted: boolean;
}

/** All of a figure above its caption, from the sheet's top left corner. */
export interface Body extends Pick<Sheet, 'ground' | 'layersOf' | 'height' | 'warnings'> {
  /** The caption's last paragraph. */
  readonly notes?: string;
}

export const TEXT = { size: TEXT_SIZE, colour: ON_WHITE.foreground };
export const LINE_HEIGHT = 16;
const MARGIN = { printed: 2, other: 24 };

/**
 * A body with its caption beneath it. The caption's first paragraph is the title. The sheet is
 * `usualWidth` units wide, unless it is for print.
 */
export function captionedSheet(
  options: FigureOptions,
  caption: readonly string[],
  usualWidth: number,
  bodyIn: (room: Room) => Body,
): Sheet {
  const printed = printedUnitsOf(options);
  const [width, margin] = printed ? [printed, MARGIN.printed] : [usualWidth, MARGIN.other];
  const body = bodyIn({ width, margin, isPrinted: printed !== undefined });
  const paragraphs = options.caption === false ? [] : [...caption, body.notes ?? ''];
  const lines = paragraphs.flatMap((paragraph, at) => {
    const bold = at === 0;
    const texts = wrap(paragraph, (width - 2 * margin) / TEXT_SIZE, bold);
    return texts.map((text) => ({ text, bold }));
  });
  const top = body.height + LINE_HEIGHT / 2;
  return {
    title: caption[0],
    width,
    height: Math.ceil((lines.length > 0 ? top + lines.length * LINE_HEIGHT : body.height) + margin),
    printedWidth: options.width,
    ground: body.ground,
    warnings: body.warnings,
    layersOf(surface) {
      const drawCaption = (): void =>
        lines.forEach(({ text, bold }, line) => {
          const at = { x: margin, y: top + (line + 0.5) * LINE_HEIGHT };
          surface.text(text, at, { ...TEXT, align: 'start', bold });
        });
      return { ...body.layersOf(surface), ...(lines.length > 0 && { caption: drawCaption }) };
    },
  };
}

/** Lines that fit `width` at size 1. A word that is wider than that is broken. */
export function wrap(text: string, width: number, bold = false): string[] {
  const lines: string[] = [];
  const add = (piece: string, gap: string): void => {
    const longer = `${lines.at(-1)}${gap}${piece}`;
    if (lines.length > 0 && widthOf(longer, bold) <= width) lines[lines.length - 1] = longer;
    else lines.push(piece);
  };
  // "Q = 0.42" stays on one line.
  for (const word of text.match(/\S+(?: = \S+)?/g) ?? []) {
    if (widthOf(word, bold) <= width) add(word, ' ');
    else [...word].forEach((letter, at) => add(letter, at === 0 ? ' ' : ''));
  }
  return lines;
}
