import * as vscode from 'vscode';
import { FILE_OPTIONS, OPTION_SPECS } from '../../core/options';
import { GRAPH_ENDINGS } from '../../formats/sure-signs';
import { askForFile, hasTab, isPackedFile, nameOf, statOf } from '../files';
import { showInfo } from '../notifications';
import type { Panels } from '../panel/panels';
import type { Platform } from '../platform';
import type { OptionChanges } from '../remembered';
import type { FileSession } from '../session';
import type { SessionRegistry } from '../sessions';
import { withoutMoreFiles } from '../slice-files';
import { exportCommunities, saveSteering } from './export';
import { compareWith, scorePartition } from './groups';
import { detectionOf } from './several-files';
import type { Target } from './target';
import { writeCommunities } from './write-communities';

/** A larger file is not opened unless the user opens it: loading it costs more than its hints are worth. */
const LARGEST_OPENED_BYTES = 5_000_000;

export interface CommandServices {
  readonly sessions: SessionRegistry;
  readonly panels: Panels;
  readonly target: Target;
  readonly platform: Platform;
  readonly extensionUri: vscode.Uri;
}

type Handler = (file: unknown, argument: unknown) => unknown;

export function registerCommands(services: CommandServices): vscode.Disposable {
  const { sessions, panels, target, platform, extensionUri } = services;

  /** Unless a file is given, one that is a slice of another file's result stands for that file. */
  const resultFileOf = (file: unknown): vscode.Uri | undefined => {
    const uri = target.of(file);
    return uri === file ? uri : (sessions.reading(uri)?.uri ?? uri);
  };

  /** Runs on the session of the file that the user means, which is kept for as long as that takes. */
  const onFile =
    (action: (session: FileSession, argument: unknown) => unknown): Handler =>
    async (file, argument) => {
      const uri = resultFileOf(file);
      if (!uri) return void askForGraph();
      const session = sessions.open(uri);
      const hold = session.hold();
      try {
        await action(session, argument);
      } finally {
        hold.dispose();
      }
    };

  /** Only the panel and the file's tab keep the session, so closing both ends the run. */
  const runInPanel = async (
    uri: vscode.Uri | undefined,
    run: (session: FileSession) => Promise<void>,
  ): Promise<void> => {
    if (!uri) return void askForGraph();
    await openIfSmall(uri);
    const session = sessions.open(uri);
    await Promise.all([run(session), panels.show(session)]);
  };

  const handlers: Record<string, Handler> = {
    detectCommunities: async (file, selection) => {
      // The Explorer passes all selected files. Other menus pass other things.
      const selected = [selection].flat().filter((uri) => uri instanceof vscode.Uri);
      if (!(file instanceof vscode.Uri) || selected.length < 2)
        return runInPanel(target.of(file), (session) => session.actions.detect());
      const detection = await detectionOf(file, selected, platform);
      if (detection) await runInPanel(detection.file, detection.run);
    },
    useFileAlone: onFile((session) => session.actions.detect(withoutMoreFiles(session))),
    useNodeTable: (file, nodes) => {
      if (!(nodes instanceof vscode.Uri)) return undefined;
      // A run on the node table itself has only a refusal to show.
      sessions.find(nodes)?.dispose();
      return runInPanel(target.of(file), (session) =>
        session.actions.detect({ nodes: nodes.toString() }),
      );
    },
    detectWithOptions: onFile((session, changes) =>
      session.actions.detect(changes as OptionChanges),
    ),
    showPanel: (file) => {
      const uri = resultFileOf(file);
      const session = sessions.find(uri);
      if (session && session.state.kind !== 'idle') return panels.show(session);
      return runInPanel(uri, (opened) => opened.resume());
    },
    export: onFile((session, format) => exportCommunities(session, services, format)),
    savePins: onFile((session) => saveSteering(session, platform, 'pin')),
    savePairs: onFile((session) => saveSteering(session, platform, 'pair')),
    chooseFile: onFile(chooseFile),
    scorePartition: onFile((session, given) => scorePartition(session, panels, given)),
    compareWith: onFile((session, given) => compareWith(session, panels, given)),
    writeCommunities: onFile(writeCommunities),
    resetOptions: onFile(async (session) => {
      void showInfo(`${nameOf(session.uri)} follows the settings again, and has no pins or pairs.`);
      await session.actions.reset();
    }),
    stop: (file) => {
      const meant = sessions.find(resultFileOf(file));
      const isBusy = meant?.state.kind === 'running' || meant?.scoring.state.kind === 'running';
      const isMeant = file instanceof vscode.Uri || isBusy;
      for (const session of isMeant ? [meant] : sessions.all) session?.stop();
    },
    clearScore: (file) => sessions.find(resultFileOf(file))?.endScoring(),
    clearResults: (file) => {
      const session = sessions.find(resultFileOf(file));
      if (session) sessions.clear(session);
    },
    toggleInlayHints,
    openSample: async (name) => {
      await openSample(extensionUri, name === 'karate.gml' ? name : 'ingredients.gml');
    },
    openSampleWithTime: async () =>
      runInPanel(await openSample(extensionUri, 'teams.csv'), (session) =>
        session.actions.detect({ time: 'year' }),
      ),
  };
  return vscode.Disposable.from(
    ...Object.entries(handlers).map(([name, handler]) =>
      vscode.commands.registerCommand(`gals.${name}`, handler),
    ),
  );
}

