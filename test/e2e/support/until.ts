import { setTimeout as pause } from 'node:timers/promises';

/** Only catches hangs, so it allows for a very busy machine. */
export const PATIENCE = 120_000;

/** Asks again and again until the answer is truthy, and returns it. */
export async function until<Value>(what: string, check: () => Value, timeout = PATIENCE) {
  const deadline = Date.now() + timeout;
  for (;;) {
    const value = await check();
    if (value) return value;
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}.`);
    await pause(50);
  }
}
