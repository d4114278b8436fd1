import * as v from 'valibot';
import { checksumOf } from '../../core/network/source-text';
import type { Result } from '../../core/result';
import { inSlice } from '../../core/slices/in-slice';
import { edgesBetween } from '../../present/community-card';
import { digestOf } from '../../present/digest';
import { subCommunitiesAt } from '../../present/level-text';
import { ITEM_REQUEST, POINT_REQUEST, SCENE_REQUEST } from '../../present/picture/requests';
import { INDEX, ITEM } from '../../present/picture/view';
import { reportChunks, reportPieces } from '../../present/report';
import { summarise } from '../../present/summary';
import { findNodes } from '../../present/tags';
import { CallError } from '../calls';
import { FIGURE_REQUEST } from '../panel/figure';
import { ANCHORS, EDIT, ITEMS, TABLE_ORDER, TEXT } from '../panel/schemas';
import type { RunState } from '../run-state';
import { attributeChoices } from './editor-attributes';
import { communityEdits } from './editor-communities';
import { groupsFile } from './editor-groups';
import { moveEdit } from './editor-moves';
import { scoreNotices, searchNotices } from './editor-notices';
import { hintsIn, nodeAt, subjectAt } from './editor-places';
import { toolDataOf } from './editor-tool';
import { communityCard, findLevels, namesAfterRename, showNames } from './explain';
import { exportChunks } from './export';
import * as figure from './figure';
import { filterChoices } from './filter-choices';
import * as flow from './flow';
import { pairsFile } from './pairs-file';
import { anchorsOf, itemsAt, viewIn } from './panel-anchors';
import { hoverText, labelOf, nodeDetails, pairDetails, tagsOf } from './panel-details';
import * as picture from './picture';
import { pinsFile } from './pins';
import { previewOf, steer } from './steering';
import { knownSweep, sweep, sweepStep } from './sweep';
import { communityTable, nodeTable } from './tables';
import type { QueryTask } from './task';
import { methods, verdict } from './verdict';

type Answerer<Input, Answer> = (result: Result, input: Input, task: QueryTask) => Answer;

interface Query<Input, Answer> {
  readonly answer: Answerer<Input, Answer>;
  /** The panel may ask only the queries that have one. Their answers are small at any size of graph. */
  readonly schema?: v.GenericSchema<unknown, Input>;
  /** Such a query is refused during a search, which would replace the changed result. */
  readonly changesResult?: true;
}

function forHost<Input = undefined, Answer = unknown>(
  answer: Answerer<Input, Answer>,
): Query<Input, Answer> {
  return { answer };
}

function forPanel<Input, Answer>(
  schema: v.GenericSchema<unknown, NoInfer<Input>>,
  answer: Answerer<Input, Answer>,
): Query<Input, Answer> & { readonly schema: object } {
  return { schema, answer };
}

function changing<Entry>(query: Entry): Entry {
  return { ...query, changesResult: true };
}

const INDICES = v.array(INDEX);
const TWO_INDICES = v.object({ one: INDEX, other: INDEX });
const NO_INPUT = v.object({});
const TABLE_REQUEST = { ...TABLE_ORDER.entries, page: INDEX, holding: v.optional(INDEX) };

/** The queries that the panel may also ask about one slice. */
const SLICE_QUERIES = [
  'communityTable',
  'nodeTable',
  'nodeDetails',
  'pairDetails',
  'communityCard',
  'edgesBetween',
  'hoverText',
  'findNodes',
  'comparison',
  'flow',
  'flowNodes',
] as const;
const SLICE_QUERY = v.object({ slice: INDEX, name: v.picklist(SLICE_QUERIES), input: v.unknown() });

export type SliceQueryName = (typeof SLICE_QUERIES)[number];

/**
 * The queries that a worker answers about its result, so that no other thread ever holds a large
 * graph. Inputs and answers are cloned across threads. One that returns a generator is read with
 * `Run.stream`.
 */
