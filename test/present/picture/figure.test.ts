import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import type { Result } from '../../../src/core/result';
import { textOutlineOf, widthOf } from '../../../src/present/picture/font';
import { Raster } from '../../../src/present/picture/raster';
import type { PictureExport } from '../../../src/present/picture/requests';
import { SvgSurface } from '../../../src/present/picture/svg';
import { pictureFile, pictureSvg } from '../../../src/runtime/queries/picture';
import { chainOfGroups, edgeList, twoTriangles } from '../../core/layout/graphs';
import { resultOf } from '../../support/result';
import { colourAt, decodedPng, TASK } from './support';

interface Parsed {
  name: string;
  attributes: Record<string, string>;
  /** The id of the nearest element around it that has one. */
  layer?: string;
  text: string;
}

/** Throws unless `svg` is well-formed. */
function parse(svg: string) {
  const [all, open]: Parsed[][] = [[], []];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    open.push({ name, attributes, layer: attributes.id ?? open.at(-1)?.layer, text: '' });
    all.push(open[open.length - 1]);
  });
  parser.on('text', (text) => void (open.length > 0 && (open[open.length - 1].text += text)));
  parser.on('closetag', () => void open.pop());
  parser.write(svg).close();
  const find = (layer: string, name: string) =>
    all
      .filter((item) => item.layer === layer && item.name === name)
      .map(({ attributes }) => attributes);
  const texts = (layer: string) =>
    all.filter((item) => item.layer === layer && item.name === 'text').map(({ text }) => text);
  return { svg, all, find, texts };
}

const figureOf = async (result: Result, input: PictureExport = {}) =>
  parse(await pictureSvg(result, input, TASK));

const KEY_FILL = '#d9d9d9';
const LABELS = ['<b>bold</b>', '</svg>', '=1+1', 'a<!--b', ']]>', "it's"];
const triangles = twoTriangles(LABELS, (node) => (node < 2 ? 'red' : '<blue>'));
const result = await resultOf(triangles);

describe('the SVG', () => {
  it('holds every node and edge, a legend and a caption', async () => {
    const { svg, find, texts } = await figureOf(result);
    expect([find('nodes', 'circle').length, find('edges', 'line').length]).toEqual([6, 7]);
    expect([find('regions', 'path').length, find('edges', 'path').length]).toEqual([2, 0]);
    const fillsIn = (layer: string) => new Set(find(layer, 'circle').map(({ fill }) => fill));
    expect(fillsIn('legend')).toEqual(fillsIn('nodes').add(KEY_FILL));
    expect(texts('caption')[0]).toBe('2 communities, Q = 0.3571');
    expect(svg).not.toMatch(/NaN|undefined|Infinity/);
  });

  it('keeps markup in labels as text', async () => {
    const { all, texts } = await figureOf(result);
    expect(texts('labels')).toEqual(expect.arrayContaining(LABELS));
    expect(all.filter(({ name }) => name === 'b')).toEqual([]);
  });

  it('stays well-formed whatever the characters', () => {
    const { all } = parse(
      new SvgSurface().document('a\u0000\ud800&😀', { width: 1, height: 1 }, 1),
    );
    expect(all[1].text).toBe('a\ufffd\ufffd&😀');
  });

  it('shows a chosen community alone, and says so', async () => {
    const { find, texts } = await figureOf(result, { view: { communities: [1] } });
    const samples = find('legend', 'circle').filter(({ fill }) => fill !== KEY_FILL);
    expect([find('nodes', 'circle').length, samples.length]).toEqual([3, 1]);
    expect(texts('caption').join(' ')).toMatch(/ Shown: 3 of 6 nodes\.$/);
  });

  it('marks the nodes that disagree with their known group, and shows direction as arrows', async () => {
    const { all, find, texts } = await figureOf(
      await resultOf(triangles, { truth: 'team', directed: true }),
    );
    // Node 2 is blue, and in the community of the red ones. The mark comes after the six nodes.
    const circles = find('nodes', 'circle');
    const distances = circles.map(({ cx, cy }) =>
      Math.hypot(+cx - +circles[6].cx, +cy - +circles[6].cy),
    );
    const titles = all.filter(({ layer, name }) => layer === 'nodes' && name === 'title');
    expect(circles).toHaveLength(7);
    expect(titles[distances.indexOf(Math.min(...distances.slice(0, 6)))].text).toBe(LABELS[2]);
    expect(texts('legend')).toContain('disagrees with its known group');
    expect(find('edges', 'path')).toHaveLength(7);
    expect(texts('caption').join()).toMatch(/directed Q.*NMI 0\.\d{4}/);
  });

  it('fades uncertain nodes, and divides those in several communities', async () => {
    const stability = {
      runs: 10,
      node: Float64Array.of(0.5, 1, 1, 1, 1, 1),
      community: Float64Array.of(0.9, 1),
    };
    const { find, texts } = await figureOf({ ...result, stability, overlap: new Map([[2, [1]]]) });
    const usual = find('legend', 'circle')
      .slice(0, 2)
      .map(({ fill }) => fill);
    expect(find('nodes', 'circle').filter(({ fill }) => !usual.includes(fill))).toHaveLength(1);
    expect(find('nodes', 'path').map(({ fill }) => fill)).toEqual(usual);
    expect(texts('legend')).toEqual(
      expect.arrayContaining(['uncertain', 'in several communities']),
    );
  });

  it('draws loops, and negative edges as dashed lines', async () => {
    const text = 'a b 1\nb c 1\nc a 1\nd e 1\ne f 1\nf d 1\nc d -2\na a 1\n';
    const signed = await resultOf(text, { negative: 'signed' });
    const { find, texts } = await figureOf(signed);
    const circles = await figureOf(signed, { view: { circles: true } });
    expect(circles.find('edges', 'line')).toMatchObject([{ 'stroke-dasharray': '4' }]);
    expect(find('edges', 'circle')).toHaveLength(1);
    expect(find('edges', 'line').filter((line) => line['stroke-dasharray'])).toHaveLength(1);
    expect(texts('legend')).toContain('negative edge');
  });

  it('of a large network embeds one image, and keeps its labels as text', async () => {
    const large = await resultOf(edgeList(chainOfGroups(10, 700)), { effort: 'quick' });
    const { all, texts } = await figureOf(large, { size: 700 });
    const images = all.filter(({ name }) => name === 'image');
    expect(images).toHaveLength(1);
    const { width } = decodedPng(
      Buffer.from(images[0].attributes['xlink:href'].split(',')[1], 'base64'),
    );
    const scale = Number(all[0].attributes.width) / Number(all[0].attributes.viewBox.split(' ')[2]);
    expect(Math.abs(width - Number(images[0].attributes.width) * scale)).toBeLessThan(2);
    expect(all.length).toBeLessThan(4000);
    expect(
      texts('labels').filter((text) => text.startsWith('around')).length,
    ).toBeGreaterThanOrEqual(10);
  });
});

