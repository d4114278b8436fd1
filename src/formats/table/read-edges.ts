// Reads a table with one edge in each row, by its spec.
import { columnWith, type TableSpec } from '../../core/network/table-spec';
import { counted } from '../../present/wording';
import type { AttributeColumn } from '../draft/attributes';
import type { Draft } from '../draft/draft';
import { DIRECTED, UNDIRECTED } from '../draft/edge-list';
import { Mode } from '../draft/two-mode';
import { WeightColumn } from '../draft/weight-column';
import { LIMITS, pastLimit } from '../limits';
import { Cases, type Span } from '../notices';
import { attributeText, isMissingAt, itemsAt, NumberCells } from './cells';
import { isTimeValue } from './column';
import { separatorName } from './dialect';
import { Dicts } from './dicts';
import { readIntegerRows } from './integer-rows';
import { MarkedRows } from './marked-rows';
import { placeInRow, type Rows } from './rows';
import { attributeName, bodyRows, headerPlace, refuseOpenQuote } from './table';

/** The notices about rows that are not one plain edge. */
const ODD_ROWS = {
  comment: ['info', (rows) => `Skipped the comments in ${rows}.`],
  'trailing-comment': ['info', (rows) => `Skipped what follows a # in ${rows}.`],
  'repeated-header': [
    'info',
    (rows) => `Skipped a repeated header or a line of dashes in ${rows}.`,
  ],
  diagonal: [
    'info',
    (rows) =>
      `The weights look like correlations, so left out ${rows} that compare a node with itself.`,
  ],
  'incomplete-row': [
    'warn',
    (rows) => `Found only one end in ${rows}. The node is kept, without an edge.`,
  ],
  'missing-value-id': [
    'warn',
    (rows) =>
      `Found a missing value, such as NA, at an end in ${rows}, and read no edge there. If it is the name of a node, put it in double quotes.`,
  ],
  'skipped-row': ['warn', (rows) => `Skipped ${rows} without two ends.`],
  'stray-quote': [
    'warn',
    (rows) => `A quote never closes in ${rows}, and was kept as a part of its cell.`,
  ],
} satisfies Record<string, readonly ['info' | 'warn', (rows: string) => string]>;

type OddRow = keyof typeof ODD_ROWS;

export class EdgeReader {
  private readonly rows: Rows;
  private readonly source: number;
  private readonly target: number;
  private readonly direction: number;
  private readonly weight: number;
  private readonly sides: readonly Pick<Mode, 'mention'>[];
  private readonly weights: WeightColumn;
  private readonly numbers: NumberCells;
  private readonly dicts?: Dicts;
  private readonly attributes: readonly { column: number; values: AttributeColumn }[];
  private readonly odd = new Map<OddRow, Cases>();
  private readonly wide = new Cases();

  constructor(
    private readonly draft: Draft,
    private readonly spec: TableSpec,
  ) {
    this.rows = bodyRows(draft.notices, spec);
    this.source = columnWith(spec, 'source');
    this.target = columnWith(spec, 'target');
    this.direction = columnWith(spec, 'direction');
    this.rows.commentsFrom = spec.header ? spec.width : Math.max(this.source, this.target) + 1;
    const dict = columnWith(spec, 'dict');
    if (dict >= 0) this.dicts = new Dicts(draft);
    this.weight = spec.weightMayFollow ? 2 : Math.max(dict, columnWith(spec, 'weight'));
    this.weights = new WeightColumn(spec.columns[this.weight]?.choice ?? '3');
    this.numbers = new NumberCells(spec.separator, spec.decimal);
    this.sides = spec.numbersEndsApart
      ? [new Mode(draft, 'left'), new Mode(draft, 'right')]
      : [draft.nodes, draft.nodes];
    this.attributes = spec.columns.flatMap(({ role, name }, column) =>
      // A first column without a name only numbers the rows.
      role === 'other' && !(spec.header && name === '' && column === 0)
        ? { column, values: draft.edges.attributes.column(attributeName(spec, column)) }
        : [],
    );
  }

