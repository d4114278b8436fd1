import type { Input, Network } from '../../core/network/network';
import { InputError } from '../../core/network/notice';
import { columnWith, type TableSpec } from '../../core/network/table-spec';
import type { ReadOptions } from '../../core/options';
import { openText } from '../bytes/decode';
import { MOST_ATTRIBUTES } from '../draft/attributes';
import { Draft } from '../draft/draft';
import { withoutLeadingComments } from '../format';
import { LIMITS } from '../limits';
import { Notices } from '../notices';
import { completeNetwork, formatOf, withPreview } from '../read';
import { readWithProgress, SHARE_OF_TEXT } from '../reading-progress';
import { COMMA, CR, DOT, HASH, LF, PERCENT } from '../scan/characters';
import { IdTable } from '../scan/id-table';
import { DataRows } from '../table/read/data-rows';
import { attributeColumns } from '../table/read/read-edges';
import { readRows } from '../table/read/read-rows';
import { finishTable, refuseOtherTable } from '../table/read-table';
import { applyGuesses, sniffTable, type Sniffed } from '../table/sniff/sniff';
import { ByteList } from './bytes';
import { Excerpt } from './excerpt';
import { joinRows } from './join';
import { PlainRows, VALUE_BOUND, type RowLayout } from './plain-rows';

/** A file's bytes, unpacked. They are valid until the next piece is asked for. */
export interface Piece {
  readonly bytes: Uint8Array;
  /** How much of the file has been read with it, from 0 to 1. */
  readonly fraction: number;
}

export interface FileInPieces {
  readonly name: string;
  /** In bytes, as it is stored. */
  readonly size: number;
  /** Starts at the top each time. */
  pieces(): AsyncIterable<Piece>;
  /** Absent for a packed file, which can only be read from its top. */
  bytesAt?(offset: number, length: number): Promise<Uint8Array>;
}

/** The bytes at the top that go into the sample, and those at the end that go into the excerpt. */
const KEPT = { head: 1 << 17, tail: 1 << 12 };
/** A file of less than so many times `head` is as quick to read whole. */
const FEWEST_HEADS = 4;
/** So many blocks from below the top, together as long as it is, complete the sample. */
const BLOCKS = 16;

interface Control {
  readonly nodeTable?: Input;
  readonly onProgress?: (fraction: number) => void;
  readonly kept?: typeof KEPT;
}

/** Beyond this, attributes would take the memory that the search needs. */
const MOST_CELL_BYTES = 1e9;
const STARTS_NO_ROW = [LF, CR, HASH, PERCENT];

/**
 * Reads an edge list without holding its text. The layout is guessed once, from a sample. Plain rows
 * are then taken from the bytes, and the reader of tables reads an excerpt with all others. Gives
 * nothing for a file that is small, or that is not mostly plain rows of edges.
 */
export async function readInPieces(
  file: FileInPieces,
  options: ReadOptions,
  { nodeTable, onProgress, kept = KEPT }: Control = {},
): Promise<Network | undefined> {
  const guess = options.part === undefined && (await sniffSample(file, options, kept.head));
  const rows = guess && (await takeRows(file, guess, kept, onProgress));
  if (!rows) return undefined;

  const content = rows.excerpt.bytes.subarray(0, rows.excerpt.length);
  const opened = openText({ name: file.name, content }, options.encoding);
  const excerpt = new Excerpt(opened.source, rows.keptLines);
  if (isOtherFile(file, options, guess, excerpt, rows)) return undefined;
  const sniffed = { ...guess, spec: { ...guess.spec, encoding: excerpt.encoding } };
  const { spec } = sniffed;
  const draft = new Draft(new Notices(excerpt), options);
  // The notices of decoding have their places in the excerpt.
  for (const { range, ...notice } of opened.all) {
    const start = range && opened.source.offsetAt(range.start);
    draft.notices.all.push(
      start === undefined ? notice : { ...notice, range: excerpt.rangeOf(start, start + 1) },
    );
  }
  draft.keepPlaces = false;
  draft.absentRows = rows.takenCount;
  draft.nodes.ids = new IdTable(VALUE_BOUND);
  applyGuesses(draft, sniffed);
  const complete = (): Network => {
    readRows(draft, spec, new DataRows(draft, spec, (id) => rows.hasId(id)));
    if (rows.cells.length < rows.layout.attributes.length) dropAttributes(draft);
    joinRows(draft, spec, rows, excerpt);
    finishTable(draft, sniffed);
    return completeNetwork(draft, 'edgelist', nodeTable);
  };
  return readWithProgress(() => withPreview(draft, complete), onProgress, SHARE_OF_TEXT);
}

