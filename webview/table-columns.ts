import { countText, decimalText } from '../src/layout/wording';
import type { CommunityRow, SortColumn } from '../src/protocol/questions';
import { element, swatch, type Child } from './dom';

export interface Column {
  readonly name: SortColumn;
  readonly heading: string;
  readonly meaning: string;
  cell(row: CommunityRow): Child[];
}

export const COLUMNS: readonly Column[] = [
  {
    name: 'community',
    heading: '#',
    meaning: 'Number, by falling size',
    cell: (row) => [String(row.community + 1)],
  },
  {
    name: 'name',
    heading: 'Name',
    meaning: 'Its best-connected member',
    cell: (row) => [swatch(row.colour), element('bdi', { title: row.name }, row.name)],
  },
  {
    name: 'size',
    heading: 'Size',
    meaning: 'Number of nodes',
    cell: (row) => [countText(row.size)],
  },
  {
    name: 'insideEdges',
    heading: 'In',
    meaning: 'Edges inside',
    cell: (row) => [countText(row.insideEdges)],
  },
  {
    name: 'outsideEdges',
    heading: 'Out',
    meaning: 'Edges to other communities',
    cell: (row) => [countText(row.outsideEdges)],
  },
  {
    name: 'conductance',
    heading: 'Cond.',
    meaning: 'Conductance: the share of its edge weight that leaves it',
    cell: (row) => [decimalText(row.conductance, 2)],
  },
  {
    name: 'share',
    heading: 'Q',
    meaning: 'Its share of Q',
    cell: (row) => [decimalText(row.share, 4)],
  },
  {
    name: 'confidence',
    heading: 'Conf.',
    meaning: 'Confidence, from independent runs',
    cell: (row) => [decimalText(row.confidence ?? 0, 2)],
  },
];
