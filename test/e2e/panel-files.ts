import { chainOfGroups, edgeList } from '../layout/graphs';
import { sample } from './support';

const LABELS = ['<b>bold</b>', '</script>', '=1+1', '[a](b)', '$(zap)', '<img src=x>'];
const EDGES = [
  [0, 1],
  [1, 2],
  [2, 0],
  [3, 4],
  [4, 5],
  [5, 3],
  [2, 3],
];
export const MARKUP = `graph [ directed 1
${LABELS.map((label, id) => `node [ id ${id} label "${label}" team "<i>${id < 3}</i>" ]`).join('\n')}
${EDGES.map(([source, target]) => `edge [ source ${source} target ${target} ]`).join('\n')}
]`;

/** Two cliques of eight, and one node with four edges to each. */
function torn() {
  const rows = ['a', 'b'].flatMap((side) =>
    Array.from({ length: 8 }, (_, one) => [
      ...Array.from({ length: one }, (_, other) => `${side}${one} ${side}${other}`),
      ...(one < 4 ? [`torn ${side}${one}`] : []),
    ]),
  );
  return rows.flat().join('\n');
}

export const FILES = {
  'karate.gml': sample('karate.gml'),
  'markup.gml': MARKUP,
  'torn.edges': torn(),
  'sides.txt': ['a', 'b']
    .flatMap((side) => Array.from({ length: 8 }, (_, at) => `${side}${at} ${side}\n`))
    .join(''),
  'negative.edges': 'source,target,weight\na,b,1\nb,c,2\nc,a,1\nc,d,-1\n',
  'large.edges': edgeList(chainOfGroups(20, 150, 4)),
  'star.edges': Array.from({ length: 2100 }, (_, leaf) => `hub leaf${leaf}\n`).join(''),
};
