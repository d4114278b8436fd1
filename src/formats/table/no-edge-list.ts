import type { Draft } from '../draft/draft';
import type { Refusal } from '../notice';
import { useAsEnds } from '../remedies';
import { isNumber } from './column';
import { wordsOf } from './column-names';
import type { Ends } from './ends';
import { shareOf } from './sample';
import type { Table } from './table';

/** Refuses text and tables in which two columns would make a graph, but not one that anybody meant. */
export function refuseOtherText(draft: Draft, table: Table, ends: Ends): void {
  const { body, columns } = table;
  const refusal = (kind: string, advice: string, mayInsist = true): Refusal =>
    draft.notes.refusal(
      'not-a-graph',
      `This seems to be ${kind}, not a list of edges; ${advice}.`,
      {
        at: table.header ?? body[0],
        remedies: mayInsist
          ? [useAsEnds(table.choiceOf(ends.source), table.choiceOf(ends.target))]
          : [],
      },
    );
  const PAIRS =
    'a graph needs two nodes on each row, with spaces, tabs, commas, semicolons or bars between them';
  const COLUMNS = 'open the file of edges, or name the two ends with --source and --target';

  if (columns.length <= Math.max(ends.source, ends.target))
    throw refusal('a single column', PAIRS, false);
  if (ends.foundBy === 'option' || ends.foundBy === 'name') return;
  if (shareOf(body, ({ values }) => values.length < 2) > 0.5)
    throw refusal('a list or plain text', PAIRS);
  if (isProse(table, ends))
    throw refusal('prose or code', `${PAIRS}, and quotes around names with spaces`);
  if (isNodeTable(table, ends)) throw refusal('a table of nodes or of other data', COLUMNS);
  const isBinary = columns.every((column) => column.all((value) => /^[01](?:\.0*)?$/.test(value)));
  if (isBinary && columns.length > 3)
    throw refusal('a matrix that is not square', 'write one edge on each row');
}

function isProse({ body, columns, dialect, width }: Table, { source, target }: Ends): boolean {
  if (columns[source].isNumeric && columns[target].isNumeric) return false;
  const overlap = columns[source].overlapWith(columns[target]);
  const isRagged = shareOf(body, (row) => row.width === width) < 0.6;
  if (dialect.separator === ' ') {
    const rest = body.flatMap(({ values, isQuoted }) =>
      values.filter((_, column) => column > Math.max(source, target) && !isQuoted[column]),
    );
    const hasMoreWords = shareOf(rest, (value) => !isNumber(value) && !/^[\d{]/.test(value)) > 0.5;
    const isLong = rest.length >= body.length;
    return (
      hasMoreWords &&
      ((isRagged && (isLong || overlap === 0)) ||
        (isLong && overlap === 0 && (width > 3 || body.length < 3)))
    );
  }
  const endsSentence = shareOf(body, ({ values }) =>
    /\s\S+\s\S+[.!?:]$/.test(values[values.length - 1].slice(-200)),
  );
  return (
    overlap === 0 &&
    (endsSentence > 0.5 || (isRagged && shareOf(body, ({ values }) => values.length < 2) > 0.25))
  );
}

function isNodeTable(table: Table, { source, target }: Ends): boolean {
  const { header, columns, body } = table;
  if (!header) return false;
  const names = header.names.map((name) => wordsOf(name).join('')).filter((name) => name !== '');
  const isKey = /^(?:node|vertex)?(?:id|name|label|index|)$/.test(names[0] ?? '-');
  const describesNode =
    /^(?:node)?(?:label|name|group|community|class|cluster|modularityclass)$/.test(names[1] ?? '');
  const first = columns[header.names.findIndex((name) => name !== '')];
  if (isKey && describesNode && first.isUnique) return true;
  const isApart = columns[source].overlapWith(columns[target]) === 0;
  return (
    isApart &&
    names.length > 2 &&
    body.length >= 5 &&
    table.isWhole &&
    (columns[source].isUnique || columns[target].hasFractions)
  );
}