async function askForGraph(): Promise<void> {
  const choice = await showInfo('No graph file is open.', 'Choose a File…', 'Open Sample');
  if (choice === 'Open Sample') return vscode.commands.executeCommand('gals.openSample');
  if (!choice) return;
  const filters = { Graphs: [...GRAPH_ENDINGS, 'gz'], 'All files': ['*'] };
  const [file] = (await vscode.window.showOpenDialog({ title: 'A graph file', filters })) ?? [];
  if (file) await vscode.commands.executeCommand('gals.detectCommunities', file);
}

/** From the Explorer, the file may have no tab yet to show its results in. */
async function openIfSmall(uri: vscode.Uri): Promise<void> {
  if (hasTab(uri) || isPackedFile(uri)) return;
  const stat = await statOf(uri);
  if (!stat || stat.size > LARGEST_OPENED_BYTES) return;
  const options = { viewColumn: vscode.ViewColumn.One, preview: false };
  await vscode.commands.executeCommand('vscode.open', uri, options);
}

async function chooseFile(session: FileSession, name: unknown): Promise<void> {
  const option = FILE_OPTIONS.find((known) => known === name);
  const file = option && (await askForFile(session.uri, OPTION_SPECS[option].title));
  if (option && file) await session.actions.detect({ [option]: file.toString() });
}

/** Opens a sample as an untitled document, so that the installed file is never edited. */
async function openSample(extensionUri: vscode.Uri, file: string): Promise<vscode.Uri> {
  const sample = vscode.Uri.joinPath(extensionUri, 'media', 'samples', file);
  const content = new TextDecoder().decode(await vscode.workspace.fs.readFile(sample));
  const document = await vscode.workspace.openTextDocument({ content, language: 'plaintext' });
  // From the walkthrough, whose tab is not a text editor, the sample opens beside its steps.
  const { activeTab } = vscode.window.tabGroups.activeTabGroup;
  const isBeside = activeTab !== undefined && activeTab.input === undefined;
  await vscode.window.showTextDocument(document, isBeside ? vscode.ViewColumn.Beside : undefined);
  return document.uri;
}

async function toggleInlayHints(): Promise<void> {
  const settings = vscode.workspace.getConfiguration('gals');
  const { Global, Workspace } = vscode.ConfigurationTarget;
  const level = settings.inspect('inlayHints')?.workspaceValue === undefined ? Global : Workspace;
  await settings.update('inlayHints', !settings.get('inlayHints'), level);
}
