import { expect, it } from 'vitest';
import lock from '../../package-lock.json';

it('the lock file names no registry, so that it works with any mirror', () => {
  const tied = Object.entries(lock.packages).filter(([, entry]) => 'resolved' in entry);
  expect(tied.map(([path]) => path)).toEqual([]);
});
