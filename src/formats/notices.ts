import { InputError, type Notice, type Remedy } from '../core/network/notice';
import type { Range, SourceText } from '../core/network/source-text';
import { listed } from '../present/wording';

/** Offsets into the text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

const CASES_SHOWN = 3;

/** Counts the cases of one kind, and keeps those that come first in the file. */
export class Cases {
  count = 0;
  readonly first: Span[] = [];

  add(start: number, end: number): void {
    const { first } = this;
    this.count++;
    if (first.length === CASES_SHOWN && start >= first[CASES_SHOWN - 1].start) return;
    first.push({ start, end });
    first.sort((one, other) => one.start - other.start);
    first.length = Math.min(first.length, CASES_SHOWN);
  }

  /** Whether it has as many cases as a notice would show of this total. */
  shows(total: number): boolean {
    return this.first.length >= Math.min(total, CASES_SHOWN);
  }
}

/** Where a notice or a refusal points, and what would answer it. */
interface Detail {
  readonly at?: Span | Cases;
  readonly remedies?: readonly Remedy[];
  readonly see?: Notice['see'];
}

/** Gathers one file's notices, and gives them and its refusals their places. */
export class Notices {
  readonly all: Notice[] = [];
  /** A sheet that was turned into text has rows. */
  lineWord = 'line';

  constructor(readonly source: SourceText) {}

  info(code: string, message: string, detail: Detail = {}): void {
    this.all.push({ severity: 'info', code, message, ...this.placed(detail) });
  }

  warn(code: string, message: string, detail: Detail = {}): void {
    this.all.push({ severity: 'warning', code, message, ...this.placed(detail) });
  }

  refusal(code: string, message: string, detail: Detail = {}): InputError {
    return new InputError({ code, message, ...this.placed(detail) });
  }

  rangeOf({ start, end }: Span): Range {
    return this.source.rangeOf(start, end);
  }

  /** Counted from 1, as people do. */
  lineAt(offset: number): number {
    return this.source.positionAt(offset).line + 1;
  }

  /** "line 4", or "first in lines 4, 7 and 9". The other cases may share lines, so these are not counted. */
  linesOf({ first, count }: Cases): string {
    const lines = [...new Set(first.map(({ start }) => String(this.lineAt(start))))];
    const opening = count > first.length ? 'first in ' : '';
    return `${opening}${this.lineWord}${lines.length === 1 ? '' : 's'} ${listed(lines)}`;
  }

  /** " (line 4)" to end a clause with, or nothing where the cases have no place. */
  where(cases: Cases): string {
    return cases.first.every(({ start }) => start >= 0) ? ` (${this.linesOf(cases)})` : '';
  }

  private placed({ at, remedies, see }: Detail): Pick<Notice, 'range' | 'remedies' | 'see'> {
    const span = at instanceof Cases ? at.first.at(0) : at;
    return {
      ...(span && span.start >= 0 && { range: this.rangeOf(span) }),
      ...(remedies?.length && { remedies }),
      ...(see && { see }),
    };
  }
}
