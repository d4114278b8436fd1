import { loopCountOf, type Graph } from '../../core/graph/graph';
import type { Network, NodeAttribute, NodeKinds, Spans } from '../../core/network/network';
import type { InputError } from '../../core/network/notice';
import { SourceText } from '../../core/network/source-text';
import type { FormatName } from '../../core/format-list';
import { counted } from '../../present/wording';
import { Cases } from '../notices';
import { IGNORE_DIRECTION, IGNORE_WEIGHTS, USE_DIRECTION } from '../remedies';
import { numberOf } from '../scan/numbers';
import {
  copiesFor,
  keptSliceOf,
  sumOfSlices,
  withoutEmpty,
  slicesOf,
  type Copies,
} from '../slices/copies';
import { offerSlices } from '../slices/offer';
import { singleSlice } from '../slices/refusals';
import { slicingOf } from '../slices/slicing';
import { isNumeric, MOST_ATTRIBUTES } from './attributes';
import type { Draft } from './draft';
import { EdgeList, UNDIRECTED } from './edge-list';
import { dropLoops, filterNodes, keepLargestComponent } from './filters';
import { mergeEdges } from './merge';
import { separateEnds, nodeKindsOf } from './two-mode';
import { checkedWeights } from './weights';

/** Q divides by m², which must neither overflow nor vanish. */
const MOST_TOTAL_WEIGHT = 1e100;

/** Applies the rules that all formats share. The draft cannot be used afterwards. */
export function assemble(draft: Draft, format: FormatName): Network {
  const { nodes, edges, notices } = draft;
  if (edges.count === 0) throw noEdges(draft);
  if (draft.options.twoMode) separateEnds(draft);
  filterNodes(draft);
  dropLoops(draft);
  let ids = putInCanonicalOrder(draft);
  if (nodes.attributes.hasTooMany) warnOfTooMany(draft, 'Nodes');
  let attributes = nodeAttributesOf(draft, ids.length);
  let kinds = nodeKindsOf(draft, ids, attributes);
  const slicing = slicingOf(draft);
  const copies = slicing && copiesFor(slicing, edges, ids.length);
  const ends = copies ?? { ...edges.ends(), nodeCount: ids.length };
  let weights = checkedWeights(draft, ends);
  const declaresDirection = describeDirection(draft);
  const merged = mergeEdges(draft, ends, weights, kindsOfEnds(kinds, copies));
  let slices = slicing && copies && slicesOf(slicing, copies, merged.graph);
  let graph = slices ? sumOfSlices(slices, ids.length) : merged.graph;
  if (draft.options.largestComponent) {
    const largest = keepLargestComponent(draft, graph, ids);
    slices &&= withoutEmpty(slices, largest.nodes);
    const [allIds, allKinds] = [ids, kinds];
    graph = largest.graph;
    ids = Array.from(largest.nodes, (node) => allIds[node]);
    attributes = nodeAttributesOf(draft, ids.length);
    kinds = allKinds && {
      ...allKinds,
      kind: Uint8Array.from(largest.nodes, (node) => allKinds.kind[node]),
    };
    weights = weights?.subarray(0, edges.count);
  }
  checkTotalWeight(draft, graph);
  if (slices?.names.length === 1) throw singleSlice(draft, slices);
  const slice = slicing && slices && keptSliceOf(slicing, slices).subarray(0, edges.count);
  describeLoops(draft, graph, weights);
  offerSlices(draft);
  return {
    graph,
    ...(slices && { slices }),
    ids,
    labels: nodes.labels.length > 0 ? ids.map((id, node) => nodes.labels[node] || id) : ids,
    attributes,
    edgeAttributes: edgeAttributesOf(draft, weights, slice),
    graphAttributes: [...draft.graphAttributes.values()],
    coordinates: coordinatesOf(draft, attributes),
    kinds,
    memberships: draft.memberships,
    listedEdges: edges.count,
    reading: {
      format,
      weighted: merged.weighted,
      declaresDirection,
      weight: draft.weights?.name,
      weightChoices: draft.weightChoices,
      parts: draft.parts,
      preview: draft.preview,
    },
    notices: notices.all,
    fileOrder: fileOrderOf(nodes.idSpans),
    leftOut: draft.leftOut,
    ...placesOf(draft, ids.length, slice),
  };
}

