import type { Report } from './report';

/** The line of one field, or the lines of several items of a list. */
const PIECE = /\n {2}"[^\n]*|(?:\n {4}[^\n]*)+/g;

/** Reads the text of `reportChunks` piece by piece, because all of it may not fit into one string. */
export async function parseReport(
  chunks: AsyncIterable<string> | Iterable<string>,
): Promise<Report> {
  const report = {};
  let list: unknown[] = [];
  let rest = '';
  for await (const chunk of chunks) {
    const text = rest + chunk;
    const end = Math.max(0, text.lastIndexOf('\n'));
    rest = text.slice(end);
    for (const lines of text.slice(0, end).match(PIECE) ?? []) {
      const json = lines.endsWith(',') ? lines.slice(0, -1) : lines;
      if (json.startsWith('\n    ')) {
        for (const item of JSON.parse(`[${json}]`) as unknown[]) list.push(item);
      } else if (json.endsWith('[')) {
        const field = JSON.parse(`{${json}]}`) as Record<string, unknown[]>;
        [list] = Object.values(field);
        Object.assign(report, field);
      } else {
        Object.assign(report, JSON.parse(`{${json}}`));
      }
    }
  }
  return report as Report;
}
