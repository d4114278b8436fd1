import * as vscode from 'vscode';
import { shellAt } from '../../present/flags';
import { listed, quoted } from '../../present/wording';
import type { CopiedCommand, FigureRequest } from '../../runtime/panel/figure';
import type { QueryControl, Run } from '../../runtime/run';
import { documentOf, folderOf, hasUnseenEdits, nameOf } from '../files';
import type { FileSession } from '../session';

/** cmd takes no longer line, and npm starts `gals` through it. */
const LONGEST_IN_CMD = 8000;

/** Copies the `gals` command that draws the figure, for the shell of the editor's terminal. */
export async function copyCommand(
  session: FileSession,
  run: Run,
  figure: FigureRequest,
  control: QueryControl,
): Promise<CopiedCommand> {
  const { uri, files } = session;
  // Slices are named by what tells their paths apart, so all paths must have one form.
  const isOneFolder = new Set(files.map((each) => folderOf(each)?.toString())).size === 1;
  const [file, ...moreFiles] = files.map((each) => (isOneFolder ? nameOf(each) : each.fsPath));
  const shell = shellAt(vscode.env.shell);
  const input = await run.query('figureExport', figure, control);
  const { text, caveats } = await run.query(
    'figureCommand',
    { file, moreFiles, input, shell },
    control,
  );
  await vscode.env.clipboard.writeText(text);
  const tooLong = shell === 'cmd' && text.length > LONGEST_IN_CMD;
  return {
    text,
    use: `Run it in the folder of ${quoted(nameOf(uri))}.`,
    caveats: [
      ...caveatsOnFiles(session),
      ...caveats,
      ...(tooLong
        ? ['It is too long for cmd. Put the value of --view into a file, and name that.']
        : []),
    ],
  };
}

/** The command reads files from the disk, and the editor's run may have read something else. */
function caveatsOnFiles({ detection, shownSearch, isDeleted, uri }: FileSession): string[] {
  const { attempt } = detection.shown ?? {};
  const inputs = [...(attempt?.files ?? [])].map((file) => vscode.Uri.parse(file));
  const namesWhere = (test: (file: vscode.Uri) => unknown): string =>
    listed(inputs.filter(test).map((file) => quoted(nameOf(file))));
  const unsaved = namesWhere((file) => {
    const document = documentOf(file);
    return document ? document.isDirty || document.isUntitled : hasUnseenEdits(file);
  });
  const isVirtual = !['file', 'untitled', 'vscode-remote'].includes(uri.scheme);
  const encoding = documentOf(uri)?.encoding ?? 'utf8';
  return [
    unsaved !== '' && `First save ${unsaved}: the command does not see unsaved text.`,
    isVirtual && 'First copy the files to a disk: the command cannot read them from here.',
    isDeleted && `${quoted(nameOf(uri))} has been deleted.`,
    attempt?.isOutdated &&
      !isDeleted &&
      'A file has changed since this result, and the command reads it as it is now.',
    !encoding.startsWith('utf8') &&
      shownSearch?.usedOptions?.encoding === undefined &&
      `The editor reads the file as ${encoding}. If the command shows other letters, add --encoding.`,
    shownSearch?.choices.earlier &&
      'The command has no comparison with the earlier result. Export that result as CSV, and name it with --truth.',
  ].filter((caveat) => typeof caveat === 'string');
}
