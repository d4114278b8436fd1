import type { Network, NodeAttribute } from '../../core/network/network';
import type { Range } from '../../core/network/source-text';
import type { Result } from '../../core/result';

const COMMUNITY = 'community';
const GROUP_NAMES = /^(communit(y|ies)|group|modularity[ _]?class|cluster|class|partition|value)$/i;
const EXAMPLES = 4;
/** Beyond this, many small edits cost the editor more than a single large one. */
const MOST_SEPARATE_CHANGES = 2000;

export interface TextChange {
  readonly range: Range;
  readonly text: string;
}

export interface AttributeChoice {
  readonly name: string;
  readonly groupCount: number;
  readonly examples: readonly string[];
}

export interface CommunityEdits {
  readonly changes: readonly TextChange[];
  /** Nodes whose attribute had another value before. */
  readonly replaced: number;
}

interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The attributes that could be scored, the likeliest partition first. */
export function attributeChoices({ network }: Result): AttributeChoice[] {
  const choices = network.attributes.map(({ name, values }) => {
    const groups = [...new Set(values)].filter((value) => value !== undefined);
    return { name, groupCount: groups.length, examples: groups.slice(0, EXAMPLES) };
  });
  const rank = ({ name, groupCount }: AttributeChoice): number => {
    if (GROUP_NAMES.test(name)) return 0;
    return groupCount > 1 && groupCount <= network.graph.nodeCount / 2 ? 1 : 2;
  };
  return choices.sort((one, other) => rank(one) - rank(other));
}

/** Sets `community` on each node of a GML file, and touches nothing else. */
export function communityEdits({ network, partition, numbers }: Result): CommunityEdits {
  const attribute = attributeNamed(network, COMMUNITY);
  const splices: Splice[] = [];
  partition.community.forEach((community, node) => {
    const text = String(numbers[community]);
    if (attribute?.values[node] === text) return;
    const splice = replacement(attribute, node, text) ?? insertion(network, node, COMMUNITY, text);
    if (splice) splices.push(splice);
  });
  splices.sort((one, other) => one.start - other.start);
  const isMany = splices.length > MOST_SEPARATE_CHANGES;
  return {
    changes: (isMany ? [joined(network, splices)] : splices).map((each) => placed(network, each)),
    replaced: splices.filter(({ start, end }) => end > start).length,
  };
}

/** Gives the change that puts a node into one of the scored groups, where the text allows one. */
export function regrouper(
  { network, statistics }: Result,
  name: string,
): (node: number, group: number) => TextChange | undefined {
  const attribute = attributeNamed(network, name);
  return (node, group) => {
    const member = statistics.hub[group];
    if (!attribute || attribute.places.start[member] < 0) return undefined;
    // A member's value as it is written has the quotes and escapes that the format needs.
    const { start, end } = attribute.places;
    const text = network.source.text.slice(start[member], end[member]);
    const splice =
      replacement(attribute, node, text) ?? insertion(network, node, attribute.name, text);
    return splice && placed(network, splice);
  };
}

function attributeNamed({ attributes }: Network, name: string): NodeAttribute | undefined {
  return (
    attributes.find((attribute) => attribute.name === name) ??
    attributes.find((attribute) => attribute.name.toLowerCase() === name.toLowerCase())
  );
}

function replacement(
  attribute: NodeAttribute | undefined,
  node: number,
  text: string,
): Splice | undefined {
  if (!attribute || attribute.places.start[node] < 0) return undefined;
  return { start: attribute.places.start[node], end: attribute.places.end[node], text };
}

/** Adds a key as the last of a GML node, laid out like the keys before it. */
function insertion(network: Network, node: number, key: string, value: string): Splice | undefined {
  const { record, id } = network.nodePlaces;
  if (network.reading.format !== 'gml' || record.start[node] < 0 || !/^\w+$/.test(key)) {
    return undefined;
  }
  const start = record.start[node];
  const body = network.source.text.slice(start, record.end[node] - 1);
  const kept = body.trimEnd();
  const lineEnd = /\r\n?|\n/.exec(body.slice(kept.length));
  if (!lineEnd) {
    const at = start + kept.length;
    return { start: at, end: at, text: ` ${key} ${value}` };
  }
  // On a line of its own, the key cannot fall into a comment that ends the line before.
  const indent = /[\r\n]([ \t]*)[^\r\n]*$/.exec(body.slice(0, id.start[node] - start))?.[1];
  const lastIndent = /[\r\n]([ \t]*)[^\r\n]*$/.exec(kept)?.[1];
  const at = start + kept.length + lineEnd.index;
  const text = `${lineEnd[0]}${indent ?? lastIndent ?? '  '}${key} ${value}`;
  return { start: at, end: at, text };
}

function joined({ source }: Network, splices: readonly Splice[]): Splice {
  const parts = splices.map(({ start, text }, index) =>
    index === 0 ? text : source.text.slice(splices[index - 1].end, start) + text,
  );
  return { start: splices[0].start, end: splices[splices.length - 1].end, text: parts.join('') };
}

function placed({ source }: Network, { start, end, text }: Splice): TextChange {
  return { range: source.rangeOf(start, end), text };
}
