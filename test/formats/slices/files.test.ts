import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import type { Input } from '../../../src/core/network/network';
import type { InputError } from '../../../src/core/network/notice';
import { DEFAULT_OPTIONS, type ReadOptions } from '../../../src/core/options';
import { sliceNamesOf } from '../../../src/formats/slices/file-names';
import { readGraph } from '../../../src/runtime/read-graph';
import { dataPath, hasData } from '../../support/data';
import { attributesOf, edgeAttributesOf, edgesOf, noticeOf, textsOf, warningsOf } from '../support';
import { slicesIn } from './support';

/** The files are called z.txt, y.txt and so on. */
function readAll(contents: string[], options: ReadOptions = {}, nodes?: string) {
  const [file, ...moreFiles] = contents.map((content, at) => ({
    name: `${'zyxwv'[at]}.txt`,
    content,
  }));
  const files = nodes ? { nodes: { name: 'nodes.csv', content: nodes } } : undefined;
  return readGraph(
    {
      file,
      moreFiles,
      files,
      keepPlaces: true,
      options: { ...DEFAULT_OPTIONS, time: 'file', ...options },
    },
    { load: (source) => Promise.resolve(source as Input) },
    () => undefined,
  );
}

const reasonOf = (reading: Promise<unknown>) =>
  reading.then(
    () => undefined,
    (error: unknown) => (error as InputError).reason,
  );

it.each([
  [
    ['saga-book1-edges.csv', 'saga-book10-edges.csv'],
    ['book1', 'book10'],
  ],
  [
    ['data/2001/edges.csv.gz', 'data/2002/edges.tsv'],
    ['2001', '2002'],
  ],
  [
    ['log_2021-03.csv', 'log_2021-04.csv'],
    ['2021-03', '2021-04'],
  ],
  [
    ['net.csv', 'net-old.csv'],
    ['net', 'net-old'],
  ],
  [
    ['net.advice', 'net.friends'],
    ['advice', 'friends'],
  ],
  [
    ['a.csv', 'a.csv'],
    ['a', 'a (2)'],
  ],
])('names the slices of %j', (files, names) => {
  expect(sliceNamesOf(files)).toEqual(names);
});

it('joins the nodes of any formats by id, and merges the edges of each file by itself', async () => {
  const network = await readAll([
    'b c 2\nc b 2',
    'graph { a -- b [weight=1]; a -- b [weight=2]; b -- c [weight=4] }',
  ]);
  expect([slicesIn(network), edgesOf(network)]).toEqual([
    ['z: b-c:2', 'y: a-b:3 b-c:4'],
    'a-b:3 b-c:6',
  ]);
  expect([network.slices?.source, network.listedEdges]).toEqual(['file', 5]);
  expect(noticeOf(network, 'repeated-edge')).toMatchObject({
    file: 'y.txt',
    message: expect.not.stringContaining('y.txt'),
  });
  expect(noticeOf(network, 'mirrored-edges').file).toBe('z.txt');
});

it('keeps the places and the attributes of each file', async () => {
  const network = await readAll(
    ['from,to,note\nq,r,one\nb,c,two', 'from,to,tag\na,b,three\nc,a,four'],
    { largestComponent: true },
  );
  const second = { ...network, ...network.morePlaces?.[0] };
  expect(textsOf(network, network.nodePlaces.id)).toEqual([undefined, 'b', 'c']);
  expect(textsOf(network, network.edgePlaces.record)).toEqual(['b,c,two']);
  expect(textsOf(second, second.nodePlaces.id)).toEqual(['a', 'b', 'c']);
  expect([[...second.edgePlaces.source], [...(second.edgePlaces.slice ?? [])]]).toEqual([
    [0, 2],
    [1, 1],
  ]);
  expect(edgeAttributesOf(network)).toEqual({
    note: ['two', undefined, undefined],
    tag: [undefined, 'three', 'four'],
  });
});

