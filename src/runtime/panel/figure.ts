// What the figure dialog chooses, stores and asks for.
import * as v from 'valibot';
import type { OptionValues } from '../../core/options';
import { parseValue } from '../../present/parse-options';
import { USUAL_FONT_SIZE } from '../../present/picture/print';
import { FRAME, PICTURES } from '../../present/picture/requests';
import { ITEM, PICTURE_VIEW } from '../../present/picture/view';
import { PICTURE_FORMATS } from '../export-formats';
import { FIGURE_SPECS, WIDTHS } from '../figure-flags';
import { ANCHORS } from './schemas';

/** Widths are in millimetres, and font sizes in points. */
export const PRESETS = [
  { title: 'One column', width: 89, fontSize: USUAL_FONT_SIZE },
  { title: 'Two columns', width: 183, fontSize: USUAL_FONT_SIZE },
  { title: 'Slide', width: 254, fontSize: 14 },
] as const;

/** What `gals` gives a PNG with a printed width. */
export const USUAL_DOTS_PER_INCH = 300;

/** The values that each of the dialog's numbers takes. */
export const FIGURE_NUMBERS = {
  width: { kind: 'number', minimum: WIDTHS.least, maximum: WIDTHS.most },
  fontSize: FIGURE_SPECS.fontSize,
  labels: FIGURE_SPECS.labels,
  dotsPerInch: { kind: 'integer', minimum: 30, maximum: 2400 },
} as const satisfies Record<string, OptionValues>;

export type FigureNumber = keyof typeof FIGURE_NUMBERS;

function numberOf(name: FigureNumber): v.GenericSchema<number> {
  const fits = (value: number): boolean => parseValue(FIGURE_NUMBERS[name], value) !== undefined;
  return v.pipe(v.number(), v.check(fits));
}

const FORMAT = v.picklist(PICTURE_FORMATS);

/** A part that is missing or damaged gets its default, and the other parts still open. */
export const FIGURE_CHOICES = v.object({
  version: v.literal(1),
  format: v.fallback(FORMAT, 'pdf'),
  width: v.fallback(numberOf('width'), PRESETS[1].width),
  fontSize: v.fallback(numberOf('fontSize'), USUAL_FONT_SIZE),
  labels: v.fallback(v.optional(numberOf('labels')), undefined),
  caption: v.fallback(v.boolean(), true),
  legend: v.fallback(v.boolean(), true),
  dotsPerInch: v.fallback(numberOf('dotsPerInch'), USUAL_DOTS_PER_INCH),
});

export type FigureChoices = v.InferOutput<typeof FIGURE_CHOICES>;

/** Gives the defaults for anything that is not a stored form of a known version. */
export function readFigureChoices(stored: unknown): FigureChoices {
  const read = v.safeParse(FIGURE_CHOICES, stored);
  return read.success ? read.output : v.parse(FIGURE_CHOICES, { version: 1 });
}

/** A `PictureExport` with a format, and with a PNG's resolution in place of its size. */
export const FIGURE_REQUEST = v.object({
  format: FORMAT,
  picture: v.picklist(PICTURES),
  width: numberOf('width'),
  fontSize: numberOf('fontSize'),
  labels: v.optional(numberOf('labels')),
  caption: v.boolean(),
  legend: v.boolean(),
  dotsPerInch: numberOf('dotsPerInch'),
  view: v.optional(PICTURE_VIEW),
  frame: v.optional(FRAME),
  selection: v.optional(v.array(ITEM)),
});

export type FigureRequest = v.InferOutput<typeof FIGURE_REQUEST>;

/** What an export takes from the panel beside the view. */
export const FRAMING = v.object({ frame: v.optional(FRAME), selection: ANCHORS.entries.selection });

export type Framing = v.InferOutput<typeof FRAMING>;

export interface CopiedCommand {
  readonly text: string;
  /** Sentences on where to run it. */
  readonly use: string;
  /** Sentences on each reason why its figure may not be the dialog's. */
  readonly caveats: readonly string[];
}
