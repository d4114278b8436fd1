import * as vscode from 'vscode';
import { savedNameOf } from '../../present/file-names';
import type { Summary } from '../../present/summary';
import {
  EXPORT_FORMATS,
  EXPORTS,
  PICTURE_FORMATS,
  type ExportFormat,
  type PictureFormat,
} from '../../runtime/export-formats';
import { folderOf, nameOf } from '../files';
import type { FileSession } from '../session';

export const EXPORT_TITLE = 'Export Communities';

/** What these formats hold when there are slices. */
const WITH_SLICES: Partial<Record<ExportFormat, string>> = {
  csv: "Each node's community in each slice, a row for each",
  gexf: "The graph with each slice's communities, for Gephi",
  html: 'One page with the map of each slice, search and the table, for any browser',
};

/** `figure` stands for the formats of pictures, which the panel's dialog offers. */
export async function askForFormat({
  slices,
}: Summary): Promise<ExportFormat | 'figure' | undefined> {
  const figure = {
    format: 'figure' as const,
    label: 'Figure…',
    description: 'PDF, SVG or PNG, with a preview',
  };
  const others = EXPORT_FORMATS.filter((format) => !isPictureFormat(format)).map((format) => {
    const { title, description } = EXPORTS[format];
    return { format, label: title, description: (slices && WITH_SLICES[format]) ?? description };
  });
  const options = { title: EXPORT_TITLE, matchOnDescription: true };
  return (await vscode.window.showQuickPick([figure, ...others], options))?.format;
}

export function isPictureFormat(format: ExportFormat): format is PictureFormat {
  return PICTURE_FORMATS.some((known) => known === format);
}

/** The dialog asks before it replaces a file. A file that the run reads gets a second warning. */
export async function askForTarget(
  session: FileSession,
  ending: string,
  title: string,
): Promise<vscode.Uri | undefined> {
  const graph = session.uri;
  const extension = ending.slice(ending.lastIndexOf('.') + 1);
  const folder = folderOf(graph);
  const target = await vscode.window.showSaveDialog({
    title,
    defaultUri: folder && vscode.Uri.joinPath(folder, savedNameOf(nameOf(graph), ending)),
    filters: { [extension.toUpperCase()]: [extension] },
  });
  // Many file systems ignore letter case, and one warning too many does no harm.
  const isTarget = (file: string): boolean =>
    file.toLowerCase() === target?.toString().toLowerCase();
  if (!target || !session.detection.inputs.some(isTarget)) return target;
  const [role, action] = session.files.map(String).some(isTarget)
    ? ['the graph itself', 'Replace the Graph']
    : ['a file that this run reads', 'Replace the File'];
  const detail =
    'Its comments, its formatting and all that the new file does not hold will be lost.';
  const warning = `${nameOf(target)} is ${role}. Replace it?`;
  const answer = await vscode.window.showWarningMessage(warning, { modal: true, detail }, action);
  return answer ? target : undefined;
}
