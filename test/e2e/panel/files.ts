import { chainOfGroups, edgeList, randomEdges, twoTriangles } from '../../core/layout/graphs';
import { SEASONS } from '../../present/flow/support';
import { story } from '../../present/picture/story';
import { sample } from '../support';

const LABELS = ['<b>bold</b>', '</script>', '=1+1', '[a](b)', '$(zap)', '<img src=x>'];
export const MARKUP = twoTriangles(LABELS, (node) => `<i>${node < 3}</i>`);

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

// A file keeps its result and its styling, so each suite has its own.
export const FILES = {
  'map.gml': sample('karate.gml'),
  'large-map.edges': edgeList(chainOfGroups(12, 500)),
  'noise.edges': edgeList(randomEdges(80, 320)),
  'slider.csv': story(),
  'karate.gml': sample('karate.gml'),
  'markup.gml': MARKUP,
  'seasons.csv': SEASONS,
  'torn.edges': torn(),
  'sides.txt': ['a', 'b']
    .flatMap((side) => Array.from({ length: 8 }, (_, at) => `${side}${at} ${side}\n`))
    .join(''),
  'negative.csv': 'source,target,weight,other\na,b,1,x\nb,c,2,x\nc,a,1,y\nc,d,-1,y\n',
  'large.edges': edgeList(chainOfGroups(40, 150, 4)),
};
