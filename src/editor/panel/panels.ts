import * as vscode from 'vscode';
import type { PictureView } from '../../present/picture/view';
import { readSavedState } from '../../runtime/panel/saved-state';
import { documentOf, statOf } from '../files';
import type { Session, Sessions } from '../session-api';
import { Panel } from './panel';

const VIEW_TYPE = 'gals.panel';
/** After a reload, a larger file waits for a click, since its run would keep the machine busy. */
const MOST_BYTES_RUN_AGAIN = 2 * 2 ** 20;

/** One panel for each file: opens, reveals and restores them. */
export class Panels implements vscode.Disposable {
  private readonly panels = new Map<Session, Panel>();
  private readonly serializer: vscode.Disposable;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly sessions: Sessions,
  ) {
    this.serializer = vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
      deserializeWebviewPanel: (frame, state: unknown) => this.restore(frame, state),
    });
  }

  /** The session of the panel that has the focus. */
  get activeSession(): Session | undefined {
    return [...this.panels].find(([, panel]) => panel.frame.active)?.[0];
  }

  get visibleSession(): Session | undefined {
    return [...this.panels].find(([, panel]) => panel.frame.visible)?.[0];
  }

  show(session: Session): void {
    this.reveal(session);
  }

  /** What the session's picture shows, if it has a panel. */
  viewOf(session: Session): PictureView | undefined {
    return this.panels.get(session)?.view;
  }

  /** Opens the session's panel if needed, since only a webview can draw. */
  rasterise(session: Session, svg: string): Promise<Uint8Array | undefined> {
    return this.reveal(session).rasterise(svg);
  }

  /** The frames stay, so that VS Code can restore them in the next window. */
  dispose(): void {
    this.serializer.dispose();
    for (const panel of this.panels.values()) panel.detach();
    this.panels.clear();
  }

  private reveal(session: Session): Panel {
    const known = this.panels.get(session);
    if (known) {
      if (!known.frame.visible) known.frame.reveal(undefined, true);
      return known;
    }
    const viewColumn = [...this.panels.values()].at(-1)?.frame.viewColumn;
    const isTaken = viewColumn === vscode.window.activeTextEditor?.viewColumn;
    const place = {
      viewColumn: viewColumn && !isTaken ? viewColumn : vscode.ViewColumn.Beside,
      preserveFocus: true,
    };
    return this.adopt(vscode.window.createWebviewPanel(VIEW_TYPE, 'Communities', place), session);
  }

  private adopt(frame: vscode.WebviewPanel, session: Session): Panel {
    // Listens first: the session may end, and close the frame, at any time from here on.
    frame.onDidDispose(() => this.panels.delete(session));
    const panel = new Panel(frame, session, this.context.extensionUri);
    this.panels.set(session, panel);
    return panel;
  }

  private async restore(frame: vscode.WebviewPanel, stored: unknown): Promise<void> {
    const state = readSavedState(stored);
    if (!state) return void frame.dispose();
    const uri = vscode.Uri.parse(state.uri);
    const session = this.sessions.open(uri);
    if (this.panels.has(session)) return void frame.dispose();
    this.adopt(frame, session);
    const size = (await statOf(uri))?.size ?? documentOf(uri)?.getText().length ?? Infinity;
    const isWanted = this.panels.has(session) && session.state.kind === 'idle';
    if (isWanted && size <= MOST_BYTES_RUN_AGAIN) void session.detect();
  }
}
