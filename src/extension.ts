import type * as vscode from 'vscode';
import { registerCommands } from './editor/commands';
import { Target } from './editor/commands/target';
import { followFiles } from './editor/file-events';
import { showInline } from './editor/inline';
import { announceFailures } from './editor/notifications';
import { Panels } from './editor/panel/panels';
import { SessionRegistry } from './editor/sessions';

export function activate(context: vscode.ExtensionContext): void {
  const sessions = new SessionRegistry(context);
  const panels = new Panels(context, sessions);
  const target = new Target(panels);
  context.subscriptions.push(
    panels,
    sessions,
    followFiles(sessions),
    announceFailures(sessions),
    showInline(sessions, target),
    registerCommands({ sessions, panels, target, extensionUri: context.extensionUri }),
  );
}
