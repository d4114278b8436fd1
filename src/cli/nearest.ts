/** The known word that was most likely meant, if any is close. */
export function nearest(typed: string, known: readonly string[]): string | undefined {
  const bare = (word: string): string => word.toLowerCase().replace(/[-_]/g, '');
  const word = bare(typed);
  if (word.length < 2) return undefined;
  const completion = known.find((other) => bare(other).startsWith(word));
  if (completion) return completion;
  const distances = known.map((other) => editDistance(word, bare(other)));
  const least = Math.min(...distances);
  return least <= Math.ceil(word.length / 3) ? known[distances.indexOf(least)] : undefined;
}

function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 0; row < from.length; row++) {
    const costs = [row + 1];
    for (let column = 0; column < to.length; column++) {
      const replace = above[column] + (from[row] === to[column] ? 0 : 1);
      costs.push(Math.min(replace, above[column + 1] + 1, costs[column] + 1));
    }
    above = costs;
  }
  return above[to.length];
}
