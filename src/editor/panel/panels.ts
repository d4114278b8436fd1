import * as vscode from 'vscode';
import type { PictureName } from '../../present/picture/requests';
import type { Framing } from '../../runtime/panel/figure';
import type { Drawing } from '../../runtime/panel/protocol';
import { readSavedState } from '../../runtime/panel/saved-state';
import { documentOf, sizeOf, statOf } from '../files';
import type { Platform } from '../platform';
import type { FileSession } from '../session';
import type { SessionRegistry } from '../sessions';
import { loadPage } from './page';
import { Panel } from './panel';
import { mayBeTitleOf, titlesOf } from './titles';

const VIEW_TYPE = 'gals.panel';
/** After a reload, a larger file waits for a click, since its run would keep the machine busy. */
const MOST_BYTES_RUN_AGAIN = 2 * 2 ** 20;
/** VS Code has a command to focus each of the first groups, and none that takes a number. */
const GROUP_NAMES = ['First', 'Second', 'Third', 'Fourth', 'Fifth', 'Sixth', 'Seventh', 'Eighth'];
/** A tab that VS Code has not restored by then is given up on. */
const RESTORE_MILLISECONDS = 5000;

interface Framed {
  readonly frame: vscode.WebviewPanel;
  readonly panel: Panel;
  /** Parts the panel from its frame, which stays. */
  readonly release: () => void;
}

