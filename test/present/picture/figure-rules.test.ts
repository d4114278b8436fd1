import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { degreeOf, forEachEdge } from '../../../src/core/graph/graph';
import type { Result } from '../../../src/core/result';
import { distanceTo } from '../../../src/present/picture/clip';
import { mapSheet } from '../../../src/present/picture/figure';
import { widthOf } from '../../../src/present/picture/font';
import { keyOf, ValueRange } from '../../../src/present/picture/keys';
import { placeLabels } from '../../../src/present/picture/labels';
import { GREY } from '../../../src/present/picture/palette';
import type { PictureExport } from '../../../src/present/picture/requests';
import { captionOf, contentOf } from '../../../src/present/picture/result-content';
import { project, projectionOf, type Frame } from '../../../src/present/picture/scene';
import { Scenes } from '../../../src/present/picture/scenes';
import { noticeOf, SHEET_WRITERS } from '../../../src/present/picture/sheet';
import { layoutOf } from '../../../src/runtime/queries/picture';
import { chainOfGroups } from '../../core/layout/graphs';
import { dataPath, hasData } from '../../support/data';
import { resultOf } from '../../support/result';
import { drawnOn, expectPrintable } from './drawn';
import { sceneOf, TASK, THEME } from './support';

const quick = (text: string | Uint8Array, name?: string) =>
  resultOf(text, { effort: 'quick' }, name);
const rowsOf = (groups: number, size: number, weightOf: (at: number) => number = () => 1) =>
  chainOfGroups(groups, size)
    .map(([from, to], at) => `person${from} person${to} ${weightOf(at)}\n`)
    .join('');
const people = await quick(rowsOf(4, 25, (at) => [1, 2, 5, 10, 20][at % 5]));
/** Too many edges to list, in the panel and in a figure. */
const spokes = Array.from({ length: 300 }, (_, node) => `hub person${node} 1\n`).join('');
const crowd = await quick(rowsOf(8, 800) + spokes);
const karate = await quick(readFileSync('media/samples/karate.gml'), 'karate.gml');

async function figureOf(result: Result, input: PictureExport = {}) {
  const scenes = new Scenes(contentOf(result), await layoutOf(result, TASK));
  scenes.neutral =
    input.view?.picture === 'neutral' ? await layoutOf(result, TASK, input.view) : undefined;
  const drawn = drawnOn(mapSheet(scenes, { size: 200, ...input }, captionOf(result)));
  const nodes = drawn.shapesIn('nodes').filter(({ title }) => title);
  return { ...drawn, nodes, caption: drawn.textsIn('caption').join(' ') };
}

