import { IdTable } from '../scan/id-table';
import { unescapeFormula } from '../spreadsheet-text';

/** Finds nodes by id or by label, as a second file may write them. */
export class NodeFinder {
  private readonly table: IdTable;
  private readonly nodes: number[] = [];
  private readonly shared = new Set<number>();

  constructor(readonly names: readonly string[]) {
    this.table = new IdTable(4 * names.length);
    names.forEach((name, node) => {
      const first = (this.nodes[this.table.intern(name)] ??= node);
      if (first !== node) this.shared.add(first);
    });
  }

  find(name: string): number | undefined {
    // A spreadsheet may have escaped the name, or have made 7.0 of 7.
    return (
      this.exact(unescapeFormula(name)) ??
      this.exact(name) ??
      this.exact(name.trim().replace(/^(\d+)\.0$/, '$1'))
    );
  }

  has(name: string): boolean {
    return this.find(name) !== undefined;
  }

  /** Whether another node has the same name. */
  isShared(node: number): boolean {
    return this.shared.has(node);
  }

  private exact(name: string): number | undefined {
    const index = this.table.find(name);
    return index < 0 ? undefined : this.nodes[index];
  }
}
