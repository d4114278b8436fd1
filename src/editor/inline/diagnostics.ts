import * as vscode from 'vscode';
import type { SessionRegistry } from '../sessions';
import { resultHeadline } from '../wording/headlines';

export function showDiagnostics(sessions: SessionRegistry): vscode.Disposable {
  const collection = vscode.languages.createDiagnosticCollection('gals');
  const listener = sessions.onDidChange(({ session: { uri, state } }) => {
    if (state.kind !== 'done') return collection.delete(uri);
    const top = new vscode.Range(0, 0, 0, 0);
    const { Information } = vscode.DiagnosticSeverity;
    collection.set(uri, [new vscode.Diagnostic(top, resultHeadline(state), Information)]);
  });
  return vscode.Disposable.from(collection, listener);
}
