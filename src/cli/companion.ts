import { closeSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { companionNames, HEAD_LENGTH } from '../formats/companion-names';
import { companionKind } from '../formats/table/companion';
import { shellWord } from '../present/flags';

/** Offers the node table that lies beside a table of edges, or the other way round. */
export function companionLines(file: string): string[] {
  try {
    const folder = dirname(file);
    for (const name of companionNames(basename(file), readdirSync(folder))) {
      const other = join(folder, name);
      const kind = companionKind(headOf(file), headOf(other));
      if (kind === 'nodes') {
        return [
          `${file}: info: ${name} seems to describe these nodes.`,
          `  Use it: --nodes ${shellWord(other)}`,
        ];
      }
      if (kind === 'edges') {
        const command = `gals detect ${shellWord(other)} --nodes ${shellWord(file)}`;
        return [
          `${file}: info: ${name} seems to have the edges between these nodes.`,
          `  Read both: ${command}`,
        ];
      }
    }
  } catch (error) {
    // A folder or file that cannot be read only means that there is no offer.
    if (!(error instanceof Error && 'syscall' in error)) throw error;
  }
  return [];
}

function headOf(path: string): string {
  // Opening a named pipe would wait for a writer.
  if (!statSync(path).isFile()) return '';
  const head = new Uint8Array(HEAD_LENGTH);
  const descriptor = openSync(path, 'r');
  try {
    return new TextDecoder().decode(head.subarray(0, readSync(descriptor, head)));
  } finally {
    closeSync(descriptor);
  }
}
