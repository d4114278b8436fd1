import * as vscode from 'vscode';
import type { Target } from '../commands/target';
import type { SessionRegistry } from '../sessions';
import { showCodeLenses } from './code-lenses';
import { followCursor } from './cursor';
import { Diagnostics } from './diagnostics';
import { markGraphEditors } from './graph-documents';
import { showHovers } from './hovers';
import { showInlayHints } from './inlay-hints';
import { offerQuickFixes } from './quick-fixes';
import { showStatus } from './status-bar';

/** All that shows in and around the file itself. */
export function showInline(sessions: SessionRegistry, target: Target): vscode.Disposable {
  const diagnostics = new Diagnostics(sessions);
  return vscode.Disposable.from(
    diagnostics,
    offerQuickFixes(sessions, diagnostics),
    showCodeLenses(sessions),
    showHovers(sessions),
    showInlayHints(sessions),
    followCursor(sessions),
    showStatus(sessions, target),
    markGraphEditors(),
  );
}
