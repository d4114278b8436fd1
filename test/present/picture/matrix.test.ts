import { describe, expect, it } from 'vitest';
import type { Options } from '../../../src/core/options';
import type { Result } from '../../../src/core/result';
import { Matrix } from '../../../src/present/picture/matrix';
import { MatrixDrawing } from '../../../src/present/picture/matrix-drawing';
import { contentOf } from '../../../src/present/picture/result-content';
import { project, projectionOf, type Scene } from '../../../src/present/picture/scene';
import type { PictureView } from '../../../src/present/picture/view';
import { pictureItemAt, pictureLocate, pictureSvg } from '../../../src/runtime/queries/picture';
import { chainOfGroups, edgeList } from '../../core/layout/graphs';
import { resultOf } from '../../support/result';
import { story } from './story';
import { colourAt, FRAME, sceneOf, TASK, THEME } from './support';

const MATRIX = { picture: 'matrix' } as const;
/** A triangle, and a clique of four that holds z, the node of the highest degree. */
const TWO_GROUPS = 'a b\nb c\nc a\nw x\nw y\nx y\nz w\nz x\nz y\nz c\n';

const quick = (text: string, options: Partial<Options> = {}, name = 'graph.edges') =>
  resultOf(text, { effort: 'quick', ...options }, name);
const small = await quick(TWO_GROUPS);
const large = await quick(edgeList(chainOfGroups(6, 500, 8)));

async function matrixOf(result: Result, view: PictureView = {}) {
  const scene = await sceneOf(result, { view: { ...MATRIX, ...view } });
  if (!scene.matrix) throw new Error('This is no matrix.');
  const { rows, columns, cells } = scene.matrix;
  const textAt = ({ nodes }: typeof rows, at: number) =>
    nodes.find(({ from }) => from === at)?.text;
  const fills = Object.fromEntries(
    cells.map(({ top, left, fill }) => [`${textAt(rows, top)} ${textAt(columns, left)}`, fill]),
  );
  return { scene, ...scene.matrix, fills };
}

const textsOf = (bands: readonly { text: string }[]) => bands.map(({ text }) => text);
const shadesOf = ({ legend }: Scene) => legend.sections.find(({ kind }) => kind === 'shade');
const sampleOf = (scene: Scene, text: string) =>
  shadesOf(scene)?.entries.find((entry) => entry.text === text)?.symbol?.colour;

describe('the matrix', () => {
  it('orders communities by size and nodes by degree, and has each edge twice', async () => {
    const { rows, columns, blocks, fills } = await matrixOf(small);
    expect(textsOf(rows.nodes)).toEqual(['z', 'w', 'x', 'y', 'c', 'a', 'b']);
    expect(textsOf(columns.nodes)).toEqual(textsOf(rows.nodes));
    expect(blocks).toMatchObject([
      { left: 0, top: 0, width: 4, height: 4 },
      { left: 4, top: 4, width: 3, height: 3 },
    ]);
    const pairs = TWO_GROUPS.trim().split('\n');
    const mirrored = pairs.map((pair) => [...pair].reverse().join(''));
    expect(Object.keys(fills).sort()).toEqual([...pairs, ...mirrored].sort());
  });

  it('has an arc only in the row of its source, and a loop on the diagonal', async () => {
    const { fills, scene } = await matrixOf(await quick('a b\nb a\nb c\nc c', { directed: true }));
    expect(Object.keys(fills).sort()).toEqual(['a b', 'b a', 'b c', 'c c']);
    expect(new Set(Object.values(fills))).toEqual(new Set([sampleOf(scene, 'an edge')]));
  });

  it('shows signs as blue and orange, and weights as the legend says', async () => {
    const signed = await quick('a b 4\nb c 1\nc a 4\nc d -4\nd e 4\nb e -1', {
      negative: 'signed',
    });
    const { fills, scene } = await matrixOf(signed);
    const samples = ['4', '1', '−1', '−4'].map((text) => sampleOf(scene, text));
    expect(['a b', 'b c', 'b e', 'c d'].map((pair) => fills[pair])).toEqual(samples);
    expect(new Set(samples).size).toBe(4);
    const isBlue = (colour = '') => colour.slice(5) > colour.slice(1, 3);
    expect(samples.map(isBlue)).toEqual([true, true, false, false]);
    const heavy = await matrixOf(signed, { leastWeight: 2 });
    expect(heavy.cells).toHaveLength(8);
  });

  it('lets no sign cancel the other in a square', async () => {
    const signed = await quick('a b 2\na c -2\nb c 1', { negative: 'signed' });
    const sums: number[][] = [];
    new Matrix(contentOf(signed), MATRIX).forEachSquare({ rows: 3, columns: 3 }, (...square) =>
      sums.push(square),
    );
    expect(sums).toEqual([[0, 0, 6, 4]]);
  });

  it('is a rectangle for two kinds of node', async () => {
    const text = 'ann,tea\nbob,tea\ncy,tea\ncy,golf\ndee,golf';
    const { rows, columns, fills } = await matrixOf(await quick(text, { twoMode: true }, 'a.csv'));
    expect(textsOf(rows.nodes).sort()).toEqual(['ann', 'bob', 'cy', 'dee']);
    expect(textsOf(columns.nodes).sort()).toEqual(['golf', 'tea']);
    expect(Object.keys(fills).sort()).toEqual(text.replaceAll(',', ' ').split('\n').sort());
  });

  it('is a rectangle for an incidence matrix with the ordinary Q too', async () => {
    const table = await quick(',tea,golf\nann,1,0\nbob,1,0\ncy,1,1\ndee,0,1', {}, 'a.csv');
    expect(table.network.graph.objective.uses.twoMode).toBeFalsy();
    const { rows, columns, cells } = await matrixOf(table);
    expect([rows.nodes.length, columns.nodes.length, cells.length]).toEqual([4, 2, 5]);
  });

  it("has a slice's own nodes, edges and communities", async () => {
    const sliced = await quick(story(), { time: 'when' }, 'story.csv');
    const [first, last] = [
      await matrixOf(sliced, { slice: '2001' }),
      await matrixOf(sliced, { slice: '2003' }),
    ];
    expect(first.blocks.map(({ width }) => width)).toEqual([13, 6]);
    expect(last.blocks.map(({ width }) => width)).toEqual([7, 6, 6]);
    expect(['a1 b1' in first.fills, 'a1 b1' in last.fills]).toEqual([true, false]);
  });

  it('keeps to a neighbourhood, and says so', async () => {
    const view = { neighbourhood: { id: 'a', steps: 1 } };
    const { cells, scene } = await matrixOf(small, view);
    expect(cells).toHaveLength(6);
    expect(scene.legend.captions).toEqual(['Shown: 3 of 7 nodes.']);
    const item = { kind: 'node', index: small.network.ids.indexOf('z') } as const;
    expect(pictureLocate(small, { view: { ...MATRIX, ...view }, item })).toBeUndefined();
  });

  it('tells the cell at a point, or the communities where cells are too small', () => {
    const at = (x: number, y: number, reach = 0) =>
      pictureItemAt(small, { view: MATRIX, x, y, reach });
    const z = small.network.ids.indexOf('z');
    expect(at(4.5, 0.5)).toEqual({ kind: 'node', index: z, cell: 'z and c: an edge' });
    expect(at(5.5, 0.5)?.cell).toBe('z and a: no edge');
    expect(at(5.5, 0.5, 2)).toMatchObject({
      kind: 'community',
      index: small.partition.community[z],
      cell: 'z and c: 1 edge',
    });
    expect(at(7.5, 0.5)).toBeUndefined();
  });

  it('is vectors in an SVG, with the labels as text', async () => {
    const svg = await pictureSvg(await quick('<b> x\nx y'), { view: MATRIX, width: 89 }, TASK);
    expect(svg).not.toContain('<image');
    expect(svg.match(/>&lt;b&gt;<\/text>/g)).toHaveLength(2);
    expect(svg).toContain('adjacency matrix');
  });
});