function kindsOfEnds(kinds?: NodeKinds, copies?: Copies): Uint8Array | undefined {
  return kinds && copies ? Uint8Array.from(copies.node, (node) => kinds.kind[node]) : kinds?.kind;
}

function noEdges({ nodes, notices }: Draft): InputError {
  const has = nodes.ids.count > 0 ? `${counted(nodes.ids.count, 'node')} but no edges` : 'no edges';
  return notices.refusal('no-edges', `The file has ${has}; communities need a graph with edges.`);
}

/** Returns the ids. From here on, `nodes.ids` has the old order. */
function putInCanonicalOrder(draft: Draft): string[] {
  const { nodes, edges } = draft;
  const order = withoutBoxes(draft, nodes.ids.canonicalOrder());
  const rank = new Int32Array(nodes.ids.count);
  for (let node = 0; node < order.length; node++) rank[order[node]] = node;
  edges.renumber(rank);
  nodes.reorder(order);
  return nodes.ids.idsOf(order);
}

function withoutBoxes({ nodes, edges, notices }: Draft, order: Int32Array): Int32Array {
  if (nodes.containers.length === 0) return order;
  const isOmitted = new Uint8Array(order.length);
  for (const container of nodes.containers) isOmitted[container] = 1;
  for (let edge = 0; edge < edges.count; edge++) {
    isOmitted[edges.source[edge]] = isOmitted[edges.target[edge]] = 0;
  }
  const omitted = new Cases();
  for (const container of new Set(nodes.containers)) {
    if (isOmitted[container])
      omitted.add(nodes.idSpans.start[container], nodes.idSpans.end[container]);
  }
  if (omitted.count > 0) {
    const message = `Left out ${counted(omitted.count, 'drawing group')} without edges${notices.where(omitted)}.`;
    notices.info('drawing-group', message, { at: omitted });
  }
  return order.filter((node) => !isOmitted[node]);
}

/** Says whether direction was used, and returns whether the file declares any. */
function describeDirection({
  edges,
  notices,
  options,
  directionPlace,
  keepsNegativeWeights,
}: Draft): boolean {
  const firstArc = edges.firstArc();
  const undirected = new Cases();
  for (let edge = 0; options.directed && edge < edges.count; edge++)
    if (edges.directionOf(edge) === UNDIRECTED) edges.countIn(undirected, edge);
  if (!options.directed && !options.twoMode && firstArc >= 0) {
    notices.info('direction-ignored', 'The file gives its edges a direction, which was ignored.', {
      at: directionPlace ?? edges.recordOf(firstArc),
      remedies: keepsNegativeWeights ? [] : [USE_DIRECTION],
    });
  }
  if (options.directed && undirected.count < edges.count) {
    notices.info('direction-used', 'Each edge was read as an arc from its source to its target.', {
      at: directionPlace,
      remedies: [IGNORE_DIRECTION],
    });
  }
  if (undirected.count > 0) {
    const message = `Read ${counted(undirected.count, 'undirected edge')} as one arc in each direction${notices.where(undirected)}.`;
    notices.warn('undirected-edges', message, { at: undirected, remedies: [IGNORE_DIRECTION] });
  }
  return firstArc >= 0;
}

function checkTotalWeight({ notices, weights }: Draft, { totalWeight }: Graph): void {
  if (totalWeight <= MOST_TOTAL_WEIGHT && totalWeight >= 1 / MOST_TOTAL_WEIGHT) return;
  const detail = { at: weights?.place, remedies: [IGNORE_WEIGHTS] };
  throw totalWeight === 0
    ? notices.refusal('no-edges', 'The weights leave no edges; ignore the weights.', detail)
    : notices.refusal(
        'weight-limit',
        'The sum of the weights is outside the limits of 1e-100 and 1e100; rescale the weights, or ignore them.',
        detail,
      );
}

