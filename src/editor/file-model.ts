import type { StoredNames } from '../core/analyses/names';
import type { Options } from '../core/options';
import { UNLIMITED } from '../present/picture/view';
import type { AnchoredView } from '../runtime/panel/schemas';
import type { SavedResult } from '../runtime/saved-result';
import { withFilesMoved, type Choices, type Remembered } from './remembered';

const MOST_UNDO_STEPS = 50;
/** Beyond this, the oldest steps lose their results, and Undo searches for those again. */
const MOST_RESULT_BYTES = 100 * 2 ** 20;

/** The user's choices for a search, with what came of them. Steps that differ in names or view share one. */
export interface Search {
  choices: Choices;
  result?: SavedResult;
  /** The choices with the settings of that time. */
  usedOptions?: Options;
  /** Q at the run's resolution before the edit that led to these choices. */
  readonly modularityBefore?: number;
  /** The communities before the last change of the choices or of a file, as a file of groups. */
  groupsBefore?: Uint8Array;
}

/** All that the user has made of one file, at one point of the history. */
interface Step {
  readonly search: Search;
  readonly names?: StoredNames;
  readonly view: AnchoredView;
  /** The change that led here, such as "the merge". */
  readonly title?: string;
}

const WHOLE_VIEW: AnchoredView = { view: {}, shown: [] };

/** One file's options, pins, pairs, names, view and result, with one history. It stores its present step. */
export class FileModel {
  /** The present one is the last. */
  private steps: readonly Step[];
  /** The steps as they were when each search was last the present one. */
  private readonly stepsOf = new WeakMap<Search, readonly Step[]>();
  private stored: Search;

  constructor(
    private readonly remembered: Remembered,
    private readonly file: string,
  ) {
    const search = (this.stored = { choices: remembered.choicesOf(file) });
    const view = remembered.viewOf(file) ?? WHOLE_VIEW;
    this.steps = [{ search, names: remembered.names.get(file), view }];
  }

  get present(): Step {
    return this.steps[this.steps.length - 1];
  }

  /** What Undo would take back. */
  get undoTitle(): string | undefined {
    return this.steps.length > 1 ? this.present.title : undefined;
  }

  /** A change that Undo takes back. */
  change(title: string, change: Partial<Step>): void {
    this.enter([...this.steps.slice(-MOST_UNDO_STEPS), { ...this.present, ...change, title }]);
  }

  /** A change that is no step of its own. */
  amend(change: Partial<Step>): void {
    this.enter(this.steps.with(-1, { ...this.present, ...change }));
  }

  /** The camera and the slice in sight are no steps, and one move of a slider is one step. */
  changeView(next: AnchoredView): void {
    const [before, after] = [this.present.view, next].map(
      ({ view, shown }): Record<string, unknown> => ({
        ...view,
        communities: shown,
        camera: undefined,
        slice: undefined,
      }),
    );
    const changed = Object.keys({ ...before, ...after }).filter(
      (key) => JSON.stringify(before[key]) !== JSON.stringify(after[key]),
    );
    const isSlid = changed.join() === 'leastWeight';
    const title = isSlid ? 'the hiding of edges' : 'the change of the view';
    if (changed.length === 0 || (isSlid && title === this.undoTitle)) this.amend({ view: next });
    else this.change(title, { view: next });
  }

  /** The next panel shows the whole network, with the same picture, slice, colours, sizes, labels and places. */
  closeView(): void {
    const view = {
      ...this.present.view.view,
      ...UNLIMITED,
      circles: undefined,
      leastWeight: undefined,
    };
    this.amend({ view: { view, shown: [] } });
  }

  undo(): void {
    if (this.steps.length > 1) this.enter(this.steps.slice(0, -1));
  }

  /** Takes back all since this search was the present one, but for the view. */
  returnTo(search: Search): void {
    const steps = search !== this.present.search && this.stepsOf.get(search);
    if (!steps) return;
    const { view } = this.present;
    this.enter(steps);
    this.amend({ view });
  }

  /** A reload comes back to this search. That is the present one, unless it was refused. */
  store(search: Search): void {
    if (search !== this.stored) this.remembered.setChoices(this.file, search.choices);
    this.stored = search;
  }

  keepResult(search: Search, result: SavedResult): void {
    search.result = result;
    let bytes = 0;
    const searches = [...new Set([search, ...this.steps.toReversed().map((step) => step.search)])];
    searches.forEach((each, age) => {
      bytes += (each.result?.bytes.length ?? 0) + (each.groupsBefore?.length ?? 0);
      if (age > 1 && bytes > MOST_RESULT_BYTES) each.result = each.groupsBefore = undefined;
    });
  }

  /** Follows a renamed file or folder that the choices name, in every step. */
  followMove(from: string, to: string): void {
    for (const search of new Set(this.steps.map((step) => step.search)))
      search.choices = withFilesMoved(search.choices, from, to);
  }

  private enter(steps: readonly Step[]): void {
    const { remembered, file, present: before } = this;
    this.stepsOf.set(before.search, this.steps);
    this.steps = steps;
    const { search, names, view } = this.present;
    if (search !== before.search) this.store(search);
    if (names !== before.names)
      remembered.names.set(file, names?.communities.length ? names : undefined);
    if (view !== before.view) remembered.setView(file, view);
  }
}
