import { APOSTROPHE, BACKSLASH, CR, isBlank, LF, QUOTE, SPACE } from '../scan/characters';

/** Past this, an opening bracket is taken for a part of a name. */
const LONGEST_TUPLE = 200;

/** Where the field's separator or line end stands, if only padding comes before it, else -1. */
export function boundaryFrom(text: string, offset: number, separator: number): number {
  for (let at = offset; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === separator || code === LF || code === CR) return at;
    if (!isBlank(code)) return -1;
    if (separator === SPACE) return at;
  }
  return text.length;
}

/** The quote that answers the one at `open`, or -1. Inside, "" and R's \" stand for a quote. */
export function closingQuote(text: string, open: number, separator: number): number {
  const quote = text[open];
  for (let at = text.indexOf(quote, open + 1); at >= 0; at = text.indexOf(quote, at + 1)) {
    const isDoubled = text[at + 1] === quote;
    if (text.charCodeAt(at - 1) === BACKSLASH) {
      const endsField = boundaryFrom(text, at + (isDoubled ? 2 : 1), separator) >= 0;
      if (isDoubled ? endsField : !endsField) continue;
    }
    if (!isDoubled) return at;
    at++;
  }
  return -1;
}

/** The end of a dict or a tuple that closes on its line, or -1. */
export function bracketedEnd(text: string, open: number): number {
  const isDict = text[open] === '{';
  const opening = text.charCodeAt(open);
  const closing = (isDict ? '}' : ')').charCodeAt(0);
  const last = isDict ? text.length : Math.min(text.length, open + LONGEST_TUPLE);
  let depth = 0;
  let quote = 0;
  for (let at = open; at < last; at++) {
    const code = text.charCodeAt(at);
    if (code === LF || code === CR) break;
    if (quote !== 0) {
      if (code === BACKSLASH && text.charCodeAt(at + 1) >= SPACE) at++;
      else if (code === quote) quote = 0;
    } else if (code === QUOTE || code === APOSTROPHE) quote = code;
    else if (code === opening) depth++;
    else if (code === closing && --depth === 0) return at + 1;
  }
  return -1;
}
