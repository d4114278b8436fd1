import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { overlap } from '../../../src/core/layout/discs';
import { comparisonFlowOf, type FlowCell } from '../../../src/present/flow/comparison-flow';
import { flowSheet } from '../../../src/present/flow/figure';
import { bandsOf, GATHERED, type Flow } from '../../../src/present/flow/flow';
import { flowOf } from '../../../src/present/flow/gather';
import { flowSceneOf } from '../../../src/present/flow/scene';
import { shownSlicesOf, sliceFlowOf } from '../../../src/present/flow/slice-flow';
import { bandText, limitsText } from '../../../src/present/flow/text';
import { widthOf } from '../../../src/present/picture/font';
import { ON_WHITE, sheetSvg } from '../../../src/present/picture/sheet';
import { tagOf } from '../../../src/present/tags';
import { drawnOn, expectPrintable } from '../picture/drawn';
import { resultOf } from '../../support/result';
import { SEASONS } from './support';

const seasons = await resultOf(SEASONS, { time: 'when' }, 'a.csv');
const side = (title: string) => ({ title, groupOf: (group: number) => ({ name: `g${group}` }) });
const compared = (cells: FlowCell[], keep?: number[]) =>
  comparisonFlowOf(side('left'), side('right'), cells, { keep });
const sceneOf = (flow: Flow, width = 600, height = 400) =>
  flowSceneOf(flow, { width, height, theme: ON_WHITE, textSize: 12, widthOf });
const total = (items: readonly { nodes: number }[]) =>
  items.reduce((sum, { nodes }) => sum + nodes, 0);

/** From each node's group in each column. -2 is absent. */
function flowOfPaths(paths: number[][]) {
  const bands = paths.flatMap((path) =>
    path.slice(1).flatMap((to, column) => {
      const from = path[column];
      return from < 0 && to < 0 ? [] : { column, from, to, nodes: 1 };
    }),
  );
  const columns = paths[0].map((_, column) => ({ name: `the column ${column}` }));
  const groupOf = (group: number) => ({ name: `group ${group}`, number: group, colour: '#0072b2' });
  return flowOf({ kind: 'time', columns, bands, groupOf });
}

function crossings({ columns, bands }: Flow) {
  const rank = (column: number, own: number) =>
    columns[column].blocks.findIndex(({ group }) => group === own);
  return bands.flatMap((one) =>
    bands.filter(
      ({ column, from, to }) =>
        column === one.column &&
        rank(column, from) < rank(column, one.from) &&
        rank(column + 1, to) > rank(column + 1, one.to),
    ),
  ).length;
}

describe('the flow of slices', () => {
  const flow = sliceFlowOf(seasons);

  it('tells nodes that move, are absent for a time, leave and are new', () => {
    const changes = flow.bands.filter(({ from, to }) => from !== to);
    const [one, other] = ['a', 'm'].map((id) => {
      const community = seasons.partition.community[seasons.network.ids.indexOf(id)];
      const { name, number } = tagOf(seasons, community);
      return `${name} (#${number})`;
    });
    expect(new Set(changes.map((band) => bandText(flow, band)))).toEqual(
      new Set([
        `${one} in 2001 → ${other} in 2002: 1 node`,
        `${one} in 2001 → absent in 2002: 1 node`,
        `${other} in 2002 → gone: 1 node`,
        `absent in 2002 → ${one} in 2003: 1 node`,
        `new → ${one} in 2003: 1 node`,
      ]),
    );
  });

  it("has the map's colours, numbers and names", () => {
    for (const { group, ...block } of flow.columns.flatMap(({ blocks }) => blocks)) {
      const { name, number, colour } = tagOf(seasons, group);
      expect(block).toMatchObject({ name, number, colour });
    }
    expect(flow.columns.map(({ blocks }) => total(blocks))).toEqual([12, 11, 12]);
  });

  it('takes the first and the last of many slices, and equal steps between', () => {
    expect(shownSlicesOf(24, {})).toHaveLength(24);
    for (const count of [2, 25, 47, 48, 1000, 10_000]) {
      const shown = shownSlicesOf(count, {});
      const steps = shown.slice(1).map((slice, at) => slice - shown[at]);
      expect([shown[0], shown.at(-1)]).toEqual([0, count - 1]);
      expect(shown.length).toBeLessThanOrEqual(24);
      expect(new Set(steps.slice(0, -1)).size).toBeLessThanOrEqual(1);
      expect(steps.at(-1)).toBeGreaterThan(0);
    }
  });

  it('takes the slices around one, also at the ends', () => {
    const ends = (around: number) =>
      shownSlicesOf(100, { around }).filter((_, at) => at % 23 === 0);
    expect([0, 50, 99].map(ends)).toEqual([
      [0, 23],
      [38, 61],
      [76, 99],
    ]);
  });
});

describe('the order of blocks', () => {
  it('has no crossing where groups exchange nodes along a chain', () => {
    const chain = [5, 2, 7, 0, 3, 6, 1, 4];
    const paths = chain.flatMap((group, at) => [
      ...Array.from({ length: 5 }, () => [group, group, group]),
      [group, chain[at + 1] ?? group, chain[at + 1] ?? group],
    ]);
    expect(crossings(flowOfPaths(paths))).toBe(0);
  });

  it('has none where one partition only splits the groups of the other', () => {
    const cells = Array.from({ length: 15 }, (_, second) => ({
      first: second % 4,
      second,
      nodes: 30 - second,
    }));
    expect(crossings(compared(cells))).toBe(0);
  });
});

