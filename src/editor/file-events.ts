import * as vscode from 'vscode';
import { documentOf, hasUnseenEdits, isSameFile, isWithin, statOf } from './files';
import type { FileSession } from './session';
import type { SessionRegistry } from './sessions';

/** Keeps sessions true to their files through edits, changes on disk, renames and deletions. */
export function followFiles(sessions: SessionRegistry): vscode.Disposable {
  const leave = (from: vscode.Uri, to?: vscode.Uri): void => {
    sessions.remembered.move(from.toString(), to?.toString());
    for (const session of sessions.all) if (isWithin(session.uri, from)) session.dispose();
  };
  return vscode.Disposable.from(
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length === 0) return;
      for (const session of sessions.all) noteEdit(session, document.uri);
    }),
    vscode.window.tabGroups.onDidChangeTabs(() => {
      for (const session of sessions.all) {
        if ('run' in session.state && hasUnseenEdits(session.uri)) session.outdate();
      }
    }),
    vscode.workspace.onDidRenameFiles(({ files }) => {
      for (const { oldUri, newUri } of files) leave(oldUri, newUri);
    }),
    vscode.workspace.onDidDeleteFiles(({ files }) => {
      for (const uri of files) leave(uri);
    }),
    sessions.onDidOpen(watchDisk),
  );
}

function noteEdit(session: FileSession, uri: vscode.Uri): void {
  const { partition } = session;
  if (isSameFile(uri, session.uri)) return session.outdate();
  if (isSameFile(uri, session.truthFile)) session.outdate([session.detection]);
  if (typeof partition === 'object' && isSameFile(uri, partition)) {
    session.outdate([session.scoring]);
  }
}

/** For what other programs do. Where a file has a document, its changes arrive as edits. */
function watchDisk(session: FileSession): void {
  const { uri } = session;
  if (uri.scheme === 'untitled') return;
  let known = statOf(uri);
  const check = async (changed: vscode.Uri): Promise<void> => {
    if (!isSameFile(changed, uri)) return;
    // Events come late and in bursts, and saving by rename looks like a deletion: ask the disk.
    const [before, now] = await Promise.all([known, (known = statOf(uri))]);
    const document = documentOf(uri);
    if (!now) {
      if (!document?.isDirty) session.dispose();
    } else if (!document && (now.mtime !== before?.mtime || now.size !== before.size)) {
      session.outdate();
    }
  };
  // A file's own name could hold characters that mean something in a pattern.
  const folder = new vscode.RelativePattern(vscode.Uri.joinPath(uri, '..'), '*');
  const watcher = vscode.workspace.createFileSystemWatcher(folder);
  watcher.onDidCreate(check);
  watcher.onDidChange(check);
  watcher.onDidDelete(check);
  session.onDidDispose(() => void watcher.dispose());
}
