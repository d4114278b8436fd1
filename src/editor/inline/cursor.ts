import * as vscode from 'vscode';
import type { SessionRegistry } from '../sessions';
import { askCurrent, toPlainPosition } from './answers';

/** Tells the panel which node the cursor is on. */
export function followCursor(sessions: SessionRegistry): vscode.Disposable {
  return vscode.window.onDidChangeTextEditorSelection(async ({ textEditor, selections }) => {
    const session = sessions.showing(textEditor.document);
    if (!session?.isHeld) return;
    const position = toPlainPosition(selections[0].active);
    session.pointAt(await askCurrent(session.detection, 'editorNodeAt', position));
  });
}
