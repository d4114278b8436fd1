import { endOfPath, shortened } from '../wording';

/** The width of a text at size 1. */
export type TextWidth = (text: string, bold: boolean) => number;

const LONGEST_LABEL = 28;

/** A bare number would pass for the label of the nearest node. */
export function regionText(name: string): string {
  return /^\d+$/.test(name) ? `around ${name}` : name;
}

export function shorten(text: string, longest = LONGEST_LABEL): string {
  const start = endOfPath(text, longest).slice(0, 4 * longest);
  return shortened(start.replace(/[\s\p{Cc}]+/gu, ' '), longest);
}

/** The text, shortened until it fits. */
export function fitted(
  text: string,
  fits: (text: string) => boolean,
  longest = LONGEST_LABEL,
): string {
  while (longest > 2 && !fits(shorten(text, longest))) longest--;
  return shorten(text, longest);
}
