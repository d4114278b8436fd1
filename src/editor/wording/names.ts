import type { CommunityFacts, NodeName } from '../../run/queries/editor-facts';
import { counted } from './figures';
import { shortName } from './plain-text';

export function nodeTitle({ label }: NodeName): string {
  return shortName(label);
}

/** Such as "community 2 (11 nodes, around Valjean)". */
export function communityTitle({ id, size, hub }: CommunityFacts): string {
  return `community ${id} (${counted(size, 'node')}, around ${shortName(hub)})`;
}

/** A scored group goes by the user's own name. A node that was given none stands alone. */
export function groupTitle({ group, hub }: CommunityFacts): string {
  return group === undefined ? `the group of ${shortName(hub)} alone` : shortName(group);
}
