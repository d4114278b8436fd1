import type { StoredNames } from '../core/analysis/names';
import type { OptionChanges, Pins, Remembered } from './remembered';

const MOST_UNDO_STEPS = 50;

interface Step {
  readonly options?: OptionChanges;
  readonly pins?: Pins;
}

/** What the user chose for one file. Changes of options and pins can be undone. */
export class FileChoices {
  private readonly undoSteps: Step[] = [];

  constructor(
    private readonly remembered: Remembered,
    private readonly file: string,
  ) {}

  get options(): OptionChanges {
    return this.remembered.optionsOf(this.file);
  }

  get pins(): Pins {
    return this.remembered.pins.get(this.file) ?? {};
  }

  get canUndo(): boolean {
    return this.undoSteps.length > 0;
  }

  changeOptions(changes: OptionChanges): void {
    this.undoably(() => this.remembered.changeOptions(this.file, changes));
  }

  /**
   * Until all pins are removed, a node that was freed stays free. A result does not list such nodes,
   * so without this the option `pin` would pin them again after the next edit.
   */
  setPins(pins: Pins): void {
    const isCleared = Object.keys(pins).length === 0;
    const freed = Object.entries(isCleared ? {} : this.pins).filter(([, group]) => group === '');
    const all = { ...Object.fromEntries(freed), ...pins };
    this.undoably(() => this.remembered.pins.set(this.file, all));
  }

  setNames(names?: StoredNames): void {
    this.remembered.names.set(this.file, names?.communities.length ? names : undefined);
  }

  /** Forgets the options and the pins. */
  reset(): void {
    this.undoably(() => this.restore({}));
  }

  undo(): void {
    this.restore(this.undoSteps.pop() ?? this.step);
  }

  private get step(): Step {
    const { options, pins } = this.remembered;
    return { options: options.get(this.file), pins: pins.get(this.file) };
  }

  private restore({ options, pins }: Step): void {
    this.remembered.options.set(this.file, options);
    this.remembered.pins.set(this.file, pins);
  }

  private undoably(change: () => void): void {
    const before = this.step;
    change();
    const { options, pins } = this.step;
    if (pins === before.pins && JSON.stringify(options) === JSON.stringify(before.options)) return;
    if (this.undoSteps.push(before) > MOST_UNDO_STEPS) this.undoSteps.shift();
  }
}
