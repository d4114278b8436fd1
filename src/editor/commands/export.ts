import * as vscode from 'vscode';
import { figureEndingOf } from '../../present/file-names';
import { PICTURES, type PictureName } from '../../present/picture/requests';
import type { FigureFile } from '../../present/picture/sheet';
import { counted } from '../../present/wording';
import { CallError } from '../../runtime/calls';
import { EXPORT_FORMATS, type PictureFormat } from '../../runtime/export-formats';
import type { ExportInput } from '../../runtime/export';
import type { FigureRequest, Framing } from '../../runtime/panel/figure';
import type { Drawing } from '../../runtime/panel/protocol';
import { RunEnded, type QueryControl, type Run } from '../../runtime/run';
import { nameOf } from '../files';
import { showError, showInfo } from '../notifications';
import type { Platform } from '../platform';
import { pngSizeOf, withResolutionOf } from '../png-header';
import { DamagedFile, save } from '../save';
import type { FileSession } from '../session';
import { inert } from '../wording/user-text';
import { askForFormat, askForTarget, EXPORT_TITLE, isPictureFormat } from './export-dialogs';
import {
  finalState,
  reportRefusal,
  runIfNeeded,
  signalOf,
  stateWithResult,
  untilAborted,
} from './results';

type Control = QueryControl & { readonly signal: AbortSignal };

export interface ExportServices {
  readonly platform: Platform;
  readonly panels: {
    rasterise(session: FileSession, drawing: Drawing): Promise<Uint8Array | undefined>;
    framingOf(session: FileSession): Framing | undefined;
    showFigure(session: FileSession, picture: PictureName): Promise<void>;
  };
}

/**
 * `given` is a format, which is written as it is, or a picture, which opens the figure dialog. The
 * search goes on while the user chooses.
 */
export async function exportCommunities(
  session: FileSession,
  services: ExportServices,
  given?: unknown,
): Promise<void> {
  const run = await runWithResult(session);
  if (!run) return;
  const picture = PICTURES.find((name) => name === given);
  const chosen = picture
    ? 'figure'
    : (formatNamed(given) ?? (await askForFormat(await run.query('summary'))));
  if (chosen === 'figure') return services.panels.showFigure(session, picture ?? 'map');
  const target = chosen && (await askForTarget(session, `communities.${chosen}`, EXPORT_TITLE));
  if (!target) return;
  await reportingErrors(target, () =>
    writeWhenDone(session, services, target, formatOf(target) ?? chosen),
  );
}

/** Writes the figure that the dialog shows. Gives false if the user cancels, and throws what to tell them. */
export async function saveFigure(
  session: FileSession,
  services: ExportServices,
  run: Run,
  figure: FigureRequest,
  task: Control,
): Promise<boolean> {
  const ending = figureEndingOf(figure, (await run.query('summary')).slices);
  const target = await askForTarget(session, ending, 'Save Figure');
  if (!target) return false;
  const control = { ...task, signal: AbortSignal.any([task.signal, session.stopSignal]) };
  const format = formatOf(target) ?? figure.format;
  try {
    const request = isPictureFormat(format) ? { ...figure, format } : figure;
    const input = await run.query('figureExport', request, control);
    await write(session, services, target, run, { ...input, format }, control);
    return true;
  } catch (error) {
    if (!control.signal.aborted) throw new CallError('not-written', failureText(target, error));
    reportStop(target);
    return false;
  }
}

const STEERING_FILES = {
  pin: { query: 'pinsFile', title: 'Save Pins', how: 'drag a node into a community to pin it' },
  pair: {
    query: 'pairsFile',
    title: 'Save Pairs',
    how: 'select two nodes to keep them together or apart',
  },
} as const;

/** Writes the pins or the pairs that are in force, as a file for their option. */
export async function saveSteering(
  session: FileSession,
  platform: Platform,
  kind: keyof typeof STEERING_FILES,
): Promise<void> {
  const { query, title, how } = STEERING_FILES[kind];
  const run = await runWithResult(session);
  if (!run) return;
  const { count, bytes } = await run.query(query);
  if (count === 0) return void showInfo(`There are no ${kind}s. In the panel, ${how}.`);
  const target = await askForTarget(session, `${kind}s.csv`, title);
  if (!target) return;
  await reportingErrors(target, async () => {
    await save(target, [bytes], platform);
    offerToOpen(target, `Saved ${counted(count, kind)} in ${nameOf(target)}.`);
  });
}

/** A result that is out of date will do, since a new one may take minutes. */
async function runWithResult(session: FileSession): Promise<Run | undefined> {
  const { detection } = session;
  if (!detection.shown && session.state.kind !== 'running') await runIfNeeded(session);
  const state = await stateWithResult(session);
  if (!detection.shown) reportRefusal(session.uri, state);
  return detection.shown?.run;
}

function formatNamed(name: unknown): ExportInput['format'] | undefined {
  return EXPORT_FORMATS.find((format) => format === name);
}

