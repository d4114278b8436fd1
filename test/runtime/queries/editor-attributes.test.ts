import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readNetwork } from '../../../src/formats/read';
import { SourceText } from '../../../src/core/network/source-text';
import {
  attributeChoices,
  communityEdits,
  type TextChange,
} from '../../../src/runtime/queries/editor-attributes';
import { scoreNotices } from '../../../src/runtime/queries/editor-notices';
import { dataPath, hasData } from '../../support/data';
import { resultWithPlaces } from '../../editor/support/result';

const EDGES = 'edge [ source 1 target 2 ] edge [ source 3 target 4 ]';

function applied(text: string, changes: readonly TextChange[]) {
  const source = new SourceText(text);
  return changes.reduceRight(
    (rest, { range, text: added }) =>
      rest.slice(0, source.offsetAt(range.start)) + added + rest.slice(source.offsetAt(range.end)),
    text,
  );
}

/** Writes the communities, and checks that the text then reads as the same graph with them. */
async function written(content: string | Uint8Array) {
  const result = await resultWithPlaces(content, { effort: 'quick' }, 'graph.gml');
  const edits = communityEdits(result);
  const text = applied(result.network.source.text, edits.changes);
  const after = readNetwork({ name: 'graph.gml', content: text }, {});
  expect(after.labels).toEqual(result.network.labels);
  expect(after.graph.totalWeight).toBe(result.network.graph.totalWeight);
  expect(after.attributes.find(({ name }) => /^community$/i.test(name))?.values).toEqual(
    Array.from(result.partition.community, (community) => String(community + 1)),
  );
  return { text, ...edits };
}

async function scored(content: string, name: string) {
  const result = await resultWithPlaces(content, {}, name, { score: { partition: 'side' } });
  return { modularity: result.modularity, ...scoreNotices(result, 'side') };
}

describe('writing communities', () => {
  test('keeps comments, line ends and the layout of each record', async () => {
    const lines = (added: string[]) =>
      [
        'graph [',
        '\tnode [',
        '\t\tid 1 # first',
        '\t\tgraphics [',
        '\t\t\tx 1 ]',
        `\t\t# last${added[0]}`,
        '\t]',
        `\tnode [id 2${added[1]}]`,
        `\tnode [ id 3 label "]"${added[2]}  ]`,
        `\tnode [ id 4 community ${added[3]} ]`,
        `${EDGES} ]`,
      ].join('\r\n');
    const { text, replaced } = await written(lines(['', '', '', '"old"']));
    expect(text).toBe(lines(['\r\n\t\tcommunity 1', ' community 1', ' community 2', '2']));
    expect(replaced).toBe(1);
    expect((await written(text)).changes).toEqual([]);
  });

  test('uses the numbers that the result took over from its start', async () => {
    const nodes = [7, 7, 3, 3].map((last, node) => `node [ id ${node + 1} last ${last} ]`);
    const text = `graph [ ${nodes.join(' ')} ${EDGES} ]`;
    const result = await resultWithPlaces(text, { start: 'last' }, 'graph.gml');
    expect(communityEdits(result).changes.map((change) => change.text.trim())).toEqual(
      [7, 7, 3, 3].map((number) => `community ${number}`),
    );
  });

  test('is a single change on a large file', async () => {
    const nodes = Array.from({ length: 2500 }, (_, node) => `node [ id ${2500 - node} ]\n`);
    expect((await written(`graph [\n${nodes.join('')}${EDGES} ]`)).changes).toHaveLength(1);
  });

  test
    .skipIf(!hasData)
    .each([
      'cytoscape-negative-ids',
      'gephi-bare-creator',
      'gephi-lesmis-float-ids',
      'graphstream-capitalised',
      'hand-string-ids',
      'igraph-lesmis',
      'networkx-transit',
      'sndlib-cost266',
      'zoo-interoute',
    ])('works on %s.gml', async (name) => {
    const { changes } = await written(readFileSync(dataPath('wild', `${name}.gml`)));
    expect(changes.length).toBeGreaterThan(0);
  });
});

describe('a move', () => {
  const pairs = ['12', '23', '13', '45', '56', '46', '34'];
  const gml = (sides: string[]) =>
    `graph [\n${sides.map((side, node) => `node [ id ${node + 1} ${side && `side "${side}"`} ]\n`).join('')}` +
    `${pairs.map(([one, other]) => `edge [ source ${one} target ${other} ]\n`).join('')}]`;
  const graphml = (sides: string[]) =>
    '<graphml><key id="s" for="node" attr.name="side" attr.type="string"/><graph edgedefault="undirected">\n' +
    sides
      .map((side, node) => `<node id="${node + 1}"><data key="s">${side}</data></node>\n`)
      .join('') +
    `${pairs.map(([one, other]) => `<edge source="${one}" target="${other}"/>\n`).join('')}</graph></graphml>`;
  const left = 'R &amp; D';

  test.each([
    ['a GML value', 'graph.gml', gml([left, left, 'b', 'b', 'b', 'b'])],
    ['a GML node without a value', 'graph.gml', gml([left, left, '', 'b', 'b', 'b'])],
    ['a GraphML value', 'graph.graphml', graphml([left, left, 'b', 'b', 'b', 'b'])],
  ])('edits %s, and raises Q by what it promised', async (_, name, text) => {
    const before = await scored(text, name);
    const [{ node, to, gain, change }] = before.moves;
    expect([node.id, to.group]).toEqual(['3', 'R & D']);
    const after = await scored(applied(text, change ? [change] : []), name);
    expect(after.modularity - before.modularity).toBeCloseTo(gain, 12);
    expect(after.moves).toEqual([]);
  });
});

test('the likeliest partition is offered first', async () => {
  const nodes = [1, 2, 3, 4].map((id) => `node [ id ${id} age ${id} side ${id % 2} group ${id} ]`);
  const result = await resultWithPlaces(`graph [ ${nodes.join(' ')} ${EDGES} ]`, {}, 'graph.gml');
  expect(attributeChoices(result).map(({ name, groupCount }) => [name, groupCount])).toEqual([
    ['group', 4],
    ['side', 2],
    ['age', 4],
  ]);
});
