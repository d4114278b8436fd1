import { readFileSync } from 'node:fs';
import type { Reporter, TestModule } from 'vitest/node';
import { hasData } from './data';

/** Says in one line which suites did not run in full for want of the data. */
export const skippedReporter: Reporter = {
  onTestRunEnd(modules) {
    if (hasData) return;
    const names = modules.filter(needsData).map((module) => module.relativeModuleId);
    if (names.length === 0) return;
    console.log(`GALS_DATA is not set, so tests were skipped in: ${names.sort().join(', ')}`);
  },
};

// By the source and not by the results, since a suite made from a data file has no tests without it.
function needsData(module: TestModule): boolean {
  return /\bhasData\b/.test(readFileSync(module.moduleId, 'utf8'));
}
