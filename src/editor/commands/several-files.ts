import * as vscode from 'vscode';
import { countText } from '../../present/wording';
import type { SliceKind } from '../choice-changes';
import { isSameFile, nameOf, statOf } from '../files';
import type { Platform } from '../platform';
import type { FileSession } from '../session';
import { inNaturalOrder, namesOf, withoutMoreFiles } from '../slice-files';
import { findTablePair } from '../table-pair';
import { inert, shortName } from '../wording/user-text';

const FIRST_NAMES_SHOWN = 5;

/** The file that holds the result, and how to run it. */
export interface Detection {
  readonly file: vscode.Uri;
  readonly run: (session: FileSession) => Promise<void>;
}

/** What the user means by the files that are selected in the Explorer. Nothing if they cancel. */
export async function detectionOf(
  clicked: vscode.Uri,
  selection: readonly vscode.Uri[],
  platform: Platform,
): Promise<Detection | undefined> {
  const stats = await Promise.all(selection.map(statOf));
  const files = inNaturalOrder(
    selection.filter((_, at) => (stats[at]?.type ?? 0) & vscode.FileType.File),
  );
  const alone: Detection = { file: clicked, run: (session) => session.actions.detect() };
  if (files.length < 2) return alone;
  // A table that cannot be read is no node table, and the run will say what is wrong with it.
  const nodesOf = async (file: vscode.Uri): Promise<vscode.Uri | undefined> =>
    (await findTablePair(file, platform, files).catch(() => undefined))?.nodes;
  const nodes = (await nodesOf(files[0])) ?? (await nodesOf(files[1]));
  const graphs = files.filter((file) => !isSameFile(file, nodes));
  const [file, ...more] = graphs;
  if (more.length === 0)
    return { file, run: (session) => session.actions.detect({ nodes: nodes?.toString() }) };

  const items: (vscode.QuickPickItem & { slices?: SliceKind })[] = [
    {
      slices: 'time',
      label: 'Times',
      description: 'Follow the communities from file to file, in this order',
      detail: inert(orderText(namesOf(graphs))),
    },
    {
      slices: 'layer',
      label: 'Layers',
      description: 'Each file is another relation between the same nodes',
    },
    { label: inert(`Only ${shortName(nameOf(clicked))}`) },
  ];
  const chosen = await vscode.window.showQuickPick(items, {
    title: `What are these ${countText(graphs.length)} files?`,
    placeHolder: nodes && inert(`${shortName(nameOf(nodes))} is their node table`),
  });
  const kind = chosen?.slices;
  if (kind) return { file, run: (session) => session.actions.detectAcross(kind, more, nodes) };
  return (
    chosen && { ...alone, run: (session) => session.actions.detect(withoutMoreFiles(session)) }
  );
}

/** Without what all names share, since one line has room for few whole ones. */
function orderText(names: readonly string[]): string {
  const words = names.map((name) => name.split(/(?=[-_. /])/));
  const isShared = (at: number): boolean =>
    words.every((own) => own.length > 1 && own.at(at) === words[0].at(at));
  while (isShared(-1)) for (const own of words) own.pop();
  while (isShared(0)) for (const own of words) own.shift();
  const parts = words.map((own) => shortName(own.join('').replace(/^[-_. /]/, ''), 30));
  const skipped = parts.length - FIRST_NAMES_SHOWN - 1;
  return (skipped > 1 ? parts.toSpliced(FIRST_NAMES_SHOWN, skipped, '…') : parts).join(' → ');
}