describe('small groups', () => {
  const cells = Array.from({ length: 1000 }, (_, group) => ({
    first: group,
    second: group,
    nodes: group < 30 ? 20 : 10,
  }));

  it('are gathered, and drawn on a scale that the text gives', () => {
    const flow = compared(cells);
    const { blocks } = flow.columns[0];
    expect([blocks.length, total(blocks)]).toEqual([25, 10_300]);
    expect(blocks.at(-1)).toMatchObject({ group: GATHERED, name: '976 others', nodes: 9820 });
    const { shrinking, unit, blocks: placed } = sceneOf(flow);
    expect(placed[0][24].box.height).toBeCloseTo((9820 * unit) / shrinking);
    expect(limitsText(flow, shrinking)).toContain('at 1/50 of the scale');
  });

  it('keep their block when asked to', () => {
    const names = compared(cells, [2 * 900]).columns[0].blocks.map(({ name }) => name);
    expect(names).toContain('g900');
  });
});

describe('any flow', () => {
  const flows = fc
    .tuple(fc.integer({ min: 2, max: 24 }), fc.integer({ min: 1, max: 40 }))
    .chain(([length, groups]) => {
      const group = fc.integer({ min: -1, max: groups }).map((own) => (own < 0 ? -2 : own));
      const path = fc.array(group, { minLength: length, maxLength: length });
      return fc
        .array(path, { maxLength: 50, size: 'max' })
        .map((paths) => [Array(length).fill(0), ...paths]);
    });

  it('loses no node, and its blocks and names stay apart and inside the frame', () => {
    const sizes = fc.tuple(fc.integer({ min: 80, max: 1200 }), fc.integer({ min: 120, max: 700 }));
    fc.assert(
      fc.property(flows, sizes, (paths, [width, height]) => {
        const flow = flowOfPaths(paths);
        const scene = sceneOf(flow, width, height);
        scene.blocks.forEach((blocks, column) => {
          expect(total(blocks)).toBe(paths.filter((path) => path[column] >= 0).length);
          let bottom = 0;
          for (const { box, ...block } of blocks) {
            const { left, right } = bandsOf(flow, block);
            if (column > 0) expect(total(left)).toBe(block.nodes);
            if (column < flow.columns.length - 1) expect(total(right)).toBe(block.nodes);
            expect(box.top).toBeGreaterThanOrEqual(bottom);
            bottom = box.top + box.height;
          }
          expect(bottom).toBeLessThanOrEqual(height);
        });
        const boxes = [...scene.headings, ...scene.labels].map(
          ({ text, x, y, size, bold, align }) => {
            const length = widthOf(text, bold ?? false) * size;
            const left = x - length * (align === 'start' ? 0 : align === 'end' ? 1 : 0.5);
            return { left, top: y - 0.4 * size, width: length, height: 0.8 * size };
          },
        );
        expect(boxes.filter((box) => box.left < -1 || box.left + box.width > width + 1)).toEqual(
          [],
        );
        expect(
          boxes.filter((box, at) => boxes.slice(0, at).some((one) => overlap(one, box))),
        ).toEqual([]);
        const blocks = scene.blocks.flat().map(({ box }) => box);
        const names = boxes.slice(scene.headings.length).filter((_, at) => scene.labels[at].align);
        expect(names.filter((name) => blocks.some((block) => overlap(block, name)))).toEqual([]);
      }),
      { numRuns: 15, seed: 1 },
    );
  });
});

describe('the figure', () => {
  const long = compared(
    Array.from({ length: 30 }, (_, at) => ({ first: at, second: at % 7, nodes: 1 + 40 * at })),
  );

  it.each([50, 89, 183])('can be printed %d mm wide', (width) => {
    for (const flow of [sliceFlowOf(seasons), long])
      expectPrintable(drawnOn(flowSheet(flow, ['A title', 'x'.repeat(300)], { width })));
  });

  it('leaves out its caption and its legend, with their room', () => {
    const [whole, bare] = [true, false].map((is) =>
      drawnOn(flowSheet(long, ['A'], { width: 89, caption: is, legend: is })),
    );
    expect(new Set(bare.texts.map(({ layer }) => layer))).toEqual(new Set(['labels']));
    expect(bare.sheet.height).toBeLessThan(whole.sheet.height - 50);
  });

  it("tells a group's size so that it cannot be read as its number", () => {
    const { textsIn } = drawnOn(flowSheet(compared([{ first: 0, second: 0, nodes: 3 }]), ['A']));
    expect(textsIn('labels')).toContain('g0 (n = 3)');
  });

  it('has its caption, a scale, and the meaning of only the bands that it uses', () => {
    const svg = sheetSvg(flowSheet(sliceFlowOf(seasons), ['<The title>']));
    expect(svg).toMatch(/>1 node<.*font-weight="bold"[^>]*>&lt;The title&gt;<.*striped/s);
    const plain = sheetSvg(flowSheet(compared([{ first: 0, second: 0, nodes: 3 }]), ['A']));
    expect(plain).not.toMatch(/striped|fades|grey|NaN/);
  });
});
