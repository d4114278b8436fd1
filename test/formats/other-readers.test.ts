import { describe, expect, it } from 'vitest';
import { attributesOf, edgesOf, noticeOf, read, refusalOf, textsOf } from './support';

describe('Pajek', () => {
  it('reads every kind of section', () => {
    const text = `*Network x\n*Vertices 5\n1 "Ann Lee" 0.1 0.2\n2 Bob\n*Arcs :1 "likes"\n1 2 2.5 c Red\n*Edges\nBob 3 c Blue\n*Arcslist\n4 1 2
*Partition party\n*Vertices 5\n1\n1\n2\n2\n3`;
    const network = read(text, { directed: true });
    expect(edgesOf(network)).toBe('1>2:2.5 2>3 3>2 4>1 4>2');
    expect(network.labels).toEqual(['Ann Lee', 'Bob', '3', '4', '5']);
    expect(attributesOf(network)).toEqual({ party: ['1', '1', '2', '2', '3'] });
  });

  it('reads matrices of one and two modes', () => {
    expect(edgesOf(read('*Vertices 3\n*Matrix\n0 2 0\n2 0 1\n0 1 0'))).toBe('1-2:2 2-3');
    expect(edgesOf(read('*Vertices 3 1\n*Matrix\n1 3'))).toBe('1-2 1-3:3');
  });

  it('names an end past the count, and a broken line', () => {
    expect(noticeOf(read('*Vertices 2\n*Edges\n1 7'), 'undeclared-node').message).toContain('"7"');
    expect(refusalOf('*Vertices 2\n*Edges\n1 2\n1')).toMatchObject({ code: 'bad-pajek', line: 4 });
    expect(refusalOf('*Vertices 2\n*Edges\n1 2 heavy')).toMatchObject({
      code: 'bad-weight',
      line: 3,
    });
  });
});

describe('Matrix Market', () => {
  const banner = '%%MatrixMarket matrix';

  it('keeps nodes without entries, and the two sides of a rectangle apart', () => {
    expect(read(`${banner} coordinate pattern symmetric\n4 4 1\n2 1`).ids).toEqual([
      '1',
      '2',
      '3',
      '4',
    ]);
    expect(edgesOf(read(`${banner} coordinate real general\n1 2 2\n1 1 5\n1 2 6`))).toBe(
      'column:1-row:1:5 column:2-row:1:6',
    );
  });

  it('reads dense arrays down their columns', () => {
    expect(edgesOf(read(`${banner} array real general\n2 2\n0\n3\n4\n0`, { directed: true }))).toBe(
      '1>2:4 2>1:3',
    );
    expect(edgesOf(read(`${banner} array real symmetric\n3 3\n0\n2\n0\n0\n5\n0`))).toBe(
      '1-2:2 2-3:5',
    );
  });

  it('checks the counts', () => {
    expect(
      noticeOf(read(`${banner} coordinate pattern general\n3 3 5\n1 2`), 'wrong-count').message,
    ).toMatch(/cut short/);
    expect(refusalOf(`${banner} coordinate pattern general\n3 3 1\n1 4`).line).toBe(3);
    expect(refusalOf(`${banner} coordinate complex general\n3 3 1\n1 2 1 1`).message).toMatch(
      /complex/,
    );
  });
});

describe('METIS', () => {
  it('counts an empty line as a node, and a comment as none', () => {
    const network = read('% x\r\n4 2\r\n3\r\n\r\n% y\r\n1 4\r\n3\r\n');
    expect([network.reading.format, network.ids.length, edgesOf(network)]).toEqual([
      'metis',
      4,
      '1-3 3-4',
    ]);
  });

  it('passes over the weights of nodes', () => {
    expect(edgesOf(read('3 2 11 2\n9 9 2 5\n9 9 1 5 3 6\n9 9 2 6'))).toBe('1-2:5 2-3:6');
  });

  it('leaves an edge list an edge list, whatever its extension', () => {
    expect(read('3 3\n1 2\n2 3\n1 3', {}, 'a.graph').reading.format).toBe('edgelist');
  });

  it('names the line of a damaged file', () => {
    expect(refusalOf('3 2\n2\n1 3\n9\n', {}, 'a.graph')).toMatchObject({
      code: 'bad-metis',
      line: 4,
    });
  });
});

