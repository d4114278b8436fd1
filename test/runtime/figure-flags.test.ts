import { describe, expect, it } from 'vitest';
import { parseArguments, type Invocation } from '../../src/cli/arguments';
import { DEFAULT_OPTIONS } from '../../src/core/options';
import type { Result } from '../../src/core/result';
import { flagsText } from '../../src/present/flags';
import type { PictureExport } from '../../src/present/picture/requests';
import { figureOfFlags, flagsOfFigure, type NamedFigure } from '../../src/runtime/figure-flags';
import {
  checkFigure,
  figureIn,
  namedFigureOf,
  namingsOf,
  withFigureNames,
} from '../../src/runtime/figure-names';
import { runJob } from '../../src/runtime/job';
import { load } from '../../src/runtime/node/load';
import { pictureChoices, pictureSvg } from '../../src/runtime/queries/picture';
import { TASK } from '../present/picture/support';
import { resultOf } from '../support/result';

const GRAPH = JSON.stringify({
  nodes: [..."abcde'"].map((id, at) => ({
    id,
    label: `Node ${id}`,
    club: at < 2 ? 'x' : 'y',
    age: 20.5 + at,
    share: at,
  })),
  links: ['ab', 'bc', 'ca', 'cd', 'de', "e'", "'d"].map(([source, target]) => ({ source, target })),
});

/** As a POSIX shell splits them. */
const wordsOf = (flags: string) =>
  (flags.match(/(?:'[^']*'|"[^"]*"|\\.|[^\s'"])+/g) ?? []).map((word) =>
    word.replace(/'([^']*)'|"([^"]*)"|\\(.)/g, '$1$2$3'),
  );

const figureFlags = (result: Result, input: PictureExport) =>
  flagsText(flagsOfFigure(namedFigureOf(result, input)), 'posix');

const figureFor = (flags: string) =>
  (parseArguments(['detect', 'g', '-o', 'a.svg', ...wordsOf(flags)]) as Invocation).figure;

describe('the flags of a figure', () => {
  it.each([
    ['89mm', 89],
    ['8.9cm', 89],
    ['3.5in', 88.9],
    ['"183 MM"', 183],
  ])('read the width %s', (width, millimetres) => {
    expect(figureFor(`--width ${width}`).width).toBe(millimetres);
  });

  it("name a node's community, and refuse an unknown node or two names for one", async () => {
    const result = await resultOf(GRAPH, {}, 'g.json');
    const named = (flags: string) => withFigureNames(result, figureFor(flags));
    const { names } = named('--picture flow --name a=x=y --name "Node e=Second"');
    const [first, second] = ['a', 'e'].map(
      (id) => result.partition.community[result.network.ids.indexOf(id)],
    );
    expect(Object.fromEntries(names)).toEqual({ [first]: 'x=y', [second]: 'Second' });
    expect(() => named('--name a=One --name b=Two')).toThrow('would both name community');
    expect(() => checkFigure(result.network, result.options, figureFor('--name z=One'))).toThrow(
      'does not begin with the id of a node',
    );
  });

  it('repeat all that an export asks for', async () => {
    const result = await resultOf(GRAPH, {}, 'g.json');
    const input: PictureExport = {
      width: 120.5,
      fontSize: 8,
      size: 900,
      labels: 0,
      caption: false,
      legend: false,
      frame: { width: 640, height: 411.5 },
      selection: [
        { kind: 'node', index: 5 },
        { kind: 'community', index: 1 },
      ],
      view: {
        picture: 'neutral',
        labelled: ['b', "'"],
        colourBy: 'attribute:club',
        sizeBy: 'share',
        communities: [1],
        neighbourhood: { id: 'd', steps: 2 },
        draggedNodes: [{ id: 'e', x: 0.25, y: -1 }],
        camera: { x: 1 / 3, y: 2, span: 9 },
      },
    };
    const flags = figureFlags(result, input);
    expect(flags).toContain('--colour-by club --size-by measure:share');
    const repeated = figureIn(result, figureFor(flags));
    expect(repeated).toEqual(input);
    expect(await pictureSvg(result, repeated, TASK)).toBe(await pictureSvg(result, input, TASK));
  });

  it('leave out what the picture passes over', async () => {
    const result = await resultOf(GRAPH, {}, 'g.json');
    const view = { colourBy: 'attribute:gone', sizeBy: 'default', labelled: ['z'], slice: 'May' };
    expect(figureFlags(result, { view: { ...view, circles: false } })).toBe('');
    expect(figureFlags(result, { picture: 'flow', labels: 3, view: { circles: true } })).toBe(
      '--picture flow',
    );
  });

  it.each([
    ['[]', 'needs "version": 1'],
    ['7', 'must be a JSON object'],
    ['{"version":2}', 'a later release'],
    ['{"version":1,"colourBy":"club"}', 'unknown field "colourBy"'],
    ['{"version":1,"camera":{"x":0,"y":0}}', 'lacks the field "camera.span"'],
    ['{"version":1,"frame":{"width":"a","height":1}}', 'has "a" as "frame.width"'],
  ])('refuse the view %s', (view, message) => {
    expect(() => figureOfFlags({ view })).toThrow(message);
  });
});