/** The top of a large file, and lines from all of the rest if they can be reached. */
async function sampleBytes(file: FileInPieces, length: number): Promise<Uint8Array | undefined> {
  const sample = new ByteList();
  for await (const { bytes } of file.pieces()) {
    sample.append(bytes, 0, Math.min(bytes.length, FEWEST_HEADS * length));
    if (sample.length >= FEWEST_HEADS * length) break;
  }
  if (sample.length < FEWEST_HEADS * length) return undefined;
  sample.length = sample.bytes.lastIndexOf(LF, length) + 1;
  if (sample.length === 0) return undefined;
  const blockLength = Math.floor(length / BLOCKS);
  for (let block = 1; file.bytesAt && block <= BLOCKS; block++) {
    const end = length + Math.floor(((file.size - length) * block) / BLOCKS);
    const bytes = await file.bytesAt(end - blockLength, blockLength);
    sample.append(bytes, bytes.indexOf(LF) + 1, bytes.lastIndexOf(LF) + 1);
  }
  return sample.bytes.subarray(0, sample.length);
}

/** Nothing unless the sample is that of a large edge list. */
async function sniffSample(
  file: FileInPieces,
  options: ReadOptions,
  length: number,
): Promise<Sniffed | undefined> {
  const content = await sampleBytes(file, length);
  if (!content) return undefined;
  try {
    const notices = openText({ name: file.name, content }, options.encoding);
    if (formatOf(file.name, notices.source, options) !== 'edgelist') return undefined;
    const draft = new Draft(notices, options);
    const sampleRows = await countRows([{ bytes: content }]);
    // Only a first row of counts needs the exact number.
    draft.absentRows = mayStartWithCounts(draft.text)
      ? (await countRows(file.pieces())) - sampleRows
      : sampleRows;
    const sniffed = sniffTable(notices, options, draft.absentRows);
    // The sample of a large matrix has fewer rows than columns.
    if (!sniffed || !hasPlainRows(sniffed.spec) || sniffed.spec.width >= sampleRows)
      return undefined;
    applyGuesses(draft, sniffed);
    withPreview(draft, () => refuseOtherTable(draft, sniffed));
    return sniffed;
  } catch (error) {
    // A sample may be refused where the whole file is not, so that is tried if it can be.
    if (error instanceof InputError && file.size <= LIMITS.bytes.most) return undefined;
    throw error;
  }
}

/** Whether the first row is integers, and no id in the next rows is above its number of nodes. */
function mayStartWithCounts(text: string): boolean {
  const lines = withoutLeadingComments(text).split('\n', 200);
  const [first, ...rest] = lines.map((line) =>
    line
      .trim()
      .split(/[\s,;|]+/)
      .map(Number),
  );
  const nodeCount = Math.max(...first.slice(0, -1));
  const mayFollow = (row: number[]): boolean =>
    row.length !== first.length || !(row[0] > nodeCount || row[1] > nodeCount);
  return first.every(Number.isInteger) && rest.every(mayFollow);
}

/** The lines that are neither empty nor comments. */
async function countRows(
  pieces: Iterable<Pick<Piece, 'bytes'>> | AsyncIterable<Piece>,
): Promise<number> {
  let count = 0;
  let last = LF;
  for await (const { bytes } of pieces) {
    for (let at = 0; at < bytes.length; at = bytes.indexOf(LF, at) + 1 || Infinity)
      if ((at > 0 || last === LF) && !STARTS_NO_ROW.includes(bytes[at])) count++;
    last = bytes.at(-1) ?? last;
  }
  return count;
}

