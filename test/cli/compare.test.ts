import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith, gals, galsJson } from './gals';

const FILES = {
  'a.csv': 'node,group\nann,3\nbob,3\ncy,3\ndee,3\ned,3\nflo,4\ngus,4\nhal,4\n',
  'b.txt': 'ann 1\nbob 1\ncy 1\ndee 5\ned 5\nflo 2\ngus 2\nida 2\n',
};

describe('gals compare', () => {
  it('tells the differences first, and draws them', async () => {
    const cwd = folderWith(FILES);
    const args = ['compare', 'a.csv', '-', '-o', '{name}.svg', '-o', 'c.png', '--size', '200'];
    const { status, stdout, stderr } = await gals(args, { cwd, input: FILES['b.txt'] });
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /^2 of 7 nodes disagree\.\n[^]*A's 3 is B's 1 and 5, where dee and ed disagree\.\n[^]*AMI 0\.6147/,
    );
    expect(stderr).toContain('warning: Left out 1 node with a group only in "a.csv": "hal".');
    expect(readFileSync(join(cwd, 'a.svg'), 'utf8')).toContain('2 of 7 nodes disagree');
    expect(readFileSync(join(cwd, 'c.png')).readUInt32BE(16)).toBe(200);
  });

  it('prints a document', async () => {
    // The scores are those of scikit-learn and igraph.
    expect(await galsJson(['compare', 'a.csv', 'b.txt'], { cwd: folderWith(FILES) })).toMatchObject(
      {
        version: 1,
        nodes: 7,
        onlyInFirst: 1,
        onlyInSecond: 1,
        ami: expect.closeTo(0.6146969574, 9),
        nmi: expect.closeTo(0.7133884404, 9),
        ari: expect.closeTo(0.4424778761, 9),
        variationOfInformation: expect.closeTo(0.4807226193, 9),
        differences: [
          { kind: 'split', first: ['3'], second: ['1', '5'], nodes: [{ id: 'dee' }, { id: 'ed' }] },
        ],
        crossings: [
          { first: '3', second: '1', nodes: 3 },
          { first: '3', second: '5', nodes: 2 },
          { first: '4', second: '2', nodes: 2 },
        ],
      },
    );
  });

  it.each([
    [['a.csv', 'none.csv'], 1, /^none\.csv: there is no such file/],
    [['a.csv', 'c.txt'], 1, /^gals: The files give groups to no node in common/],
    [['a.csv', 'b.txt', '-o', 'c.csv'], 2, /must end in \.png, \.svg or \.pdf/],
  ])('refuses %j', async (args, status, stderr) => {
    const cwd = folderWith({ ...FILES, 'c.txt': 'x 1\ny 1\n' });
    expect(await gals(['compare', ...args], { cwd })).toEqual({
      status,
      stdout: '',
      stderr: expect.stringMatching(stderr),
    });
  });
});