  read(): void {
    const { draft, spec, rows } = this;
    const { edges } = draft;
    const marked = new MarkedRows(draft, spec);
    const isPlain =
      this.source === 0 &&
      this.target === 1 &&
      spec.width === 2 &&
      !spec.numbersEndsApart &&
      !spec.split;
    edges.reserve(expectedRows(draft.text, rows.end));
    for (let hasRow = false; ;) {
      if (isPlain) rows.end = readIntegerRows(draft, rows.end, spec.separator);
      if (!rows.next()) break;
      if (rows.kind === 'comment' || (rows.kind === 'marked' && !marked.isEdge(rows))) {
        if (hasRow || edges.count > 0) this.count('comment');
        continue;
      }
      hasRow = true;
      if (!this.hasEdge()) continue;
      if (spec.split === undefined) this.addEdge();
      else this.addEdgesOfLists(spec.split);
    }
    this.useWeights();
    marked.describe();
    this.describe();
  }

  private addEdge(): void {
    const { rows, source, target, sides } = this;
    const { fields } = rows;
    const { start, end } = fields;
    const one = sides[0].mention(start[source], end[source], fields.unescaped(source));
    const other = sides[1].mention(start[target], end[target], fields.unescaped(target));
    if (one === other && this.spec.skipsDiagonal) return this.count('diagonal');
    this.addValues(this.draft.edges.add(one, other));
    placeInRow(this.draft.edges, rows, source, target);
  }

  /** Joins each node in the source's cell to each in the target's. */
  private addEdgesOfLists(mark: string): void {
    const { edges, text } = this.draft;
    const { rows } = this;
    const [sources, targets] = [this.source, this.target].map((column, side) =>
      itemsAt(text, rows.fields.start[column], rows.fields.end[column], mark).map((item) => ({
        ...item,
        node: this.sides[side].mention(item.start, item.end, rows.fields.unescaped(column, item)),
      })),
    );
    if (edges.count + sources.length * targets.length > LIMITS.edges.most) throw pastLimit('edges');
    if (sources.length === 0 || targets.length === 0) this.count('incomplete-row');
    for (const source of sources) {
      for (const target of targets) {
        this.addValues(edges.add(source.node, target.node));
        edges.placeRecord(rows.start, rows.end);
        edges.placeSource(source.start, source.end);
        edges.placeTarget(target.start, target.end);
      }
    }
  }

  /** Gives an edge the direction, weight and attributes that its row has. */
  private addValues(edge: number): void {
    const { draft, spec, direction, weight, attributes } = this;
    const { text } = draft;
    const { fields } = this.rows;
    const { start, end } = fields;
    if (direction >= 0 && fields.has(direction))
      draft.edges.direction[edge] = 'Dd'.includes(text[start[direction]]) ? DIRECTED : UNDIRECTED;
    if (weight >= 0 && weight < fields.width) {
      if (this.dicts) this.dicts.read(edge, start[weight], end[weight]);
      else if (spec.hasSigns && /^[+-]$/.test(fields.value(weight)))
        this.weights.set(edge, Number(`${fields.value(weight)}1`), start[weight], end[weight]);
      else this.numbers.readInto(this.weights, edge, text, start[weight], end[weight]);
    }
    for (const { column, values } of attributes) {
      if (!fields.has(column)) continue;
      if (!fields.isQuoted(column) && isMissingAt(text, start[column], end[column])) continue;
      const value =
        spec.decimal === 'comma'
          ? attributeText(fields.value(column), spec)
          : fields.unescaped(column);
      if (value === undefined) values.setSpan(edge, start[column], end[column]);
      else values.set(edge, value);
    }
  }

  private useWeights(): void {
    const { draft, spec, weights } = this;
    if (this.dicts) return this.dicts.weights.finish();
    if (weights.count + weights.unreadable.count === 0) return;
    if (spec.weightMayFollow) {
      const values = weights.valuesFor(draft.edges.count);
      const areTimes = values.every((value) => Number.isNaN(value) || isTimeValue(value));
      if (areTimes || weights.unreadable.count > weights.count) return;
    }
    if (weights.count > 0 && !draft.weightChoices.includes(weights.name))
      draft.weightChoices = [...draft.weightChoices, weights.name];
    if (spec.header) weights.place = headerPlace(draft.notices, spec, this.weight);
    draft.weights = weights;
    this.numbers.describe(draft);
  }

  /** Counts what is unusual about the row, and says whether it has two ends. */
  private hasEdge(): boolean {
    const { rows, spec } = this;
    if (rows.openQuote >= 0) {
      refuseOpenQuote(this.draft.notices, rows, spec);
      this.count('stray-quote', { start: rows.openQuote, end: rows.end });
    }
    if (rows.trailingComment >= 0)
      this.count('trailing-comment', { start: rows.trailingComment, end: rows.end });
    if (!this.hasNode(this.source) || !this.hasNode(this.target)) {
      this.takeIncompleteRow();
      return false;
    }
    if (
      spec.header &&
      ((this.repeatsName(this.source) && this.repeatsName(this.target)) || this.isRule())
    ) {
      this.count('repeated-header');
      return false;
    }
    if (rows.fields.count > spec.width) this.wide.add(rows.start, rows.end);
    return true;
  }

