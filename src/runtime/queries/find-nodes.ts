import type { Result } from '../../core/result';
import { MOST_LISTED, nodeListOf, type NodeList } from '../../present/tags';
import { folded } from '../../present/wording';

/** Whole matches come first, then those at the start, and within each the nodes of highest degree. */
export function findNodes(result: Result, text: string): NodeList {
  const { ids, labels } = result.network;
  const wanted = folded(text.trim());
  const tiers: number[][] = [[], [], []];
  const tierOf = (name: string): number => {
    const whole = folded(name);
    const at = whole.indexOf(wanted);
    return at < 0 ? tiers.length : at > 0 ? 2 : whole === wanted ? 0 : 1;
  };
  for (let node = 0; wanted !== '' && node < ids.length; node++) {
    const tier = tierOf(labels[node]);
    tiers[ids[node] === labels[node] ? tier : Math.min(tier, tierOf(ids[node]))]?.push(node);
  }
  return {
    total: tiers.reduce((sum, { length }) => sum + length, 0),
    nodes: tiers.flatMap((tier) => nodeListOf(result, tier).nodes).slice(0, MOST_LISTED),
  };
}