describe('a figure of the panel', () => {
  const frames = [
    { width: 900, height: 400 },
    { width: 380, height: 820 },
    { width: 613, height: 577 },
  ];
  const isIn = ({ width, height }: Frame, { x, y }: { x: number; y: number }) =>
    x > 0 && y > 0 && x < width && y < height;

  /** A camera on the largest node, or none. */
  async function viewOf(result: Result, frame: Frame, zoom: number) {
    if (zoom === 1) return {};
    const { nodes, camera } = await sceneOf(result, { frame, pixelRatio: 0.1 });
    const { x, y } = await layoutOf(result, TASK);
    return { camera: { x: x[nodes[0].index], y: y[nodes[0].index], span: camera.span / zoom } };
  }

  describe.each(frames)('of $width by $height pixels', (frame) => {
    it.each([1, 1.1, 3])('has its nodes and labels at zoom %d', async (zoom) => {
      const view = await viewOf(people, frame, zoom);
      const panel = await sceneOf(people, { view, frame });
      const figure = await figureOf(people, { view, frame });
      const inSight = panel.nodes.filter(
        (node) => distanceTo({ left: 0, top: 0, ...frame }, node) < node.radius,
      );
      expect(figure.nodes.map(({ title }) => title).sort()).toEqual(
        inSight.map(({ label }) => label).sort(),
      );
      for (const { title, points, radius } of figure.nodes.filter(({ kind }) => kind === 'circle'))
        expect(inSight).toContainEqual(
          expect.objectContaining({ label: title, x: points[0], y: points[1], radius }),
        );
      expect(figure.textsIn('labels')).toEqual(
        placeLabels(panel, THEME, widthOf).map(({ text }) => text),
      );
    });

    it.each([
      ['small', 3, 89, people],
      ['small', 3, 183, people],
      ['large', 1, undefined, crowd],
      ['large', 1.3, 89, crowd],
      ['large', 9, undefined, crowd],
    ])(
      'shows the same part of a %s map at zoom %d and width %s',
      async (_, zoom, width, result) => {
        const view = await viewOf(result, frame, zoom);
        const panel = await sceneOf(result, { view, frame, pixelRatio: 0.1 });
        const { sheet, nodes, shapesIn } = await figureOf(result, { view, frame, width });
        const corners = shapesIn('frame').at(0)?.points;
        const own = sheet.ground?.frame ?? {
          width: Number(corners?.[4]) + 0.4,
          height: Number(corners?.[5]) + 0.4,
        };
        const scale = own.width / frame.width;
        expect(own.height / frame.height).toBeCloseTo(scale, 6);
        if (!width) expect(scale).toBeCloseTo(1, 6);
        const { x, y } = await layoutOf(result, TASK);
        const projection = projectionOf(panel.camera, frame);
        const places = new Map(
          result.network.labels.map((label, node) => [
            label,
            project({ x: x[node], y: y[node] }, projection),
          ]),
        );
        const misplaced = nodes.filter(({ kind, title = '', points }) => {
          const { x = NaN, y = NaN } = places.get(title) ?? {};
          return (
            kind === 'circle' && !(Math.hypot(points[0] / scale - x, points[1] / scale - y) < 1e-3)
          );
        });
        expect(misplaced).toEqual([]);
        expect(nodes.length).toBeGreaterThan(0);
        // A bitmap holds the others.
        const drawn = new Set(nodes.map(({ title }) => title));
        const lost = [...places].filter(
          ([label, place]) => isIn(frame, place) && !drawn.has(label),
        );
        if (!sheet.ground) expect(lost).toEqual([]);
      },
    );
  });

  it.each([
    [people, undefined],
    [people, 89],
    [crowd, undefined],
    [crowd, 89],
  ])('marks and names what is selected, and labels what was chosen (%#)', async (result, width) => {
    const { graph, labels, ids } = result.network;
    const [index, other] = [...ids.keys()].sort(
      (one, next) => degreeOf(graph, one) - degreeOf(graph, next),
    );
    const input = {
      frame: frames[2],
      width,
      view: { labelled: [ids[other]] },
      selection: [{ kind: 'node', index } as const],
    };
    const panel = placeLabels(await sceneOf(result, { ...input, pixelRatio: 0.1 }), THEME, widthOf);
    const figure = await figureOf(result, input);
    const both = [labels[index], labels[other]].sort();
    expect(
      panel
        .slice(0, 2)
        .map(({ text }) => text)
        .sort(),
    ).toEqual(both);
    expect(figure.textsIn('labels').slice(0, 2).sort()).toEqual(both);
    const rings = figure
      .shapesIn('nodes')
      .filter(({ fill, stroke }) => !fill && stroke === THEME.foreground);
    expect(rings.map(({ points }) => points)).toEqual([
      figure.nodes.find(({ title }) => title === labels[index])?.points,
    ]);
    expect(figure.caption).toContain(`Highlighted: ${labels[index]} with its neighbours.`);

    const name = contentOf(result).nameOf(2);
    const { texts, caption } = await figureOf(result, {
      ...input,
      view: {},
      selection: [{ kind: 'community', index: 2 }],
    });
    expect(texts.filter(({ layer, bold }) => layer === 'labels' && bold)).toMatchObject([
      { text: name },
    ]);
    expect(caption).toContain(`Highlighted: the community ${name}.`);
  });
});

