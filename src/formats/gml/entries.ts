import { LIMITS, pastLimit } from '../limits';
import type { Notes } from '../notes';
import type { Refusal } from '../notice';
import { IdTable } from '../scan/id-table';
import { quoted } from '../wording';
import { Tokens } from './tokens';

interface Key {
  readonly name: string;
  /** In lower case, since producers disagree. */
  readonly role: string;
}

/** A cursor over GML's pairs of key and value. The value is the current token. */
export class Entries {
  readonly tokens: Tokens;
  key: Key = { name: '', role: '' };
  keyStart = 0;
  private readonly keyTable = new IdTable();
  private readonly keys: Key[] = [];
  /** The keys of the lists that are open, and where they stand. */
  private readonly openKeys: Key[] = [];
  private readonly openStarts: number[] = [];

  constructor(private readonly notes: Notes) {
    this.tokens = new Tokens(notes);
  }

  get isList(): boolean {
    return this.tokens.kind === 'open';
  }

  /** Moves on, into a list if the value is one. False at the end of a list or of the file. */
  next(): boolean {
    const { tokens, openKeys, openStarts } = this;
    const kind = tokens.next();
    if (kind === 'end' && openKeys.length === 0) return false;
    if (kind === 'close' && openKeys.pop()) {
      openStarts.pop();
      return false;
    }
    if (kind !== 'word') throw this.unexpected('a key');
    this.key = this.currentKey();
    this.keyStart = tokens.start;
    const valueKind = tokens.next(true);
    if (valueKind === 'close' || valueKind === 'end') {
      throw this.unexpected(`a value for ${quoted(this.key.name)}`);
    }
    if (valueKind === 'open') {
      if (openKeys.length === LIMITS.nesting.most) {
        throw pastLimit('nesting', this.notes.rangeOf(tokens));
      }
      openKeys.push(this.key);
      openStarts.push(this.keyStart);
    }
    return true;
  }

  /** Passes over the current value, if it is a list. */
  skip(): void {
    if (this.isList) while (this.next()) this.skip();
  }

  private currentKey(): Key {
    const { tokens, keyTable, keys } = this;
    const index = keyTable.intern(this.notes.source.text, tokens.start, tokens.end);
    if (index === keys.length) {
      const name = keyTable.idOf(index);
      // A number here means that keys and values have fallen out of step.
      if (/^[-+.\d]+$/.test(name)) throw this.unexpected('a key');
      keys.push({ name, role: name.toLowerCase() });
    }
    return keys[index];
  }

  private unexpected(wanted: string): Refusal {
    const { tokens, notes, openKeys, openStarts } = this;
    const { text } = notes.source;
    if (tokens.kind !== 'end') {
      const found = quoted(text.slice(tokens.innerStart, tokens.innerEnd));
      const message = `GML needs ${wanted} here, not ${found}; look for a missing value, quote or bracket at or before this line.`;
      return notes.refusal('gml-syntax', message, { at: tokens });
    }
    const end = text.trimEnd().length;
    const open = openKeys.at(-1);
    const state = open
      ? `while the ${quoted(open.name)} of line ${notes.lineAt(openStarts[openStarts.length - 1])} is still open`
      : `without ${wanted}`;
    const message = `The file ends on line ${notes.lineAt(end)} ${state}; get the whole file, or add what is missing.`;
    return notes.refusal('cut-short', message, { at: { start: Math.max(0, end - 1), end } });
  }
}
