import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { parseArguments } from '../../src/cli/arguments';
import { table } from '../../src/cli/text';
import { flagsText, shellAt, shellWord } from '../../src/present/flags';
import { remainderText } from '../../src/present/progress-text';
import { endOfPath, quoted, shortened } from '../../src/present/wording';

test('text is shortened between characters, and only if it is too long', () => {
  expect(['abcd', 'abcde', '😀😀😀😀', 'ab😀😀😀'].map((text) => shortened(text, 4))).toEqual([
    'abcd',
    'abc…',
    '😀😀😀😀',
    'ab😀…',
  ]);
  expect(quoted('😀'.repeat(41))).toBe(`"${'😀'.repeat(39)}…"`);
});

test.each([
  [undefined, undefined],
  [0.2, 'about 1 s left'],
  [22, 'about 20 s left'],
  [100, 'about 2 min left'],
])('%s seconds left read %j', (secondsLeft, text) => {
  expect(remainderText({ phase: 'searching', fraction: 0.5, seconds: 1, secondsLeft })).toBe(text);
});

test('a Windows path is quoted in the way that cmd understands', () => {
  expect(shellWord('C:\\my data\\nodes.csv')).toBe('"C:\\my data\\nodes.csv"');
});

test.skipIf(process.platform === 'win32')('a shell reads each word as it was', () => {
  const words = ['a b', "it's", 'C:\\a\\b', '\\\\host\\a', 'a\\', '$HOME', '"', '`', '*', '', '~'];
  const { stdout } = spawnSync('sh', [
    '-c',
    `printf '%s\\n' ${words.map((word) => shellWord(word)).join(' ')}`,
  ]);
  expect(String(stdout).split('\n').slice(0, -1)).toEqual(words);
});

test.each([
  ['/usr/bin/zsh', String.raw`'{"a":"it'\''s 5%\\"}'`],
  ['/opt/bin/fish', String.raw`'{"a":"it\'s 5%\\\\"}'`],
  ['C:\\Program Files\\PowerShell\\7\\pwsh.exe', String.raw`'{"a":"it''s 5%\\"}'`],
  ['C:\\Windows\\powershell.exe', String.raw`'{\"a\":\"it''s 5%\\\\\"}'`],
  ['C:\\Windows\\System32\\CMD.EXE', String.raw`"{""a"":""it's 5"^%"\\\\""}"`],
])('JSON is quoted for %s', (path, quoted) => {
  expect(shellWord(JSON.stringify({ a: "it's 5%\\" }), shellAt(path))).toBe(quoted);
});

test('a value that begins like a flag can be typed as it is shown', () => {
  const flags = flagsText({ weight: '--w', seed: -1 }).split(' ');
  expect(parseArguments(['detect', 'g', ...flags])).toMatchObject({
    options: { weight: '--w', seed: -1 },
  });
});

test("the terminal's columns stay in line with wide characters and accents", () => {
  const columns = [
    { title: 'Hub', type: 'text' },
    { title: 'N', type: 'integer' },
  ] as const;
  const rows = ['東京都', 'Zoe\u0308'].map((name) => [name, '1']);
  expect(table({ columns, rows, total: 2 })).toEqual([
    '  Hub     N',
    '  東京都  1',
    '  Zoe\u0308     1',
  ]);
});

test.each([
  ['packages/billing/src/services/token.ts', '…/services/token.ts'],
  ['packages\\billing\\src\\controllers\\token.ts', '…\\token.ts'],
  ['https://example.org/people/ann-example/', '…/ann-example/'],
  ['org.example.billing.tokens.Service', '…tokens.Service'],
  ['billing::tokens::service::refresh', '…service::refresh'],
  ['src/a/token.ts', 'src/a/token.ts'],
  ['ann.b.example@mail.example.org', 'ann.b.example@mail.example.org'],
  ['Sales / Marketing / Public relations', 'Sales / Marketing / Public relations'],
  ['Hydroxymethylglutaryl-CoA.1', 'Hydroxymethylglutaryl-CoA.1'],
])('a long path keeps its end, and other names stay: %s', (name, expected) => {
  expect(endOfPath(name, 20)).toBe(expected);
});
