import type { Notes } from '../notes';
import type { Assignment } from './assignment';

const NEWEST_VERSION = 1;

/** Our own JSON report, or one object from node to group. */
export function assignmentsInJson(notes: Notes): Assignment[] {
  const document = parse(notes);
  if (
    typeof document.version === 'number' &&
    Array.isArray(document.nodes) &&
    document.version > NEWEST_VERSION
  ) {
    const message = `The report is of version ${document.version}, which is newer than this program; update it.`;
    throw notes.refusal('newer-version', message);
  }
  const pairs = Array.isArray(document.nodes)
    ? document.nodes.map((node: unknown) =>
        isRecord(node) ? [node.id, node.community ?? node.group] : [],
      )
    : Object.entries(document);
  return pairs.map(([node, group]) => {
    if (isPlain(node) && isPlain(group))
      return { node: String(node), group: String(group), start: -1, end: -1 };
    throw notes.refusal(
      'bad-groups',
      'This JSON gives no group for each node; use a report from "gals detect --json", or a table of node and group.',
    );
  });
}

function parse(notes: Notes): Record<string, unknown> {
  try {
    const document: unknown = JSON.parse(notes.source.text);
    if (isRecord(document)) return document;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  throw notes.refusal('bad-groups', 'The JSON is broken or cut short; export it again.');
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function isPlain(value: unknown): value is string | number {
  return typeof value === 'string' || typeof value === 'number';
}