/** The user may type the ending of another format than the one chosen. */
function formatOf(target: vscode.Uri): ExportInput['format'] | undefined {
  return formatNamed(nameOf(target).split('.').at(-1)?.toLowerCase());
}

/** Waits for the search to end, and then writes its result as the panel shows it. */
function writeWhenDone(
  session: FileSession,
  services: ExportServices,
  target: vscode.Uri,
  format: ExportInput['format'],
): Thenable<void> {
  const title = inert(`Exporting ${nameOf(target)}`);
  const options = { location: vscode.ProgressLocation.Notification, title, cancellable: true };
  return vscode.window.withProgress(options, async (progress, token) => {
    const cancelled = signalOf(token);
    if (session.state.kind === 'running') {
      progress.report({
        message: 'waiting for the search. Stop it to export its best result now.',
      });
    }
    const last = await finalState(session, cancelled);
    const state = session.detection.result ?? last;
    if (state.kind === 'refused') return reportRefusal(session.uri, state);
    if (state.kind !== 'done') throw new RunEnded();

    let reported = 0;
    const onProgress = (fraction: number): void => {
      progress.report({ increment: 100 * Math.max(0, fraction - reported) });
      reported = Math.max(reported, fraction);
    };
    const signal = AbortSignal.any([cancelled, session.stopSignal]);
    const { run } = state;
    const { frame, selection = [] } = services.panels.framingOf(session) ?? {};
    const input = {
      format,
      frame,
      view: await run.query('viewIn', session.model.present.view),
      selection: (await run.query('itemsAt', { selection, shown: [] })).selection,
    };
    progress.report({ message: 'writing' });
    await write(session, services, target, run, input, { signal, onProgress });
  });
}

async function write(
  session: FileSession,
  { platform, panels }: ExportServices,
  target: vscode.Uri,
  run: Run,
  input: ExportInput,
  control: Control,
): Promise<void> {
  const isStale = session.detection.shown?.attempt.isOutdated;
  const { format } = input;
  const figure = isPictureFormat(format)
    ? await figureOf(run, { ...input, format }, control, (drawing) =>
        panels.rasterise(session, drawing),
      )
    : undefined;
  await save(target, figure ? [figure.bytes] : run.stream('export', input, control), platform);
  const sentences = [
    `Exported ${nameOf(target)}.`,
    isStale && 'It shows the graph as it was before the last edit.',
    figure?.notice?.message,
  ];
  offerToOpen(target, sentences.filter(Boolean).join(' '));
}

/** A PNG with letters that the worker has no font for is drawn by the panel, with the system's fonts. */
async function figureOf(
  run: Run,
  input: ExportInput & { readonly format: PictureFormat },
  control: Control,
  rasterise: (drawing: Drawing) => Promise<Uint8Array | undefined>,
): Promise<FigureFile> {
  const file = await untilAborted(run.query('pictureFile', input, control), control.signal);
  if (input.format !== 'png' || file.notice?.code !== 'missing-letters') return file;
  const drawing = run
    .query('pictureSvg', input, control)
    .then((svg) => rasterise({ svg, ...pngSizeOf(file.bytes) }));
  const png = await untilAborted(drawing, control.signal);
  return png ? { bytes: withResolutionOf(file.bytes, png), notice: file.noticeIfRedrawn } : file;
}

async function reportingErrors(target: vscode.Uri, action: () => Thenable<void>): Promise<void> {
  try {
    await action();
  } catch (error) {
    if (error instanceof Error && error.name === 'AbortError') reportStop(target);
    else void showError(failureText(target, error));
  }
}

function reportStop(target: vscode.Uri): void {
  void showInfo(`Stopped. ${nameOf(target)} was not written.`);
}

function failureText(target: vscode.Uri, error: unknown): string {
  const { message } = error instanceof Error ? error : new Error(String(error));
  const cause = error instanceof RunEnded ? 'the result was replaced or cleared' : message;
  return `Could not write ${nameOf(target)}: ${cause.replace(/\.$/, '')}. ${adviceAfter(error)}`;
}

function adviceAfter(error: unknown): string {
  if (error instanceof DamagedFile)
    return `Its old content is in ${error.copy}, in the same folder.`;
  // Such an error comes from the worker, so another place would not help.
  if (error instanceof CallError) return 'Nothing was changed.';
  return 'Nothing was changed; try again, or choose another place.';
}

function offerToOpen(file: vscode.Uri, message: string): void {
  void showInfo(message, 'Open').then((chosen) => {
    if (!chosen) return undefined;
    // The editor cannot show a PDF. The system can, if the file is on this computer.
    const isForSystem =
      formatOf(file) === 'pdf' && file.scheme === 'file' && !vscode.env.remoteName;
    return isForSystem
      ? vscode.env.openExternal(file)
      : vscode.commands.executeCommand('vscode.open', file);
  });
}
