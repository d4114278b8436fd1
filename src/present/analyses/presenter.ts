import type { Obstacle } from '../../core/analyses/registry';
import type { Notice } from '../../core/network/notice';
import type { Result } from '../../core/result';
import type { MeasureSpec } from '../measure';
import type { TextTable } from '../text-table';
import type { Cite } from '../wording';

/** How an analysis is shown. Its title is that of its option. The panel and the editor load this. */
export interface Presenter<Reported = undefined, Summarised = undefined> {
  /** One plain sentence, shown wherever its figures appear. */
  readonly explanation: string;
  /** The title of its phase, and how "The run was stopped before" goes on. */
  readonly progress?: { readonly title: string; readonly undone: string };
  /** Gives nothing for a result that lacks the finding. */
  present(result: Result): Presentation<Reported, Summarised> | undefined;
  /** What a reader of the finding must know, or else why the analysis does not apply. */
  noticeOf?(result: Result, obstacle?: Obstacle): Notice | undefined;
  nodeMeasures?(result: Pick<Result, 'levels'>): MeasureSpec[];
  communityMeasures?(): MeasureSpec[];
}

export interface Presentation<Reported, Summarised> {
  /** Whole sentences, which can stand without the title. */
  readonly text: string;
  /** The same text for the terminal, where it is too long for one paragraph. */
  readonly paragraphs?: readonly string[];
  /** Figures for its view in the panel. They stay small, however large the graph. */
  readonly summary?: Summarised;
  report?(): Reported;
  /** Its sentence in the methods paragraph. */
  method(cite: Cite): string | false;
  /** What the terminal prints below the text. */
  table?(): TextTable;
}
