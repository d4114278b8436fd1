import { once } from 'node:events';
import { closeSync, existsSync, openSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith, gals, KARATE, start } from './gals';

/** Its report is more than a pipe holds. */
const RING = Array.from({ length: 20_000 }, (_, node) => `${node} ${(node + 1) % 20_000}\n`).join(
  '',
);

async function untilItSays({ printed }: ReturnType<typeof start>, text: string) {
  await expect.poll(() => printed.stderr, { timeout: 100_000 }).toContain(text);
}

// Windows cannot send a child process Ctrl-C.
describe.skipIf(process.platform === 'win32')('Ctrl-C', () => {
  const ENDLESS = ['--time-limit', '100000', '--threads', '1', '--json'];

  it('prints the best result so far, and ends with 130', async () => {
    const cwd = folderWith();
    const run = start(['detect', KARATE, ...ENDLESS, '--output', 'a.json'], { cwd });
    await untilItSays(run, 'Q = 0.4198');
    run.child.kill('SIGINT');
    const { status, stdout } = await run.ended;
    expect(status).toBe(130);
    expect(JSON.parse(stdout)).toMatchObject({
      stopped: true,
      modularity: expect.closeTo(0.4198, 4),
    });
    expect(readFileSync(join(cwd, 'a.json'), 'utf8')).toBe(stdout);
  });

  it('spares a file that appeared during the search', async () => {
    const cwd = folderWith();
    const run = start(['detect', KARATE, ...ENDLESS, '--output', 'a.json'], { cwd });
    await untilItSays(run, 'Q = ');
    writeFileSync(join(cwd, 'a.json'), 'new');
    run.child.kill('SIGINT');
    const { stdout, stderr } = await run.ended;
    expect(JSON.parse(stdout).nodes).toHaveLength(34);
    expect(stderr).toContain('it exists');
    expect(readdirSync(cwd)).toEqual(['a.json']);
    expect(readFileSync(join(cwd, 'a.json'), 'utf8')).toBe('new');
  });

  it('ends at once the second time, though nobody reads the result', async () => {
    const run = start(['detect', '-', ...ENDLESS], { input: RING });
    run.child.stdout?.pause();
    await untilItSays(run, 'Q = ');
    run.child.kill('SIGINT');
    await untilItSays(run, 'searched in');
    run.child.kill('SIGINT');
    expect(await once(run.child, 'exit')).toEqual([130, null]);
  });
});

describe('standard output', () => {
  it('may be closed early, which ends the command quietly', async () => {
    const run = start(['detect', '-', '--effort', 'quick', '--json'], { input: RING });
    run.child.stdout?.once('data', () => run.child.stdout?.destroy());
    const { status, stdout, stderr } = await run.ended;
    expect(stdout).not.toContain('"notices"');
    expect(status).toBe(0);
    expect(stderr).not.toMatch(/EPIPE|error|gals:/i);
  });

  it.skipIf(!existsSync('/dev/full'))('fails the command when the disk is full', async () => {
    const full = openSync('/dev/full', 'w');
    const { status, stderr } = await gals(['detect', KARATE], { stdio: ['ignore', full] });
    closeSync(full);
    expect(status).toBe(1);
    expect(stderr).toContain('no space left');
  });
});
