import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { graphOf, type Rows } from '../../core/graph/graph';
import type { Partition } from '../../core/graph/partition';
import type { Discs, Points } from '../../core/layout/discs';
import type { NodeKinds } from '../../core/network/network';
import { objectiveNamed, type ObjectiveName } from '../../core/objectives/registry';
import { graphOfSlice } from '../../core/slices/slices';
import type { Flow } from '../flow/flow';
import type { PictureContent, SlicesContent, Variable } from '../picture/content';
import type { PictureView } from '../picture/view';

// What an exported HTML page holds. The writer packs it, and the page's script unpacks it.

export const PAGE_VERSION = 1;

/** A value for each node or community. Numbers have NaN and texts have '' where there is none. */
type Values = Float32Array | readonly string[];

export interface PageVariable extends Omit<Variable, 'valueOf'> {
  /** The file's own attributes are kept as text, so that the card shows them as written. */
  readonly values: Values;
  readonly isOnCard: boolean;
}

export interface PageColumn {
  readonly title: string;
  readonly explanation: string;
  readonly texts: readonly string[];
  /** What the column is sorted by, if not by its texts. */
  readonly amounts?: Float32Array;
}

export interface PageSlices extends Omit<SlicesContent, 'graph' | 'partsOf'> {
  /** The edges between copies. */
  readonly rows: Rows;
  /** A line about each slice. */
  readonly titles: readonly string[];
  /** By a variable's key, its value for each copy. Attributes are the same in all slices. */
  readonly values: readonly (readonly [string, Values])[];
  readonly disagrees?: Uint8Array;
  /** The largest of `eventCount` events. */
  readonly events: readonly { readonly slice: number; readonly text: string }[];
  readonly eventCount: number;
  readonly flow: Flow;
}

export interface PageData {
  /** The first line is the title. */
  readonly caption: readonly string[];
  readonly explanation: string;
  readonly view: PictureView;
  readonly rows: Rows;
  readonly objective: ObjectiveName;
  readonly ids: readonly string[];
  /** Missing where they equal the ids. */
  readonly labels?: readonly string[];
  readonly layout: Discs;
  /** Only if the author looked at it. Otherwise the page computes it from `seed` when the reader asks. */
  readonly neutral?: Points;
  /** Missing in pages of earlier releases. */
  readonly seed?: number;
  readonly coordinates?: { readonly x: Float64Array; readonly y: Float64Array };
  readonly variables: readonly PageVariable[];
  readonly communities: {
    readonly partition: Partition;
    readonly numbers: Int32Array;
    readonly names: readonly string[];
    readonly colours: readonly string[];
    readonly territories: Discs;
    readonly columns: readonly PageColumn[];
    readonly traits?: readonly (readonly string[])[];
    readonly uncertain?: Int32Array;
  };
  readonly subCommunities?: { readonly partition: Partition; readonly names: readonly string[] };
  readonly kinds?: NodeKinds;
  /** Earlier releases wrote this in place of `kinds`, and also for known groups. -1 is a circle. */
  readonly shapes?: {
    readonly title: string;
    readonly names: readonly string[];
    readonly circleName: string;
    readonly shape: Int32Array;
  };
  readonly disagreement?: PictureContent['disagreement'];
  readonly uncertain?: Int32Array;
  readonly overlap?: readonly (readonly [number, readonly number[]])[];
  readonly pinned?: readonly number[];
  readonly moved?: readonly number[];
  readonly slices?: PageSlices;
}

const ARRAYS = { Uint8Array, Int32Array, Float32Array, Float64Array };
type ArrayName = keyof typeof ARRAYS;
const ARRAY_NAMES = Object.keys(ARRAYS) as ArrayName[];

/** Stands in the JSON for a typed array, whose bytes follow the JSON. */
interface ArrayPlace {
  readonly array: ArrayName;
  readonly start: number;
  readonly end: number;
}

