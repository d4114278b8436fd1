// Finds the font files of the system, and reads single tables from them.
import * as fs from 'node:fs';
import { homedir } from 'node:os';
import { join, posix, win32 } from 'node:path';

/** One font of a file, which may hold several. */
export interface FontSource {
  readonly path: string;
  readonly tables: ReadonlyMap<string, { readonly offset: number; readonly length: number }>;
}

const HEADER = 12;
const ENTRY = 16;
const MOST_FONTS_IN_FILE = 256;

export function fontFolders(
  platform = process.platform,
  env = process.env,
  home = homedir(),
): string[] {
  const path = platform === 'win32' ? win32 : posix;
  if (env.GALS_FONTS !== undefined) return env.GALS_FONTS.split(path.delimiter).filter(Boolean);
  if (platform === 'win32') {
    const local = env.LOCALAPPDATA ?? path.join(home, 'AppData', 'Local');
    const roots = [env.WINDIR ?? 'C:\\Windows', path.join(local, 'Microsoft', 'Windows')];
    return roots.map((root) => path.join(root, 'Fonts'));
  }
  if (platform === 'darwin')
    return ['/System', '/', home].map((root) => path.join(root, 'Library', 'Fonts'));
  const data = [
    '/usr/share',
    '/usr/local/share',
    ...(env.XDG_DATA_DIRS?.split(':') ?? []),
    env.XDG_DATA_HOME ?? path.join(home, '.local', 'share'),
  ].filter((root) => path.isAbsolute(root));
  return [...data.map((root) => path.join(root, 'fonts')), path.join(home, '.fonts')];
}

/** In a fixed order. What cannot be read is passed over. */
export function fontSourcesIn(paths: readonly string[], seen = new Set<string>()): FontSource[] {
  return paths.flatMap((given) => {
    try {
      // Links may lead in a circle.
      const path = fs.realpathSync(given);
      if (seen.has(path)) return [];
      seen.add(path);
      const stats = fs.statSync(path);
      if (stats.isFile()) return /\.(?:tt[fc]|ot[fc])$/i.test(given) ? sourcesInFile(path) : [];
      const names = stats.isDirectory() ? fs.readdirSync(path).sort() : [];
      return fontSourcesIn(
        names.map((name) => join(path, name)),
        seen,
      );
    } catch {
      return [];
    }
  });
}

function sourcesInFile(path: string): FontSource[] {
  return withFile(path, (read) => {
    const header = read(0, HEADER);
    const isCollection = header.toString('latin1', 0, 4) === 'ttcf';
    const count = isCollection ? Math.min(header.readUInt32BE(8), MOST_FONTS_IN_FILE) : 1;
    return Array.from({ length: count }, (_, font) => {
      const start = isCollection ? read(HEADER + 4 * font, 4).readUInt32BE() : 0;
      const entries = read(start + HEADER, ENTRY * read(start, HEADER).readUInt16BE(4));
      const tables = new Map<string, { offset: number; length: number }>();
      for (let at = 0; at < entries.length; at += ENTRY) {
        const [offset, length] = [8, 12].map((field) => entries.readUInt32BE(at + field));
        tables.set(entries.toString('latin1', at, at + 4), { offset, length });
      }
      return { path, tables };
    });
  });
}

/** A font file with only these tables. A system's fonts are too large to read whole just to choose one. */
export function readTables({ path, tables }: FontSource, tags: readonly string[]): Buffer {
  const chosen = [...tables].filter(([tag]) => tags.includes(tag));
  const directory = Buffer.alloc(HEADER + ENTRY * chosen.length);
  directory.write(tables.has('glyf') ? '\0\x01\0\0' : 'OTTO', 'latin1');
  directory.writeUInt16BE(chosen.length, 4);
  let end = directory.length;
  chosen.forEach(([tag, { length }], index) => {
    const at = HEADER + ENTRY * index;
    directory.write(tag, at, 'latin1');
    directory.writeUInt32BE(end, at + 8);
    directory.writeUInt32BE(length, at + 12);
    end += length;
  });
  return withFile(path, (read) =>
    Buffer.concat([directory, ...chosen.map(([, { offset, length }]) => read(offset, length))]),
  );
}

function withFile<Value>(
  path: string,
  use: (read: (offset: number, length: number) => Buffer) => Value,
): Value {
  const descriptor = fs.openSync(path, 'r');
  try {
    const { size } = fs.fstatSync(descriptor);
    return use((offset, length) => {
      if (offset + length > size) throw new RangeError(`${path} is cut short`);
      const bytes = Buffer.alloc(length);
      fs.readSync(descriptor, bytes, 0, length, offset);
      return bytes;
    });
  } finally {
    fs.closeSync(descriptor);
  }
}
