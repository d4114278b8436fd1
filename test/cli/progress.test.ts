import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { ProgressDisplay } from '../../src/cli/progress';

const best = { generation: 3, modularity: 0.41979, communityCount: 4 };
const HALF_WAY = { phase: 'searching', fraction: 0.5, seconds: 1, best } as const;

function displayOn(isTTY: boolean, columns = 80, delay = 0) {
  const written: string[] = [];
  const write = (text: unknown) => written.push(String(text)) > 0;
  return { written, display: new ProgressDisplay({ isTTY, columns, write }, delay) };
}

describe('progress', () => {
  beforeEach(() => void vi.useFakeTimers().stubEnv('TERM', 'xterm'));
  afterEach(() => void vi.useRealTimers().unstubAllEnvs());

  it('is a bar on a terminal, which is gone at the end', () => {
    const { written, display } = displayOn(true);
    display.show(HALF_WAY);
    display.end();
    vi.advanceTimersByTime(5000);
    display.show(HALF_WAY);
    expect(written).toEqual([
      '\r\x1b[KSearching  [##########----------]  50%  0 s  Q = 0.4198  4 communities',
      '\r\x1b[K',
    ]);
  });

  it('waits for work that may be quick', () => {
    const { written, display } = displayOn(true, 80, 500);
    display.draw('Writing a.pdf', 0.1);
    vi.advanceTimersByTime(1000);
    display.draw('Writing a.pdf', 0.4);
    expect(written).toEqual(['\r\x1b[KWriting a.pdf  [########------------]  40%  1 s']);
  });

  it('fits a narrow terminal', () => {
    const { written, display } = displayOn(true, 15);
    display.show(HALF_WAY);
    expect(written).toEqual(['\r\x1b[KSearching  [##']);
  });

  it('is a few plain lines in a log, even for an hour', () => {
    const { written, display } = displayOn(false);
    for (let second = 0; second < 3600; second++) {
      display.show(HALF_WAY);
      vi.advanceTimersByTime(1000);
    }
    display.end();
    expect(written[0]).toBe('Searching  50%  2 s  Q = 0.4198  4 communities\n');
    expect(written.length).toBeLessThan(40);
    expect(written.join('')).not.toContain('\x1b');
  });
});
