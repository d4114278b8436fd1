import { roleOf, type Role } from '../core/analyses/roles';
import { firstAtLeast } from '../core/graph/first-at-least';
import { degreeOf } from '../core/graph/graph';
import { nodeSharesIn, rolesIn, traitsIn } from '../core/on-demand';
import type { Options } from '../core/options';
import { communityNameOf, wholeOf, type Result } from '../core/result';
import { PRESENTERS, topics } from './analyses/registry';
import { EXPLANATIONS } from './explanations';
import type { Measure, MeasureInfo, MeasureSpec } from './measure';
import { amountText } from './result-text';
import { leadingTraitText } from './trait-text';
import { decimalText, weightText } from './wording';

/** Above this, the table would wait for the traits of all communities before it appears. */
const MOST_NODES_FOR_TRAIT_COLUMN = 200_000;

const ROLE_MEANINGS: Readonly<Record<Role, string>> = {
  'ultra-peripheral': 'all or nearly all its edges go to one community',
  peripheral: 'most of its edges go to one or two communities',
  connector: 'many of its edges go to other communities',
  kinless: 'its edges are spread over many communities',
  'provincial hub': 'a centre of its community, with few edges to others',
  'connector hub': 'a centre of its community, with many edges to others',
  'kinless hub': 'a centre of its community, with edges spread over many others',
};

const twoPlaces = (value: number): string => decimalText(value, 2);
const withRoles: MeasureSpec['written'] = ({ options }) => options.roles;

/** Roles are defined for one graph. */
function ifUnsliced(compute: MeasureSpec['compute']): MeasureSpec['compute'] {
  return (result) => (wholeOf(result).isMultislice ? undefined : compute(result));
}

const NODE_MEASURES: readonly MeasureSpec[] = [
  {
    key: 'community',
    title: 'Community',
    explanation: "The number of the node's community.",
    type: 'id',
    compute: (result) => (node) => result.numbers[result.partition.community[node]],
    written: true,
  },
  {
    key: 'communityName',
    title: 'Community name',
    explanation: "The name of the node's community.",
    type: 'text',
    compute: (result) =>
      result.names.size === 0
        ? undefined
        : (node) => communityNameOf(result, result.partition.community[node]),
    written: true,
    field: false,
  },
  {
    key: 'movedFrom',
    title: 'Moved from',
    explanation: 'The group that the node had in the start, if it is now in another community.',
    type: 'text',
    compute: ({ start, continuation }) =>
      continuation &&
      ((node) => {
        const at = firstAtLeast(continuation.moved, node);
        return continuation.moved[at] === node ? start?.names[continuation.from[at]] : undefined;
      }),
    written: true,
    described: true,
  },
  {
    key: 'degree',
    title: 'Degree',
    explanation:
      "The number of the node's edges, or their total weight without signs. A loop counts twice.",
    type: 'real',
    compute: (result) => (node) => degreeOf(result.network.graph, node),
  },
  {
    key: 'share',
    title: 'Share of Q',
    explanation: 'What this node adds to Q. The shares of all nodes add up to Q.',
    type: 'real',
    compute: (result) => (node) => nodeSharesIn(result)(node),
    format: amountText,
    described: true,
  },
  {
    key: 'participation',
    title: 'Participation',
    explanation:
      "0 when all the node's edges go to one community, near 1 when they are spread over many.",
    type: 'real',
    compute: ifUnsliced((result) => (node) => rolesIn(result).participation[node]),
    format: twoPlaces,
    written: withRoles,
  },
  {
    key: 'withinDegree',
    title: 'Within degree',
    explanation:
      "The node's degree inside its community, in standard deviations above the members' mean.",
    type: 'real',
    compute: ifUnsliced((result) => (node) => rolesIn(result).withinDegree[node]),
    format: twoPlaces,
    written: withRoles,
  },
  {
    key: 'role',
    title: 'Role',
    explanation:
      "Guimerà and Amaral's role, from the node's participation and its degree inside its community.",
    type: 'text',
    compute: ifUnsliced((result) => (node) => roleOf(rolesIn(result), node)),
    written: withRoles,
    described: (role) => ` (${ROLE_MEANINGS[role as Role]})`,
  },
];