function describeLoops({ edges, notices }: Draft, graph: Graph, weights?: Float64Array): void {
  const { source, target, count } = edges;
  if (loopCountOf(graph) === 0) return;
  const { loop } = graph;
  const loops = new Cases();
  for (let edge = 0; edge < count; edge++) {
    const isLoop = source[edge] === target[edge] && loop[source[edge]] !== 0;
    if (isLoop && weights?.[edge] !== 0) edges.countIn(loops, edge);
  }
  if (loops.count === 0) return;
  const message = `Kept ${counted(loops.count, 'edge')} from a node to itself${notices.where(loops)}.`;
  notices.info('self-loop', message, { at: loops });
}

function nodeAttributesOf(draft: Draft, nodeCount: number): NodeAttribute[] {
  const { columns } = draft.nodes.attributes;
  const nowhere = !draft.keepPlaces && columns.size > 0 ? missingSpans(nodeCount) : undefined;
  return Array.from(columns.values(), (column) => ({
    name: column.name,
    type: column.findType(),
    values: Array.from({ length: nodeCount }, (_, node) => column.valueAt(node)),
    places: nowhere ?? column.places.spans(),
  })).filter(({ values }) => values.some((value) => value !== undefined));
}

function edgeAttributesOf(
  draft: Draft,
  weight?: Float64Array,
  slice?: Int32Array,
): Network['edgeAttributes'] {
  const { edges } = draft;
  if (edges.attributes.hasTooMany) warnOfTooMany(draft, 'Edges');
  // The weights are in the graph, merged by its rules.
  const columns = edges.attributeList().filter(({ name }) => name !== draft.weights?.name);
  return columns.length > 0
    ? { ...edges.ends(), weight, ...(slice && { slice }), columns }
    : undefined;
}

function warnOfTooMany({ notices }: Draft, owners: string): void {
  const message = `${owners} have more than ${MOST_ATTRIBUTES} different attributes. The first ${MOST_ATTRIBUTES} were kept.`;
  notices.warn('too-many-attributes', message);
}

/** The format's own positions, else numeric attributes that are called x and y. */
function coordinatesOf(
  { nodes }: Draft,
  attributes: readonly NodeAttribute[],
): Network['coordinates'] {
  const [x, y] =
    nodes.x.length > 0
      ? [nodes.x, nodes.y].map((values) => Float64Array.from(values, (value) => value ?? NaN))
      : ['x', 'y'].map((axis) => {
          const found = attributes.find(
            ({ name, type }) => name.toLowerCase() === axis && isNumeric(type),
          );
          return found && Float64Array.from(found.values, (value) => numberOf(value ?? ''));
        });
  return x && y && { x, y };
}

function fileOrderOf({ start, end }: Spans): Int32Array {
  const order = new Int32Array(start.length);
  for (let node = 0; node < order.length; node++) order[node] = start[node] + end[node];
  return order;
}

function placesOf(
  { nodes, edges, notices, keepPlaces }: Draft,
  nodeCount: number,
  slice?: Int32Array,
): Pick<Network, 'hasPlaces' | 'source' | 'nodePlaces' | 'edgePlaces'> {
  const hasPlaces = keepPlaces && notices.source.text !== '';
  const hasRecords = hasPlaces && nodes.records.start.length > 0;
  const record = hasRecords ? nodes.records.spans() : missingSpans(nodeCount);
  return {
    hasPlaces,
    source: hasPlaces ? notices.source : new SourceText(''),
    nodePlaces: { id: hasPlaces ? nodes.idSpans.spans() : record, record },
    edgePlaces: hasPlaces
      ? { ...edges.places(), ...(slice && { slice }) }
      : new EdgeList('').places(),
  };
}

function missingSpans(count: number): Spans {
  const nowhere = new Int32Array(count).fill(-1);
  return { start: nowhere, end: nowhere };
}