/** One panel for each file: opens, reveals and restores them. */
export class Panels implements vscode.Disposable {
  private readonly panels = new Map<FileSession, Framed>();
  private readonly subscriptions: vscode.Disposable;
  private onRestore?: () => void;
  /** Panels open one after the other, so that two quick commands do not open two. */
  private lastOpening: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly sessions: SessionRegistry,
    private readonly platform: Platform,
  ) {
    this.subscriptions = vscode.Disposable.from(
      vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
        deserializeWebviewPanel: (frame, state: unknown) => {
          const saved = readSavedState(state);
          void this.restore(frame, saved && vscode.Uri.parse(saved.uri));
          return Promise.resolve(this.onRestore?.());
        },
      }),
      sessions.onDidRename(({ session, to }) => {
        const framed = this.panels.get(session);
        framed?.release();
        if (framed) void this.restore(framed.frame, to, true);
      }),
    );
  }

  /** The session of the panel that has the focus. */
  get activeSession(): FileSession | undefined {
    return [...this.panels].find(([, { frame }]) => frame.active)?.[0];
  }

  get visibleSession(): FileSession | undefined {
    return [...this.panels].find(([, { frame }]) => frame.visible)?.[0];
  }

  async show(session: FileSession): Promise<void> {
    await this.reveal(session);
  }

  async showComparison(session: FileSession): Promise<void> {
    (await this.reveal(session))?.showComparison();
  }

  /** Also moves the focus to the panel, so that the keyboard reaches the dialog. */
  async showFigure(session: FileSession, picture: PictureName): Promise<void> {
    const panel = await this.reveal(session);
    this.panels.get(session)?.frame.reveal();
    panel?.showFigure(picture);
  }

  framingOf(session: FileSession): Framing | undefined {
    return this.panels.get(session)?.panel.framing;
  }

  /** Opens the session's panel if needed, since only a webview can draw. */
  async rasterise(session: FileSession, drawing: Drawing): Promise<Uint8Array | undefined> {
    return (await this.reveal(session))?.rasterise(drawing);
  }

  /** The frames stay, so that VS Code can restore them in the next window. */
  dispose(): void {
    this.subscriptions.dispose();
    for (const { release } of [...this.panels.values()]) release();
  }

  private reveal(session: FileSession): Promise<Panel | undefined> {
    const hold = session.hold();
    const opening = this.lastOpening
      .then(() => this.open(session))
      .finally(() => void hold.dispose());
    this.lastOpening = opening.catch(() => undefined);
    return opening;
  }

  private async open(session: FileSession): Promise<Panel | undefined> {
    for (const tab of this.unrestoredTabs()) {
      if (!this.panels.has(session) && mayBeTitleOf(tab.label, session.uri.path))
        await this.restoreTab(tab);
    }
    const known = this.panels.get(session);
    if (known && !known.frame.visible) known.frame.reveal(undefined, true);
    if (known || session.isDisposed) return known?.panel;
    const viewColumn = [...this.panels.values()].at(-1)?.frame.viewColumn;
    const isTaken = viewColumn === vscode.window.activeTextEditor?.viewColumn;
    const place = {
      viewColumn: viewColumn && !isTaken ? viewColumn : vscode.ViewColumn.Beside,
      preserveFocus: true,
    };
    return this.adopt(vscode.window.createWebviewPanel(VIEW_TYPE, 'Communities', place), session);
  }

  /** After a reload, VS Code restores a panel only when its tab comes to the front. */
  private unrestoredTabs(): vscode.Tab[] {
    const tabs = vscode.window.tabGroups.all
      .flatMap((group) => group.tabs)
      .filter(
        ({ input }) =>
          input instanceof vscode.TabInputWebview && input.viewType.endsWith(VIEW_TYPE),
      );
    for (const { frame } of this.panels.values()) {
      const own = tabs.findIndex(
        ({ label, group }) =>
          label === frame.title && group.viewColumn === (frame.viewColumn ?? group.viewColumn),
      );
      if (own >= 0) tabs.splice(own, 1);
    }
    return tabs;
  }

  private async restoreTab(tab: vscode.Tab): Promise<void> {
    const { executeCommand } = vscode.commands;
    const [there, here] = [tab.group, vscode.window.tabGroups.activeTabGroup].map(
      ({ viewColumn }) => GROUP_NAMES[viewColumn - 1],
    );
    if (!there) return;
    const restored = new Promise<void>((resolve) => {
      this.onRestore = resolve;
      setTimeout(resolve, RESTORE_MILLISECONDS);
    });
    await executeCommand(`workbench.action.focus${there}EditorGroup`);
    await executeCommand('workbench.action.openEditorAtIndex', tab.group.tabs.indexOf(tab));
    await restored;
    if (here) await executeCommand(`workbench.action.focus${here}EditorGroup`);
  }

  private async restore(
    frame: vscode.WebviewPanel,
    uri?: vscode.Uri,
    isRenamed = false,
  ): Promise<void> {
    const session = uri && this.sessions.open(uri);
    if (!uri || !session || this.panels.has(session)) return void frame.dispose();
    this.adopt(frame, session);
    const size = (documentOf(uri) ?? (await statOf(uri))) ? await sizeOf(session.files) : Infinity;
    const { state, isBusy } = session.detection;
    const isWanted = this.panels.has(session) && state.kind === 'idle' && !isBusy;
    if (isWanted && (isRenamed || size <= MOST_BYTES_RUN_AGAIN)) void session.resume();
  }

  private adopt(frame: vscode.WebviewPanel, session: FileSession): Panel {
    const { extensionUri, globalState: memento } = this.context;
    const release = (): void => {
      this.panels.delete(session);
      panel.detach();
      for (const subscription of subscriptions) subscription.dispose();
    };
    const subscriptions = [
      session.onDidDispose(() => void frame.dispose()),
      frame.onDidChangeViewState(() => frame.visible || panel.markHidden()),
      frame.onDidDispose(() => {
        release();
        if (!session.isDisposed) session.model.closeView();
      }),
    ];
    frame.iconPath = vscode.Uri.joinPath(extensionUri, 'media', 'icon.png');
    loadPage(frame.webview, extensionUri);
    const services = { platform: this.platform, panels: this, memento };
    const panel = new Panel(session, services, {
      post: (message) => void frame.webview.postMessage(message),
      listen: (receive) => subscriptions.push(frame.webview.onDidReceiveMessage(receive)),
    });
    this.panels.set(session, { frame, panel, release });
    this.retitle();
    return panel;
  }

  private retitle(): void {
    const panels = [...this.panels];
    const titles = titlesOf(panels.map(([{ uri }]) => uri.path));
    // A restored panel keeps its longer title, since its namesake may not be restored yet.
    panels.forEach(([{ uri }, { frame }], at) => {
      if (!mayBeTitleOf(frame.title, uri.path) || titles[at].length > frame.title.length)
        frame.title = titles[at];
    });
  }
}