describe('SIF', () => {
  it('lets tabs keep spaces in names, and keeps lone nodes', () => {
    const network = read('a x\tbinds\tb\tc\nd\n', {}, 'a.sif');
    expect([network.ids.length, edgesOf(network)]).toEqual([4, 'a x-b a x-c']);
  });

  it('refuses a row without its second node', () => {
    expect(refusalOf('a pp b\nb pp c\nc pp', {}, 'a.sif')).toMatchObject({
      code: 'bad-sif',
      line: 3,
    });
  });
});

describe('GraphML', () => {
  const graphml = (body: string, keys = '') =>
    `<graphml>${keys}\n<graph edgedefault="directed">\n${body}\n</graph></graphml>`;
  const edge = '<edge source="a" target="b"/>';

  it('reads keys, defaults, groups, drawn labels and mixed direction', () => {
    const network = read(
      graphml(
        `<node id="box"><graph edgedefault="directed">
           <node id="a"><data key="y"><y:Shape><y:NodeLabel>Ann<y:Model/></y:NodeLabel></y:Shape></data></node>
           <node id = 'b'><data key="n"><![CDATA[B & b]]></data><data key="k"> 7 </data></node>
         </graph></node><node id="c&amp;"/>
         ${edge}<edge source="b" target="c&amp;" directed="false"><data key="w">5</data></edge>`,
        `<key id="w" for="edge" attr.name="Weight"><default>2</default></key>
         <key id="n" for="node" attr.name="name"/><key id="k" for="node" attr.name="age" attr.type="int"><default>1</default></key>`,
      ),
      { directed: true },
    );
    expect(edgesOf(network)).toBe('a>b:2 b>c&:5 c&>b:5');
    expect(network.labels).toEqual(['Ann', 'B & b', 'c&']);
    expect(attributesOf(network).age).toEqual(['1', '7', '1']);
    expect(textsOf(network, network.nodePlaces.id)).toEqual(['a', 'b', 'c&amp;']);
    expect(textsOf(network, network.edgePlaces.record)[0]).toBe(edge);
  });

  it('expands no entity from a DTD', () => {
    const dtd = '<!DOCTYPE graphml [<!ENTITY a "aaa"><!ENTITY b "&a;&a;">]>';
    expect(refusalOf(dtd + graphml('<node id="&b;"/>'))).toMatchObject({
      code: 'xml-syntax',
      line: 3,
      message: expect.stringMatching(/DTD/),
    });
    expect(edgesOf(read(dtd + graphml(edge)))).toBe('a-b');
  });

  it.each([
    ['xml-syntax', 4, graphml('<node id="a">')],
    ['cut-short', 3, graphml(edge).slice(0, -25)],
    ['missing-end', 3, graphml('<edge source="a"/>')],
    ['repeated-node', 3, graphml('<node id="a"/><node id="a"/>')],
    ['hyperedge', 3, graphml('<hyperedge/>')],
  ])('refuses with %s on line %d', (code, line, text) => {
    expect(refusalOf(text)).toMatchObject({ code, line });
  });
});

it('reads GEXF with attributes of nodes and of edges', () => {
  const text = `\n<?xml version="1.0"?><gexf><graph defaultedgetype="directed">
    <attributes class="node"><attribute id="0" title="team" type="string"><default>none</default></attribute></attributes>
    <attributes class="edge"><attribute id="0" title="calls" type="integer"/></attributes>
    <nodes><node id="a" label="Ann"><attvalues><attvalue for="0" value="red"/></attvalues></node><node id="b"/><node id="c"/></nodes>
    <edges><edge source="a" target="b" weight="2"><attvalues><attvalue for="0" value="9"/></attvalues></edge>
    <edge source="b" target="c" type="mutual"/></edges></graph></gexf>`;
  const network = read(text, { directed: true });
  expect(edgesOf(network)).toBe('a>b:2 b>c c>b');
  expect([network.labels, attributesOf(network)]).toEqual([
    ['Ann', 'b', 'c'],
    { team: ['red', 'none', 'none'] },
  ]);
  expect(edgesOf(read(text, { weight: 'calls' }))).toBe('a-b:9 b-c');
});