describe('the PNG', () => {
  it.each([200, 777])('has %d pixels on its longer side', async (size) => {
    for (const view of [{}, { communities: [0] }, { circles: true }]) {
      const { width, height } = decodedPng(
        (await pictureFile(result, { format: 'png', size, view }, TASK)).bytes,
      );
      expect(Math.max(width, height)).toBe(size);
    }
  });

  it('shows what the SVG shows', async () => {
    const { bytes, notice } = await pictureFile(result, { format: 'png', size: 900 }, TASK);
    const { all, find } = await figureOf(result, { size: 900 });
    const bitmap = decodedPng(bytes);
    const scale = bitmap.width / Number(all[0].attributes.viewBox.split(' ')[2]);
    expect(notice).toBeUndefined();
    for (const { cx, cy, r, fill } of [...find('nodes', 'circle'), ...find('legend', 'circle')])
      expect(colourAt(bitmap, +cx * scale, (+cy - 0.7 * +r) * scale)).toBe(fill);
  });

  it('says when its font lacks letters', async () => {
    const withLabels = async (labels: string[]) =>
      (
        await pictureFile(
          await resultOf(twoTriangles(labels, () => 'a')),
          { format: 'png', size: 200 },
          TASK,
        )
      ).notice;
    expect(await withLabels(['Łódź', 'Αθήνα', 'Київ', 'Huế', 'Ǎ', 'e\u0301'])).toBeUndefined();
    expect(await withLabels(['a', 'b', 'c', 'd', 'e', '東京'])).toMatchObject({
      code: 'missing-letters',
      message: expect.stringContaining('1 label, such as "東京"'),
    });
  });
});

describe('the raster', () => {
  const black = { fill: '#000000' };
  const areaOf = (draw: (raster: Raster) => void) => {
    const raster = new Raster({ width: 50, height: 40 }, 2, '#ffffff');
    draw(raster);
    return raster.pixels.reduce((sum, value, at) => sum + (at % 3 ? 0 : 1 - value / 255), 0) / 4;
  };

  it.each<[string, number, (raster: Raster) => void]>([
    ['a disc', Math.PI * 49, (raster) => raster.circle({ x: 20.3, y: 20.1 }, 7, black)],
    ['a triangle', 300, (raster) => raster.polygon([[5.2, 5.3, 35.2, 5.3, 11, 25.3]], black)],
    [
      'a shape beyond the frame',
      2000,
      (raster) => raster.polygon([[-1e5, -99, 1e5, -99, 0, 1e5]], black),
    ],
    [
      'a line',
      1.5 * 50,
      (raster) => raster.line({ x: 5, y: 4 }, { x: 45, y: 34 }, { stroke: '#000000', width: 1.5 }),
    ],
    [
      'a line beyond the frame',
      40,
      (raster) => raster.line({ x: 9, y: -1e4 }, { x: 9, y: 1e4 }, { stroke: '#000000' }),
    ],
  ])('covers the area of %s', (_, area, draw) => {
    expect(Math.abs(areaOf(draw) / area - 1)).toBeLessThan(0.015);
  });

  it('draws letters with their holes, as wide as those of Arial', () => {
    const raster = new Raster({ width: 60, height: 60 }, 1, '#ffffff');
    raster.polygon(
      textOutlineOf('O', { x: 30, y: 30 }, { size: 60, colour: '', bold: true }),
      black,
    );
    expect([colourAt(raster, 30, 30), colourAt(raster, 13, 30)]).toEqual(['#ffffff', '#000000']);
    expect(widthOf('Wi0', false)).toBeCloseTo(0.944 + 0.222 + 0.556, 1);
  });
});
