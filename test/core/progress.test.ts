import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Reporter } from '../../src/core/progress';

beforeEach(() => void vi.useFakeTimers({ toFake: ['performance'] }));
afterEach(() => void vi.useRealTimers());

/** How many slices of 50 ms a query gets, of those that it needs, before the run goes on. */
async function slicesInOnePause(needed: number, stopAfter = Infinity) {
  let slices = 0;
  const reporter = new Reporter({
    onProgress: () => undefined,
    stopRequested: () => slices >= stopAfter,
    isAnswering() {
      vi.advanceTimersByTime(50);
      return ++slices < needed;
    },
  });
  expect(reporter.takeTurn()).toBeUndefined();
  vi.advanceTimersByTime(50);
  await reporter.takeTurn();
  return slices;
}

it('a run waits for a query, but not for long, and not after Stop', async () => {
  expect(await slicesInOnePause(3)).toBe(3);
  expect(await slicesInOnePause(100)).toBe(8);
  expect(await slicesInOnePause(100, 2)).toBe(2);
});
