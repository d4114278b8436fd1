/** Keeps the few items of highest rank without sorting them all. Of equal ones, the first wins. */
export class Best<Item> {
  readonly items: Item[] = [];
  /** All that were offered. */
  total = 0;
  private readonly ranks: number[] = [];

  constructor(private readonly limit: number) {}

  offer(item: Item, rank: number): void {
    const { items, ranks, limit } = this;
    this.total++;
    let at = items.length;
    while (at > 0 && ranks[at - 1] < rank) at--;
    if (at === limit) return;
    items.splice(at, 0, item);
    ranks.splice(at, 0, rank);
    items.length = ranks.length = Math.min(items.length, limit);
  }
}
