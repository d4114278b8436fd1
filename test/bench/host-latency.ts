import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { remark, runOn } from '../e2e/inline-support';
import { until, withVsCode, type Workbench } from '../e2e/support';
import { dataPath } from '../support/data';

const IDLE_MILLISECONDS = 10_000;

/** Lives in the extension host: the longest gap between turns of a timer that is always due. */
declare const holdWatch: { longest: number; timer: NodeJS.Timeout };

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
  const settings = { 'workbench.editorLargeFileConfirmation': 1024 };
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
  await until(`Q of ${name}`, () => remark(code, name));
  const picture = code.webview().locator('body[data-state="done"] #picture[data-nodes-drawn]');
  await picture.waitFor();
  await runOn(code, 'gals.clearResults', name);
}

async function longestHold(code: Workbench, action: () => Promise<void>): Promise<number> {
  await code.evaluate(() => {
    let last = performance.now();
    const timer = setInterval(() => {
      const now = performance.now();
      holdWatch.longest = Math.max(holdWatch.longest, now - last);
      last = now;
    }, 1);
    Object.assign(globalThis, { holdWatch: { longest: 0, timer } });
  });
  await action();
  return code.evaluate(() => {
    clearInterval(holdWatch.timer);
    return holdWatch.longest;
  });
}
