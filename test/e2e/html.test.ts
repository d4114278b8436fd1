import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import AxeBuilder from '@axe-core/playwright';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { BROWSER_FLAGS, ensureBrowser } from '../../scripts/support/browser';
import { packed, unpacked } from '../../src/present/page/data';
import { folderWith, gals, KARATE } from '../cli/gals';
import { story } from '../present/picture/story';
import { edgeListOf, plantedPairs } from '../support/generators';

let browser: Browser;
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: await ensureBrowser(), args: BROWSER_FLAGS });
});
afterAll(() => browser.close());

async function exported(input: string, ...flags: string[]) {
  const path = join(folderWith(), 'map.html');
  const { status, stderr } = await gals([
    'detect',
    input,
    '--effort',
    'quick',
    '--output',
    path,
    ...flags,
  ]);
  expect(status, stderr).toBe(0);
  return path;
}

function inputOf(text: string) {
  return join(folderWith({ graph: text }), 'graph');
}

/** `trouble` collects errors, violations of the page's policy, dialogs, and requests for anything else. */
async function open(path: string, options: BrowserContextOptions = {}) {
  const context = await browser.newContext({ offline: true, reducedMotion: 'reduce', ...options });
  onTestFinished(() => context.close());
  const page = await context.newPage();
  const url = pathToFileURL(path).href;
  const trouble: string[] = [];
  page.on('request', (request) => request.url() !== url && trouble.push(request.url()));
  page.on('console', (message) => message.type() === 'error' && trouble.push(message.text()));
  page.on('pageerror', (error) => trouble.push(error.message));
  page.on('dialog', (dialog) => (trouble.push(dialog.message()), dialog.dismiss()));
  await page.goto(url);
  return { page, trouble };
}

async function drawn(page: Page, fact: string) {
  return Number(await page.locator('#picture[data-sharp]').getAttribute(`data-${fact}`));
}

async function find(page: Page, text: string) {
  await page.getByRole('combobox', { name: 'Find a node' }).fill(text);
  await page.keyboard.press('Enter');
}

test('the reader switches to the neutral layout and to the matrix', async () => {
  const { page, trouble } = await open(await exported(KARATE));
  for (const kind of ['neutral', 'matrix']) {
    await page.getByLabel('Show').selectOption(kind);
    await page.locator(`#picture[data-sharp][data-kind=${kind}]`).waitFor();
  }
  await page.locator('#picture').click();
  await expect.poll(() => page.locator('#card h3').textContent()).toMatch(/^Neighbours/);
  expect(trouble).toEqual([]);
});

test('the page shows the map, a card and the table, offline', async () => {
  const { page, trouble } = await open(await exported(KARATE));
  expect(await drawn(page, 'nodes-drawn')).toBe(34);
  expect(await page.title()).toBe('4 communities, Q = 0.4198');

  await find(page, '34');
  await expect.poll(() => page.locator('#card h3').textContent()).toBe('Neighbours (17)');
  await expect.poll(() => drawn(page, 'lifted')).toBe(18);

  const sizes = page.locator('tbody td:first-of-type');
  expect(await sizes.allTextContents()).toEqual(['12', '11', '6', '5']);
  await page.getByRole('button', { name: 'Nodes' }).dblclick();
  await expect.poll(() => sizes.allTextContents()).toEqual(['5', '6', '11', '12']);
  await page.locator('tbody button').first().press('Enter');
  await expect.poll(() => page.locator('#card h3').textContent()).toBe('Members (5)');

  await page.getByLabel('Colour').selectOption('degree');
  await expect.poll(() => page.locator('#legend').textContent()).toContain('Degree');
  expect(await page.locator('.colour:visible').count()).toBe(0);
  expect(trouble).toEqual([]);
});

test('with times, the slider and the events choose the slice of map and card', async () => {
  const input = inputOf(story());
  const { page, trouble } = await open(await exported(input, '--time', 'when', '--slice', '2002'));
  expect(await drawn(page, 'nodes-drawn')).toBe(19);
  await find(page, 'b0');
  await expect.poll(() => page.locator('#card h3').textContent()).toBe('Neighbours in 2002 (12)');
  await page.getByRole('button', { name: /splits/ }).click();
  await expect.poll(() => page.locator('#card h3').textContent()).toBe('Neighbours in 2003 (5)');
  await expect.poll(() => drawn(page, 'moved')).toBe(6);
  await page.getByRole('slider', { name: 'Time' }).press('Home');
  await expect.poll(() => drawn(page, 'nodes-drawn')).toBe(25);
  expect(await page.locator('#flow .block').count()).toBe(7);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  expect(trouble).toEqual([]);
});

