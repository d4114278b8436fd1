import { describe, expect, it } from 'vitest';
import { neutralLayoutOf } from '../../src/core/layout/neutral';
import { mapOf, neutralOf } from '../../src/core/result-map';
import { Work } from '../../src/core/work';
import type { Options } from '../../src/core/options';
import { contentIn, packed, unpacked } from '../../src/present/page/data';
import { PAGE_LIMITS, pageDataOf, pageTexts, refuseLargePage } from '../../src/present/page/html';
import { contentOf } from '../../src/present/picture/result-content';
import { Scenes } from '../../src/present/picture/scenes';
import type { PictureView } from '../../src/present/picture/view';
import { read, reasonOf } from '../formats/support';
import { resultOf } from '../support/result';

const DOT = `digraph {
  a [label="</script><b>", team=red, age=9007199254740993, pos="0,0"]; b [team=red, age=2, pos="1,0"]; d [team=blue]
  a -> b [weight=2.5]; b -> c; c -> a; c -> d; d -> e; e -> f; f -> d; f -> f }`;

async function pageOf(options: Partial<Options>) {
  const result = await resultOf(DOT, options);
  const layout = await mapOf(result).layout(() => Promise.resolve(true));
  if (!layout) throw new Error('The layout was stopped.');
  return { result, layout, data: pageDataOf(result, layout, { camera: { x: 0, y: 0, span: 1 } }) };
}

describe('the data of a page', () => {
  it.each<[Partial<Options>, PictureView]>([
    [{}, {}],
    [
      { directed: true, truth: 'team' },
      { colourBy: 'attribute:team', sizeBy: 'attribute:age' },
    ],
    [
      { stability: true, overlap: true },
      { fileCoordinates: true, colourBy: 'degree' },
    ],
    [{}, { circles: true }],
    [{ directed: true }, { picture: 'matrix', colourBy: 'attribute:team' }],
  ])('give the scene that the panel has, with %j and %j', async (options, view) => {
    const { result, layout, data } = await pageOf(options);
    const copy = unpacked(packed(data));
    const request = {
      view,
      frame: { width: 400, height: 300 },
      pixelRatio: 1,
      theme: { background: '#ffffff', foreground: '#000000', highContrast: false },
    };
    expect(new Scenes(contentIn(copy), copy.layout).sceneOf(request)).toEqual(
      new Scenes(contentOf(result), layout).sceneOf(request),
    );
  });

  it('hold the neutral layout only if the page opens with it, and else its seed', async () => {
    const { result, layout } = await pageOf({ seed: 7 });
    const { x, y } = neutralOf(result).finish();
    expect(pageDataOf(result, layout, { picture: 'neutral' }).neutral).toEqual({ x, y });
    const { neutral, seed, ...rest } = unpacked(packed(pageDataOf(result, layout)));
    expect([neutral, seed]).toEqual([undefined, 7]);
    expect(new Work(neutralLayoutOf(contentIn(rest).graph, 7)).finish().x).toEqual(x);
  });

  it('of an earlier release keep the kinds of node, which were shapes', async () => {
    const shape = Int32Array.of(-1, 0, -1, 0, 0, 0);
    const shapes = { title: 'Kind of node', names: ['event'], circleName: 'person', shape };
    const { kinds } = contentIn(unpacked(packed({ ...(await pageOf({})).data, shapes })));
    expect(kinds).toEqual({ names: ['person', 'event'], kind: Uint8Array.of(0, 1, 0, 1, 1, 1) });
  });

  it('keep attributes as they were written, and no camera', async () => {
    const { variables, view } = unpacked(packed((await pageOf({})).data));
    expect(variables.find(({ title }) => title === 'age')?.values[0]).toBe('9007199254740993');
    expect(view).toEqual({});
  });
});

it("writes none of the user's text as markup", async () => {
  const code = { script: 'S', scriptHash: 's', style: 'C', styleHash: 'c' };
  const html = pageTexts((await pageOf({})).data, code).join('');
  const [, base64] = /data-version="1">([\w+/=]+)<\/script>\n<script>S<\/script>/.exec(html) ?? [];
  expect(unpacked(new Uint8Array(Buffer.from(base64, 'base64'))).labels?.[0]).toBe('</script><b>');
  expect(html).not.toContain('<b>');
});

it('refuses a network over each limit', () => {
  const network = read('a b');
  const { graph } = network;
  const rowStart = Int32Array.of(0, 1, 2 * PAGE_LIMITS.edges + 2);
  const long = Array<string>(100).fill('a'.repeat(PAGE_LIMITS.characters / 100));
  const messages = [
    { graph: { ...graph, nodeCount: PAGE_LIMITS.nodes + 1 } },
    { graph: { ...graph, rowStart } },
    { labels: long },
  ].map((change) => reasonOf(() => refuseLargePage({ ...network, ...change })).message);
  expect(messages).toEqual([
    expect.stringContaining('has 500,001 nodes'),
    expect.stringContaining('and 2,000,001 edges'),
    expect.stringContaining('100,000,000 characters'),
  ]);
  expect(() => refuseLargePage(network)).not.toThrow();
});
