import { signal } from '@preact/signals';
import type { Edit } from '../../src/runtime/queries/steering';

interface SteeringSource {
  /** Q of the partition that is shown. */
  modularity(): number | undefined;
  /** Resolves to whether the edit has started a new run. */
  send(edit: Edit): Promise<boolean>;
}

/** The user's edits of the partition: pins, merges and splits. */
export class Steering {
  /** What dropping the dragged node would do. */
  readonly dragged = signal<Edit>();
  /** Q before the last edit, for as long as the run that followed it is the current one. */
  readonly modularityBefore = signal<number>();
  /** Q before the edit whose run has not begun yet. */
  private awaited?: { readonly modularity?: number };

  constructor(private readonly source: SteeringSource) {}

  async apply(edit: Edit): Promise<void> {
    this.dragged.value = undefined;
    const awaited = (this.awaited = { modularity: this.source.modularity() });
    const hasStarted = await this.source.send(edit);
    // A later edit stops this one, and must keep its own value.
    if (!hasStarted && this.awaited === awaited) this.awaited = undefined;
  }

  /** Called when a run begins. */
  beginRun(): void {
    this.modularityBefore.value = this.awaited?.modularity;
    this.awaited = undefined;
  }
}
