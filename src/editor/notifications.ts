import * as vscode from 'vscode';
import { nameOf } from './files';
import type { SessionState } from './session-api';
import type { SessionRegistry } from './sessions';
import { inert } from './wording/plain-text';

export function inform<Choice extends string>(
  message: string,
  ...choices: Choice[]
): Thenable<Choice | undefined> {
  return vscode.window.showInformationMessage(inert(message), ...choices);
}

export function complain<Choice extends string>(
  message: string,
  ...choices: Choice[]
): Thenable<Choice | undefined> {
  return vscode.window.showErrorMessage(inert(message), ...choices);
}

/** A failure has no place in the file, and the panel may be closed. */
export function announceFailures(sessions: SessionRegistry): vscode.Disposable {
  const announced = new WeakSet<SessionState>();
  return sessions.onDidChange(({ session, slot }) => {
    const state = slot?.state;
    if (state?.kind !== 'failed' || announced.has(state)) return;
    announced.add(state);
    void announce(session.uri, state.message);
  });
}

async function announce(uri: vscode.Uri, message: string): Promise<void> {
  const setting = /^The setting (gals\.[\w.]+)/.exec(message)?.[1];
  if (!(await complain(`${nameOf(uri)}: ${message}`, setting ? 'Open Settings' : 'Run Again')))
    return;
  if (setting) await vscode.commands.executeCommand('workbench.action.openSettings', setting);
  else await vscode.commands.executeCommand('gals.detectCommunities', uri);
}
