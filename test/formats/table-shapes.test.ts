import { describe, expect, it } from 'vitest';
import { SHEET_OPTIONS, sheetText } from '../../src/formats/table/sheet';
import { edgesOf, noticeOf, read, refusalOf, textsOf, warningsOf } from './support';

const PAIRS = [
  [1, 2],
  [2, 3],
  [1, 3],
  [4, 5],
  [5, 6],
  [4, 6],
  [3, 4],
];
const GRAPH = '1-2 1-3 2-3 3-4 4-5 4-6 5-6';

/** Two triangles and a bridge, listed six times over. */
function contacts(rowOf: (row: number, one: number, other: number) => string, header = '') {
  const rows = Array.from({ length: 42 }, (_, row) =>
    rowOf(row, PAIRS[row % 7][0], PAIRS[row % 7][1]),
  );
  return header + rows.join('\n');
}

describe('a list of contacts', () => {
  it.each([
    ['seconds', contacts((row, one, other) => `${20 * row + 20} ${one} ${other}`)],
    ['Unix times', contacts((row, one, other) => `${1243936679 + row}\t${one}\t${other}`)],
    ['times with fractions', contacts((row, one, other) => `${row / 4 + 10} ${one} ${other}`)],
    [
      'a date and a time',
      contacts((row, one, other) => `2020-01-02 10:${10 + row} ${one} ${other}`),
    ],
    ['classes', contacts((row, one, other) => `${100 + row} ${one} ${other} A B`)],
    ['numbered classes', contacts((row, one, other) => `${100 + row} ${one} ${other} 7 8`)],
    ['a header', contacts((row, one, other) => `${row},${one},${other}`, 'time,who,whom\n')],
  ])('has its ends after the time: %s', (_, text) => {
    const network = read(text);
    expect([edgesOf(network), warningsOf(network)]).toEqual([GRAPH, ['repeated-edge']]);
  });

  it('is found with a warning where times are as small as ids', () => {
    const network = read(
      contacts((row, one, other) => `${1 + Math.floor(row / 7)} ${one} ${other}`),
    );
    expect(edgesOf(network)).toBe(GRAPH);
    expect(warningsOf(network)).toContain('columns');
  });

  it('is not found in a few sorted edges whose weights look like nodes', () => {
    const rows = [
      '13 14 13',
      '18 1 30',
      '25 13 2',
      '27 7 26',
      '27 12 1',
      '27 15 19',
      '28 19 6',
      '29 5 18',
      '30 2 21',
    ];
    expect(read(rows.join('\n')).reading.weight).toBe('3');
  });

  it('is not found in edges with small weights', () => {
    const { spec } =
      read(contacts((row, one, other) => `${one} ${other} ${1 + (row % 6)}`)).reading.preview ?? {};
    expect(spec?.columns.map(({ role }) => role)).toEqual(['source', 'target', 'weight']);
  });
});

it("takes BioGRID's symbols as ends, and not its scores as weights", () => {
  const header =
    '#BioGRID Interaction ID\tEntrez Gene Interactor A\tEntrez Gene Interactor B\tOfficial Symbol Interactor A\tOfficial Symbol Interactor B\tScore';
  const network = read(`${header}\n1\t11\t12\tA\tB\t0.5\n2\t12\t-\tB\tC\t-\n3\t11\t-\tA\tC\t7.5`);
  expect([edgesOf(network), warningsOf(network)]).toEqual(['A-B A-C B-C', []]);
});