/** Deflated: the JSON's length in four bytes, the JSON, and the bytes of its typed arrays. */
export function packed(data: PageData): Uint8Array {
  const arrays: Uint8Array[] = [];
  let end = 0;
  const json = strToU8(
    JSON.stringify(data, (_, value: unknown) => {
      const array = ARRAY_NAMES.find((name) => value instanceof ARRAYS[name]);
      if (array === undefined || !ArrayBuffer.isView(value)) return value;
      arrays.push(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
      return { array, start: end, end: (end += value.byteLength) } satisfies ArrayPlace;
    }),
  );
  const bytes = new Uint8Array(4 + json.length + end);
  new DataView(bytes.buffer).setUint32(0, json.length, true);
  let at = 4;
  for (const piece of [json, ...arrays]) {
    bytes.set(piece, at);
    at += piece.length;
  }
  return deflateSync(bytes, { level: 3 });
}

export function unpacked(deflated: Uint8Array): PageData {
  const bytes = inflateSync(deflated);
  const jsonEnd = 4 + new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true);
  return JSON.parse(strFromU8(bytes.subarray(4, jsonEnd)), (_, value: unknown) => {
    if (typeof value !== 'object' || value === null || !('array' in value)) return value;
    const { array, start, end } = value as ArrayPlace;
    return new ARRAYS[array](bytes.slice(jsonEnd + start, jsonEnd + end).buffer);
  }) as PageData;
}

export function contentIn(data: PageData): PictureContent {
  const { ids, labels = ids, communities, subCommunities, uncertain } = data;
  const { uncertain: uncertainCommunities } = communities;
  return {
    graph: graphOf(data.rows, objectiveNamed(data.objective)),
    ids,
    labels,
    partition: communities.partition,
    nameOf: (community) => communities.names[community],
    numbers: communities.numbers,
    colourOf: (community) => communities.colours[community],
    territories: communities.territories,
    subCommunities: subCommunities && {
      partition: subCommunities.partition,
      nameOf: (part) => subCommunities.names[part],
    },
    variables: data.variables.map((variable) => variableOf(variable)),
    coordinates: data.coordinates,
    kinds: kindsIn(data),
    disagreement: data.disagreement,
    isUncertain: uncertain && ((node) => uncertain[node] === 1),
    isUncertainCommunity:
      uncertainCommunities && ((community) => uncertainCommunities[community] === 1),
    overlap: data.overlap && new Map(data.overlap),
    pinned: data.pinned && new Set(data.pinned),
    moved: data.moved && new Set(data.moved),
    slices: data.slices && slicesIn(data, data.slices),
  };
}

function kindsIn({ kinds, shapes }: PageData): NodeKinds | undefined {
  if (shapes?.title !== 'Kind of node') return kinds;
  const kind = Uint8Array.from(shapes.shape, (shape) => shape + 1);
  return { names: [shapes.circleName, shapes.names[0]], kind };
}

/** `indexOf` gives the place of a node's value, or -1. */
function variableOf(
  { key, title, type, values }: PageVariable,
  indexOf = (node: number): number => node,
): Variable {
  return {
    key,
    title,
    type,
    valueOf(node) {
      const value = values[indexOf(node)] ?? '';
      if (value === '' || Number.isNaN(value)) return undefined;
      return type === 'category' ? value : Number(value);
    },
  };
}

function slicesIn(data: PageData, own: PageSlices): SlicesContent {
  const { kind, source, names, start, node, community, disagrees } = own;
  const slices = {
    kind,
    source,
    names,
    start,
    node,
    graph: graphOf(own.rows, objectiveNamed(data.objective)),
  };
  const usual = data.communities.partition;
  return {
    ...slices,
    community,
    partsOf(index) {
      const copies = new Int32Array(data.ids.length).fill(-1);
      for (let copy = start[index]; copy < start[index + 1]; copy++) copies[node[copy]] = copy;
      return {
        graph: graphOfSlice(slices, index, copies.length),
        partition: {
          ...usual,
          community: copies.map((copy, at) => community[copy] ?? usual.community[at]),
        },
        variables: data.variables.map((variable) => {
          const values = own.values.find(([key]) => key === variable.key)?.[1];
          return values
            ? variableOf({ ...variable, values }, (at) => copies[at])
            : variableOf(variable);
        }),
        disagreement: data.disagreement && {
          ...data.disagreement,
          disagrees: Uint8Array.from(copies, (copy) => disagrees?.[copy] ?? 0),
        },
      };
    },
  };
}