const QUERIES = {
  reportText: forHost((result) => [...reportChunks(result)].join('')),
  reportChunks: forHost(reportChunks),
  reportPieces: forHost((result) => reportPieces(result)),
  digest: forHost(digestOf),
  summary: forHost(summarise),
  export: forHost(exportChunks),
  exportNotice: forHost((_result, _: undefined, { state }) => state.exportNotice),
  pinsFile: forHost(pinsFile),
  pairsFile: forHost(pairsFile),
  methods: forPanel(v.object({ file: TEXT, moreFiles: v.optional(v.array(TEXT)) }), methods),
  verdict: forHost(verdict),

  snapshot: forHost((_result, _: undefined, { state }) => state.takeSnapshot()),
  anchorsOf: forPanel(ITEMS, anchorsOf),
  itemsAt: forPanel(ANCHORS, itemsAt),
  viewIn: forHost(viewIn),
  previousMap: forHost(picture.previousMap),
  pictureLayout: forHost(picture.pictureLayout),
  pictureFile: forHost(picture.pictureFile),
  pictureSvg: forHost(picture.pictureSvg),
  pictureScene: forPanel(SCENE_REQUEST, picture.pictureScene),
  pictureItemAt: forPanel(POINT_REQUEST, picture.pictureItemAt),
  pictureLocate: forPanel(ITEM_REQUEST, picture.pictureLocate),
  pictureChoices: forPanel(NO_INPUT, picture.pictureChoices),

  figurePreview: forPanel(FIGURE_REQUEST, figure.figurePreview),
  figureExport: forHost(figure.figureExport),
  figureCommand: forHost(figure.figureCommand),

  communityTable: forPanel(v.object(TABLE_REQUEST), communityTable),
  nodeTable: forPanel(v.object({ ...TABLE_REQUEST, path: v.optional(INDICES) }), nodeTable),
  nodeDetails: forPanel(INDEX, nodeDetails),
  pairDetails: forPanel(TWO_INDICES, pairDetails),
  communityCard: forPanel(INDEX, communityCard),
  tagsOf: forPanel(INDICES, tagsOf),
  edgesBetween: forPanel(TWO_INDICES, edgesBetween),
  hoverText: forPanel(ITEM, hoverText),
  labelOf: forPanel(TEXT, labelOf),
  filterChoices: forPanel(NO_INPUT, filterChoices),
  findNodes: forPanel(TEXT, findNodes),
  subCommunities: forPanel(INDICES, subCommunitiesAt),
  findLevels: changing(forPanel(INDEX, findLevels)),
  sweep: forPanel(v.undefined(), sweep),
  knownSweep: forPanel(NO_INPUT, knownSweep),
  sweepStep: forHost(sweepStep),

  inSlice: forPanel(SLICE_QUERY, answerInSlice),
  flow: forPanel(flow.FLOW_REQUEST, flow.flow),
  flowNodes: forPanel(flow.LIST_REQUEST, flow.flowNodes),
  flowEvents: forPanel(flow.FLOW_REQUEST, flow.flowEvents),
  supportTable: forPanel(flow.FLOW_REQUEST, flow.supportTable),
  comparison: forPanel(NO_INPUT, flow.comparison),

  previewOf: forPanel(EDIT, previewOf),
  steer: forHost(steer),
  namesAfterRename: forHost(namesAfterRename),
  showNames: changing(forHost(showNames)),

  editorToolData: forHost(toolDataOf),
  editorNodeAt: forHost(nodeAt),
  editorSubjectAt: forHost(subjectAt),
  editorHints: forHost(hintsIn),
  editorSearchNotices: forHost(searchNotices),
  editorScoreNotices: forHost(scoreNotices),
  editorAttributes: forHost(attributeChoices),
  editorGroups: forHost(groupsFile),
  editorCommunityEdits: forHost(communityEdits),
  editorMoveEdit: forHost(moveEdit),
  editorChecksum: forHost(({ network }) => checksumOf(network.source.text)),
};

type Queries = typeof QUERIES;

export type QueryName = keyof Queries;
export type PanelQueryName = {
  [Name in QueryName]: Queries[Name] extends { schema: object } ? Name : never;
}[QueryName];
export type QueryInput<Name extends QueryName> = Parameters<Queries[Name]['answer']>[1];
export type QueryAnswer<Name extends QueryName> = Awaited<ReturnType<Queries[Name]['answer']>>;
export type QueryChunk<Name extends QueryName> =
  QueryAnswer<Name> extends Iterable<infer Chunk> | AsyncIterable<infer Chunk> ? Chunk : never;

export interface QueryCall {
  readonly name: string;
  readonly input?: unknown;
  /** Names a snapshot. Without it, the query is about the latest result. */
  readonly revision?: number;
  /** Name and input are then checked. */
  readonly isFromPanel?: boolean;
}

/** The result that a call is about, and the function that answers it. Throws if it cannot be asked. */
export function checkedQuery(
  { name, input, revision, isFromPanel }: QueryCall,
  state: RunState,
): { result: Result; answer: (task: QueryTask) => unknown } {
  const queries = QUERIES as Record<string, Query<unknown, unknown>>;
  const query = Object.hasOwn(queries, name) ? queries[name] : undefined;
  if (!query || (isFromPanel && !query.schema))
    throw new Error(`${name} is not a query of the ${isFromPanel ? 'panel' : 'worker'}`);
  const result = revision === undefined ? state.latest : state.snapshotAt(revision);
  if (query.changesResult && state.latest.state === 'running')
    throw new CallError('still-running', 'The search is still running. Wait for it, or stop it.');
  const checked = isFromPanel && query.schema ? v.parse(query.schema, input) : input;
  return { result, answer: (task) => query.answer(result, checked, task) };
}

function answerInSlice(
  result: Result,
  { slice, name, input }: v.InferOutput<typeof SLICE_QUERY>,
  task: QueryTask,
): unknown {
  const { schema, answer } = QUERIES[name] as Required<Query<unknown, unknown>>;
  const isKnown = slice < (result.network.slices?.names.length ?? 0);
  return answer(isKnown ? inSlice(result, slice) : result, v.parse(schema, input), task);
}
