import { PHASE_TITLES, remainderText } from '../present/progress-text';
import type { Progress } from '../core/progress';
import { communitiesText } from '../present/result-text';
import { decimalText } from '../present/wording';

const BAR_CELLS = 20;
const CLEAR_LINE = '\r\x1b[K';
const BAR_INTERVAL_MS = 100;
const LOG_INTERVAL_MS = 2000;

type Stream = Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'>;

/** A bar on a terminal. Elsewhere, such as in a job's log, plain lines that grow rarer. */
export class ProgressDisplay {
  private readonly isBar: boolean;
  private readonly start = performance.now();
  private due: number;

  /** Work that ends within `delay` milliseconds shows no bar. */
  constructor(
    private readonly stream: Stream,
    delay = 0,
  ) {
    this.isBar = stream.isTTY && process.env.TERM !== 'dumb';
    this.due = this.isBar ? delay : LOG_INTERVAL_MS;
  }

  show(progress: Progress): void {
    const { phase, fraction, best } = progress;
    this.draw(PHASE_TITLES[phase], fraction, [
      best && `Q = ${decimalText(best.modularity)}`,
      remainderText(progress),
      best && communitiesText(best),
    ]);
  }

  draw(title: string, fraction: number, details: readonly (string | undefined)[] = []): void {
    const elapsed = performance.now() - this.start;
    if (elapsed < this.due) return;
    this.due = elapsed + (this.isBar ? BAR_INTERVAL_MS : Math.max(LOG_INTERVAL_MS, elapsed / 4));
    const done = Math.min(Math.max(fraction, 0), 1);
    const filled = Math.round(done * BAR_CELLS);
    const line = [
      title,
      this.isBar && `[${'#'.repeat(filled).padEnd(BAR_CELLS, '-')}]`,
      `${Math.floor(done * 100)}%`,
      `${Math.floor(elapsed / 1000)} s`,
      ...details,
    ]
      .filter(Boolean)
      .join('  ');
    // A line that wrapped could not be drawn over.
    const room = (this.stream.columns || 80) - 1;
    this.stream.write(this.isBar ? CLEAR_LINE + line.slice(0, room) : `${line}\n`);
  }

  /** Takes the bar away, for good. */
  end(): void {
    if (this.isBar && this.due !== Infinity) this.stream.write(CLEAR_LINE);
    this.due = Infinity;
  }
}
