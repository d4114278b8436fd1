import { roleOf, type Role } from '../core/analyses/roles';
import { degreeOf } from '../core/graph/graph';
import { rolesIn, traitsIn } from '../core/on-demand';
import { singleNodesOf } from '../core/graph/single-nodes';
import type { Result } from '../core/result';
import { eventsOf, largestEventsOf } from '../core/slices/events';
import { sliceSummaries } from '../core/slices/slice-statistics';
import { presentationsOf } from './analyses/registry';
import { Best } from './best';
import { EXPLANATIONS } from './explanations';
import { communityMeasuresOf } from './measures';
import { amountText, maximisedName } from './result-text';
import { describeEvent, notableAmong } from './slice-text';
import { summarise } from './summary';
import { tableOf, type TextTable } from './text-table';
import { traitSentences } from './trait-text';
import { counted, countText, decimalText } from './wording';

/** One part of the printed result. */
export interface Section {
  readonly heading: string;
  readonly paragraphs?: readonly string[];
  /** Each is a title, and sentences below it. */
  readonly lists?: readonly (readonly [string, readonly string[]])[];
  readonly table?: TextTable;
}

/** The printed result below its headline. It stays small, however large the graph. */
export interface Digest {
  readonly communities: TextTable;
  readonly sections: readonly Section[];
}

const COMMUNITIES_SHOWN = 12;
const EVENTS_SHOWN = 12;
const FEWEST_EVENTS = 5;
const TRAITS_SHOWN = 3;

export function digestOf(result: Result): Digest {
  const presentations = presentationsOf(result);
  const tables = new Map<string, TextTable | undefined>([
    ['start', movedOf(result)],
    ...presentations.map((each) => [each.topic, each.table?.()] as const),
  ]);
  const sections = [
    ...sliceSections(result),
    result.options.describe && traitsOf(result),
    result.options.roles && { heading: 'Roles:', table: rolesOf(result) },
    ...scoreSections(result),
    ...summarise(result).checks.map(({ topic, title, text, explanation }) => ({
      heading: `${title}:`,
      paragraphs: [
        ...(presentations.find((each) => each.topic === topic)?.paragraphs ?? [text]),
        explanation,
      ],
      table: tables.get(topic),
    })),
  ];
  return { communities: communitiesOf(result), sections: sections.flatMap((each) => each || []) };
}

function movedOf({ network, numbers, start, continuation }: Result): TextTable | undefined {
  if (!start || !continuation) return undefined;
  const { moved, from, to } = continuation;
  return tableOf(
    moved.map((_, at) => at),
    [
      ['Node', 'text', (at) => network.labels[moved[at]]],
      ['From', 'text', (at) => start.names[from[at]] ?? ''],
      ['To community', 'id', (at) => String(numbers[to[at]])],
    ],
  );
}

function sliceSections(result: Result): Section[] {
  const { slices } = result.network;
  if (!slices) return [];
  const each: Section = {
    heading: slices.kind === 'time' ? 'Slices:' : 'Layers:',
    paragraphs: [EXPLANATIONS.slices],
    table: tableOf(sliceSummaries(result), [
      [slices.kind === 'time' ? 'Slice' : 'Layer', 'text', ({ name }) => name],
      ['Nodes', 'integer', ({ nodes }) => countText(nodes)],
      ['Edges', 'integer', ({ edges }) => countText(edges)],
      ['Q', 'real', ({ modularity }) => decimalText(modularity)],
    ]),
  };
  if (slices.kind === 'layer') return [each];
  const events = eventsOf(result);
  if (events.length === 0)
    return [each, { heading: 'Events: no community is born, ends, splits or merges' }];
  const notable = notableAmong(events).length;
  const shown = largestEventsOf(result, Math.min(EVENTS_SHOWN, Math.max(notable, FEWEST_EVENTS)));
  const heading =
    shown.length < events.length
      ? `Events: the ${shown.length} largest of ${countText(events.length)}; the JSON report lists all`
      : 'Events:';
  const paragraphs = [...shown.map((event) => describeEvent(result, event)), EXPLANATIONS.events];
  return [each, { heading, paragraphs }];
}

function scoreSections(result: Result): (Section | false)[] {
  const { network, partition, score } = result;
  if (!score?.moves) return [];
  const { groups, moves, disconnected = [] } = score;
  const groupOf = (community: number): string => groups.names[community] ?? '(no group)';
  const movers = moves.length > 0 ? counted(moves.length, 'node') : 'no node';
  const caveat = 'Each gain is exact for that move alone; one move changes the gains of others.';
  return [
    {
      heading: `Moves: ${movers} would raise ${maximisedName(result)} by moving`,
      paragraphs: moves.length > 0 ? [caveat] : [],
      table: tableOf(moves, [
        ['Node', 'text', ({ node }) => network.labels[node]],
        ['From', 'text', ({ node }) => groupOf(partition.community[node])],
        ['To', 'text', ({ to }) => groupOf(to)],
        ['Gain', 'real', ({ gain }) => amountText(gain)],
      ]),
    },
    disconnected.length > 0 && {
      heading: `Disconnected: ${counted(disconnected.length, 'group')} in pieces that no edge joins`,
      table: tableOf(disconnected, [
        ['Group', 'text', ({ community }) => groupOf(community)],
        ['Pieces', 'integer', ({ pieces }) => countText(pieces)],
      ]),
    },
  ];
}

function communitiesOf(result: Result): TextTable {
  // Conductance would make the table wider than a terminal.
  const measures = communityMeasuresOf(result).filter(
    ({ key, field }) => field !== undefined && key !== 'conductance',
  );
  const isSingle = singleNodesOf(result.network.graph, result.partition);
  const listed = [...isSingle.keys()].filter((community) => result.score ?? !isSingle[community]);
  return {
    columns: measures.map(({ key, title, type }) => ({
      title: key === 'name' && result.names.size === 0 ? 'Hub' : title,
      type,
    })),
    rows: listed
      .slice(0, COMMUNITIES_SHOWN)
      .map((community) => measures.map(({ textOf }) => textOf(community))),
    total: listed.length,
  };
}

function traitsOf(result: Result): Section {
  const lists = [...traitsIn(result).keys()]
    .filter((community) => traitsIn(result)[community].length > 0)
    .slice(0, COMMUNITIES_SHOWN)
    .map((community): [string, string[]] => [
      `Community ${result.numbers[community]}:`,
      traitSentences(result, community).slice(0, TRAITS_SHOWN),
    ]);
  const heading = lists.length > 0 ? 'Traits:' : 'Traits: none in any community';
  return { heading, paragraphs: [EXPLANATIONS.traits], lists };
}

function rolesOf(result: Result): TextTable {
  const roles = rolesIn(result);
  const { graph, labels } = result.network;
  const byRole = new Map<Role, Best<number>>();
  for (let node = 0; node < graph.nodeCount; node++) {
    const role = roleOf(roles, node);
    const best = byRole.get(role) ?? new Best<number>(1);
    byRole.set(role, best);
    best.offer(node, degreeOf(graph, node));
  }
  return tableOf(
    [...byRole].sort(([, one], [, other]) => other.total - one.total),
    [
      ['Role', 'text', ([role]) => role],
      ['Nodes', 'integer', ([, { total }]) => countText(total)],
      ['Node with the highest degree', 'text', ([, { items }]) => labels[items[0]]],
    ],
  );
}
