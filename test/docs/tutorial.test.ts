import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith, gals, KARATE } from '../cli/gals';
import { tutorialCommands } from '../support/tutorial';

const commands = tutorialCommands();

function patternOf(shown: string) {
  const literal = shown.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return new RegExp(`^${literal.replace(/^…\n/gm, '(?:.*\n)+')}$`);
}

test('the tutorial ends with a figure', () => {
  expect(commands.at(-1)?.args).toContain('figure.pdf');
});

test.each(commands.map((command) => [command.args.join(' '), command] as const))(
  'gals %s prints what the tutorial shows',
  async (_, { args, shown }) => {
    const cwd = folderWith({ 'karate.gml': readFileSync(KARATE, 'utf8') });
    const { status, stdout } = await gals(args, { cwd, onTerminal: true });
    expect(status).toBe(0);
    expect(stdout).toMatch(patternOf(shown));
    expect(readdirSync(cwd).sort()).toEqual(args.filter((word) => /\.[a-z]+$/.test(word)).sort());
  },
);
