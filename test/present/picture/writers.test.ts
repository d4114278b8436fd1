import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it } from 'vitest';
import type { Surface } from '../../../src/present/picture/drawing';
import { useSystemFonts, widthOf } from '../../../src/present/picture/font';
import { Raster } from '../../../src/present/picture/raster';
import { pixelsOf, SHEET_WRITERS, sheetSvg, type Sheet } from '../../../src/present/picture/sheet';
import { systemFonts } from '../../../src/runtime/node/fonts/system-fonts';
import { folderWith } from '../../cli/gals';
import { installedFont, madeFont } from '../../support/fonts';
import { colourAt, decodedPng } from './support';

const INK = { size: 20, colour: '#000000' };

const sheetWith = (draw: (surface: Surface) => void, more: Partial<Sheet> = {}): Sheet => ({
  title: 'A (title) \\ 東',
  width: 300,
  height: 200,
  printedWidth: 89,
  layersOf: (surface) => ({ labels: () => draw(surface) }),
  ...more,
});

/** Red at its top left, and blue elsewhere. */
const ground = new Raster({ width: 100, height: 50 }, 7, '#0000ff');
ground.polygon([[0, 0, 50, 0, 50, 25, 0, 25]], { fill: '#ff0000' });

const ALL_KINDS = sheetWith(
  (surface) => {
    surface.polygon([[80, 30, 160, 30, 160, 90, 80, 90]], { fill: '#00ff00', opacity: 0.5 });
    surface.circle({ x: 220, y: 50 }, 30, { fill: '#e69f00', stroke: '#000000', width: 6 });
    surface.line(
      { x: 0, y: 110 },
      { x: 300, y: 110 },
      { stroke: '#cc79a7', width: 8, dashed: true },
    );
    surface.text('Łódź (O)', { x: 60, y: 150 }, { ...INK, align: 'start', halo: '#ffff00' });
    surface.text('Київ', { x: 290, y: 180 }, { ...INK, align: 'end', bold: true });
    surface.text('Upward', { x: 20, y: 195 }, { ...INK, align: 'start', upward: true });
  },
  { ground: { bitmap: ground, frame: { width: 100, height: 50 } } },
);

afterEach(() => useSystemFonts(undefined));

describe('a PNG', () => {
  const pngOf = (more: Partial<Sheet>, size?: number) =>
    decodedPng(SHEET_WRITERS.png({ ...ALL_KINDS, ...more }, size).bytes);

  it('gives its resolution, which is 300 dots per inch unless it has a size', () => {
    expect(pngOf({})).toMatchObject({ ...pixelsOf(ALL_KINDS), width: 1051, dotsPerMetre: 11811 });
    expect(pngOf({}, 890)).toMatchObject({ width: 890, dotsPerMetre: 10000 });
    expect(pngOf({ printedWidth: undefined }, 200).dotsPerMetre).toBeUndefined();
  });

  it('has fewer dots per inch rather than too many pixels', () => {
    const wide = { printedWidth: 1000, height: 3, ground: undefined };
    expect(pngOf(wide)).toMatchObject({ width: 8000, dotsPerMetre: 8000 });
    const noticeAt = (size?: number) => SHEET_WRITERS.png({ ...ALL_KINDS, ...wide }, size).notice;
    expect(noticeAt()?.message).toContain('only 203 dots per inch');
    expect(noticeAt(200)).toBeUndefined();
  });

  it('fits the ground into its frame', () => {
    const png = pngOf({}, 600);
    const colours = [
      [98, 48],
      [101, 48],
      [98, 51],
      [199, 10],
      [201, 10],
    ].map(([x, y]) => colourAt(png, x, y));
    expect(colours).toEqual(['#ff0000', '#0000ff', '#0000ff', '#0000ff', '#ffffff']);
  });
});

