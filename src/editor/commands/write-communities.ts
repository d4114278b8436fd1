import * as vscode from 'vscode';
import { counted } from '../../present/wording';
import { columnOf, documentOf, isPackedFile, isMisdecoded, nameOf } from '../files';
import { queryCurrent, toEditorRange } from '../inline/answers';
import { showError, showInfo } from '../notifications';
import type { FileSession } from '../session';
import { reportRefusal, runIfNeeded, finalState } from './results';

/** Sets `community` on each node of a GML file. Other files get the offer of an export. */
export async function writeCommunities(session: FileSession): Promise<void> {
  const { uri } = session;
  await runIfNeeded(session);
  const state = await finalState(session);
  if (state.kind !== 'done') return reportRefusal(uri, state);
  const isGml = state.summary.graph.format === 'gml';
  const document = isGml ? await editableDocument(uri) : undefined;
  if (document) return writeInto(document, session);

  const reason = isGml
    ? `${nameOf(uri)} is compressed or too large to edit.`
    : `Communities can be written into GML files only, and ${nameOf(uri)} is not one.`;
  const offer = isGml ? 'Export…' : 'Export CSV';
  if (await showInfo(`${reason} You can export the communities to another file.`, offer)) {
    await vscode.commands.executeCommand('gals.export', uri, isGml ? undefined : 'csv');
  }
}

async function editableDocument(uri: vscode.Uri): Promise<vscode.TextDocument | undefined> {
  if (isPackedFile(uri)) return undefined;
  try {
    return documentOf(uri) ?? (await vscode.workspace.openTextDocument(uri));
  } catch {
    return undefined;
  }
}

async function writeInto(document: vscode.TextDocument, session: FileSession): Promise<void> {
  const name = nameOf(document.uri);
  if (await isMisdecoded(document)) {
    void showError(
      `${name} is open in the wrong encoding, so saving it would lose letters. Use Reopen with Encoding, then write again.`,
    );
    return;
  }
  const editor = await vscode.window.showTextDocument(document, columnOf(document.uri));
  const edits = await queryCurrent(session.detection, 'editorCommunityEdits');
  if (edits?.changes.length === 0) return void showInfo(`${name} already has these communities.`);
  // The editor rejects an edit if the text has changed since the answer came.
  const isWritten =
    edits &&
    (await editor.edit((builder) => {
      for (const { range, text } of edits.changes) builder.replace(toEditorRange(range), text);
    }));
  if (!isWritten) {
    void showError(`Nothing was written, because ${name} is read-only or has just changed.`);
  } else if (edits.replaced > 0) {
    const nodes = counted(edits.replaced, 'node');
    void showInfo(
      `Replaced the attribute "community" on ${nodes}. Undo brings the old values back.`,
    );
  }
}
