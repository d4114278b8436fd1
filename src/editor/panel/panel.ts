import * as vscode from 'vscode';
import type { Range } from '../../core/network/source-text';
import type { PictureName } from '../../present/picture/requests';
import { connect, type Channel, type Connection } from '../../runtime/calls';
import { readFigureChoices, type Framing } from '../../runtime/panel/figure';
import {
  withValidation,
  type Drawing,
  type HostFunctions,
  type SnapshotId,
  type WebviewFunctions,
} from '../../runtime/panel/protocol';
import type { PanelQueryName } from '../../runtime/queries';
import { RunEnded, type QueryControl, type Run } from '../../runtime/run';
import { copyCommand } from '../commands/copy-command';
import { saveFigure, type ExportServices } from '../commands/export';
import { columnOf, isPackedFile } from '../files';
import { showError } from '../notifications';
import { isWhole } from '../remembered';
import type { FileSession } from '../session';
import { overridingSettings } from '../settings';
import { fileNamed } from '../slice-files';
import { FirstPicture } from './first-picture';
import { sessionInfoOf, tokenOf } from './session-info';

/** The choices of the figure dialog hold for all files, as a journal's rules do. */
const FIGURE_KEY = 'gals.figureChoices';

interface PanelServices extends ExportServices {
  readonly memento: Pick<vscode.Memento, 'get' | 'update'>;
}

interface Raster {
  readonly drawing: Drawing;
  readonly resolve: (png: Uint8Array | undefined) => void;
}

/** Connects one file's session with its webview. */
export class Panel {
  /** As the webview last reported it, also while that is hidden. */
  framing?: Framing;

  private readonly subscriptions: vscode.Disposable[];
  private readonly webview: Connection<WebviewFunctions>;
  private readonly tasks = new Map<number, AbortController>();
  private readonly rasters = new Set<Raster>();
  private readonly firstPicture: FirstPicture;
  private pointed?: number;
  private isReady = false;
  /** What is to be shown once the webview is ready. */
  private readonly waiting: (() => void)[] = [];

  constructor(
    private readonly session: FileSession,
    private readonly services: PanelServices,
    channel: Channel,
  ) {
    const functions = withValidation(this.hostFunctions());
    this.webview = connect<WebviewFunctions, HostFunctions>(functions, channel);
    this.firstPicture = new FirstPicture(session.detection, (snapshot) =>
      this.webview.notify('showSession', { ...sessionInfoOf(session), snapshot }),
    );
    this.subscriptions = [
      session.hold(),
      session.onDidChange((state) => {
        if (state.kind === 'running' && this.pointed !== undefined) this.point(undefined);
        this.firstPicture.follow();
      }),
      session.onDidReplaceView((view) => this.webview.notify('showView', view)),
      session.onDidPointAtNode((node) => this.point(node)),
    ];
    const { view } = session.model.present;
    if (!isWhole(view)) this.webview.notify('showView', view);
    this.firstPicture.follow();
  }

  /** Only a webview has a canvas. Gives nothing if drawing fails, or the panel is closed first. */
  rasterise(drawing: Drawing): Promise<Uint8Array | undefined> {
    return new Promise((resolve) => this.sendRaster({ drawing, resolve }));
  }

  showComparison(): void {
    this.whenReady(() => this.webview.notify('showComparison'));
  }

  showFigure(picture: PictureName): void {
    this.whenReady(() => this.webview.notify('showFigure', picture));
  }

  /** A hidden webview is unloaded, and says when it is ready again. */
  markHidden(): void {
    this.isReady = false;
  }

  detach(): void {
    this.isReady = false;
    this.webview.close(new Error('The panel was closed.'));
    this.stopTasks();
    for (const subscription of this.subscriptions.splice(0)) subscription.dispose();
  }

