import { URI, Utils } from 'vscode-uri';
import { vi } from 'vitest';
import { EDITOR_SETTINGS } from '../../../src/editor/editor-settings';

// As much of `vscode` as sessions and commands use, over files in memory.
// Use it with `vi.mock('vscode', () => import('./support/fake-vscode'))`.

export class Disposable {
  constructor(readonly dispose: () => unknown) {}

  static from(...all: { dispose(): unknown }[]) {
    return new Disposable(() => all.forEach((each) => each.dispose()));
  }
}

export class EventEmitter<Value> {
  private readonly listeners = new Set<(value: Value) => unknown>();

  event = (listener: (value: Value) => unknown) => {
    const own = (value: Value) => listener(value);
    this.listeners.add(own);
    return new Disposable(() => this.listeners.delete(own));
  };

  fire(value: Value) {
    for (const listener of [...this.listeners]) listener(value);
  }

  dispose() {
    this.listeners.clear();
  }
}

export class FileSystemError extends Error {
  constructor(readonly code: string) {
    super(code);
  }
}

export class RelativePattern {
  constructor(readonly baseUri: URI) {}
}

export const Uri = Object.assign(URI, { joinPath: Utils.joinPath });
export const FileType = { File: 1, Directory: 2, SymbolicLink: 64 };
export const FilePermission = { Readonly: 1 };
export const ProgressLocation = { Notification: 15 };

interface Entry {
  text: string;
  mtime?: number;
  type?: number;
  permissions?: number;
}

const changed = new EventEmitter<URI>();
const renamed = new EventEmitter<{ files: { oldUri: URI; newUri: URI }[] }>();
const never = new EventEmitter().event;
let clock = 0;

/** What a test sets up and looks at. Files go by their path. */
export const world = {
  files: new Map<string, Entry>(),
  settings: {} as Record<string, unknown>,
  /** As on Windows and macOS. */
  ignoresCase: false,
  cancel: new EventEmitter<void>(),

  reset() {
    this.files.clear();
    Object.assign(this, { settings: {}, ignoresCase: false });
    vi.resetAllMocks();
  },

  /** Changes or deletes a file as another program would. */
  put(path: string, text?: string) {
    if (text === undefined) this.files.delete(path);
    else this.files.set(path, { text, mtime: ++clock });
    changed.fire(URI.file(path));
  },

  /** Renames a file as the Explorer would. */
  rename(from: string, to: string) {
    this.files.set(to, entryOf(URI.file(from)));
    this.files.delete(from);
    renamed.fire({ files: [{ oldUri: URI.file(from), newUri: URI.file(to) }] });
  },
};

function entryOf({ path }: URI) {
  const fold = (name: string) => (world.ignoresCase ? name.toLowerCase() : name);
  const found = [...world.files].find(([name]) => fold(name) === fold(path));
  if (!found) throw new FileSystemError('FileNotFound');
  return found[1];
}

export const workspace = {
  textDocuments: [] as object[],
  workspaceFolders: [{ name: 'work', uri: URI.file('/work') }],
  getWorkspaceFolder: (uri: URI) =>
    uri.path.startsWith('/work/') ? workspace.workspaceFolders[0] : undefined,
  getConfiguration: () => ({
    get: (name: string) => world.settings[name] ?? EDITOR_DEFAULTS[name],
  }),
  onDidChangeTextDocument: never,
  onDidDeleteFiles: never,
  onDidRenameFiles: renamed.event,
  createFileSystemWatcher({ baseUri }: RelativePattern) {
    const own = new EventEmitter<URI>();
    const { dispose } = changed.event((uri) => {
      if (Utils.dirname(uri).path === baseUri.path) own.fire(uri);
    });
    return { onDidChange: own.event, onDidCreate: never, onDidDelete: never, dispose };
  },
  fs: {
    isWritableFileSystem: () => true,
    stat: vi.fn(async (uri: URI) => {
      const { text, type = FileType.File, ...rest } = entryOf(uri);
      return { ...rest, type, size: text.length };
    }),
    readFile: vi.fn(async (uri: URI) => new TextEncoder().encode(entryOf(uri).text)),
    readDirectory: async (folder: URI) =>
      [...world.files.keys()]
        .map((path) => URI.file(path))
        .filter((uri) => Utils.dirname(uri).path === folder.path)
        .map((uri) => [Utils.basename(uri), FileType.File]),
    writeFile: vi.fn(async ({ path }: URI, bytes: Uint8Array) => {
      world.files.set(path, { ...world.files.get(path), text: new TextDecoder().decode(bytes) });
    }),
    delete: async ({ path }: URI) => void world.files.delete(path),
  },
};

const EDITOR_DEFAULTS = Object.fromEntries(
  Object.entries(EDITOR_SETTINGS).map(([name, spec]) => [name, spec.default]),
);

const unanswered = () => vi.fn<(...shown: unknown[]) => Promise<unknown>>(async () => undefined);

export const window = {
  tabGroups: { all: [], onDidChangeTabs: never },
  showInformationMessage: unanswered(),
  showWarningMessage: unanswered(),
  showErrorMessage: unanswered(),
  showQuickPick: unanswered(),
  showInputBox: unanswered(),
  showSaveDialog: unanswered(),
  withProgress: vi.fn((_options: object, task: (progress: object, token: object) => unknown) =>
    task({ report: () => undefined }, { onCancellationRequested: world.cancel.event }),
  ),
};

export const env = { shell: '/bin/sh', clipboard: { writeText: unanswered() } };

export const commands = { executeCommand: unanswered() };
