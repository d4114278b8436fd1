import { expect, test } from 'vitest';
import { digestOf } from '../../src/present/digest';
import { methodsParagraph } from '../../src/present/methods-paragraph';
import { communitySectionOf } from '../../src/present/picture/legend';
import { contentOf } from '../../src/present/picture/result-content';
import { headlineOf } from '../../src/present/result-text';
import { summarise } from '../../src/present/summary';
import { reportOf, resultOf } from '../support/result';

const TRIANGLES = 'a b\nb c\nc a\nd e\ne f\nf d\nc d\n';

test('nodes without neighbours are counted apart, but not in the report', async () => {
  const result = await resultOf(`${TRIANGLES}x x\ny y\n`);
  expect(headlineOf(summarise(result))).toMatch(/, 2 communities and 2 single nodes$/);
  expect(methodsParagraph(result, { file: 'a' })).toContain('2 communities and 2 single nodes');
  expect(digestOf(result).communities.total).toBe(2);
  const { entries } = communitySectionOf(contentOf(result), Int32Array.of(3, 3, 1, 1));
  expect(entries.slice(2)).toEqual([
    { text: 'single nodes', symbol: { colour: '#9a9a9a' }, nodeCount: 2 },
  ]);
  expect(reportOf(result).communities).toHaveLength(4);
});

test('a node with neighbours that is alone is a community', async () => {
  expect(headlineOf(summarise(await resultOf(TRIANGLES, { resolution: 50 })))).toMatch(
    /, 6 communities$/,
  );
});

test.each([
  ['a b 5\na c 5\na d 5\nb c 5\nb d 5\nc d 6\n', ['minWeight', 'resolution']],
  ['a b\na c\na d\nb c\nb d\nc d\n', ['where']],
  [TRIANGLES, undefined],
])('Q = 0 on a complete graph has a reason and a next step', async (text, see) => {
  const { notices } = summarise(await resultOf(text));
  expect(notices.find(({ code }) => code === 'complete-graph')?.see).toEqual(see);
});

test('the methods paragraph names the filters, and its command repeats them', async () => {
  const options = {
    where: ['source!=a', 'target!=x'],
    whereNode: ['id!="x,y"'],
    largestComponent: true,
  };
  const text = methodsParagraph(await resultOf(TRIANGLES, options), { file: 'a' });
  expect(text).toContain('Only edges with source!=a and target!=x were kept.');
  expect(text).toContain(
    `--where 'source!=a' --where 'target!=x' --where-node 'id!="x,y"' --largest-component`,
  );
});
