import { openText } from './decode';
import { assemble } from './draft/assemble';
import { Draft } from './draft/draft';
import { readGml } from './gml/read-gml';
import type { Input, Network } from './network';
import type { ReadOptions } from './read-options';
import { readTable } from './table/read-table';

/** Reads a graph file of any supported format. Throws a `Refusal` for one that cannot be used. */
export function readNetwork(input: Input, options: ReadOptions): Network {
  const draft = new Draft(openText(input), options);
  const isGml = /(?:^|\s)graph\s*\[/i.test(draft.text.slice(0, 4096));
  (isGml ? readGml : readTable)(draft);
  return assemble(draft, isGml ? 'gml' : 'edgelist');
}
