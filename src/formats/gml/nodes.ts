import { declareOnce } from '../draft/declarations';
import type { Draft } from '../draft/draft';
import type { AttributeValue } from '../draft/node-list';
import { EXPORT_MARKS } from '../export-marks';
import { numberOf } from '../scan/numbers';
import type { Entries } from './entries';

/** Reads `node [ … ]` lists. */
export class GmlNodes {
  /** In our own exports: the true id behind each integer that stands in for one. */
  readonly trueIds: string[] = [];
  private readonly names: string[] = [];
  private readonly values: AttributeValue[] = [];
  private drawnLabel?: string;

  constructor(
    private readonly draft: Draft,
    private readonly entries: Entries,
  ) {}

  read(): void {
    const { draft, entries, names, values } = this;
    const { nodes, notes } = draft;
    const start = entries.keyStart;
    names.length = values.length = 0;
    this.drawnLabel = undefined;
    this.collect('');
    const record = { start, end: entries.tokens.end };

    const label = this.take('label');
    const trueLabel = this.take(EXPORT_MARKS.label.toLowerCase());
    const trueId = this.take(EXPORT_MARKS.id.toLowerCase());
    const name = values[this.indexOf('name')] as AttributeValue | undefined;
    const id = this.take('id') ?? label ?? name;
    if (!id) {
      throw notes.refusal('missing-id', 'This node has no id; give it one.', { at: record });
    }
    if (trueId) this.trueIds[Number(id.text)] = trueId.text;
    const inner = draft.text[id.start] === '"' ? { start: id.start + 1, end: id.end - 1 } : id;
    const node = nodes.mention(inner.start, inner.end, (trueId ?? id).text);
    declareOnce(draft, node, inner, record);
    nodes.labels[node] = trueLabel?.text || label?.text || name?.text || this.drawnLabel;
    if (isTrue(this.take('isgroup')?.text)) nodes.boxes.push(node);
    names.forEach((key, index) => nodes.setAttribute(node, key, values[index]));
  }

  /** Nested keys get dotted names. How a node is drawn is no attribute of it. */
  private collect(prefix: string): void {
    const { entries } = this;
    const { tokens } = entries;
    while (entries.next()) {
      const { name, role } = entries.key;
      if (!entries.isList) {
        const text = tokens.value();
        const numeric = tokens.kind === 'word' && !Number.isNaN(numberOf(text));
        this.names.push(prefix + name);
        this.values.push({ text, numeric, start: tokens.start, end: tokens.end });
      } else if (role === 'labelgraphics') {
        while (entries.next()) {
          if (entries.key.role === 'text') this.drawnLabel ??= tokens.value();
          entries.skip();
        }
      } else if (role === 'graphics') entries.skip();
      else this.collect(`${prefix}${name}.`);
    }
  }

  /** The usual spelling wins, since a node may have both `id` and an attribute `ID`. */
  private indexOf(role: string): number {
    const exact = this.names.indexOf(role);
    if (exact >= 0) return exact;
    return this.names.findIndex(
      (name) => name.length === role.length && name.toLowerCase() === role,
    );
  }

  private take(role: string): AttributeValue | undefined {
    const index = this.indexOf(role);
    if (index < 0) return undefined;
    this.names.splice(index, 1);
    return this.values.splice(index, 1)[0];
  }
}

export function isTrue(value: string | undefined): boolean {
  return value !== undefined && /^(?:1(?:\.0)?|true|yes)$/i.test(value);
}
