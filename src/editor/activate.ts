import type * as vscode from 'vscode';
import { registerCommands } from './commands';
import { Target } from './commands/target';
import { followFiles } from './file-events';
import { showCodeLenses } from './inline/code-lenses';
import { showDiagnostics } from './inline/diagnostics';
import { followCursor, showHovers } from './inline/hovers';
import { showInlayHints } from './inline/inlay-hints';
import { offerNodeTables } from './inline/node-tables';
import { markGraphEditors } from './inline/offers';
import { showStatus } from './inline/status-bar';
import { announceFailures } from './notifications';
import { Panels } from './panel/panels';
import type { Platform } from './platform';
import { SessionRegistry } from './sessions';
import { registerTool } from './tool/tool';

export function activateOn(context: vscode.ExtensionContext, platform: Platform): void {
  const storage = context.storageUri ?? context.globalStorageUri;
  const sessions = new SessionRegistry(context.workspaceState, storage, platform);
  const panels = new Panels(context, sessions, platform);
  const target = new Target(panels);
  context.subscriptions.push(
    panels,
    sessions,
    followFiles(sessions),
    announceFailures(sessions),
    showDiagnostics(sessions),
    showCodeLenses(sessions),
    showHovers(sessions),
    showInlayHints(sessions),
    followCursor(sessions),
    showStatus(sessions, target),
    markGraphEditors(),
    offerNodeTables(sessions, platform),
    registerTool({ sessions, panels, platform }),
    registerCommands({ sessions, panels, target, platform, extensionUri: context.extensionUri }),
  );
}