describe('an adjacency matrix', () => {
  it.each([
    [
      'names that R changed',
      '"","Ann.Lee","X2b","Cy"\n"Ann Lee",0,1,2\n"2b",1,0,0\n"Cy",2,0,0',
      '2b-Ann Lee Ann Lee-Cy:2',
    ],
    ['a separator after each row', ',a,b,c\na,0,1,2,\nb,1,0,0,\nc,2,0,0,', 'a-b a-c:2'],
    ['the same without names of rows', 'a,b,c\n0,2,2,\n2,0,0,\n2,0,0,', 'a-b:2 a-c:2'],
    ["a lower half without R's corner", 'a,b,c\na,,,\nb,1,,\nc,2,0,', 'a-b a-c:2'],
    [
      "the title of Excel's pivot table",
      'Sum of n,Column Labels,,,\nRow Labels,a,b,c,Grand Total\na,,1,2,3\nb,1,,,1\nc,2,,,2\nGrand Total,3,1,2,6',
      'a-b a-c:2',
    ],
    ["pandas' numbers", '0,1,2\n0,1,1\n1,0,0\n1,0,0', '0-1 0-2'],
    ['names only on the left', 'a 0 1 1\nb 1 0 0\nc 1 0 0', 'a-b a-c'],
    ['rows in another order', ',a,b,c\nc,2,0,0\na,0,1,2\nb,1,0,0', 'a-b a-c:2'],
    ['a title and dashes', 'Table 1\n\n,a,b,c\na,-,2,4\nb,2,NA,\nc,4,,-', 'a-b:2 a-c:4'],
    ['loops', ',a,b,c\na,1,1,0\nb,1,1,0\nc,0,0,1', 'a-a a-b b-b c-c'],
    ['correlations', ';a;b;c\na;1;0,5;0,25\nb;0,5;1;0\nc;0,25;0;1', 'a-b:0.5 a-c:0.25'],
    ['one that is constant', ',a,b,c\na,1,0.5,\nb,0.5,1,\nc,,,', 'a-b:0.5'],
    [
      'units and notes',
      ',a,b,c,note\n,km,km,km,\na,0,2,4,old\nb,2,0,0,new\nc,4,0,0,old',
      'a-b:2 a-c:4',
    ],
    [
      'rounding errors',
      ',a,b,c\na,0.9999999999999998,.5,0\nb,.5,1,0\nc,0,0,1.0000000000000002',
      'a-b:0.5',
    ],
    ['half of them', ',a,b,c\na,1\nb,.5,1\nc,.25,0,1', 'a-b:0.5 a-c:0.25'],
    ['them without names', '1 .5 .25\n.5 1 0\n.25 0 1', '1-2:0.5 1-3:0.25'],
    ['them one in each row', 'Var1,Var2,value\na,a,1\nb,a,.5\na,b,.5\nb,b,1', 'a-b:0.5'],
  ])('may have %s', (_, text, edges) => {
    expect(edgesOf(read(text))).toBe(edges);
  });

  it('is not seen in edges of which some are loops', () => {
    expect(edgesOf(read('from,to,weight\na,a,1\nb,c,0.2\nc,c,1\na,c,0.5'))).toBe(
      'a-a a-c:0.5 b-c:0.2 c-c',
    );
  });

  it('is refused where it was asked for and is not square', () => {
    expect(refusalOf('0 1 1\n1 0 0', { shape: 'matrix' }).message).toMatch(/2 rows and 3 columns/);
  });

  it('says when rows are lacking', () => {
    expect(warningsOf(read(',a,b,c\na,0,1,1\nb,0,0,1'))).toEqual(['missing-rows']);
  });
});

describe('an incidence matrix', () => {
  const MEMBERS = 'Ann-p Ann-r Bob-p Bob-q Cy-q Di-r';
  it.each([
    ['an empty corner', ',p,q,r\nAnn,1,0,1\nBob,1,1,0\nCy,0,1,0\nDi,0,0,1', MEMBERS],
    ['no corner', '"p" "q" "r"\n"Ann" 1 0 1\n"Bob" 1 1 0\n"Cy" 0 1 0\n"Di" 0 0 1', MEMBERS],
    ['crosses', 'Who;p;q;r\nAnn;x;;x\nBob;x;x;\nCy;;x;\nDi;;;x', MEMBERS],
    [
      'totals',
      ',p,q,r,Total\nAnn,1,0,1,2\nBob,1,1,0,2\nCy,0,1,0,1\nDi,0,0,1,1\nTotal,2,2,2,6',
      MEMBERS,
    ],
    ['as many rows as columns', ',p,q,r\nAnn,1,0,1\nBob,1,1,0\nCy,0,1,0', MEMBERS.slice(0, -5)],
    ['counts', ',p,q,r\nAnn,1,0,2\nBob,0,3,0', 'Ann-p Ann-r:2 Bob-q:3'],
    [
      'no names',
      '1 0 0 1\n0 1 0 0\n0 0 1 0',
      'column:1-row:1 column:2-row:2 column:3-row:3 column:4-row:1',
    ],
    [
      'numbers for both',
      ',1,2\n1,1,0\n2,0,1\n3,0,1',
      'column:1-row:1 column:2-row:2 column:2-row:3',
    ],
  ])('may have %s', (_, text, edges) => {
    const network = read(text);
    expect(edgesOf(network)).toBe(edges);
    expect(network.kinds?.names).toEqual(['row', 'column']);
  });

  it('is offered for other numbers, and keeps a column of text as an attribute', () => {
    const text = ',p,q,r\nAnn,1.5,7,2\nBob,4,3,1';
    expect(read(text, refusalOf(text).remedies?.[0].options).ids).toEqual([
      'Ann',
      'Bob',
      'p',
      'q',
      'r',
    ]);
    const { attributes } = read('who,side,p,q\nAnn,left,1,0\nBob,right,1,1', {
      shape: 'incidence',
    });
    expect(attributes).toMatchObject([
      { name: 'side', values: ['left', 'right', undefined, undefined] },
    ]);
  });
});