describe('a large matrix', () => {
  it('counts every edge in its squares, and paints them in the shades of its legend', async () => {
    const { scene, rows } = await matrixOf(large);
    expect(shadesOf(scene)?.title).toBe('Edges in 15 × 15 cells');
    expect(rows.nodes).toEqual([]);
    const squares: { x: number; y: number; edges: number }[] = [];
    new Matrix(contentOf(large), MATRIX).forEachSquare(
      { rows: 15, columns: 15 },
      (row, column, edges) => squares.push({ x: 15 * column + 7.5, y: 15 * row + 7.5, edges }),
    );
    const total = squares.reduce((sum, { edges }) => sum + edges, 0);
    expect(total).toBe(2 * large.network.graph.totalWeight);
    for (const { text, symbol } of shadesOf(scene)?.entries ?? []) {
      const square = squares.find(({ edges }) => edges === Number(text));
      if (!square || !scene.bitmap) throw new Error(`No square is painted for ${text}.`);
      const { x, y } = project(square, projectionOf(scene.camera, FRAME));
      expect(colourAt(scene.bitmap, x, y)).toBe(symbol?.colour);
    }
  });

  it('keeps its shades in a pan', async () => {
    const at = async (x: number) =>
      shadesOf((await matrixOf(large, { camera: { x, y: 200, span: 900 } })).scene);
    expect(await at(2800)).toEqual(await at(200));
  });

  it('has labels when zoomed in, which stay in the frame and name their nodes', async () => {
    const { scene, ...parts } = await matrixOf(large, { camera: { x: 1600, y: 1600, span: 40 } });
    expect(scene.bitmap).toBeUndefined();
    expect(parts.rows.nodes.length).toBeLessThan(130);
    const drawing = new MatrixDrawing(parts, projectionOf(scene.camera, FRAME), FRAME, THEME);
    const inSight = drawing.bandsInSight('nodes');
    expect(inSight.length).toBeGreaterThan(30);
    for (const { band, point } of inSight) expect(drawing.bandAt({ x: 2, y: point.y })).toBe(band);
  });

  it('labels a selected node that has no room', async () => {
    const selection = [{ kind: 'node', index: 77 }] as const;
    const { matrix, fitted } = await sceneOf(large, { view: MATRIX, selection });
    expect(matrix?.rows.nodes).toMatchObject([{ text: large.network.labels[77], isMarked: true }]);
    expect(fitted).toEqual((await matrixOf(large)).scene.fitted);
  });
});