describe('an SVG', () => {
  it('has its printed size, and layers for Inkscape', () => {
    const svg = sheetSvg(ALL_KINDS);
    expect(svg).toContain('width="89mm" height="59.333mm" viewBox="0 0 300 200"');
    expect(svg).toContain('xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"');
    expect(svg.match(/(?<=inkscape:groupmode="layer" inkscape:label=")\w+/g)).toEqual([
      'Background',
      'Labels',
    ]);
  });

  it('fixes the width of a text in a badge, and of no other', () => {
    const svg = sheetSvg(
      sheetWith((surface) => {
        surface.text('Wi0', { x: 9, y: 9 }, { ...INK, fitted: true });
        surface.text('Wi0', { x: 9, y: 9 }, INK);
      }),
    );
    expect(svg.match(/textLength="[\d.]+"/g)).toEqual([
      `textLength="${(20 * widthOf('Wi0', false)).toFixed(2)}"`,
    ]);
  });

  it('keeps a text from right to left on the same side of its place', () => {
    const svg = sheetSvg(
      sheetWith((surface) => surface.text('אב', { x: 9, y: 9 }, { ...INK, align: 'start' })),
    );
    expect(svg).toContain('text-anchor="end" direction="rtl"');
  });
});

it('a PDF has the same bytes each time, and says which letters it lacks', () => {
  expect(SHEET_WRITERS.pdf(ALL_KINDS)).toEqual({ bytes: SHEET_WRITERS.pdf(ALL_KINDS).bytes });
  const { notice } = SHEET_WRITERS.pdf(
    sheetWith((surface) => surface.text('東', { x: 9, y: 9 }, INK)),
  );
  expect(notice?.message).toContain('The PDF lacks letters in 1 label, such as "東"');
});

describe.skipIf(spawnSync('pdfinfo', ['-v']).error)('a PDF, as Poppler reads it,', () => {
  function poppler(program: string, sheet: Sheet, ...flags: string[]) {
    const path = join(folderWith(), 'a.pdf');
    writeFileSync(path, SHEET_WRITERS.pdf(sheet).bytes);
    const { stdout, stderr } = spawnSync(
      program,
      [...flags, path, ...(program === 'pdftotext' ? ['-'] : [])],
      { maxBuffer: 2 ** 24 },
    );
    // It mends a damaged file, and says so here.
    expect(String(stderr)).toBe('');
    return stdout;
  }

  /** The number of values in the PDF or the PNG that the other has nowhere within one pixel. */
  function differenceOf(sheet: Sheet) {
    const { pixels } = decodedPng(SHEET_WRITERS.png(sheet, 600).bytes);
    const drawn = poppler('pdftoppm', sheet, '-scale-to-x', '600', '-scale-to-y', '400').subarray(
      -pixels.length,
    );
    const steps = [-1800, 0, 1800].flatMap((row) => [row - 3, row, row + 3]);
    const strays = (one: Uint8Array, other: Uint8Array) =>
      one.filter((value, at) => {
        if (Math.abs(value - other[at]) <= 64) return false;
        const near = steps.map((step) => other[at + step] ?? other[at]);
        return value < Math.min(...near) - 64 || value > Math.max(...near) + 64;
      }).length;
    return strays(pixels, drawn) + strays(drawn, pixels);
  }

  it('is as wide as asked', () => {
    const info = String(poppler('pdfinfo', ALL_KINDS));
    expect(info).toMatch(/Page size: +252\.283 x 168\.189 pts/);
    expect(info).toContain(ALL_KINDS.title);
  });

  it('has each text once, in embedded subsets of fonts', () => {
    const texts = String(poppler('pdftotext', ALL_KINDS, '-raw'))
      .trim()
      .split('\n');
    expect(texts).toEqual(['Łódź (O)', 'Київ', 'Upward']);
    const fonts = String(poppler('pdffonts', ALL_KINDS)).trim().split('\n').slice(2);
    expect(fonts).toEqual(
      ['Regular', 'Bold'].map((weight) =>
        expect.stringMatching(`^[A-Z]{6}\\+Arimo-${weight} +CID Type 0C +Identity-H +yes yes yes`),
      ),
    );
  });

  it('shows what the PNG shows', () => {
    // The PNG's halo is ten copies of the text, so a few pixels of its rim differ.
    expect(differenceOf(ALL_KINDS)).toBeLessThan(30);
  });

  it('draws and gives back letters from the fonts of the system', () => {
    const folder = folderWith();
    const han = Array.from({ length: 300 }, (_, at) => String.fromCodePoint(0x4e00 + at)).join('');
    writeFileSync(join(folder, 'a.otf'), madeFont('Made', han));
    writeFileSync(join(folder, 'b.ttf'), installedFont('noto-sans-devanagari', 'devanagari'));
    useSystemFonts(() => systemFonts([folder]));
    const texts = ['A शिक्षा हिन्दी', ...(han.match(/.{30}/g) ?? [])];
    const sheet = sheetWith((surface) =>
      texts.forEach((text, line) =>
        surface.text(
          text,
          { x: 150, y: line ? 50 + 14 * line : 25 },
          { ...INK, size: line ? 10 : 40 },
        ),
      ),
    );
    expect(
      String(poppler('pdftotext', sheet, '-raw'))
        .trim()
        .split('\n'),
    ).toEqual(texts);
    expect(differenceOf(sheet)).toBe(0);
  });
});
