import * as v from 'valibot';
import type { Result } from '../../core/result';
import { ITEM_REQUEST, POINT_REQUEST, SCENE_REQUEST } from '../../present/picture/requests';
import { summarise } from '../../present/summary';
import { CallError } from '../calls';
import type { Snapshot } from '../panel/protocol';
import { ANCHORS, INDEX, ITEM, ITEMS, TABLE_ORDER, TEXT } from '../panel/schemas';
import { explainQueries as explain } from './explain';
import { findNodes } from './find-nodes';
import { anchorsOf, itemsAt } from './panel-anchors';
import { crossings, hoverText, labelOf, nodeDetails, tagsOf } from './panel-details';
import { pictureQueries as picture } from './picture';
import { EDIT, steer, type Edit } from './steering';
import type { QueryTask } from './task';

type Query<Input, Answer> = (result: Result, input: Input, task: QueryTask) => Answer;

function validated<Input, Answer>(
  schema: v.GenericSchema<unknown, NoInfer<Input>>,
  query: Query<Input, Answer>,
): Query<Input, Answer> {
  return (result, input, task) => query(result, v.parse(schema, input), task);
}

const INDICES = v.array(INDEX);
const NO_INPUT = v.object({});
const TABLE_REQUEST = { ...TABLE_ORDER.entries, page: INDEX, holding: v.optional(INDEX) };

/** All that the webview may ask. Every answer is bounded, whatever the size of the graph. */
const WEBVIEW_QUERIES = {
  pictureLayout: validated(NO_INPUT, picture.pictureLayout),
  pictureScene: validated(SCENE_REQUEST, picture.pictureScene),
  pictureItemAt: validated(POINT_REQUEST, picture.pictureItemAt),
  pictureLocate: validated(ITEM_REQUEST, picture.pictureLocate),
  pictureChoices: validated(NO_INPUT, picture.pictureChoices),
  communityTable: validated(v.object(TABLE_REQUEST), explain.communityTable),
  nodeTable: validated(
    v.object({ ...TABLE_REQUEST, path: v.optional(INDICES) }),
    explain.nodeTable,
  ),
  nodeDetails: validated(INDEX, nodeDetails),
  communityCard: validated(INDEX, explain.communityCard),
  tagsOf: validated(INDICES, tagsOf),
  edgesBetween: validated(v.object({ one: INDEX, other: INDEX }), explain.edgesBetween),
  subCommunities: validated(INDICES, explain.subCommunities),
  findLevels: validated(INDEX, explain.findLevels),
  sweep: validated(v.undefined(), explain.sweep),
  showStep: validated(INDEX, explain.showStep),
  methods: validated(v.object({ file: TEXT }), explain.methods),
  steer: validated(EDIT, steer),
  gainOf: validated(
    EDIT,
    async (result, edit: Edit, task) => (await steer(result, edit, task)).gain,
  ),
  hoverText: validated(ITEM, hoverText),
  labelOf: validated(TEXT, labelOf),
  crossings: validated(NO_INPUT, crossings),
  findNodes: validated(TEXT, findNodes),
  anchorsOf: validated(ITEMS, anchorsOf),
  itemsAt: validated(ANCHORS, itemsAt),
};

type Queries = typeof WEBVIEW_QUERIES;

export type PanelQueryName = keyof Queries;
export type PanelInput<Name extends PanelQueryName> = Parameters<Queries[Name]>[1];
export type PanelAnswer<Name extends PanelQueryName> = Awaited<ReturnType<Queries[Name]>>;

/** The panel may still show one snapshot while it takes the next. */
const KEPT_SNAPSHOTS = 3;
const snapshots = new Map<number, Result>();
let lastRevision = 0;
let lastPartition = 0;

/** Keeps the result, so that picture, table and card show one partition while the search goes on. */
function panelSnapshot(result: Result): Snapshot {
  const last = snapshots.get(lastRevision);
  if (last !== result) snapshots.set(++lastRevision, result);
  if (last?.partition !== result.partition) lastPartition++;
  snapshots.delete(lastRevision - KEPT_SNAPSHOTS);
  return { revision: lastRevision, partition: lastPartition, summary: summarise(result) };
}

/** Answers one of the webview's queries about a snapshot. */
function panelQuery(
  _latest: Result,
  { revision, name, input }: { revision: number; name: string; input?: unknown },
  task: QueryTask,
): unknown {
  const result = snapshots.get(revision);
  if (!result) throw new CallError('outdated', 'A newer result has replaced this one.');
  if (!Object.hasOwn(WEBVIEW_QUERIES, name)) throw new Error(`${name} is not a query of the panel`);
  return WEBVIEW_QUERIES[name as PanelQueryName](result, input as never, task);
}

export const panelQueries = { panelSnapshot, panelQuery };
