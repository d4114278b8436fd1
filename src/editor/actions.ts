import type * as vscode from 'vscode';
import type { StoredNames } from '../core/analyses/names';
import type { Reading } from '../core/network/network';
import { isSameValue, OPTION_NAMES, OPTION_SPECS, type OptionName } from '../core/options';
import { parseOptions } from '../present/parse-options';
import type { AnchoredView, Edit } from '../runtime/panel/schemas';
import type { QueryControl, Run } from '../runtime/run';
import { withOptions, withSteering, type SliceKind } from './choice-changes';
import type { FileModel, Search } from './file-model';
import { NO_CHOICES, type Choices, type OptionChanges } from './remembered';
import { earlierResultOf, type Source } from './run-inputs';
import { ignoreEndedRun, type RunSlot } from './run-slot';
import type { SessionState } from './session-state';
import { overridingSettings, ownOptions } from './settings';
import { filesAs } from './slice-files';

const EDIT_TITLES: Readonly<Record<Edit['kind'], string>> = {
  pin: 'the pin',
  unpin: 'the removal of the pin',
  pair: 'the change of a pair',
  merge: 'the merge',
  split: 'the split',
};

interface Session {
  readonly uri: vscode.Uri;
  readonly detection: RunSlot;
  readonly state: SessionState;
  readonly choices: Choices;
  readonly shownSearch?: Search;
  readonly reading: Partial<Reading>;
  readonly undoTitle?: string;
  run(source: Source): Promise<void>;
}

/** Told of the changes to the model that no run announces. */
interface Listener {
  onChange(): void;
  onReplaceView(): void;
}

/** What the user can do to one file. Each action changes the model, and has the session run what that needs. */
export class Actions {
  /** A rename ends when its field loses the focus, which is just before the click that takes it. */
  private renaming?: Promise<unknown>;

  constructor(
    private readonly model: FileModel,
    private readonly session: Session,
    private readonly listener: Listener,
  ) {}

  /**
   * Changes options, and runs. `null` returns an option to its setting, and '' to its default.
   * Invalid changes end in the `failed` state. Without a change, it searches again.
   */
  async detect(changes: OptionChanges = {}): Promise<void> {
    if (this.renaming) await this.renaming;
    try {
      parseOptions(ownOptions(changes), (name) => name);
    } catch (error) {
      return this.session.detection.start({ prepare: () => Promise.reject(error as Error) });
    }
    const before = this.session.choices;
    const choices = withOptions(before, changes, this.session.reading);
    const changed = OPTION_NAMES.filter(
      (name) => !isSameValue(choices.options[name], before.options[name]),
    );
    if (choices.earlier !== before.earlier && !changed.includes('truth')) changed.push('truth');
    if (changed.length > 0) {
      // One change, such as that of the sheet, can bring others with it.
      const asked = changed.filter((name) => name in changes);
      const title = asked.length === 1 ? `“${OPTION_SPECS[asked[0]].title}”` : 'options';
      const isAtHand = changed.every(keepsPartition);
      return this.choose(`the change of ${title}`, choices, { isAtHand, isChange: !isAtHand });
    }
    const { summary, stale } = this.session.detection.result ?? {};
    // The same search would not find such a result again.
    if (summary && !stale && (summary.origin ?? summary.options.timeLimit))
      return this.choose('the new search', choices, { searchesAgain: true });
    return this.session.run({ searchesAgain: true });
  }

  /** Makes this file and those after it the slices of one network, and runs. */
  detectAcross(
    kind: SliceKind,
    moreFiles: readonly vscode.Uri[],
    nodes?: vscode.Uri,
  ): Promise<void> {
    const changes = { ...filesAs(this.session.uri, kind), nodes: nodes?.toString() };
    const choices = withOptions(this.session.choices, changes, this.session.reading);
    return this.choose('the choice of files', { ...choices, moreFiles: moreFiles.map(String) });
  }

  /**
   * Compares the result that is shown with known groups, as the option `truth` names them, or with
   * the groups of an earlier result. `null` ends the comparison. None of these needs a search.
   */
  compare(other: string | Uint8Array | null): Promise<void> {
    const changes = overridingSettings(this.session.uri, {
      truth: typeof other === 'string' ? other : null,
    });
    const choices = withOptions(this.searchInSight.choices, changes, this.session.reading);
    const earlier = other instanceof Uint8Array ? earlierResultOf(other) : undefined;
    const title = other === null ? 'the end of the comparison' : 'the comparison';
    return this.choose(title, { ...choices, earlier }, { isAtHand: true, isChange: false });
  }

