import * as vscode from 'vscode';
import { Target } from './editor/commands/target';
import { followFiles } from './editor/file-events';
import { showDiagnostics } from './editor/inline/diagnostics';
import { SessionRegistry } from './editor/sessions';

export function activate(context: vscode.ExtensionContext): void {
  const sessions = new SessionRegistry(context);
  const target = new Target({ activeSession: undefined });
  context.subscriptions.push(
    sessions,
    followFiles(sessions),
    showDiagnostics(sessions),
    vscode.commands.registerCommand('gals.detectCommunities', async (argument: unknown) => {
      const uri = target.of(argument);
      if (uri) await sessions.open(uri).detect();
    }),
  );
}
