import * as vscode from 'vscode';
import type { Range } from '../../core/network/source-text';
import type { PictureView } from '../../present/picture/view';
import { connect, type Connection } from '../../runtime/calls';
import {
  withValidation,
  type HostFunctions,
  type Snapshot,
  type Status,
  type WebviewFunctions,
} from '../../runtime/panel/protocol';
import type { PanelAnswer, PanelQueryName } from '../../runtime/queries/panel';
import { RunEnded, type Run } from '../../runtime/run';
import { columnOf, isPackedFile, nameOf } from '../files';
import type { Session, SessionState } from '../session-api';
import { HeadStart } from './head-start';
import { loadPage, randomToken } from './page';

interface Raster {
  readonly svg: string;
  readonly settle: (png: Uint8Array | undefined) => void;
}

/** Connects one file's session with its webview. */
export class Panel {
  private readonly subscriptions: vscode.Disposable[] = [];
  private readonly webview: Connection<WebviewFunctions>;
  private readonly queries = new Map<number, AbortController>();
  private readonly rasters = new Set<Raster>();
  private readonly headStart = new HeadStart((snapshot) => this.sendSession(snapshot));
  private shown?: { readonly run: string; readonly view: PictureView };
  private pointed?: number;

  constructor(
    readonly frame: vscode.WebviewPanel,
    private readonly session: Session,
    extensionUri: vscode.Uri,
  ) {
    this.webview = connect<WebviewFunctions, HostFunctions>(withValidation(this.hostFunctions()), {
      post: (message) => void frame.webview.postMessage(message),
      listen: (receive) => this.subscriptions.push(frame.webview.onDidReceiveMessage(receive)),
    });
    this.subscriptions.push(
      session.hold(),
      session.onDidChangeState((state) => {
        if (state.kind !== 'done' && this.pointed !== undefined) this.point(undefined);
        this.headStart.follow(session.state);
      }),
      session.onDidPointAtNode((node) => this.point(node)),
      session.onDidDispose(() => void frame.dispose()),
      frame.onDidDispose(() => this.detach()),
    );
    frame.title = `Communities: ${nameOf(session.uri)}`;
    frame.iconPath = vscode.Uri.joinPath(extensionUri, 'media', 'icon.png');
    loadPage(frame.webview, extensionUri);
    this.headStart.follow(session.state);
  }

  /** What the picture shows. The indices of communities hold only in the run that they came from. */
  get view(): PictureView {
    const { shown } = this;
    return shown && this.runNamed(shown.run)
      ? shown.view
      : { ...shown?.view, communities: undefined };
  }

  /** Only a webview has a canvas. Gives nothing if drawing fails, or the panel is closed first. */
  rasterise(svg: string): Promise<Uint8Array | undefined> {
    return new Promise((settle) => this.sendRaster({ svg, settle }));
  }

  detach(): void {
    this.webview.close(new Error('The panel was closed.'));
    this.stopQueries();
    for (const subscription of this.subscriptions.splice(0)) subscription.dispose();
  }

  private hostFunctions(): HostFunctions {
    const { session } = this;
    return {
      // A hidden webview is unloaded. It misses what is sent meanwhile, and forgets what it asked.
      ready: () => {
        this.stopQueries();
        this.headStart.end();
        this.point(this.pointed);
        for (const raster of this.rasters) this.sendRaster(raster);
      },
      snapshot: ({ run }) => this.currentRun(run).query('panelSnapshot'),
      query: (request) => this.query(request),
      stopQuery: (task) => this.queries.get(task)?.abort(),
      detect: (changes) => session.detect(changes),
      stop: () => session.stop(),
      undo: () => session.undo(),
      rename: ({ run, community, name }) => this.runNamed(run) && session.rename(community, name),
      clearPins: () => session.steer({}),
      savePins: () => vscode.commands.executeCommand('gals.savePins', session.uri),
      copy: (text) => vscode.env.clipboard.writeText(text),
      chooseFile: (option) =>
        vscode.commands.executeCommand('gals.chooseFile', session.uri, option),
      reveal: (range) => revealRange(session.uri, range),
      export: () => vscode.commands.executeCommand('gals.export', session.uri),
      showView: (shown) => void (this.shown = shown),
    };
  }

  private async query({
    run: name,
    task,
    ...query
  }: Parameters<HostFunctions['query']>[0]): Promise<unknown> {
    const run = this.currentRun(name);
    const controller = new AbortController();
    this.queries.set(task, controller);
    try {
      const answer = await run.query('panelQuery', query, {
        signal: controller.signal,
        onProgress: (fraction) => this.webview.notify('progress', { task, fraction }),
      });
      return this.apply(run, query.name as PanelQueryName, answer, controller.signal);
    } finally {
      if (this.queries.get(task) === controller) this.queries.delete(task);
    }
  }

  /** Some answers change the session. Gives what the webview needs to know of the answer. */
  private apply(run: Run, name: PanelQueryName, answer: unknown, stop: AbortSignal): unknown {
    if (name === 'findLevels' || name === 'showStep') {
      const summary = answer as PanelAnswer<typeof name>;
      if (summary) this.session.showSummary(run, summary);
    } else if (name === 'steer') {
      // The pins can be many, so they stay here.
      const { pins, ...rest } = answer as PanelAnswer<typeof name>;
      if (stop.aborted || !this.runNamed(tokenOf(run))) return undefined;
      void this.session.steer(pins);
      return { pins: {}, ...rest };
    }
    return answer;
  }

  private sendSession(snapshot?: Snapshot): void {
    const { uri, state, options, pins, canUndo } = this.session;
    this.webview.notify('showSession', {
      uri: uri.toString(),
      isPacked: isPackedFile(uri),
      status: statusOf(state),
      options,
      pinCount: countOf(pins),
      canUndo,
      snapshot,
    });
  }

  private point(node: number | undefined): void {
    this.pointed = node;
    this.webview.notify('point', { node });
  }

  private sendRaster(raster: Raster): void {
    this.rasters.add(raster);
    void this.webview
      .call('rasterise', raster.svg)
      .catch(() => undefined)
      .then(raster.settle)
      .finally(() => this.rasters.delete(raster));
  }

  private stopQueries(): void {
    for (const controller of this.queries.values()) controller.abort();
  }

  private runNamed(name: string): Run | undefined {
    const { state } = this.session;
    return 'run' in state && tokenOf(state.run) === name ? state.run : undefined;
  }

  private currentRun(name: string): Run {
    const run = this.runNamed(name);
    if (!run) throw new RunEnded();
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

const tokens = new WeakMap<object, string>();

/** Random, since a panel's saved state outlives the extension host. */
function tokenOf(named: object): string {
  const token = tokens.get(named) ?? randomToken();
  tokens.set(named, token);
  return token;
}

const pinCounts = new WeakMap<object, number>();

/** Counted once, since a merge can pin very many nodes and progress is sent often. */
function countOf(pins: Session['pins']): number {
  const count = pinCounts.get(pins) ?? Object.keys(pins).length;
  pinCounts.set(pins, count);
  return count;
}

function statusOf(state: SessionState): Status {
  if (state.kind === 'running') return { ...state, run: tokenOf(state.run) };
  if (state.kind !== 'done') return state;
  const { run, summary, history, stale } = state;
  return { kind: 'done', run: tokenOf(run), result: tokenOf(summary), history, stale };
}