describe('lists in a cell', () => {
  const mail = 'from,to,n\na,"b; c",2\nb,c,1\nc,a,1';
  const papers = 'title,cites,authors\nOne,2,Li|Wu|Ng\nTwo,5,Wu|Li\nThree,1,Ng|Oz\nFour,1,Po';

  it('get a warning whose remedy splits them', () => {
    const network = read(mail, noticeOf(read(mail), 'list-in-cell').remedies?.[0].options);
    expect(edgesOf(network)).toBe('a-b:2 a-c:3 b-c');
    expect(textsOf(network, network.edgePlaces.targetId)).toEqual(['b', 'c', 'c', 'a']);
  });

  it('are not found in names that have a comma', () => {
    expect(warningsOf(read('from;to\nLi, A;x\nWu, A;x\nLi, B;y\nLi, A;y'))).toEqual([]);
  });

  it('join their nodes, with the shared rows as weight', () => {
    const network = read(papers, noticeOf(read(papers), 'list-in-cell').remedies?.[0].options);
    expect([edgesOf(network), warningsOf(network)]).toEqual(['Li-Ng Li-Wu:2 Ng-Oz Ng-Wu', []]);
    expect(network.ids).toContain('Po');
    expect(edgesOf(read(papers, { together: 'authors', weight: 'cites' }))).toBe(
      'Li-Ng:2 Li-Wu:7 Ng-Oz Ng-Wu:2',
    );
    expect(edgesOf(read(papers, { together: '3', minWeight: 2 }))).toBe('Li-Wu:2');
    expect(edgesOf(read('by\nLi, A; Wu, B\nWu, B; Ng, C', { together: 'by' }))).toBe(
      'Li, A-Wu, B Ng, C-Wu, B',
    );
  });

  it('are not two-mode, and get a warning in the style of BibTeX', () => {
    expect(refusalOf(papers, { together: 'authors', twoMode: true }).code).toBe(
      'conflicting-options',
    );
    expect(warningsOf(read('by\nLee, Ann and Wu, Bo', { together: 'by' }))).toEqual([
      'list-in-cell',
    ]);
  });

  it('may not make too many edges', () => {
    const list = Array.from({ length: 11_000 }, (_, node) => node).join('|');
    expect(refusalOf(`by\n${list}`, { together: 'by' }).code).toBe('past-limit');
  });

  it.each([
    `name,friends\na,"['b', 'c']"\nb,"['c', 'd']"\nc,['d']\nd,[]`,
    'a\tb,c\nb\tc,d\nc\td\nd',
    'Name,Friend 1,Friend 2\na,b,c\nb,c,d\nc,d,\nd,,',
    'node,neighbours\na,b,c\nb,c,d\nc,d\nd',
  ])('are neighbours in %j', (text) => {
    expect(edgesOf(read(text))).toBe('a-b a-c b-c b-d c-d');
  });
});

it.each([
  ['a matrix', '0 1 1\n1 0 1\n1 1 0'],
  ['an adjacency list', '1 2 3 4\n2 3\n3\n4'],
  ['times', '1700000000 1 2\n1700000020 2 3\n1700000040 1 3'],
  ['a kind of edge', 'a likes b\nb likes c\na hates c'],
  ['a plain header', 'source,target\na,b\nb,c'],
])('offers no other reading of %s, since none makes sense', (_, text) => {
  expect(read(text).notices.flatMap(({ remedies = [] }) => remedies)).toEqual([]);
});

it('reads the cells of a sheet as they are', () => {
  const rows = [
    ['Calls'],
    [],
    ['from', 'to'],
    ['# 1', 'say "hi"'],
    ['"x', 'two\nlines'],
    ['# 1', '#N/A'],
  ];
  const network = read(sheetText(rows), SHEET_OPTIONS);
  expect(edgesOf(network)).toBe('"x-two lines # 1-say "hi"');
  expect(noticeOf(network, 'missing-value-id').range?.start.line).toBe(5);
});
