import { describe, expect, it } from 'vitest';
import { switchTo, type PictureView } from '../../../src/present/picture/view';
import { pictureItemAt, positionsOf } from '../../../src/runtime/queries/picture';
import { chainOfGroups, edgeList } from '../../core/layout/graphs';
import { resultOf } from '../../support/result';
import { story } from './story';
import { sceneOf, TASK } from './support';

const TEXT = edgeList(chainOfGroups(4, 12));
const NEUTRAL = { picture: 'neutral' } as const;
const result = await resultOf(TEXT, { effort: 'quick' });

describe('the neutral layout of a result', () => {
  it('has the same places and edges for another partition', async () => {
    const other = await resultOf(TEXT, { effort: 'quick', resolution: 4 });
    expect(other.partition.count).toBeGreaterThan(result.partition.count);
    const positions = await positionsOf(result, NEUTRAL, TASK);
    expect(await positionsOf(other, NEUTRAL, TASK)).toEqual(positions);
    expect(await positionsOf(result, {}, TASK)).not.toEqual(positions);
    const [one, two] = await Promise.all(
      [result, other].map((each) => sceneOf(each, { view: NEUTRAL })),
    );
    expect(two.edges).toEqual(one.edges);
  });

  it('keeps the colours of the map, and has no regions', async () => {
    const [map, neutral] = [await sceneOf(result), await sceneOf(result, { view: NEUTRAL })];
    expect(neutral).toMatchObject({ kind: 'neutral', regions: [], regionNames: [] });
    expect(neutral.nodes.map(({ fill }) => fill)).toEqual(map.nodes.map(({ fill }) => fill));
    expect(pictureItemAt(result, { view: NEUTRAL, x: 0, y: 0 })).toBeUndefined();
  });

  it('is not preceded by circles', async () => {
    const large = await resultOf(edgeList(chainOfGroups(10, 500, 2)), { effort: 'quick' });
    expect((await sceneOf(large, { view: NEUTRAL, atOnce: true })).kind).toBe('neutral');
  });

  it('has its own drags and camera', async () => {
    const offsets = [{ id: '0', x: 5, y: 0 }];
    const xOf = async (view: PictureView) => (await positionsOf(result, view, TASK)).x[0];
    const inMap = { draggedNodes: offsets, draggedCommunities: offsets };
    expect(await xOf({ ...NEUTRAL, ...inMap })).toBe(await xOf(NEUTRAL));
    expect(await xOf({ draggedInNeutral: offsets })).toBe(await xOf({}));
    expect(await xOf({ ...NEUTRAL, draggedInNeutral: offsets })).toBeGreaterThan(
      await xOf(NEUTRAL),
    );
    const zoomed = { circles: true, camera: { x: 1, y: 2, span: 3 } };
    expect({ ...zoomed, ...switchTo('neutral') }).toEqual(NEUTRAL);
  });

  it('has each node at the same place in all slices', async () => {
    const sliced = await resultOf(story(), { time: 'when', effort: 'quick' }, 'story.csv');
    const [first, last] = await Promise.all(
      ['2001', '2003'].map((slice) => sceneOf(sliced, { view: { ...NEUTRAL, slice } })),
    );
    const { x, y } = first.nodes.find(({ id }) => id === 'b2') ?? {};
    expect(last.nodes.find(({ id }) => id === 'b2')).toMatchObject({ x, y });
    expect(last.nodes.map(({ id }) => id)).not.toContain('c0');
    expect(last.regions).toEqual([]);
  });
});