  private hostFunctions(): HostFunctions {
    const { session, services } = this;
    const { uri, model } = session;
    const command = (name: string, ...input: unknown[]): unknown =>
      vscode.commands.executeCommand(`gals.${name}`, uri, ...input);
    return {
      // A hidden webview is unloaded. It misses what is sent meanwhile, and forgets what it asked.
      ready: (view) => {
        this.stopTasks();
        if (isWhole(model.present.view)) model.amend({ view });
        else this.webview.notify('showView', model.present.view);
        this.firstPicture.end();
        this.isReady = true;
        for (const show of this.waiting.splice(0)) show();
        this.point(this.pointed);
        for (const raster of this.rasters) this.sendRaster(raster);
      },
      snapshot: ({ run }) => this.runNamed(run).query('snapshot'),
      query: ({ name, input, ...task }) =>
        this.runTask(task, (run, control) =>
          run.query(name as PanelQueryName, input as never, { ...control, isFromPanel: true }),
        ),
      edit: ({ edit, ...task }) =>
        this.runTask(task, (run, control) => session.actions.edit(run, edit, control)),
      judge: (task) => this.runTask(task, (run, control) => session.judge(run, control)),
      stopTask: (task) => this.tasks.get(task)?.abort(),
      detect: (changes) => session.actions.detect(overridingSettings(uri, changes)),
      resume: () => session.resume(),
      stop: () => session.stop(),
      undo: () => session.actions.undo(),
      rename: ({ run, revision, community, name }) =>
        session.actions.rename(this.runNamed(run), revision, community, name),
      showStep: ({ run, index }) => session.actions.showStep(this.runNamed(run), index),
      changeView: (view) => session.actions.changeView(view),
      changeFraming: (framing) => (this.framing = framing),
      clearPins: () => session.actions.clearPins(),
      clearScore: () => session.endScoring(),
      savePins: () => command('savePins'),
      savePairs: () => command('savePairs'),
      copy: (text) => vscode.env.clipboard.writeText(text),
      useBothFiles: () =>
        session.edgesFile &&
        vscode.commands.executeCommand('gals.useNodeTable', session.edgesFile, uri),
      chooseFile: (option) => command('chooseFile', option),
      reveal: ({ file, ...range }) => revealRange(fileNamed(session.files, file) ?? uri, range),
      compare: () => command('compareWith'),
      export: () => command('export'),
      figureChoices: () => Promise.resolve(readFigureChoices(services.memento.get(FIGURE_KEY))),
      keepFigureChoices: (choices) => services.memento.update(FIGURE_KEY, choices),
      saveFigure: ({ figure, ...task }) =>
        this.runTask(task, (run, control) =>
          saveFigure(session, services, run, figure, control).catch((error: Error) => {
            // A hidden or closed panel has no dialog to show it in.
            if (!this.isReady) void showError(error.message);
            throw error;
          }),
        ),
      copyCommand: ({ figure, ...task }) =>
        this.runTask(task, (run, control) => copyCommand(session, run, figure, control)),
    };
  }

  private async runTask<Answer>(
    { run, revision, task }: SnapshotId & { task: number },
    work: (run: Run, control: QueryControl & { signal: AbortSignal }) => Promise<Answer>,
  ): Promise<Answer> {
    const controller = new AbortController();
    this.tasks.set(task, controller);
    try {
      return await work(this.runNamed(run), {
        revision,
        signal: controller.signal,
        onProgress: (fraction) => this.webview.notify('progress', { task, fraction }),
      });
    } finally {
      if (this.tasks.get(task) === controller) this.tasks.delete(task);
    }
  }

  private whenReady(show: () => void): void {
    if (this.isReady) show();
    else this.waiting.push(show);
  }

  private point(node: number | undefined): void {
    this.pointed = node;
    this.webview.notify('point', { node });
  }

  private sendRaster(raster: Raster): void {
    this.rasters.add(raster);
    void this.webview
      .call('rasterise', raster.drawing)
      .catch(() => undefined)
      .then(raster.resolve)
      .finally(() => this.rasters.delete(raster));
  }

  private stopTasks(): void {
    for (const controller of this.tasks.values()) controller.abort();
  }

  private runNamed(name: string): Run {
    const run = this.session.detection.shown?.run;
    if (!run || tokenOf(run) !== name) throw new RunEnded();
    return run;
  }
}

/** `vscode.open` also works on files that are too large to be shared with extensions. */
function revealRange(uri: vscode.Uri, { start, end }: Range): Thenable<unknown> {
  if (isPackedFile(uri)) {
    return vscode.window.showInformationMessage(
      `This is on line ${start.line + 1} of the unpacked text, which the editor cannot show.`,
    );
  }
  const selection = new vscode.Range(start.line, start.character, end.line, end.character);
  return vscode.commands.executeCommand('vscode.open', uri, {
    viewColumn: columnOf(uri),
    selection,
  });
}