  /** R puts a name in quotes, and a missing value without them. */
  private hasNode(column: number): boolean {
    const { fields } = this.rows;
    if (!fields.has(column)) return false;
    if (!isMissingAt(this.draft.text, fields.start[column], fields.end[column])) return true;
    return fields.isQuoted(column) || (this.spec.keptIds?.includes(fields.value(column)) ?? false);
  }

  private takeIncompleteRow(): void {
    const { rows, source, target, spec } = this;
    const { fields } = rows;
    const isAlone = fields.width === 1 && !fields.isQuoted(0);
    const isOtherwiseSplit = /^[^\s,;|]+(?:[\t,;|] ?[^\s,;|]+)+$|^[\d.]+(?:\s+[\d.]+)+$/;
    if (isAlone && isOtherwiseSplit.test(fields.value(0).slice(0, 1000))) {
      const message = `This row is not separated by ${separatorName(spec.separator)}, as the others are; use one separator in the whole file.`;
      throw this.draft.notices.refusal('mixed-separators', message, { at: rows });
    }
    const side = this.hasNode(source) ? 0 : 1;
    const column = side === 0 ? source : target;
    const value = this.hasNode(column) ? fields.value(column) : '';
    const isText =
      (isAlone && /\s/.test(value)) || /^(?:(?:grand )?total|sum|[-=_*][-=_*+]*):?$/i.test(value);
    if (value === '' || isText) return this.count('skipped-row');
    const { start, end } = fields;
    const cell = { start: start[column], end: end[column] };
    for (const item of spec.split
      ? itemsAt(this.draft.text, cell.start, cell.end, spec.split)
      : [cell])
      this.sides[side].mention(item.start, item.end, fields.unescaped(column, item));
    this.count(fields.has(source) && fields.has(target) ? 'missing-value-id' : 'incomplete-row');
  }

  private repeatsName(column: number): boolean {
    const { start, end } = this.rows.fields;
    const { name } = this.spec.columns[column];
    // pandas calls its columns 0 and 1, which are ids as well.
    return (
      end[column] - start[column] === name.length &&
      this.draft.text.startsWith(name, start[column]) &&
      !/^\d+$/.test(name)
    );
  }

  /** The line of dashes under the header of a Markdown or SQL table. */
  private isRule(): boolean {
    const { text } = this.draft;
    const { fields, start, end } = this.rows;
    return (
      text[fields.start[this.source] + 1] === '-' && /^[-:|+\s,;]+$/.test(text.slice(start, end))
    );
  }

  private count(code: OddRow, { start, end }: Span = this.rows): void {
    const cases = this.odd.get(code) ?? new Cases();
    this.odd.set(code, cases);
    cases.add(start, end);
  }

  private describe(): void {
    const { draft, spec, wide } = this;
    const { notices } = draft;
    const rowsOf = (cases: Cases): string => counted(cases.count, 'row') + notices.where(cases);
    for (const code of Object.keys(ODD_ROWS) as OddRow[]) {
      const [severity, words] = ODD_ROWS[code];
      const cases = this.odd.get(code);
      if (cases) notices[severity](code, words(rowsOf(cases)), { at: cases });
    }
    // Where only some rows have a weight, the notice about the others says so.
    const isWeight = this.weight === spec.width && (draft.weights ?? this.dicts) !== undefined;
    if (wide.count === 0 || (isWeight && spec.columns.length <= spec.width + 1)) return;
    const message =
      `Found more than ${counted(spec.width, 'cell')} in ${rowsOf(wide)}, and read no nodes from the others. ` +
      `Put a value that contains ${separatorName(spec.separator)} in quotes.`;
    notices.warn('extra-fields', message, { at: wide });
  }
}

/** Saves growing the arrays again and again. Ids often get longer, so the estimate is on the high side. */
function expectedRows(text: string, from: number): number {
  const top = text.slice(from, from + 20_000);
  const rowLength = top.length / top.split(/[\r\n]+/).length;
  return (text.length - from) / Math.max(rowLength, 12);
}
