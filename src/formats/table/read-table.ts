import type { Draft } from '../draft/draft';
import { WeightColumn } from '../draft/weight-column';
import { numberOf } from '../scan/numbers';

/** Rows of source, target and an optional weight. */
export function readTable(draft: Draft): void {
  const { text, nodes, edges, options } = draft;
  const row = /^([ \t]*)([^\s,#%][^\s,]*)([ \t,]+)([^\s,]+)(?:[ \t,]+([^\s,#]+))?.*/dgm;
  for (const { indices, 5: weight } of text.matchAll(row)) {
    if (!indices) continue;
    const [record, , source, , target, amount] = indices as [number, number][];
    const edge = edges.add(nodes.mention(...source), nodes.mention(...target));
    edges.placeRecord(...record);
    edges.placeSource(...source);
    edges.placeTarget(...target);
    if (!weight || options.weight === 'none') continue;
    (draft.weights ??= new WeightColumn('3')).set(edge, numberOf(weight), ...amount);
  }
}