test('the table fits at 1280 pixels, and its edge cuts no number', async () => {
  const { page } = await open(await exported(KARATE), { viewport: { width: 1280, height: 720 } });
  const scroller = page.locator('.scroller');
  expect(await scroller.evaluate((frame) => frame.scrollWidth - frame.clientWidth)).toBe(0);
  await page.setViewportSize({ width: 360, height: 720 });
  await scroller.evaluate(
    (frame) => (frame.scrollLeft = frame.scrollWidth - frame.clientWidth - 20),
  );
  await expect.poll(() => page.locator('[data-cut=right]').allTextContents()).toContain('0.1404');
});

test('Show all removes the filters, and keeps the rest of the view', async () => {
  const nodes = [
    { id: 'a', x: 0, y: 0 },
    { id: 'b', x: 1, y: 0 },
    { id: 'c', x: 2, y: 1 },
    { id: 'd' },
  ];
  const edges = [
    ['a', 'b'],
    ['b', 'c'],
    ['c', 'd'],
  ];
  const path = await exported(inputOf(JSON.stringify({ nodes, edges })));
  const view = { fileCoordinates: true, neighbourhood: { id: 'a', steps: 1 } };
  const withView = (text: string) =>
    Buffer.from(packed({ ...unpacked(Buffer.from(text, 'base64')), view })).toString('base64');
  writeFileSync(path, readFileSync(path, 'utf8').replace(/(?<=data-version="1">)[^<]+/, withView));
  const { page } = await open(path);
  expect(await drawn(page, 'nodes-drawn')).toBe(2);
  await page.getByRole('button', { name: 'Show all' }).click();
  await expect.poll(() => drawn(page, 'nodes-drawn')).toBe(3);
});

test('a network too large to list is painted, and zooms by button and by touch', async () => {
  const pairs = plantedPairs({ groups: 12, size: 100, zIn: 8, zOut: 1 });
  const { page, trouble } = await open(await exported(inputOf(edgeListOf(pairs))), {
    hasTouch: true,
    viewport: { width: 420, height: 800 },
  });
  expect(await drawn(page, 'nodes-drawn')).toBe(1200);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(420);
  const picture = () => page.locator('#picture[data-sharp]').screenshot();
  const whole = await picture();
  await page.getByRole('button', { name: 'Zoom in' }).tap();
  await expect.poll(async () => (await picture()).equals(whole)).toBe(false);

  await find(page, '7');
  await page.getByRole('button', { name: 'Show all' }).tap();
  await expect.poll(() => page.locator('#card h2').count()).toBe(0);
  expect(trouble).toEqual([]);
});

test('labels and attributes stay text', async () => {
  const label = '</script><img src=x onerror=alert(1)><!-- Zoë';
  const nodes = [{ id: 'a', label, '<i>': '<u>x</u>' }, { id: 'b' }, { id: 'c' }];
  const edges = [
    ['a', 'b'],
    ['a', 'c'],
  ];
  const { page, trouble } = await open(await exported(inputOf(JSON.stringify({ nodes, edges }))));
  await find(page, 'zoe');
  await expect.poll(() => page.locator('#card h2').textContent()).toBe(label);
  expect(await page.locator('#card dl').textContent()).toContain('<i><u>x</u>');
  expect(await page.locator('tbody').textContent()).toContain(label);
  expect(await page.locator('img, i, u').count()).toBe(0);
  expect(trouble).toEqual([]);
});

test.each(['light', 'dark'] as const)('the %s page passes an axe check', async (colorScheme) => {
  const { page } = await open(await exported(KARATE), { colorScheme });
  await find(page, '1');
  await page.getByLabel('Colour').selectOption('degree');
  await page.locator('#legend').waitFor();
  await page.getByRole('combobox', { name: 'Find a node' }).fill('2');
  await page.getByRole('listbox').waitFor();
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
});

test('a damaged page says so', async () => {
  const path = await exported(KARATE);
  writeFileSync(path, readFileSync(path, 'utf8').replace(/(data-version="1">.{40})[^<]+/, '$1'));
  const { page } = await open(path);
  await expect.poll(() => page.locator('body').innerText()).toContain('cannot be shown');
});