describe('the names in a figure', () => {
  async function refusalOf(figure: NamedFigure) {
    const phases = new Set<string>();
    const request = { file: { name: 'g.json', content: GRAPH }, options: DEFAULT_OPTIONS, figure };
    const error = await runJob(request, {
      load,
      stopRequested: () => false,
      onProgress: ({ phase }) => void phases.add(phase),
    }).catch((thrown: unknown) => thrown);
    expect(phases).not.toContain('searching');
    return (error as Error).message;
  }

  it.each([
    [
      '--colour-by clb',
      /no "clb" to colour .* "club", "age", "share", "community", .* "measure:share"/,
    ],
    ['--colour-by confidence', /no "confidence"/],
    ['--size-by club', /"club" is not a number.* "same", "age"/],
    ['--label z', /No node has the id or label "z"/],
    ['--slice May', /no slices/],
    ['--picture comparison', /needs known groups/],
    [`--view '{"version":1,"selection":[{"kind":"node","id":"z"}]}'`, /node "z"/],
  ])('are checked before the search: %s', async (flags, message) => {
    expect(await refusalOf(figureFor(flags))).toMatch(message);
  });

  it('include each choice of the panel, by its key and by its title', async () => {
    const options = { stability: true, truth: 'club', start: 'club' };
    const result = await resultOf(GRAPH, options, 'g.json');
    const choices = pictureChoices(result);
    for (const use of ['colourBy', 'sizeBy'] as const) {
      for (const { key, title } of choices[use]) {
        for (const name of [key === 'share' ? 'measure:share' : key, title]) {
          const figure = { names: { [use]: name } };
          expect(() => checkFigure(result.network, result.options, figure)).not.toThrow();
          expect(figureIn(result, figure).view?.[use]).toBe(key);
        }
      }
    }
  });

  it("mean the label where that is another node's id, and the id after id:", async () => {
    const result = await resultOf(GRAPH.replace('Node e', 'a'), {}, 'g.json');
    const labelledBy = (flags: string) => figureIn(result, figureFor(flags)).view?.labelled;
    expect(labelledBy('--label a')).toEqual(['e']);
    const flags = figureFlags(result, { view: { labelled: ['a', 'b'] } });
    expect(wordsOf(flags)).toEqual(['--label', 'id:a', '--label', 'b']);
    expect(labelledBy(flags)).toEqual(['a', 'b']);
    const named = withFigureNames(result, figureFor('--name id:a=First'));
    expect([...named.names]).toEqual([
      [result.partition.community[result.network.ids.indexOf('a')], 'First'],
    ]);
    expect(namingsOf(named)).toEqual([expect.stringMatching(/^(id:a|b|c)=First$/)]);
  });

  it('find a node by its label too', async () => {
    const result = await resultOf(GRAPH, {}, 'g.json');
    expect(figureIn(result, figureFor('--label "Node c" --label a')).view?.labelled).toEqual([
      'c',
      'a',
    ]);
  });
});
