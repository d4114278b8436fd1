import { unlessStopped } from '../../core/checkpoint';
import type { Box, Discs } from '../../core/layout/discs';
import { InputError } from '../../core/network/notice';
import type { PreviousMap, Result } from '../../core/result';
import { asPreviousMap, mapOf, neutralOf } from '../../core/result-map';
import { eventsOf, largestEventsOf } from '../../core/slices/events';
import { flowSheet } from '../../present/flow/figure';
import { sliceFlowOf } from '../../present/flow/slice-flow';
import { truthFlowOf } from '../../present/flow/truth-flow';
import { placesOf } from '../../present/picture/arrangement';
import { mapSheet } from '../../present/picture/figure';
import { captionOf, contentOf, sliceCaptionOf } from '../../present/picture/result-content';
import type { Scene } from '../../present/picture/scene';
import type {
  FoundItem,
  ItemRequest,
  PanelSceneRequest,
  PictureExport,
  PictureName,
  PointRequest,
} from '../../present/picture/requests';
import { choicesOf, Scenes } from '../../present/picture/scenes';
import { SHEET_WRITERS, sheetSvg, type FigureFile, type Sheet } from '../../present/picture/sheet';
import {
  allSlicesText,
  pictureKindOf,
  type PictureChoices,
  type PictureView,
} from '../../present/picture/view';
import { describeEvent } from '../../present/slice-text';
import { sweepDocumentOf } from '../../present/sweep-document';
import { sweepSheet } from '../../present/sweep-sheet';
import { counted, listed, quoted } from '../../present/wording';
import { CallError } from '../calls';
import type { PictureFormat } from '../export-formats';
import type { QueryTask } from './task';

type Task = Pick<QueryTask, 'proceed' | 'pulse'> & Partial<Pick<QueryTask, 'state'>>;

/** A smaller network is laid out so soon that circles before its map would only flicker. */
const CIRCLES_FIRST_FROM = 5000;

/** A previous map passes through the extension host with a list of ids, which must stay short. */
const MOST_NODES_CARRIED = 100_000;

const MOST_SLICES_NAMED = 12;
const MOST_EVENTS_TOLD = { printed: 3, other: 5 };

const scenesByResult = new WeakMap<Result, Scenes>();

function scenesOf(result: Result): Scenes {
  const scenes = scenesByResult.get(result) ?? new Scenes(contentOf(result));
  scenesByResult.set(result, scenes);
  scenes.layout ??= mapOf(result).finishedLayout(scenes.content.subCommunities?.partition);
  scenes.neutral ??= neutralOf(result).value;
  return scenes;
}

/** The neutral layout if the view shows that, and else the map's. */
export async function layoutOf(result: Result, task: Task, view?: PictureView): Promise<Discs> {
  const subCommunities = drawn(task, () => scenesOf(result)).content.subCommunities?.partition;
  const proceed = (fraction: number): Promise<boolean> => task.proceed(fraction);
  const layout = await (view?.picture === 'neutral'
    ? neutralOf(result).run(proceed)
    : mapOf(result).layout(proceed, subCommunities));
  if (!layout) throw new CallError('stopped', 'The layout was stopped.');
  return layout;
}

function needsLayout(view: PictureView): boolean {
  return ['map', 'neutral'].includes(pictureKindOf(view));
}

export function previousMap(result: Result): PreviousMap | undefined {
  return result.network.ids.length > MOST_NODES_CARRIED ? undefined : asPreviousMap(result);
}

/** Computes the layout of the nodes, which later queries find ready. */
export async function pictureLayout(result: Result, _: undefined, task: Task): Promise<void> {
  await layoutOf(result, task);
}

export async function pictureScene(
  result: Result,
  request: PanelSceneRequest,
  task: Task,
): Promise<Scene> {
  const { view, atOnce } = request;
  const isAtOnce = atOnce && !view.picture && result.network.ids.length >= CIRCLES_FIRST_FROM;
  if (!isAtOnce && needsLayout(view)) await layoutOf(result, task, view);
  return scenesOf(result).of(view).sceneOf(request);
}

export function pictureItemAt(result: Result, request: PointRequest): FoundItem | undefined {
  return scenesOf(result).of(request.view).itemAt(request);
}

export function pictureLocate(result: Result, request: ItemRequest): Box | undefined {
  return scenesOf(result).of(request.view).locate(request);
}

export function pictureChoices(result: Result): PictureChoices {
  return choicesOf(scenesOf(result).content);
}

