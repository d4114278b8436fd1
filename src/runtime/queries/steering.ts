import * as v from 'valibot';
import { groupNameOf } from '../../core/analysis/groups';
import { degreeOf } from '../../core/graph/graph';
import { modularityOf } from '../../core/graph/modularity';
import { numberBySize } from '../../core/graph/partition';
import { subgraphOf } from '../../core/graph/subgraph';
import { membersAt } from '../../core/on-demand';
import type { Result } from '../../core/result';
import { evolve } from '../../core/search/evolution';
import { sizeOf } from '../../core/search/level';
import { shortSearch } from '../../core/search/plan';
import { CallError } from '../calls';
import { INDEX } from '../panel/schemas';
import type { QueryTask } from './task';

/** A change that the user makes to the partition. Nodes and communities go by index. */
export const EDIT = v.variant('kind', [
  v.object({ kind: v.literal('pin'), node: INDEX, community: INDEX }),
  // Without a node, it frees all.
  v.object({ kind: v.literal('unpin'), node: v.optional(INDEX) }),
  v.object({ kind: v.literal('merge'), communities: v.array(INDEX) }),
  v.object({ kind: v.literal('split'), community: INDEX }),
]);

export type Edit = v.InferOutput<typeof EDIT>;

export interface Steering {
  /** All pins after the edit, for `RunRequest.pins`. */
  readonly pins: Readonly<Record<string, string>>;
  /** The change in Q, at the run's resolution, from the edit alone. A new search may do better. */
  readonly gain: number;
  /** After a split, the id of the best-connected node in each half. */
  readonly halves?: readonly string[];
}

/** A pin only keeps nodes together, so a node is pinned to a community through this many members. */
const PINNED_WITH_NODE = 3;
/** Pins are stored for the file, so of a larger community only the best-connected are pinned. */
const MOST_PINNED = 10_000;

/** The pins that make the next search keep an edit. */
export async function steer(result: Result, edit: Edit, task: QueryTask): Promise<Steering> {
  const pins = new Pins(result);
  const labels = result.partition.community.slice();
  const pinTogether = (members: Int32Array, label: number): void => {
    for (const node of members) labels[node] = label;
    pins.join(members, MOST_PINNED);
  };
  let halves: Int32Array[] | undefined;
  switch (edit.kind) {
    case 'unpin':
      pins.free(edit.node);
      break;
    case 'pin': {
      const others = membersAt(result, [edit.community]).filter((node) => node !== edit.node);
      if (edit.node >= labels.length || others.length === 0)
        throw impossible('The community has no other node to pin this one to.');
      labels[edit.node] = edit.community;
      pins.set(edit.node, pins.groupAmong(others) ?? pins.join(others, PINNED_WITH_NODE));
      break;
    }
    case 'merge': {
      const merged = [...new Set(edit.communities)];
      if (merged.length < 2) throw impossible('Select two or more communities to merge.');
      const members = merged.flatMap((community) => [...membersAt(result, [community])]);
      pinTogether(Int32Array.from(members), merged[0]);
      break;
    }
    case 'split': {
      halves = await halvesOf(result, edit.community, task);
      pinTogether(halves[0], edit.community);
      pinTogether(halves[1], result.partition.count);
    }
  }
  const { network, partition, resolution } = result;
  const gain =
    modularityOf(network.graph, numberBySize(labels), resolution) -
    modularityOf(network.graph, partition, resolution);
  const hubOf = (members: Int32Array): number =>
    members.reduce((hub, node) =>
      degreeOf(network.graph, node) > degreeOf(network.graph, hub) ? node : hub,
    );
  return { pins: pins.byId(), gain, halves: halves?.map((half) => network.ids[hubOf(half)]) };
}

/** The run's pins as a file of groups. Quotes keep every id whole, also one that starts with `#`. */
export function pinsFile({ network, pins }: Result): { count: number; bytes: Uint8Array } {
  const cell = (text: string): string => `"${text.replaceAll('"', '""')}"`;
  const rows = network.ids.flatMap((id, node) => {
    const group = groupNameOf(pins, node);
    return group === undefined ? [] : `${cell(id)},${cell(group)}\n`;
  });
  return { count: rows.length, bytes: new TextEncoder().encode(`id,group\n${rows.join('')}`) };
}

function impossible(message: string): CallError {
  return new CallError('impossible-edit', message);
}

/** The best two parts of the community, taken as a network of its own. */
async function halvesOf(result: Result, community: number, task: QueryTask): Promise<Int32Array[]> {
  const members = membersAt(result, [community]);
  if (members.length < 2) throw impossible('A community with one node cannot be split.');
  const { effort, seed } = result.options;
  const graph = subgraphOf(result.network.graph, members, result.objective);
  const { labels } = await evolve(
    graph,
    { ...shortSearch(effort, sizeOf(graph)), seed, resolution: 1, constraints: { communities: 2 } },
    {
      stopRequested: () => task.stopRequested(),
      report: ({ fraction }) => task.proceed(fraction).then(),
    },
  );
  return [true, false].map((isFirst) =>
    members.filter((_, at) => (labels[at] === labels[0]) === isFirst),
  );
}

/** The result's pins, while they are edited. */
class Pins {
  /** '' for a node that was freed, so that a pin from a file does not come back. */
  private readonly groupOf = new Map<number, string>();

  constructor(private readonly result: Result) {
    const { pins } = result;
    pins?.partition.community.forEach((group, node) => {
      const name = pins.names[group];
      if (name !== undefined) this.groupOf.set(node, name);
    });
  }

  set(node: number, group: string): void {
    this.groupOf.set(node, group);
  }

  /** Without a node, it frees all. */
  free(node?: number): void {
    const nodes = node === undefined ? this.groupOf.keys() : [node];
    for (const freed of nodes) if (this.groupOf.has(freed)) this.set(freed, '');
  }

  groupAmong(nodes: Int32Array): string | undefined {
    return this.groupOf.get(nodes.find((node) => this.groupOf.has(node)) ?? -1);
  }

  /** Pins the best-connected of the nodes, and those that have a pin already, as one new group. */
  join(nodes: Int32Array, most: number): string {
    const { graph } = this.result.network;
    const used = new Set(this.groupOf.values());
    let number = 1;
    while (used.has(`pin ${number}`)) number++;
    const group = `pin ${number}`;
    nodes
      .toSorted((one, other) => degreeOf(graph, other) - degreeOf(graph, one) || one - other)
      .forEach((node, rank) => (rank < most || this.groupOf.has(node)) && this.set(node, group));
    return group;
  }

  byId(): Record<string, string> {
    const { network, options } = this.result;
    const entries = [...this.groupOf].filter(([, group]) => group || options.pin !== undefined);
    return Object.fromEntries(entries.map(([node, group]) => [network.ids[node], group]));
  }
}
