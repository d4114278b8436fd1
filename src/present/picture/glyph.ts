/** Glyphs and lines have this many units for each em, and y grows upward from the baseline. */
export const EM = 1000;

/** One shape of a font. The same shape is always the same object. */
export interface Glyph {
  /** The PostScript name of its font. */
  readonly font: string;
  readonly advance: number;
  /** Each is a first point, and then two numbers for each line and six for each cubic curve. */
  readonly contours: readonly (readonly (readonly number[])[])[];
}

export interface PlacedGlyph {
  readonly glyph: Glyph;
  /** The letters that it stands for. */
  readonly text: string;
  readonly x: number;
  readonly y: number;
}

export interface Line {
  readonly glyphs: readonly PlacedGlyph[];
  readonly width: number;
  /** False if a letter is an empty box, or lacks an accent. */
  readonly isComplete: boolean;
}

export interface SystemFonts {
  /** `bundledLineOf` sets a part of the text in the bundled font, from left to right. */
  lineOf(text: string, bold: boolean, bundledLineOf: (part: string) => Line): Line;
}

/** The cubic form of a quadratic curve. */
export function curveOf(
  [fromX, fromY]: readonly number[],
  [controlX, controlY, x, y]: readonly number[],
): number[] {
  const near = (end: number, control: number): number => (end + 2 * control) / 3;
  return [near(fromX, controlX), near(fromY, controlY), near(x, controlX), near(y, controlY), x, y];
}

/** Whether the text's first letter is of a script that runs from right to left. */
export function isRightToLeft(text: string): boolean {
  return /^\P{L}*(?=\p{L})[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/u.test(text);
}
