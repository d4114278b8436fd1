import { isUtf8 } from 'node:buffer';
import * as vscode from 'vscode';

const REPLACEMENT_CHARACTER = '\ufffd';
/** A byte-order mark or UTF-16, read one byte to a letter. */
const MISREAD_START = /^ï»¿|\0/;

/**
 * Whether the editor opened the file in an encoding that is not its own. Its columns then differ
 * from those of the readers, and saving it would make the loss of letters final.
 */
export async function isMisdecoded(document: vscode.TextDocument): Promise<boolean> {
  if (document.isUntitled) return false;
  if (MISREAD_START.test(document.lineAt(0).text)) return true;
  if (!document.encoding.startsWith('utf8')) return false;
  if (!document.getText().includes(REPLACEMENT_CHARACTER)) return false;
  try {
    return !isUtf8(await vscode.workspace.fs.readFile(document.uri));
  } catch {
    return false;
  }
}
