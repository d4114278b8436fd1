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
  return vscode.window.tabGroups.all.some((group) =>
    group.tabs.some((tab) => isSameFile(uri, fileOfTab(tab))),
  );
}

/** Shows the file where it already has a tab, so that it does not cover the panel. */
export function columnOf(uri: vscode.Uri): vscode.ViewColumn {
  const group = vscode.window.tabGroups.all.find(({ tabs }) =>
    tabs.some((tab) => isSameFile(uri, fileOfTab(tab))),
  );
  return group?.viewColumn ?? vscode.ViewColumn.One;
}
