import type { EdgeList } from '../draft/edge-list';
import type { Rows } from './rows';

/** Gives the last edge its places: the row, and the fields of its ends. */
export function placeInRow(edges: EdgeList, row: Rows, source: number, target: number): void {
  const { start, end } = row.fields;
  edges.placeRecord(row.start, row.end);
  edges.placeSource(start[source], end[source]);
  edges.placeTarget(start[target], end[target]);
}
