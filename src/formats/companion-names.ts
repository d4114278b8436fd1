// Imports nothing, so that the editor can use it without loading the readers.

/** How much of the top of two tables is compared. */
export const HEAD_LENGTH = 65_536;

const MOST_NAMES = 4;
const TABLE_NAME = /\.(?:csv|tsv|tab|txt|dat|edges|edgelist|nodes|ncol)$/i;
const EDGE_WORDS =
  /edges?(?:.?list)?|links?|arcs|ties|relation(?:ship)?s|connections|interactions|aristas|kanten/gi;
const NODE_WORDS =
  /nodes?(?:.?list)?|vertices|vertex|attributes|metadata|people|actors|nodos|knoten/gi;

/** The files beside this one that are named like its companion, the likeliest first. */
export function companionNames(name: string, siblings: readonly string[]): string[] {
  const own = name.replace(/^.*[\\/]/, '');
  const stemOf = (file: string): string =>
    file
      .replace(/\.\w+$/, '')
      .replace(EDGE_WORDS, '')
      .replace(NODE_WORDS, '')
      .replace(/[^\p{L}\p{N}]/gu, '')
      .toLowerCase();
  const wanted =
    own.search(NODE_WORDS) >= 0 && own.search(EDGE_WORDS) < 0 ? EDGE_WORDS : NODE_WORDS;
  const stem = stemOf(own);
  const rankOf = (file: string): number => {
    const other = stemOf(file);
    // "book1-edges" does not go with "book2-nodes", but both may go with "nodes".
    if (
      other !== stem &&
      (file.search(wanted) < 0 || !(stem.includes(other) || other.includes(stem)))
    )
      return -1;
    return other === stem ? 0 : 1 + Math.abs(other.length - stem.length);
  };
  if (!TABLE_NAME.test(own)) return [];
  return siblings
    .filter((file) => file !== own && TABLE_NAME.test(file) && rankOf(file) >= 0)
    .sort((one, other) => rankOf(one) - rankOf(other) || (one < other ? -1 : 1))
    .slice(0, MOST_NAMES);
}
