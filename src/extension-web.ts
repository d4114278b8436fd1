import * as vscode from 'vscode';
import { activateOn } from './editor/activate';
import { webWorker } from './runtime/web/start-worker';

/** The entry point in a browser's extension host. */
export function activate(context: vscode.ExtensionContext): void {
  const read = async (name: string): Promise<string> => {
    const bundle = vscode.Uri.joinPath(context.extensionUri, 'dist', name);
    return new TextDecoder().decode(await vscode.workspace.fs.readFile(bundle));
  };
  activateOn(context, {
    startWorker: webWorker(read),
    encode: (text) => new TextEncoder().encode(text),
  });
}
