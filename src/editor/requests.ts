import * as vscode from 'vscode';
import { InputError } from '../core/network/notice';
import { FILE_OPTIONS, type FileOption, type Options } from '../core/options';
import type { FileSource, RunRequest } from '../runtime/request';
import { documentOf, hasUnseenEdits, isPackedFile, nameOf, statOf } from './files';
import type { Platform } from './platform';
import { findFile, referenceTo, resolveReference } from './references';

/** Joining a million lines at once would block every other extension. */
const LINES_AT_A_TIME = 20_000;

/** `workspace.fs` reads a whole file into the extension host. */
const MOST_VIRTUAL_MEGABYTES = 500;
/** A browser that runs out of memory closes the whole tab. */
const MOST_BROWSER_MEGABYTES = 200;

/** A node attribute's name, or a file of groups. */
export type PartitionChoice = string | vscode.Uri;

export interface FileAccess {
  readonly platform: Platform;
  /** Called before a file is read, and also for a named file that does not exist yet. */
  dependOn(file: vscode.Uri): void;
}

/** Gathers the graph and every file that the options name. With a partition, it is scored. */
export async function requestFor(
  graph: vscode.Uri,
  options: Options,
  access: FileAccess,
  partition?: PartitionChoice,
): Promise<RunRequest> {
  const files: Partial<Record<FileOption, FileSource>> = {};
  const references: Partial<Record<FileOption, string>> = {};
  for (const name of FILE_OPTIONS) {
    const reference = options[name];
    if (reference === undefined) continue;
    const named = resolveReference(graph, reference);
    if (named) access.dependOn(named);
    if (reference === named?.toString()) references[name] = referenceTo(graph, named);
    const found = named && (await findFile(named));
    if (found) files[name] = await sourceOf(found, access);
    // The other options may name a node attribute, which only the worker can look for.
    else if (name === 'nodes') throw missingNodeTable(references.nodes ?? reference);
  }
  const score =
    typeof partition === 'object'
      ? { partition: nameOf(partition), file: await sourceOf(partition, access) }
      : partition && { partition };
  return {
    file: await sourceOf(graph, access, options.encoding),
    options: { ...options, ...references },
    files,
    score: score || undefined,
    keepPlaces: !isPackedFile(graph),
  };
}

function missingNodeTable(reference: string): InputError {
  const message = `The node table "${reference}" was not found; choose another file, or none.`;
  return new InputError({ code: 'unreadable', message, see: ['nodes'] });
}

/** The file as the user has it now, in the form that costs the extension host least. */
async function sourceOf(
  uri: vscode.Uri,
  access: FileAccess,
  encoding?: string,
): Promise<FileSource> {
  const { platform } = access;
  access.dependOn(uri);
  const name = nameOf(uri);
  const document = documentOf(uri);
  if (document && !isReadFromBytes(document, encoding))
    return { name, pieces: await piecesOf(document, platform) };
  if (hasUnseenEdits(uri)) {
    throw new InputError({
      code: 'unsaved',
      message: `VS Code does not share the unsaved changes in ${name}; save the file and run again`,
    });
  }
  if (uri.scheme === 'file' && platform.disk) return { name, path: uri.fsPath };
  await checkSize(uri, platform);
  try {
    return { name, content: await vscode.workspace.fs.readFile(uri) };
  } catch (error) {
    // Some documents, such as another extension's previews, have text and no file.
    if (document) return { name, pieces: await piecesOf(document, platform) };
    const cause = error instanceof Error ? error.message : String(error);
    throw new InputError({
      code: 'unreadable',
      message: `${name} cannot be read (${cause}); open it and run again`,
    });
  }
}

async function checkSize(uri: vscode.Uri, { disk }: Platform): Promise<void> {
  const [most, advice] = disk
    ? [MOST_VIRTUAL_MEGABYTES, 'on a virtual file system; copy it to a disk']
    : [MOST_BROWSER_MEGABYTES, 'in a browser; use VS Code on the desktop'];
  if (((await statOf(uri))?.size ?? 0) <= most * 1e6) return;
  const message = `${nameOf(uri)} is larger than ${most} MB, which is the limit ${advice}`;
  throw new InputError({ code: 'past-limit', message });
}

/**
 * The editor assumes UTF-8, and the readers correct that from the bytes. Any other encoding was
 * chosen or detected in the editor, and holds unless an option names one.
 */
function isReadFromBytes(document: vscode.TextDocument, encoding?: string): boolean {
  if (document.isDirty || document.isUntitled) return false;
  return encoding !== undefined || document.encoding.startsWith('utf8');
}

async function piecesOf(document: vscode.TextDocument, platform: Platform): Promise<Uint8Array[]> {
  const version = document.version;
  const pieces: Uint8Array[] = [];
  for (let line = 0; line < document.lineCount; line += LINES_AT_A_TIME) {
    if (line > 0) await new Promise((resume) => setTimeout(resume));
    if (document.version !== version) return piecesOf(document, platform);
    const lines = new vscode.Range(line, 0, line + LINES_AT_A_TIME, 0);
    pieces.push(platform.encode(document.getText(lines)));
  }
  return pieces;
}