  /** Resolves once the edit is made, before the search that may follow. Gives the halves of a split. */
  async edit(run: Run, edit: Edit, control: QueryControl): Promise<readonly string[] | undefined> {
    if (this.renaming) await this.renaming;
    const { search } = this.model.present;
    const modularityBefore = this.session.detection.result?.summary.modularityAtResolution;
    const steering = await run.query('steer', edit, control);
    const { view } = this.model.present;
    if (control.signal?.aborted || search !== this.model.present.search) return undefined;
    const { saved, halves = [] } = steering;
    const choices = withSteering(this.searchInSight.choices, steering);
    const parts =
      view.shown.length > 0 ? halves.map((id) => ({ kind: 'community', id }) as const) : [];
    this.model.change(EDIT_TITLES[edit.kind], {
      search: { choices, modularityBefore },
      view: parts.length > 0 ? { ...view, shown: [...view.shown, ...parts] } : view,
    });
    if (parts.length > 0) this.listener.onReplaceView();
    void this.session.run({ saved, isAtHand: saved !== undefined, isChange: true });
    return steering.halves;
  }

  /** Shows a step of the run's sweep, and keeps its resolution for the file. */
  async showStep(run: Run, index: number): Promise<void> {
    const { resolution, saved } = await run.query('sweepStep', index);
    const choices = withOptions(this.searchInSight.choices, { resolution }, this.session.reading);
    await this.choose('the step of the sweep', choices, { saved, isAtHand: true });
  }

  /** An empty name removes the name. `community` is an index in the snapshot of `revision`. */
  async rename(run: Run, revision: number, community: number, name: string): Promise<void> {
    const before = this.renaming;
    const renamed = (async (): Promise<void> => {
      await before;
      const names = await run.query('namesAfterRename', { community, name }, { revision });
      this.model.change('the change of a name', { names });
      await this.showNames(names);
    })();
    const renaming = (this.renaming = renamed.catch(() => undefined));
    await renaming;
    if (this.renaming === renaming) this.renaming = undefined;
    return renamed;
  }

  changeView(view: AnchoredView): void {
    const { undoTitle } = this.model;
    this.model.changeView(view);
    if (undoTitle !== this.model.undoTitle) this.listener.onChange();
  }

  /** Also those that the options give. */
  clearPins(): Promise<void> {
    const unset = overridingSettings(this.session.uri, { pin: null, pairs: null });
    const choices = {
      ...withOptions(this.session.choices, unset, this.session.reading),
      pins: {},
      pairs: [],
    };
    return this.choose('the removal of pins and pairs', choices);
  }

  /** Forgets the file's options, pins, pairs, further files and comparison. */
  async reset(): Promise<void> {
    this.model.change('the reset', { search: { choices: NO_CHOICES } });
    if (this.session.state.kind !== 'idle') await this.session.run({ isChange: true });
  }

  async undo(): Promise<void> {
    if (this.renaming) await this.renaming;
    if (!this.session.undoTitle) return;
    const before = this.model.present;
    this.model.undo();
    const { search, names, view } = this.model.present;
    if (view !== before.view) this.listener.onReplaceView();
    this.listener.onChange();
    if (search !== before.search) await this.session.run({ isAtHand: search.result !== undefined });
    else if (names !== before.names) await this.showNames(names);
  }

  /** A change of the result on screen builds on its search, and so drops a change that was refused. */
  private get searchInSight(): Search {
    return (this.session.detection.result && this.session.shownSearch) ?? this.model.present.search;
  }

  /** Makes the choices a step that Undo takes back, and runs. */
  private choose(title: string, choices: Choices, source: Source = {}): Promise<void> {
    this.model.change(title, {
      search: { choices, groupsBefore: this.searchInSight.groupsBefore },
    });
    return this.session.run({ isChange: true, ...source });
  }

  private async showNames(names?: StoredNames): Promise<void> {
    const { result, isBusy } = this.session.detection;
    if (result && !isBusy) await result.run.query('showNames', names).catch(ignoreEndedRun);
    else await this.session.run({ isAtHand: true });
  }
}

function keepsPartition(name: OptionName): boolean {
  return ['checks', 'explaining'].includes(OPTION_SPECS[name].section);
}
