import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { degreeOf } from '../../../src/core/graph/graph';
import { overlap } from '../../../src/core/layout/discs';
import type { Result } from '../../../src/core/result';
import { widthOf } from '../../../src/present/picture/font';
import { shorten } from '../../../src/present/picture/label-text';
import { placeLabels } from '../../../src/present/picture/labels';
import { chainOfGroups } from '../../core/layout/graphs';
import { dataPath, hasData } from '../../support/data';
import { resultOf } from '../../support/result';
import { sceneOf, THEME } from './support';

const text = chainOfGroups(4, 25)
  .map(([from, to]) => `person${from} person${to}\n`)
  .join('');
const people = await resultOf(text, { effort: 'quick' });

async function labelsAt(result: Result, width: number, height = width) {
  const labels = placeLabels(await sceneOf(result, { frame: { width, height } }), THEME, widthOf);
  const nodes = labels.flatMap(({ owner }) => ('index' in owner ? owner.index : []));
  return { labels, nodes };
}

describe('labels', () => {
  it('appear as they get room, the names of communities first', async () => {
    const [small, middle, large] = await Promise.all(
      [250, 600, 1600].map((side) => labelsAt(people, side)),
    );
    expect(small.labels.slice(0, 3).every(({ owner }) => 'centre' in owner)).toBe(true);
    expect(small.nodes.length).toBeLessThan(10);
    expect(middle.nodes.length).toBeGreaterThan(15);
    expect(large.nodes.length).toBeGreaterThan(1.5 * middle.nodes.length);
  });

  it.each([300, 600, 1200])(
    'stay in a frame of %d pixels, and never cover each other',
    async (side) => {
      const boxes = (await labelsAt(people, side)).labels.map(({ box }) => box);
      for (const [index, box] of boxes.entries()) {
        expect(boxes.slice(0, index).filter((other) => overlap(box, other))).toEqual([]);
        expect(
          Math.min(box.left, box.top, side - box.left - box.width, side - box.top - box.height),
        ).toBeGreaterThanOrEqual(0);
      }
    },
  );

  it.skipIf(!hasData).each([
    [620, 480, 8],
    [900, 700, 15],
  ])('name the main characters of asoiaf in %d by %d pixels', async (width, height, count) => {
    const name = 'asoiaf-cr-only.csv';
    const result = await resultOf(readFileSync(dataPath('wild', name)), { effort: 'quick' }, name);
    const { graph, ids } = result.network;
    const main = [...ids.keys()].sort(
      (one, other) => degreeOf(graph, other) - degreeOf(graph, one),
    );
    const { nodes } = await labelsAt(result, width, height);
    expect(
      main
        .slice(0, count)
        .filter((node) => !nodes.includes(node))
        .map((node) => ids[node]),
    ).toEqual([]);
  });

  it('of a region cover its own nodes, and not fewer of the region beside it', async () => {
    const scene = await sceneOf(people, { frame: { width: 400, height: 100 } });
    const node = (community: number, x: number) => ({
      ...scene.nodes[0],
      ...{ community, x, y: 50, radius: 6 },
    });
    const box = { left: 10, top: 5, width: 160, height: 90 };
    const name = { ...scene.regionNames[0], community: 0, box, centre: { x: 90, y: 50 } };
    const nodes = [node(0, 80), node(0, 100), node(1, 200)];
    const [label] = placeLabels({ ...scene, nodes, regionNames: [name] }, THEME, widthOf);
    expect(label.box.left + label.box.width / 2).toBeCloseTo(90);
  });

  it('are cut between characters, on one line', () => {
    expect(shorten('😀😀\n😀😀😀', 5)).toBe('😀😀 😀…');
  });
});