describe('a figure for print', () => {
  async function expectRulesKept(result: Result, input: PictureExport) {
    const figure = await figureOf(result, input);
    expectPrintable(figure, input.fontSize);
    const circles = figure.nodes.filter(({ kind }) => kind === 'circle');
    const hubs = circles
      .toReversed()
      .sort((one, other) => other.radius - one.radius)
      .slice(0, 10);
    const labels = figure.texts.filter(({ layer }) => layer === 'labels');
    const crossed = hubs.filter(({ points: [x, y], radius }) =>
      labels.some(({ box, size }) => {
        // Capitals and digits are less than 0.8 of the size high.
        const isInside =
          Math.hypot(box.width, 0.8 * size) < 2 * radius &&
          Math.abs(box.left + box.width / 2 - x) < 0.01;
        return !isInside && distanceTo(box, { x, y }) < radius;
      }),
    );
    expect(crossed).toEqual([]);
    return figure;
  }

  describe.each([
    { width: 50 },
    { width: 89 },
    { width: 89, fontSize: 5 },
    { width: 183 },
    { width: 254, fontSize: 14 },
  ])('at %o', (size) => {
    it('keeps the rules', async () => {
      for (const result of [karate, people, crowd]) await expectRulesKept(result, size);
      const views = [
        { circles: true },
        { picture: 'neutral' },
        { picture: 'matrix' },
        { sizeBy: 'share', colourBy: 'degree' },
        { camera: { x: 0, y: 0, span: 7 } },
      ] as const;
      for (const view of views) await expectRulesKept(people, { ...size, view, labels: 100 });
    });
  });

  it
    .skipIf(!hasData)
    .each(['networks/football.gml', 'wild/asoiaf-cr-only.csv', 'networks/email-Eu-core.txt'])(
    'of %s keeps the rules, and names each large community',
    async (file) => {
      const result = await quick(readFileSync(dataPath(file)), file);
      const { nameOf } = contentOf(result);
      const large = [...result.statistics.size.keys()].filter(
        (at) => result.statistics.size[at] > 5,
      );
      for (const width of [89, 183]) {
        const names = (await expectRulesKept(result, { width }))
          .textsIn('labels')
          .map((text) => text.replace('around ', ''));
        expect(names).toEqual(expect.arrayContaining(large.map(nameOf)));
      }
    },
  );

  it('keeps the rules where the chosen labels would have to cover a hub', async () => {
    for (const result of [karate, people]) {
      const { graph, ids } = result.network;
      const least = [...ids.keys()].sort(
        (one, other) => degreeOf(graph, one) - degreeOf(graph, other),
      );
      const labelled = least.slice(0, -15).map((node) => ids[node]);
      await expectRulesKept(result, { width: 45, view: { labelled } });
    }
  });

  it('can be made of a single edge, and of a frame with nothing in it', async () => {
    await expectRulesKept(await quick('a b\n'), { width: 89 });
    const view = { camera: { x: 1e4, y: 0, span: 5 } };
    for (const result of [people, crowd])
      expect((await expectRulesKept(result, { width: 89, view })).caption).toContain(
        'holds 0 nodes',
      );
  });

  it('has no samples of circles that are too large for the legend, but says what sizes them', async () => {
    const view = { circles: true, sizeBy: 'degree', camera: { x: 0, y: 0, span: 2 } };
    const { textsIn, shapesIn } = await expectRulesKept(people, { width: 183, view });
    expect(textsIn('legend')).toContain('Weighted degree (mean)');
    expect(Math.max(...shapesIn('legend').map(({ radius }) => radius))).toBeLessThan(8);
  });

  it('keeps long and unbroken texts on the sheet', async () => {
    const long = rowsOf(3, 8).replaceAll('person', 'W'.repeat(70));
    const selection = [0, 1, 2].map((index) => ({ kind: 'node', index }) as const);
    await expectRulesKept(await quick(long), { width: 45, selection });
  });

  it('has at most as many labels as are asked for, beside the chosen ones', async () => {
    const labelsOf = async (labels: number, labelled: string[] = []) =>
      (await figureOf(karate, { width: 89, labels, view: { labelled } })).textsIn('labels');
    expect((await labelsOf(3)).filter((text) => !text.startsWith('around'))).toEqual([
      '34',
      '1',
      '33',
    ]);
    expect(await labelsOf(0)).toEqual([]);
    expect(await labelsOf(0, ['12', 'not a node'])).toEqual(['12']);
  });

  it.each([undefined, 'matrix'] as const)(
    'tells which chosen nodes have no label (%s)',
    async (picture) => {
      const { ids } = people.network;
      const figureWith = (view: PictureExport['view']) =>
        figureOf(people, { width: 50, labels: 0, view: { picture, ...view } });
      expect(
        noticeOf((await figureWith({ labelled: [ids[0], 'not a node'] })).sheet),
      ).toBeUndefined();

      const { sheet, texts } = await figureWith({ labelled: ids });
      const lost = ids.filter(
        (id) => !texts.some(({ text, layer }) => text === id && layer !== 'legend'),
      );
      for (const write of Object.values(SHEET_WRITERS))
        expect(write(sheet, 200).notice?.message).toContain(
          `no room to label ${lost.length} chosen nodes ("${lost[0]}", "${lost[1]}",`,
        );

      const outside = ids[people.partition.community.indexOf(1)];
      const part = await figureWith({ labelled: [outside], communities: [0] });
      expect(noticeOf(part.sheet)?.message).toBe(
        `The figure does not show 1 chosen node ("${outside}").`,
      );
    },
  );

  it('has its legend below a narrow map and beside a wide one, and no room for what is left out', async () => {
    const [narrow, wide, noCaption, noLegend, bare] = await Promise.all(
      [
        {},
        { width: 183 },
        { caption: false },
        { legend: false },
        { caption: false, legend: false },
      ].map((more) => figureOf(people, { width: 89, ...more })),
    );
    const legendOf = ({ texts }: typeof bare) =>
      texts.filter(({ layer }) => layer === 'legend').map(({ box }) => box);
    const lastOf = ({ nodes }: typeof bare, axis: number) =>
      Math.max(...nodes.map(({ points }) => points[axis]));
    expect(Math.min(...legendOf(narrow).map(({ top }) => top))).toBeGreaterThan(lastOf(narrow, 1));
    expect(Math.min(...legendOf(wide).map(({ left }) => left))).toBeGreaterThan(lastOf(wide, 0));
    expect([noCaption.caption, legendOf(noLegend)]).toEqual(['', []]);
    expect(Math.max(noCaption.sheet.height, noLegend.sheet.height)).toBeLessThan(
      narrow.sheet.height - 40,
    );
    expect(bare.sheet.height - lastOf(bare, 1)).toBeLessThan(45);
  });

  it('draws crowded edges paler, so that they do not merge', async () => {
    const pairs = Array.from(
      { length: 120 * 60 },
      (_, at) => `person${at % 120} person${(at * 7 + (at >> 7)) % 120} 1\n`,
    );
    const strongestIn = async (result: Result) =>
      Math.max(
        ...(await figureOf(result, { width: 89 }))
          .shapesIn('edges', 'line')
          .map(({ opacity = 1 }) => opacity),
      );
    expect(await strongestIn(await quick(pairs.join('')))).toBeLessThan(0.2);
    expect(await strongestIn(karate)).toBeGreaterThan(0.5);
  });

  it('has a ground of 600 dots per inch', async () => {
    const { ground, width } = (await figureOf(crowd, { width: 50, size: undefined })).sheet;
    const inches = ((50 / 25.4) * Number(ground?.frame.width)) / width;
    expect(Number(ground?.bitmap.width) / inches).toBeCloseTo(600, 0);
  });

  it('is refused where the font size has no width, or too little', async () => {
    await expect(figureOf(karate, { fontSize: 8 })).rejects.toThrow('needs a printed width');
    await expect(figureOf(karate, { width: 89, fontSize: 20 })).rejects.toThrow('at least 118 mm');
    expectPrintable(await figureOf(karate, { width: 118, fontSize: 20 }), 20);
  });
});

