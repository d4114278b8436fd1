// What the editor's figure dialog asks of the worker.
import { InputError, type Notice } from '../../core/network/notice';
import type { Result } from '../../core/result';
import { mapOf } from '../../core/result-map';
import { commandOf, type Sources } from '../../present/command';
import { figureEndingOf, savedNameOf } from '../../present/file-names';
import type { Shell } from '../../present/flags';
import { MM_PER_INCH } from '../../present/picture/print';
import { PICTURE_SIZES, type PictureExport } from '../../present/picture/requests';
import type { Frame } from '../../present/picture/scene';
import {
  noticeOf,
  pixelsOf,
  SHEET_WRITERS,
  sheetSvg,
  type Sheet,
} from '../../present/picture/sheet';
import { pictureKindOf } from '../../present/picture/view';
import { countText } from '../../present/wording';
import type { ExportInput } from '../export';
import { flagsOfFigure } from '../figure-flags';
import { namedFigureOf, namingsOf } from '../figure-names';
import { USUAL_DOTS_PER_INCH, type FigureRequest } from '../panel/figure';
import { drawn, layoutOf, sheetOf } from './picture';
import type { QueryTask } from './task';

/** Enough for a screen. A large network's dots take several times as long to paint for print. */
const PREVIEW_SIZE = 1600;
/** A larger map is not laid out a second time only to see whether that gives the same. */
const MOST_NODES_COMPARED = 5000;

export interface FigurePreview {
  readonly svg: string;
  readonly title: string;
  readonly millimetres: Frame;
  /** Of a PNG. */
  readonly pixels?: Frame;
  readonly notice?: Notice;
}

/** The sheet that `figureExport` describes, as SVG whatever its format. */
export async function figurePreview(
  result: Result,
  request: FigureRequest,
  task: QueryTask,
): Promise<FigurePreview> {
  const sheet = await sheetOf(result, { ...request, size: PREVIEW_SIZE }, task);
  const size = sizeOf(request, sheet);
  return {
    svg: drawn(task, () => sheetSvg(sheet)),
    title: sheet.title,
    millimetres: { width: request.width, height: (request.width * sheet.height) / sheet.width },
    pixels: request.format === 'png' ? pixelsOf(sheet, size) : undefined,
    // The panel can draw the letters that a PNG would lack, and an SVG lacks none.
    notice:
      request.format === 'pdf'
        ? drawn(task, () => SHEET_WRITERS.pdf(sheet)).notice
        : noticeOf(sheet),
  };
}

export async function figureExport(
  result: Result,
  request: FigureRequest,
  task: QueryTask,
): Promise<ExportInput> {
  const { dotsPerInch, ...input } = request;
  if (input.format !== 'png' || dotsPerInch === USUAL_DOTS_PER_INCH) return input;
  return {
    ...input,
    size: sizeOf(request, await sheetOf(result, { ...input, size: PICTURE_SIZES.least }, task)),
  };
}

/** The longer side in pixels, unless it is the usual one. Throws for one that a PNG cannot have. */
function sizeOf({ format, width, dotsPerInch }: FigureRequest, sheet: Sheet): number | undefined {
  if (format !== 'png') return undefined;
  const inches = (width / MM_PER_INCH) * Math.max(1, sheet.height / sheet.width);
  const size = Math.round(dotsPerInch * inches);
  const { least, most } = PICTURE_SIZES;
  if (size >= least && size <= most) return dotsPerInch === USUAL_DOTS_PER_INCH ? undefined : size;
  const advice =
    size > most
      ? `at most ${countText(most)}. Choose at most ${Math.floor(most / inches)} dots per inch, or PDF`
      : `at least ${least}. Choose at least ${Math.ceil(least / inches)} dots per inch`;
  const message = `The longer side would have ${countText(size)} pixels, and a PNG can have ${advice}.`;
  throw new InputError({ code: 'figure-size', message });
}

export interface CommandRequest extends Sources {
  readonly input: ExportInput;
  readonly shell?: Shell;
}

/** The command that draws the figure again, and each reason why its figure may differ. */
export async function figureCommand(
  shown: Result,
  { input, shell, ...sources }: CommandRequest,
  task: QueryTask,
): Promise<{ text: string; caveats: string[] }> {
  const isSweep = input.picture === 'sweep';
  const result = (isSweep && task.state.sweepFor(shown)?.origin) || shown;
  const flags = flagsOfFigure(namedFigureOf(result, input));
  // Names that only `start` gave come with that option.
  const isNamed = !isSweep && !!result.storedNames?.communities.length;
  const namings = isNamed ? namingsOf(result) : [];
  const { text, toSave, isExact } = commandOf(result, sources, {
    shell,
    command: isSweep ? 'sweep' : undefined,
    flags: {
      ...flags,
      name: namings,
      // Windows PowerShell splits a word that has both quotes and spaces.
      ...(flags.view && { view: String(flags.view).replaceAll(' ', '\\u0020') }),
      output: savedNameOf(sources.file, figureEndingOf(input, result.network.slices)),
    },
  });
  const caveats = [
    toSave !== '' && `First save ${toSave}, from the tab Options.`,
    !isExact && `${causeOfDifference(result)}, so the command may find other communities.`,
    isNamed &&
      namings.length < result.names.size &&
      'The command cannot name a community that is the usual one of no node.',
    !isSweep &&
      (await differsFromNewMap(result, input, task)) &&
      'This picture keeps places and colours from an earlier result, which the command cannot do. ' +
        'To get those of the command here, run "GALS: Clear Results" and detect again.',
  ];
  return { text, caveats: caveats.filter((caveat) => typeof caveat === 'string') };
}

function causeOfDifference({ origin, state, options }: Result): string {
  if (origin === 'edit') return 'You have merged or split communities';
  if (origin === 'sweep') return 'This result is a step of the sweep';
  if (origin === 'stopped-search' || state !== 'finished') return 'The search was stopped';
  return options.timeLimit === undefined
    ? 'This result was found by the check of the bound'
    : 'The search had a time limit';
}

async function differsFromNewMap(
  result: Result,
  { picture = 'map', view = {} }: PictureExport,
  task: QueryTask,
): Promise<boolean> {
  if (!result.previousMap) return false;
  if (result.network.ids.length > MOST_NODES_COMPARED) return true;
  // A map belongs to its result's statistics, so a copy of those gets a new one.
  const anew = { ...result, previousMap: undefined, statistics: { ...result.statistics } };
  const partsOf = async (each: Result): Promise<string> => {
    const { slots, territories } = mapOf(each);
    const kind = picture === 'map' ? pictureKindOf(view) : undefined;
    const places = kind === 'map' ? await layoutOf(each, task) : kind === 'circles' && territories;
    return [slots, places && places.x, places && places.y].join();
  };
  return (await partsOf(result)) !== (await partsOf(anew));
}
