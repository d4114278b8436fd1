import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { problem, runOn } from '../e2e/support/editor';
import { until, withVsCode, type Workbench } from '../e2e/support';
import { dataPath } from '../support/data';

const IDLE_MILLISECONDS = 10_000;

/** Between two turns of a timer that is always due: the time that passed, and that the thread ran. */
type Hold = Record<'gap' | 'busy', number>;

/** Lives in the extension host. */
declare const holdWatch: { longest: Hold; timer: NodeJS.Timeout };

/**
 * The longest hold, in ms, of the real extension host's event loop during a run on dblp, from the command
 * until the picture and the diagnostics are there, beside the same measure with no run. The runs are
 * on the gzipped file, on the unpacked one open in the editor, and on that with an unsaved edit.
 */
export async function longestHolds() {
  const packed = new Uint8Array(readFileSync(dataPath('networks', 'dblp.tsv.gz')));
  const files = {
    'dblp.tsv.gz': packed,
    'dblp.tsv': new Uint8Array(gunzipSync(packed)),
    'first.edges': 'a b\n',
  };
  // With links on, VS Code itself scans each opened or edited file in the host, run or no run.
  const settings = { 'workbench.editorLargeFileConfirmation': 1024, 'editor.links': false };
  return withVsCode({ files, settings }, async (code) => {
    // VS Code's own start holds the loop, and is over once a first run has been drawn.
    await detect(code, 'first.edges');
    const idle = await longestHold(code, () => code.page.waitForTimeout(IDLE_MILLISECONDS));
    const gzipped = await longestHold(code, () => detect(code, 'dblp.tsv.gz'));

    // Handing an opened file to the host is VS Code's work, done whether or not there is a run.
    await code.open('dblp.tsv');
    await until('the file to reach the host', () =>
      code.evaluate(({ window }) => window.activeTextEditor?.document.fileName.endsWith('.tsv')),
    );
    const open = await longestHold(code, () => detect(code, 'dblp.tsv'));

    await code.open('dblp.tsv');
    await code.execute('type', { text: '# unsaved\n' });
    const unsaved = await longestHold(code, () => detect(code, 'dblp.tsv'));
    return { gzipped, open, unsaved, idle };
  });
}

async function detect(code: Workbench, name: string): Promise<void> {
  await runOn(code, 'gals.detectCommunities', name);
  await until(`Q of ${name}`, () => problem(code, name));
  const picture = code.webview().locator('body[data-state="done"] #picture[data-nodes-drawn]');
  await picture.waitFor();
  await runOn(code, 'gals.clearResults', name);
}

async function longestHold(code: Workbench, action: () => Promise<void>): Promise<Hold> {
  await code.evaluate(() => {
    const { existsSync, readFileSync } = process.getBuiltinModule('node:fs');
    // Only Linux tells one thread's processor time. Elsewhere it stays NaN, and so "missing".
    const path = '/proc/thread-self/schedstat';
    const isTold = existsSync(path);
    let last: Hold | undefined;
    const timer = setInterval(() => {
      const busy = isTold ? parseInt(readFileSync(path, 'latin1')) / 1e6 : NaN;
      const now = { gap: performance.now(), busy };
      for (const kind of ['gap', 'busy'] as const) {
        holdWatch.longest[kind] = Math.max(
          holdWatch.longest[kind],
          now[kind] - (last ?? now)[kind],
        );
      }
      last = now;
    }, 1);
    Object.assign(globalThis, { holdWatch: { longest: { gap: 0, busy: 0 }, timer } });
  });
  await action();
  const { gap, busy } = await code.evaluate(() => {
    clearInterval(holdWatch.timer);
    return holdWatch.longest;
  });
  return { gap, busy: busy ?? NaN };
}