describe('the legend', () => {
  /** The text below each sample of the key with this title. */
  const valuesAfter = (texts: string[], title: string) =>
    texts
      .slice(texts.indexOf(title) + 1)
      .slice(0, 3)
      .map((text) => Number(text.replace(/\D/g, '')));

  it.each([
    {},
    { width: 89 },
    { width: 183, view: { sizeBy: 'degree' } },
    { view: { picture: 'neutral' } },
  ] as const)('has samples as large as the nodes of their degree (%o)', async (input) => {
    const { nodes, shapesIn, textsIn } = await figureOf(karate, input);
    const { graph, labels } = karate.network;
    const radiusOf = new Map(
      nodes.map(({ title = '', radius }) => [degreeOf(graph, labels.indexOf(title)), radius]),
    );
    const samples = shapesIn('legend', 'circle').slice(-3);
    const known = valuesAfter(textsIn('legend'), 'Degree').flatMap((degree, at) =>
      radiusOf.has(degree) ? samples[at].radius / Number(radiusOf.get(degree)) : [],
    );
    expect(known.length).toBeGreaterThanOrEqual(2);
    for (const ratio of known) expect(ratio).toBeCloseTo(1, 5);
  });

  it.each([undefined, 89])(
    'has samples as wide as the edges of their weight (%s)',
    async (width) => {
      const result = await quick('a b 5\nb c 10\nc a 20\nd e 2\ne f 10\nf d 20\nc d 2\n');
      const { shapesIn, textsIn } = await figureOf(result, { width });
      // There is one width for each weight, inside communities and between them.
      const widths = [...new Set(shapesIn('edges', 'line').map((edge) => Number(edge.width)))].sort(
        (one, other) => one - other,
      );
      const weights = [2, 5, 10, 20];
      expect(widths).toHaveLength(weights.length);
      expect(shapesIn('legend', 'line').map((sample) => sample.width)).toEqual(
        valuesAfter(textsIn('legend'), 'Edge weight').map(
          (weight) => widths[weights.indexOf(weight)],
        ),
      );
    },
  );

  it.each([
    [
      [7, 12],
      ['7', '9', '12'],
    ],
    [
      [1, 345],
      ['1', '200', '300'],
    ],
    [
      [0.013, 0.047],
      ['0.02', '0.03', '0.04'],
    ],
    [
      [-2.2, 3.1],
      ['-2', '0', '3'],
    ],
    [
      [1, 2],
      ['1', '2'],
    ],
    [[3, 3], undefined],
  ])('tells the range %j in round values', (values, texts) => {
    const range = new ValueRange();
    for (const value of values) range.add(value);
    const key = keyOf({ shape: 'node', title: '' }, range, (value) => 3 + value / 32).at(0);
    expect(key?.samples.map(({ text }) => text)).toEqual(texts);
  });

  it('counts the edges between circles', async () => {
    const { shapesIn, textsIn } = await figureOf(karate, { view: { circles: true } });
    const { community } = karate.partition;
    const counts = new Map<string, number>();
    forEachEdge(karate.network.graph, (from, to) => {
      const pair = [community[from], community[to]].sort();
      if (pair[0] !== pair[1]) counts.set(pair.join(), 1 + (counts.get(pair.join()) ?? 0));
    });
    const widest = (layer: string) =>
      Math.max(...shapesIn(layer, 'line').map(({ width = 0 }) => width));
    expect(valuesAfter(textsIn('legend'), 'Edges between circles').at(-1)).toBe(
      Math.max(...counts.values()),
    );
    expect(widest('legend')).toBeCloseTo(widest('edges'), 5);
  });

  it('says where sizes reach their limits', () => {
    const range = new ValueRange();
    for (const value of [1, 3000]) range.add(value);
    const [{ samples }] = keyOf({ shape: 'node', title: '' }, range, (value) =>
      Math.min(20, Math.max(3, Math.sqrt(value))),
    );
    expect(samples.map(({ text }) => text)).toEqual(['up to 5', '100', '500+']);
  });

  it('speaks of weights only where the graph has them', async () => {
    const arcs = await resultOf('a b\nb a\nb c\nc a\nc d\n', { directed: true });
    const titlesOf = async (result: Result, view = {}) =>
      (await figureOf(result, { view }))
        .textsIn('legend')
        .filter((text) => /degree|edge/i.test(text));
    expect(await titlesOf(arcs)).toEqual(['Degree', 'Edges (both ways)']);
    expect(await titlesOf(people, { colourBy: 'degree', sizeBy: 'degree' })).toEqual([
      'Weighted degree',
      'Weighted degree',
      'Edge weight',
    ]);
  });

  it('gives a long name two lines', async () => {
    const name = 'The friends of the instructor of the club';
    const { textsIn } = await figureOf({ ...karate, names: new Map([[1, name]]) }, { width: 89 });
    expect(textsIn('legend').join(' ')).toContain(name);
  });

  it('numbers the communities only where the caption tells differences by number', async () => {
    const result = await resultOf(
      readFileSync('media/samples/karate.gml'),
      { truth: 'club' },
      'a.gml',
    );
    expect((await figureOf(result)).textsIn('legend')).toContain('1 around 34');
    expect((await figureOf(result, { width: 89 })).textsIn('legend')).toContain('around 34');
  });

  it('has one grey row for all single nodes', async () => {
    const { nodes, textsIn } = await figureOf(await quick(`${rowsOf(2, 8)}a a 1\nb b 1\nc c 1\n`));
    expect(
      nodes
        .filter(({ fill }) => fill === GREY)
        .map(({ title }) => title)
        .sort(),
    ).toEqual(['a', 'b', 'c']);
    expect(textsIn('legend').join()).toContain('single nodes,3');
  });
});

