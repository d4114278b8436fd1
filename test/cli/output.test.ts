import { closeSync, linkSync, mkdirSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith, gals, galsJson, KARATE, TWO_TRIANGLES } from './gals';

// A run that got as far as the search would outlast the test.
const ENDLESS = ['--time-limit', '100000'];

describe('--output', () => {
  it.each([
    ['a.csv', /community/],
    ['a.GML', /^\s*graph\s*\[/m],
    ['a.graphml', /<graphml/],
    ['a.gexf', /<gexf/],
    ['a.cyjs', /"elements"/],
    ['a.png', /^.PNG/],
    ['a.svg', /<svg/],
    ['a.html', /^<!doctype html>/i],
  ])('writes %s in the format of its ending, and nothing else', async (name, mark) => {
    const cwd = folderWith();
    const { status, stdout } = await gals(['detect', KARATE, '--output', name], { cwd });
    expect(status).toBe(0);
    expect(stdout).toContain('Q = 0.4198');
    expect(readdirSync(cwd)).toEqual([name]);
    expect(readFileSync(join(cwd, name), 'utf8')).toMatch(mark);
  });

  it('gives a picture the size that --size asks for', async () => {
    const cwd = folderWith();
    await gals(['detect', KARATE, '--output', 'a.png', '--size', '640'], { cwd });
    const png = readFileSync(join(cwd, 'a.png'));
    expect(Math.max(png.readUInt32BE(16), png.readUInt32BE(20))).toBe(640);
  });

  it('writes a CSV that gals score takes back', async () => {
    const cwd = folderWith();
    const found = await galsJson(['detect', KARATE, '--output', 'found.csv'], { cwd });
    const scored = await galsJson(['score', KARATE, '--partition', 'found.csv'], { cwd });
    expect(scored.modularity).toBeCloseTo(found.modularity, 12);
  });

  it('replaces a file only with --force', async () => {
    const cwd = folderWith({ 'a.json': 'old' });
    const args = ['detect', KARATE, '--json', '--output', 'a.json'];
    const refused = await gals([...args, ...ENDLESS], { cwd });
    expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining('add --force') });
    expect(readFileSync(join(cwd, 'a.json'), 'utf8')).toBe('old');
    const { stdout } = await gals([...args, '--force'], { cwd });
    expect(readFileSync(join(cwd, 'a.json'), 'utf8')).toBe(stdout);
  });

  it.each([
    ['detect', 'g.csv'],
    ['detect', 'link.csv'],
    ['detect', '-'],
    ['detect', KARATE, '--truth', 'g.csv'],
    ['score', KARATE, '--partition', 'g.csv'],
  ])('never replaces an input: %s %s', async (...args) => {
    const cwd = folderWith({ 'g.csv': TWO_TRIANGLES });
    linkSync(join(cwd, 'g.csv'), join(cwd, 'link.csv'));
    const opened = openSync(join(cwd, 'g.csv'), 'r');
    const stdio = [args[1] === '-' ? opened : null];
    const ended = await gals([...args, '--output', './g.csv', '--force'], { cwd, stdio });
    closeSync(opened);
    expect(ended).toMatchObject({ status: 2, stderr: expect.stringContaining('is an input') });
    expect(readFileSync(join(cwd, 'g.csv'), 'utf8')).toBe(TWO_TRIANGLES);
  });

  it.each([
    ['a.xlsx', 2, '.csv, .json, .gml, .graphml, .gexf, .cyjs, .png, .svg, .pdf or .html'],
    ['folder.csv', 2, 'not a regular file'],
    ['nowhere/a.csv', 1, 'cannot be written (its folder does not exist)'],
  ])('refuses %s before the search', async (name, status, message) => {
    const cwd = folderWith();
    mkdirSync(join(cwd, 'folder.csv'));
    const ended = await gals(['detect', KARATE, '--output', name, ...ENDLESS], { cwd });
    expect(ended).toMatchObject({ status, stderr: expect.stringContaining(message) });
    expect(readdirSync(cwd)).toEqual(['folder.csv']);
  });
});