/** Whether the rest of the file shows another encoding or format than the sample did. */
function isOtherFile(
  { name }: FileInPieces,
  options: ReadOptions,
  { table }: Sniffed,
  excerpt: Excerpt,
  { lineCount, takenCount, hasNonAscii }: PlainRows,
): boolean {
  const { text, encoding } = excerpt;
  const top = table.notices.source.textAt(0, table.body[0].end);
  if (!text.startsWith(top) || (hasNonAscii && encoding !== 'utf-8')) return true;
  // METIS is known by having as many lines as its first number says.
  const first = parseInt(withoutLeadingComments(text.slice(0, KEPT.head)), 10);
  if (first >= takenCount && first < lineCount && options.format === undefined) return true;
  return formatOf(name, excerpt, options) !== 'edgelist';
}

async function takeRows(
  file: FileInPieces,
  { spec, table }: Sniffed,
  kept: typeof KEPT,
  onProgress: Control['onProgress'],
): Promise<PlainRows | undefined> {
  const rows = new PlainRows(layoutOf(spec));
  // The excerpt needs all above the rows, and a few of them. A character has four bytes at most.
  const top = Math.min(kept.head, 4 * table.body[0].end + kept.tail);
  const unread = new ByteList();
  for await (const { bytes, fraction } of file.pieces()) {
    unread.append(bytes);
    if (unread.length < 2 * kept.head) continue;
    const end = unread.bytes.lastIndexOf(LF, unread.length - kept.tail) + 1;
    rows.read(unread.bytes, end, rows.lineCount === 0 ? top + 1 : 0);
    unread.bytes.copyWithin(0, end, unread.length);
    unread.length -= end;
    const { excerpt, lineCount, takenCount } = rows;
    const isMostlyUnusual = excerpt.length > 16 * kept.head && lineCount > 2 * takenCount;
    if (isMostlyUnusual || excerpt.length > LIMITS.bytes.most || unread.length > LIMITS.line.most)
      return undefined;
    if (rows.cells.reduce((sum, { length }) => sum + length, 0) > MOST_CELL_BYTES) rows.cells = [];
    // Memory that is reserved and never written costs nothing, and growing needs a copy.
    if (rows.source.length < 1.02 * (lineCount / fraction))
      rows.reserve(1.3 * (lineCount / fraction));
    onProgress?.(SHARE_OF_TEXT * fraction);
  }
  const end = unread.bytes.subarray(0, unread.length).lastIndexOf(LF) + 1;
  rows.read(unread.bytes, end, Infinity);
  rows.finish(unread.bytes.subarray(end, unread.length));
  return rows;
}

function hasPlainRows(spec: TableSpec): boolean {
  return (
    spec.shape === 'edges' &&
    /^[\t -~]$/.test(spec.separator) &&
    !/^utf-16|^iso-2022/.test(spec.encoding ?? '') &&
    !(spec.split ?? spec.tuples) &&
    !spec.singleQuotes &&
    !spec.skipsDiagonal &&
    spec.columns.every(({ role }) => role !== 'together' && role !== 'dict') &&
    Math.max(columnWith(spec, 'source'), columnWith(spec, 'target')) < spec.width
  );
}

function layoutOf(spec: TableSpec): RowLayout {
  const { width, columns, encoding = 'utf-8' } = spec;
  const [source, target, weight, direction] = (
    ['source', 'target', 'weight', 'direction'] as const
  ).map((role) => (columnWith(spec, role) < width ? columnWith(spec, role) : -1));
  const others = [...Array(width).keys()].filter(
    (column) => ![source, target, weight, direction].includes(column),
  );
  return {
    separator: spec.separator.charCodeAt(0),
    decimalMark: spec.decimal === 'comma' ? COMMA : DOT,
    width,
    source,
    target,
    weight,
    direction,
    others,
    attributes: attributeColumns(spec)
      .filter((column) => column < width)
      .slice(0, MOST_ATTRIBUTES),
    endNames: [columns[source].name, columns[target].name],
    needsAscii: encoding !== 'utf-8',
  };
}

function dropAttributes({ edges, notices }: Draft): void {
  edges.attributes.columns.clear();
  const message =
    'The further columns hold more than 1 GB, and were not kept. An export will not have them.';
  notices.warn('too-many-attributes', message);
}