const COMMUNITY_MEASURES: readonly MeasureSpec[] = [
  {
    key: 'community',
    field: 'id',
    title: 'Community',
    explanation: "The community's number.",
    type: 'id',
    compute: (result) => (community) => result.numbers[community],
    written: true,
  },
  {
    key: 'name',
    title: 'Name',
    explanation: 'Your name for the community, or else its member with the most edges inside it.',
    type: 'text',
    compute: (result) => (community) => communityNameOf(result, community),
    written: true,
  },
  {
    key: 'group',
    title: 'Group',
    explanation: 'What your data calls this group.',
    type: 'text',
    compute: ({ score }) => score && ((community) => score.groups.names[community]),
    written: true,
  },
  {
    key: 'size',
    title: 'Nodes',
    explanation: 'The number of members.',
    type: 'integer',
    compute: (result) => (community) => result.statistics.size[community],
    written: true,
  },
  {
    key: 'trait',
    title: 'Leading trait',
    explanation: EXPLANATIONS.traits,
    type: 'text',
    compute: (result) => (community) => leadingTraitText(result, community),
  },
  {
    key: 'insideEdges',
    title: 'Edges inside',
    explanation: 'Edges with both ends in the community.',
    type: 'integer',
    compute: (result) => (community) => result.statistics.insideEdges[community],
    written: true,
  },
  {
    key: 'outsideEdges',
    title: 'Edges outside',
    explanation: 'Edges with one end in the community.',
    type: 'integer',
    compute: (result) => (community) => result.statistics.outsideEdges[community],
    written: true,
  },
  {
    key: 'conductance',
    title: 'Conductance',
    explanation:
      "The share of the members' edges that leave the community. Lower means better separated.",
    type: 'real',
    // Positive and negative weights would cancel.
    compute: ({ network, statistics }) =>
      network.graph.objective.uses.signed
        ? undefined
        : (community) => statistics.conductance[community],
    format: (value) => decimalText(value, 3),
    written: true,
    described: true,
  },
  {
    key: 'share',
    field: 'modularity',
    title: 'Share of Q',
    explanation: 'What this community adds to Q. The shares of all communities add up to Q.',
    type: 'real',
    compute: (result) => (community) => result.statistics.share[community],
    format: decimalText,
    written: true,
    described: true,
  },
];

/** These come first, as earlier releases wrote them. Exports add columns only at the end. */
const FIRST_COLUMNS = ['community', 'communityName', 'group', 'alsoIn', 'confidence'];

export function nodeMeasuresOf(result: Result): Measure[] {
  const found = topics().flatMap((topic) => PRESENTERS[topic].nodeMeasures?.(result) ?? []);
  const all = [...NODE_MEASURES, ...found];
  const first = FIRST_COLUMNS.flatMap((wanted) => all.filter(({ key }) => key === wanted));
  return measuresOf(result, [...new Set([...first, ...all])]);
}

export function communityMeasuresOf(result: Result): Measure[] {
  const found = topics().flatMap((topic) => PRESENTERS[topic].communityMeasures?.() ?? []);
  return measuresOf(result, [...COMMUNITY_MEASURES, ...found]);
}

/** The measures that a result of `gals` has only with this option. */
const NEEDED_OPTIONS: Readonly<Record<string, keyof Options | undefined>> = {
  movedFrom: 'start',
  group: 'truth',
  confidence: 'stability',
};

/** What can be said before the search. The measures of levels are missing. */
export function expectedMeasures(
  options: Options,
): Record<'ofNodes' | 'ofCommunities', MeasureInfo[]> {
  const presenters = topics().map((topic) => PRESENTERS[topic]);
  const expected = (specs: readonly MeasureSpec[]): MeasureInfo[] =>
    specs.filter(({ key }) => !NEEDED_OPTIONS[key] || options[NEEDED_OPTIONS[key]]);
  return {
    ofNodes: expected([
      ...NODE_MEASURES,
      ...presenters.flatMap((each) => each.nodeMeasures?.({}) ?? []),
    ]),
    ofCommunities: expected([
      ...COMMUNITY_MEASURES,
      ...presenters.flatMap((each) => each.communityMeasures?.() ?? []),
    ]),
  };
}

/** Whether `communityColumnsOf` looks for traits, which takes long on a large network. */
export function listsTraits({ network, options }: Result): boolean {
  return network.graph.nodeCount <= MOST_NODES_FOR_TRAIT_COLUMN || options.describe === true;
}

/** The columns of the table of communities, which has one for traits only if there are any. */
export function communityColumnsOf(result: Result): Measure[] {
  const hasTraits = listsTraits(result) && traitsIn(result).some(({ length }) => length > 0);
  return communityMeasuresOf(result).filter(({ key }) => key !== 'trait' || hasTraits);
}

/** The file's own attributes of nodes. Their keys begin with `attribute:`. */
export function attributeMeasuresOf({ network }: Result): Measure[] {
  return network.attributes.map(({ name, values, type }) => ({
    key: `attribute:${name}`,
    title: name,
    explanation: 'An attribute from your data.',
    type: type === 'boolean' ? 'text' : type,
    valueOf: (node) =>
      values[node] && (type === 'integer' || type === 'real') ? Number(values[node]) : values[node],
    textOf: (node) => values[node] ?? '',
  }));
}

export function infoOf({ key, title, explanation, type }: MeasureInfo): MeasureInfo {
  return { key, title, explanation, type };
}

function measuresOf(result: Result, specs: readonly MeasureSpec[]): Measure[] {
  return specs.flatMap((spec) => {
    const valueOf = spec.compute(result);
    if (!valueOf) return [];
    const format = spec.format ?? (spec.type === 'id' ? String : weightText);
    const textOf = (index: number): string => {
      const value = valueOf(index) ?? '';
      if (typeof value === 'number') return format(value);
      return typeof value === 'string' ? value : value.join(', ');
    };
    const { key, field = key, written, described } = spec;
    const exported = written === true || written?.(result) === true;
    const describe =
      described === true
        ? textOf
        : described && ((index: number) => textOf(index) + described(valueOf(index)));
    return {
      ...infoOf(spec),
      field: (exported && field) || undefined,
      exported,
      describe,
      valueOf,
      textOf,
    };
  });
}