describe('the caption', () => {
  it('says what the places of the nodes follow', async () => {
    const captionIn = async (view: PictureExport['view'], result = karate) =>
      (await figureOf(result, { view })).caption;
    const follows = 'The layout follows the communities';
    const placed = await quick(
      'graph [ node [ id 1 graphics [ x 0 y 0 ] ] node [ id 2 graphics [ x 1 y 1 ] ] edge [ source 1 target 2 ] ]',
      'a.gml',
    );
    expect(await captionIn({})).toContain(follows);
    expect(await captionIn({ circles: true })).toContain(follows);
    expect(await captionIn({ fileCoordinates: true })).toContain(follows);
    expect(await captionIn({ picture: 'neutral' })).toMatch(
      /1\. The layout does not know the communities\.$/,
    );
    expect(await captionIn({ picture: 'matrix' })).not.toContain('layout');
    expect(await captionIn({ fileCoordinates: true }, placed)).toMatch(
      /seed 1\. The nodes lie at the coordinates from the file\.$/,
    );
    expect(await captionIn({ draggedNodes: [{ id: '1', x: 1, y: 1 }] })).toContain('moved by hand');
  });

  it('says that a large map has no loops, which come back in a part of it', async () => {
    const loops = Array.from({ length: 400 }, (_, node) => `person${node} person${node} 1\n`);
    const result = await quick(rowsOf(4, 100) + loops.join(''));
    const whole = await figureOf(result);
    const part = await figureOf(result, { view: { communities: [0] } });
    expect(whole.shapesIn('edges', 'circle')).toEqual([]);
    expect(whole.caption).toContain('Loops are not drawn.');
    expect(part.shapesIn('edges', 'circle')).toHaveLength(part.nodes.length);
    expect(part.caption).toContain('is a loop');
  });
});
