import { InputError } from '../../core/network/notice';
import type { PictureExport } from './requests';

/** What every kind of figure obeys. */
export type FigureOptions = Pick<PictureExport, 'width' | 'fontSize' | 'caption' | 'legend'>;

/** Of the smallest text on a sheet for print, in the sheet's units. The font size decides how large a unit is. */
export const TEXT_SIZE = 12;
/** In points. */
export const USUAL_FONT_SIZE = 7;

export const MM_PER_INCH = 25.4;
export const POINTS_PER_MM = 72 / MM_PER_INCH;
/** In the sheet's units. A narrower sheet has no room for a row of the legend. */
const NARROWEST = 200;

/** The width of a sheet for print in its own units, or nothing for a sheet that is not for print. */
export function printedUnitsOf({ width, fontSize }: FigureOptions): number | undefined {
  if (width === undefined && fontSize === undefined) return undefined;
  if (width === undefined) {
    const message = 'A font size needs a printed width; give one, such as 89 mm.';
    throw new InputError({ code: 'figure-size', message });
  }
  const points = fontSize ?? USUAL_FONT_SIZE;
  const unitsPerMm = (POINTS_PER_MM * TEXT_SIZE) / points;
  // Rounded down, since that makes the text larger and not smaller.
  const units = Math.floor(width * unitsPerMm);
  if (units >= NARROWEST) return units;
  const message =
    `Text of ${points} pt needs a figure that is at least ${Math.ceil(NARROWEST / unitsPerMm)} mm wide; ` +
    'choose a larger width or a smaller font size.';
  throw new InputError({ code: 'figure-size', message });
}