export async function sheetOf(result: Result, input: PictureExport, task: Task): Promise<Sheet> {
  return SHEETS[input.picture ?? 'map'](result, input, task);
}

export async function pictureSvg(
  result: Result,
  input: PictureExport,
  task: Task,
): Promise<string> {
  const sheet = await sheetOf(result, input, task);
  return drawn(task, () => sheetSvg(sheet, input.size));
}

export async function pictureFile(
  result: Result,
  input: PictureExport & { readonly format: PictureFormat },
  task: Task,
): Promise<FigureFile> {
  const sheet = await sheetOf(result, input, task);
  return drawn(task, () => SHEET_WRITERS[input.format](sheet, input.size));
}

export function drawn<Value>(task: Task, draw: () => Value): Value {
  const value = unlessStopped(task, draw);
  if (value === undefined) throw new CallError('stopped', 'The picture was stopped.');
  return value;
}

/** Units of the exported positions for each unit of the layout. Gephi and yEd expect about this size. */
const EXPORT_SCALE = 30;

/** Where the map or the neutral layout has each node, whatever the view hides.
 * A node that the file gives no place keeps ours. */
export async function positionsOf(
  result: Result,
  view: PictureView | undefined,
  task: Task,
): Promise<Discs> {
  const layout = await layoutOf(result, task, view);
  const { x, y } = placesOf(scenesOf(result).content, layout, view ?? {});
  const scaled = (values: Float32Array, ours: Float32Array): Float32Array =>
    values.map((value, node) => EXPORT_SCALE * (Number.isNaN(value) ? ours[node] : value));
  return {
    x: scaled(x, layout.x),
    y: scaled(y, layout.y),
    radius: scaled(layout.radius, layout.radius),
  };
}

/** The view, with the slice that the export names. */
export function exportedViewOf(
  { network: { slices } }: Pick<Result, 'network'>,
  { view = {}, slice }: PictureExport,
): PictureView {
  if (slice === undefined) return view;
  if (slices?.names.includes(slice)) return { ...view, slice };
  const names = slices?.names.slice(0, MOST_SLICES_NAMED).map(quoted) ?? [];
  const message = slices
    ? `No slice is named ${quoted(slice)}; choose ${listed(names, slices.names.length, 'or')}.`
    : 'This network has no slices to choose from; name a column of times or of layers.';
  throw new InputError({ code: 'unknown-slice', message });
}

type SheetMaker = (result: Result, input: PictureExport, task: Task) => Sheet | Promise<Sheet>;

const SHEETS: Readonly<Record<PictureName, SheetMaker>> = {
  async map(result, input, task) {
    const view = exportedViewOf(result, input);
    if (needsLayout(view)) await layoutOf(result, task, view);
    const { slices } = result.network;
    const caption = figureCaptionOf(result, input);
    const slice = slices?.names.findIndex((name) => name === view.slice) ?? -1;
    if (slices && slice >= 0) {
      const together = `${allSlicesText(slices.kind)} together: ${caption[0]}.`;
      caption.splice(0, 1, sliceCaptionOf(result, slice), together);
    }
    return drawn(task, () => mapSheet(scenesOf(result).of(view), { ...input, view }, caption));
  },
  flow(result, input) {
    if (!result.network.slices)
      return comparisonSheet(result, input, 'a column of times or of layers, or known groups');
    const most = MOST_EVENTS_TOLD[input.width ? 'printed' : 'other'];
    const events = largestEventsOf(result, most).map((event) => describeEvent(result, event));
    const { length } = eventsOf(result);
    if (length > events.length)
      events.unshift(`The ${events.length} largest of ${counted(length, 'event')}:`);
    return flowSheet(
      sliceFlowOf(result),
      [...figureCaptionOf(result, input), events.join(' ')],
      input,
    );
  },
  comparison: (result, input) => comparisonSheet(result, input, 'known groups'),
  sweep(result, input, { state }) {
    const sweep = state?.sweepFor(result);
    if (sweep) return sweepSheet(sweepDocumentOf(sweep.origin, sweep.steps), input);
    throw new CallError('no-step', 'This result has no sweep. Compare all resolutions first.');
  },
};

function figureCaptionOf(result: Result, { width }: PictureExport): string[] {
  return captionOf(result, width !== undefined);
}

function comparisonSheet(result: Result, input: PictureExport, needed: string): Sheet {
  const flow = truthFlowOf(result);
  if (flow) return flowSheet(flow, figureCaptionOf(result, input), input);
  throw new InputError({
    code: 'no-flow',
    message: `This picture needs ${needed}; name them, or export the map.`,
  });
}
