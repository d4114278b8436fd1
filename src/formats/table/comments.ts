import { BACKTICK, HASH, isBlank, PERCENT, SLASH, SPACE, TAB } from '../scan/characters';
import { numberOf } from '../scan/numbers';

/** A `marked` row starts with #, % or // and a word, so it may be either of the others. */
export type RowKind = 'plain' | 'comment' | 'marked';

export function kindAt(text: string, start: number): RowKind {
  let at = start;
  while (text.charCodeAt(at) === SPACE) at++;
  const code = text.charCodeAt(at);
  // The fence that comes along when a list is copied from Markdown.
  if (code === BACKTICK && text.startsWith('```', at)) return 'comment';
  if (code !== HASH && code !== PERCENT && code !== SLASH) {
    // A comment may be indented with tabs, but a name may follow an empty field.
    const isIndented = code === TAB && /^\t+[#%] /.test(text.slice(at, at + 10));
    return isIndented ? 'comment' : 'plain';
  }
  const following = text.charCodeAt(at + 1);
  if (code === SLASH) {
    if (following !== SLASH) return 'plain';
    return text.charCodeAt(at + 2) > SPACE ? 'marked' : 'comment';
  }
  return following === code || !(following > SPACE) ? 'comment' : 'marked';
}

/** Whether the # at `at` ends its field. Where spaces belong to names, so may a #: "Dock #4". */
export function startsComment(
  text: string,
  fieldStart: number,
  at: number,
  separator: string,
): boolean {
  if (at === fieldStart || at - fieldStart > 1000 || !isBlank(text.charCodeAt(at - 1)))
    return false;
  if (!Number.isNaN(numberOf(text.slice(fieldStart, at).trimEnd()))) return true;
  const rest = /^#( [^\r\n]*)/.exec(text.slice(at, at + 200))?.[1];
  return rest !== undefined && !rest.includes(separator) && !/^ \d+$/.test(rest);
}
