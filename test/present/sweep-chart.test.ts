import { expect, it } from 'vitest';
import { sweepChartOf } from '../../src/present/sweep-chart';
import type { SweepDocument } from '../../src/present/sweep-document';
import { sweepSheet } from '../../src/present/sweep-sheet';
import { pictureSvg } from '../../src/runtime/queries/picture';
import { sweep } from '../../src/runtime/queries/sweep';
import { TWO_TRIANGLES } from '../cli/gals';
import { resultOf, workerWith } from '../support/result';
import { drawnOn, expectPrintable } from './picture/drawn';

const stepsOf = (...rows: [number, number, number, number?][]) =>
  rows.map(([from, to, communities, singleNodes]) => {
    return { from, to, communities, singleNodes, modularity: 0, resolution: from, steady: true };
  });

it('has logarithmic axes, does not count single nodes, and thins its ticks', () => {
  const steps = stepsOf([0.1, 1, 1], [1, 10, 13, 3], [10, 100, 100]);
  const plot = { left: 0, right: 300, top: 0, bottom: 200 };
  const chart = sweepChartOf(steps, plot, { x: 30, y: 40 });
  expect(chart.treads[1]).toEqual({
    left: expect.closeTo(100),
    right: expect.closeTo(200),
    y: expect.closeTo(100),
    count: 10,
  });
  expect(chart.resolutionTicks.map(({ value }) => value).join()).toBe(
    '0.1,0.2,0.5,1,2,5,10,20,50,100',
  );
  expect(chart.countTicks.map(({ value }) => value)).toEqual([1, 10, 100]);
});

it('is exported only once it is known', async () => {
  const { result, task } = workerWith(await resultOf(TWO_TRIANGLES));
  const svg = () => pictureSvg(result, { picture: 'sweep' }, task);
  await expect(svg()).rejects.toThrow('no sweep');
  await sweep(result, undefined, task);
  expect(await svg()).toContain('6 nodes, 7 edges');
});

it.each([45, 89, 183])('keeps its texts apart and on a sheet of %d mm', async (width) => {
  const { result, task } = workerWith(await resultOf(TWO_TRIANGLES));
  const steps = stepsOf(
    ...Array.from({ length: 24 }, (_, at): [number, number, number] => [
      1e-4 * 2 ** at,
      2e-4 * 2 ** at,
      Math.round(1.7 ** at + 1),
    ]),
  );
  const document = { ...(await sweep(result, undefined, task)), steps } as SweepDocument;
  const drawn = drawnOn(sweepSheet(document, { width }));
  expect(drawn.textsIn('axes').length).toBeGreaterThan(6);
  expect(drawn.texts.length).toBeGreaterThan(12);
  // Here each text needs the whole height of its line.
  const texts = drawn.texts.map((text) => {
    const { box, size, upward } = text;
    const line = upward
      ? { ...box, left: box.left - (size - box.width) / 2, width: size }
      : { ...box, top: box.top - (size - box.height) / 2, height: size };
    return { ...text, box: line };
  });
  expectPrintable({ ...drawn, texts });
  for (const { box } of texts) {
    const [right, bottom] = [box.left + box.width, box.top + box.height];
    expect(
      Math.min(box.left, box.top, drawn.sheet.width - right, drawn.sheet.height - bottom),
    ).toBeGreaterThanOrEqual(0);
  }
});

it('says why a wide step with one community is not steady', async () => {
  const { result, task } = workerWith(await resultOf('a b\n'));
  const document = (await sweep(result, undefined, task)) as SweepDocument;
  expect(drawnOn(sweepSheet(document, {})).textsIn('caption').join(' ')).toContain(
    'unless it has one community or one for each node. No step is steady.',
  );
});
