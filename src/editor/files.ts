import { posix } from 'node:path';
import * as vscode from 'vscode';

export function nameOf(uri: vscode.Uri): string {
  return posix.basename(uri.path);
}

export function isSameFile(one: vscode.Uri, other: vscode.Uri | undefined): boolean {
  return one.toString() === other?.toString();
}

/** Whether `uri` is `place` or lies anywhere under it. */
export function isWithin(uri: vscode.Uri, place: vscode.Uri): boolean {
  return isSameFile(uri, place) || uri.toString().startsWith(`${place.toString()}/`);
}

/** The open document that shows the file's text. A gzipped or a very large file has none. */
export function documentOf(uri: vscode.Uri): vscode.TextDocument | undefined {
  if (isGzipped(uri)) return undefined;
  return vscode.workspace.textDocuments.find((document) => isSameFile(uri, document.uri));
}

export function isGzipped(uri: vscode.Uri): boolean {
  return /\.gz$/i.test(uri.path);
}

export async function statOf(uri: vscode.Uri): Promise<vscode.FileStat | undefined> {
  try {
    return await vscode.workspace.fs.stat(uri);
  } catch {
    return undefined;
  }
}

/** Tabs know their file even where VS Code shares no document for it. */
export function fileOfTab(tab: vscode.Tab | undefined): vscode.Uri | undefined {
  const input = tab?.input;
  if (input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom) {
    return input.uri;
  }
  return input instanceof vscode.TabInputTextDiff ? input.modified : undefined;
}

export function hasTab(uri: vscode.Uri): boolean {
  return tabsOf(uri).length > 0;
}

/** Whether a file too large for VS Code to share has unsaved changes, which no extension can see. */
export function hasUnseenEdits(uri: vscode.Uri): boolean {
  return !documentOf(uri) && tabsOf(uri).some(({ isDirty }) => isDirty);
}

/** Shows the file where it already has a tab, so that it does not cover the panel. */
export function columnOf(uri: vscode.Uri): vscode.ViewColumn {
  return tabsOf(uri).at(0)?.group.viewColumn ?? vscode.ViewColumn.One;
}

function tabsOf(uri: vscode.Uri): vscode.Tab[] {
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  return tabs.filter((tab) => isSameFile(uri, fileOfTab(tab)));
}
