import type { Input } from '../../core/network/network';
import type { Notices } from '../notices';
import { readNetwork } from '../read';
import { NOWHERE, type Memberships } from './memberships';

const GRAPH_EXPORT = /\.(?:gml|graphml|gexf|cyjs)$/i;

/** The attribute `community` of a graph file, such as one of our exports. Nothing for other files. */
export function membershipsInGraph(notices: Notices, file: Input): Memberships | undefined {
  if (!GRAPH_EXPORT.test(file.name)) return undefined;
  const { ids, attributes } = readNetwork(file, { weight: 'none' }, { keepPlaces: false });
  const [groups, names] = ['community', 'communityName'].map(
    (wanted) => attributes.find(({ name }) => name === wanted)?.values,
  );
  if (!groups) {
    const message = 'This graph has no node attribute "community"; give a table of node and group.';
    throw notices.refusal('no-groups', message);
  }
  const titles = new Map<string, string>();
  const all = ids.flatMap((id, node) => {
    const [group, name] = [groups[node], names?.[node]];
    if (group && name) titles.set(group, name);
    return group ? { node: id, group, ...NOWHERE } : [];
  });
  return { all, titles };
}
