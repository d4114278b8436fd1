import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { version } from '../../package.json';
import { ROOT } from '../../scripts/support/paths';
import { parseArguments } from '../../src/cli/arguments';
import { FLAG_SPECS, FLAGS } from '../../src/cli/flags';
import { helpText } from '../../src/cli/help';
import { COMMANDS } from '../../src/core/options';
import { describeValues } from '../../src/present/parse-options';
import { folderWith, gals, KARATE } from './gals';

describe('wrong usage', () => {
  it('ends with status 2 and names every flag at fault', async () => {
    const args = ['detect', KARATE, '--effort', 'max', '--sead', '3', '--threads=0'];
    const { status, stdout, stderr } = await gals(args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toContain('--effort takes quick, balanced or thorough, not "max"');
    expect(stderr).toContain('--sead is not an option; did you mean --seed?');
    expect(stderr).toContain('--threads takes an integer from 1 to 256, not "0"');
  });

  it.each([...FLAGS])('says what %s takes', (flag, name) => {
    const spec = FLAG_SPECS[name];
    const parse =
      (...args: string[]) =>
      () =>
        parseArguments(['detect', 'g', ...args]);
    if (spec.kind === 'switch') {
      expect(parse(`${flag}=no`)).toThrow(`${flag} takes no value`);
      return;
    }
    const takes = `takes ${describeValues(spec)}`;
    expect(parse(flag)).toThrow(`${flag} needs a value; it ${takes}`);
    expect(parse(flag, '--json')).toThrow(`${flag} needs a value`);
    if (spec.kind !== 'text' && flag !== '--output' && flag !== '--label')
      expect(parse(flag, 'wrong')).toThrow(`${flag} ${takes}`);
  });

  it.each([
    ['', 'a command is missing'],
    ['detcet g', 'did you mean detect?'],
    ['g.gml', 'g.gml is not a command; use gals detect FILE'],
    ['detect', 'needs a file'],
    ['sweep g h', 'takes one file, not 2'],
    ['compare g', 'compare takes two files of groups, not 1'],
    ['compare g h --seed 2', '--seed is not an option of gals compare'],
    ['detect - g -', 'can be read only once'],
    ['detect g h -o a.csv', 'for each of 2 files; put {name} into it'],
    ['detect g h --csv', '--csv prints the nodes of one file'],
    ['detect g --csv --json', 'cannot both be printed'],
    ['detect g --picture flow -o a.csv', '--picture needs a PNG, SVG or PDF'],
    ['detect g --width 89 -o a.svg', 'with the unit mm, cm or in, such as 89mm'],
    ['detect g --width 89in -o a.svg', 'from 30mm to 1500mm, not "89in"'],
    ['detect g --width 89mm -o a.html', '--width needs a PNG'],
    ['detect g --font-size 8 -o a.svg', '--font-size needs --width'],
    ['detect g --width 5cm --font-size 20 -o a.svg', 'Text of 20 pt needs a figure'],
    ['detect g --picture flow --labels 3 -o a.svg', '--labels has no effect on --picture flow'],
    ['detect g --picture matrix --size-by same -o a.svg', '--size-by has no effect'],
    ['detect g --view nowhere.json -o a.svg', 'neither JSON nor a file'],
    ['detect g --view {version:1} -o a.svg', 'put the JSON into a file'],
    ['compare a b --colour-by x -o a.svg', '--colour-by is not an option of gals compare'],
    ['detect g --slice 1', '--slice needs a PNG, SVG, PDF or HTML'],
    ['detect g --slice 1 --picture flow -o a.svg', 'leave out --slice'],
    ['score g', 'score needs --partition'],
    ['detect g --partition p', 'use --truth'],
    ['detect g --timeLimit 3', 'did you mean --time-limit?'],
    ['detect g --res 3', 'did you mean --resolution?'],
    ['detect g -threads 2', '-threads is not an option; did you mean --threads?'],
    ['detect g --banana', /--banana is not an option\n/],
    ['detect g --all', 'use gals COMMAND --help --all'],
    ['detect g --constructor', '--constructor is not an option'],
    ['detect g --resolution -1', '--resolution takes a positive number'],
  ])('explains "gals %s"', (line, message) => {
    expect(() => parseArguments(line.split(' ').filter(Boolean))).toThrow(message);
  });
});

describe('right usage', () => {
  it('takes flags anywhere, and a file that looks like a flag after --', () => {
    const job = parseArguments(['--count-repeats', 'detect', '-o', 'a.csv', '--', '--g']);
    expect(job).toMatchObject({
      runs: [['--g']],
      outputs: ['a.csv'],
      options: { countRepeats: true },
    });
  });

  it('prints the version', async () => {
    expect(await gals(['--version'])).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
  });

  it('has every flag in the help and in the manual', async () => {
    const stdout = COMMANDS.map((command) => helpText(command, true)).join('');
    expect(await gals(['score', '--help'])).toHaveProperty('stdout', helpText('score'));
    expect(helpText().split('\n').length).toBeLessThan(30);
    const manual = ['command-line.md', 'options.md']
      .map((page) => readFileSync(join(ROOT, 'docs', 'reference', page), 'utf8'))
      .join('');
    for (const flag of FLAGS.keys()) {
      expect(stdout).toContain(`\n  ${flag} `);
      expect(manual).toContain(`\`${flag}`);
    }
  });

  it.each(COMMANDS)('shows the common options of %s, and all with --all', async (command) => {
    const flagsIn = (help: string) => help.match(/(?<=^ {2})--[\w-]+/gm) ?? [];
    const common = (await gals([command, '--help'])).stdout;
    const all = (await gals([command, '--help', '--all'])).stdout;
    expect(flagsIn(common)).toEqual(expect.arrayContaining(['--json', '--weight']));
    expect(flagsIn(common).length).toBeLessThanOrEqual(12);
    expect(common).toContain(`all ${flagsIn(all).length}, run gals ${command} --help --all`);
    expect(flagsIn(all)).toEqual(expect.arrayContaining([...flagsIn(common), '--separator']));
  });

  it('gives examples that work', async () => {
    const { stdout } = await gals(['-h']);
    const examples = stdout.split('Examples')[1].match(/(?<=^ {2}gals )[^>\n]+/gm) ?? [];
    expect(examples).not.toEqual([]);
    const cwd = folderWith({ 'karate.gml': readFileSync(KARATE, 'utf8') });
    for (const args of examples.map((example) => example.trim().split(' '))) {
      expect(parseArguments(args)).toHaveProperty('runs', [[args[1]]]);
      if (args[1] !== 'karate.gml') continue;
      expect(await gals(args, { cwd })).toHaveProperty('status', 0);
    }
  });
});
