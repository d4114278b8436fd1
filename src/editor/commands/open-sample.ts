import * as vscode from 'vscode';

/** Opens the karate club as an untitled document, so that the installed file is never edited. */
export async function openSample(extensionUri: vscode.Uri): Promise<void> {
  const sample = vscode.Uri.joinPath(extensionUri, 'media', 'samples', 'karate.gml');
  const content = new TextDecoder().decode(await vscode.workspace.fs.readFile(sample));
  const document = await vscode.workspace.openTextDocument({ content, language: 'plaintext' });
  // From the walkthrough, whose tab is not a text editor, the sample opens beside its steps.
  const { activeTab } = vscode.window.tabGroups.activeTabGroup;
  const isBeside = activeTab !== undefined && activeTab.input === undefined;
  await vscode.window.showTextDocument(document, isBeside ? vscode.ViewColumn.Beside : undefined);
}