it('applies the node table and the filters on nodes to all files together', async () => {
  const network = await readAll(
    ['a b\nb c', 'c d\nd a'],
    { whereNode: ['age>1'], directed: true },
    'id,age\na,1\nb,2\nc,3\nd,4',
  );
  expect([slicesIn(network), attributesOf(network), warningsOf(network)]).toEqual([
    ['z: b>c', 'y: c>d'],
    { age: ['2', '3', '4'] },
    [],
  ]);
  expect(noticeOf(network, 'direction-used').message).toMatch(/^In each file: /);
});

it('reads an undirected file beside a directed one as arcs both ways', async () => {
  const network = await readAll(['digraph { a -> b }', 'graph { a -- b }'], { directed: true });
  expect([slicesIn(network), warningsOf(network)]).toEqual([
    ['z: a>b', 'y: a>b b>a'],
    ['undirected-edges'],
  ]);
});

it.each([
  [['a b 5\nb c 2', 'a b\nb c'], 'mixed-weights'],
  [['a b\nb c', 'A B\nB C'], 'unshared-nodes'],
  [['a b', '', 'b c'], 'empty-file'],
])('warns of %j', async (contents, code) => {
  expect(warningsOf(await readAll(contents))).toEqual([code]);
});

it('joins by label where the files number their nodes differently', async () => {
  const pajek = (labels: string[]) =>
    `*Vertices 3\n${labels.map((label, at) => `${at + 1} "${label}"`).join('\n')}\n*Edges\n1 2`;
  const moved = await readAll([pajek(['a', 'b', 'c']), pajek(['c', 'a', 'b'])]);
  expect(slicesIn(moved)).toEqual(['z: a-b', 'y: a-c']);
  noticeOf(moved, 'joined-by-label');
  const corrected = await readAll([pajek(['a', 'b', 'c']), pajek(['a', 'b', 'cc'])]);
  expect([slicesIn(corrected), warningsOf(corrected)]).toEqual([
    ['z: 1-2', 'y: 1-2'],
    ['different-labels'],
  ]);
});

it.each([
  ['1,1', ['z: user:1>film:2', 'y: user:1>film:1']],
  ['2,1', ['z: user:1>film:2', 'y: user:2>film:1']],
  ['1,3', ['z: 1>2', 'y: 1>3']],
])('keeps two kinds of node apart in all files, if one has %s', async (row, slices) => {
  expect(
    slicesIn(await readAll(['user,film\n1,2', `user,film\n${row}`], { twoMode: true })),
  ).toEqual(slices);
});

it('says which file it refuses, and where', async () => {
  const reason = await reasonOf(readAll(['a b 1', 'a b 1\nb c 2\nc d x\nd e 1']));
  expect([reason?.code, reason?.file, reason?.range?.start.line]).toEqual([
    'bad-weight',
    'y.txt',
    2,
  ]);
  expect(await reasonOf(readAll(['a b', '']))).toMatchObject({ code: 'no-edges', file: 'y.txt' });
  expect((await reasonOf(readAll(['a b', 'b c'], { time: 'year' })))?.code).toBe('several-files');
});

it.skipIf(!hasData).each<[string[], ReadOptions, number, number]>([
  [['aucs-edges.csv'], { time: '', layer: 'relation' }, 5, 224],
  [['aucs.mpx'], { time: '', layer: 'layer' }, 5, 224],
  [['school-contacts.dat'], { time: '1', every: 'day', countRepeats: true }, 7, 1060],
  [[1, 2, 3, 4, 5].map((book) => `asoiaf-book${book}-edges.csv`), {}, 5, 1340],
  [['planted.csv'], { time: 'month' }, 10, 8000],
])('has the known slices and copies in %j', async (names, options, sliceCount, copyCount) => {
  const contents = names.map((name) => readFileSync(dataPath('slices', name), 'utf8'));
  const { slices } = await readAll(contents, options);
  expect([slices?.names.length, slices?.node.length]).toEqual([sliceCount, copyCount]);
});
