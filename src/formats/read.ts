import { openText } from './decode';
import { detectFormat } from './detect';
import { assemble } from './draft/assemble';
import { Draft } from './draft/draft';
import { readGml } from './gml/read-gml';
import type { Input, Network } from './network';
import { readMatrixMarket } from './numbered/matrix-market';
import { readMetis } from './numbered/metis';
import { readPajek } from './numbered/pajek';
import type { FormatName, ReadOptions } from './read-options';
import { readTable } from './table/read-table';
import { readSif } from './table/sif';
import { readGexf } from './xml/gexf';
import { readGraphml } from './xml/graphml';

const READERS: Readonly<Record<FormatName, (draft: Draft) => void>> = {
  edgelist: readTable,
  gml: readGml,
  graphml: readGraphml,
  gexf: readGexf,
  pajek: readPajek,
  mtx: readMatrixMarket,
  metis: readMetis,
  sif: readSif,
};

/** Reads a graph file of any supported format. Throws a `Refusal` for one that cannot be used. */
export function readNetwork(input: Input, options: ReadOptions): Network {
  const notes = openText(input);
  if (!/\S/.test(notes.source.text)) {
    throw notes.refusal(
      'no-edges',
      'The file is empty; write one edge on each line, such as "a b".',
    );
  }
  const format = options.format ?? detectFormat(input.name, notes.source);
  const draft = new Draft(notes, options);
  READERS[format](draft);
  if (format !== 'edgelist' && (options.source ?? options.target) !== undefined) {
    notes.warn(
      'unused-option',
      '--source and --target were not used, since only an edge list has columns.',
    );
  }
  return assemble(draft, format);
}
