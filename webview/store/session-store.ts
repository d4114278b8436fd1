import { batch, computed, effect, signal, type ReadonlySignal } from '@preact/signals';
import { DEFAULT_OPTIONS, type Options } from '../../src/core/options';
import type { PictureName } from '../../src/present/picture/requests';
import type { PictureItem, PictureView } from '../../src/present/picture/view';
import type { Summary } from '../../src/present/summary';
import { CallError, type Channel } from '../../src/runtime/calls';
import type {
  PanelOptionChanges,
  SessionInfo,
  ShownResult,
  Snapshot,
  Status,
  WebviewFunctions,
} from '../../src/runtime/panel/protocol';
import { initialState, readSavedState, type SavedState } from '../../src/runtime/panel/saved-state';
import type { AnchoredView, Anchors, Items } from '../../src/runtime/panel/schemas';
import type {
  PanelQueryName,
  QueryAnswer,
  QueryInput,
  SliceQueryName,
} from '../../src/runtime/queries';
import { Answer } from './answer';
import { Host, isOutdated, type QueryControl } from './host';
import { isAboutReading, type KnownReading } from './reading';
import { Refresher } from './refresher';

/** What the store needs from the page that it runs in. */
export interface Page extends Channel, Pick<WebviewFunctions, 'rasterise'> {
  getState(): unknown;
  setState(state: SavedState): void;
}

/** Long work beside the run. */
export interface Activity {
  readonly title: string;
  readonly fraction: number;
  readonly stop: () => void;
}

type Shown = Snapshot & Pick<ShownResult, 'run' | 'isFinal'>;

const NO_ANCHORS: Anchors = { selection: [], shown: [] };

/** The half of the store that follows the session: which result is shown, and the queries about it. */
export abstract class SessionStore {
  readonly session = signal<SessionInfo>();
  /** The snapshot that picture, table and card show. It stays until a new run has its first. */
  readonly shown = signal<Shown>();
  /** The node under the editor's cursor. */
  readonly pointed = signal<number>();
  /** Work that the user has started. */
  readonly job = signal<Activity>();
  /** The message of a query that failed. */
  readonly error = signal<string>();

  protected readonly saved = signal(initialState(''));
  private readonly drawn = signal<Shown>();
  protected readonly host: Host;
  private readonly refresher = new Refresher({
    refresh: (result) => this.refresh(result).catch((error: unknown) => this.fail(error)),
    isInUse: () => this.isInUse(),
  });
  private wanted?: ShownResult;
  /** The queries that turn a new selection or view into anchors, one after the other. */
  private anchoring: Promise<void> = Promise.resolve();
  private onDrawn?: () => void;

  readonly status = computed<Status>(() => this.session.value?.status ?? { kind: 'idle' });
  /** Keeps its identity while the values stay the same, so that progress renders no control again. */
  readonly options = signal<Options>(DEFAULT_OPTIONS);
  /** The result that the host wants shown. `shown` follows it. */
  readonly result = computed(() => this.session.value?.result);
  readonly run = computed(() => this.result.value?.run);
  readonly selection = this.savedPart('selection');
  readonly view = this.savedPart('view');

  /** That of `shown`, unless its worker is gone. */
  readonly summary = computed<Summary | undefined>(() => {
    const shown = this.shown.value;
    return shown?.run === this.run.value ? shown?.summary : undefined;
  });

  /** Those of `shown`. */
  readonly slices = computed(() => this.shown.value?.summary.slices);
  /** Also before there is a result, if the options ask for slices. */
  readonly hasSlices = computed(() => {
    const { time, layer } = this.options.value;
    return (this.shown.value ? this.slices.value : (time ?? layer)) !== undefined;
  });
  /** The index of the slice that the map, the tables and the cards show. Without it, they show all. */
  readonly slice = computed(() => {
    const name = this.view.value.slice;
    const index = name === undefined ? -1 : (this.slices.value?.names.indexOf(name) ?? -1);
    return index < 0 ? undefined : index;
  });

  /** It stays while the next run reads the file. */
  readonly reading = signal<KnownReading>({});

  /** The summary, unless the reading is that of a refusal, to which its counts and notices do not apply. */
  readonly summaryOfReading = computed(() =>
    this.reading.value.format ? this.summary.value : undefined,
  );

  /** Opens by itself when the file is refused or may be misread, unless the user has closed it since. */
  readonly isReadingOpen = computed(
    () => this.saved.value.readingOpen ?? this.isInDoubt.value ?? false,
  );
  private readonly isInDoubt = signal<boolean>();

  readonly isEmpty = computed(
    () => !this.result.value && ['refused', 'failed'].includes(this.status.value.kind),
  );
  readonly isDrawn = computed(() => this.drawn.value === this.shown.value);

  /** A run counts as running until its final picture is drawn. */
  readonly stage = computed(() => {
    const [{ kind }, result, drawn] = [this.status.value, this.result.value, this.drawn.value];
    if (kind !== 'done') return kind;
    if (result?.stale) return 'stale';
    if (
      drawn?.run !== result?.run ||
      !drawn?.isFinal ||
      drawn.partition !== this.shown.value?.partition
    )
      return 'running';
    return drawn.summary.state === 'stopped' ? 'stopped' : 'done';
  });

  /** Whether the final result is shown. A search would undo a change to an earlier one. */
  readonly canChange = computed(
    () =>
      this.summary.value !== undefined &&
      this.shown.value?.isFinal === true &&
      this.status.value.kind !== 'running',
  );

  constructor(page: Page) {
    this.saved.value = readSavedState(page.getState()) ?? this.saved.value;
    this.host = new Host(page, {
      showSession: (session) => this.follow(session),
      showView: (view) => void this.showView(view).catch((error: unknown) => this.fail(error)),
      showComparison: () => this.showComparison(),
      showFigure: (picture) => this.showFigure(picture),
      point: ({ node }) => (this.pointed.value = node),
      rasterise: (drawing) => page.rasterise(drawing),
    });
    effect(() => {
      if (this.saved.value.uri !== '') page.setState(this.saved.value);
    });
    this.notify('ready', this.anchoredView());
  }

  /** Calls the host without waiting for an answer. */
  readonly notify: Host['connection']['notify'] = (...call) => this.host.connection.notify(...call);

  /** Asks about the snapshot that is shown. */
  async query<Name extends PanelQueryName>(
    name: Name,
    input: QueryInput<Name>,
    control?: QueryControl,
  ): Promise<QueryAnswer<Name>> {
    const shown = this.shown.peek();
    if (!shown) throw new CallError('outdated', 'There is no result.');
    return this.host.query(shown, name, input, control);
  }

  /** The changes are remembered for the file. Without any, it searches again. */
  detect(changes: PanelOptionChanges = {}): void {
    this.notify('detect', changes);
  }

  save(changes: Partial<SavedState>): void {
    this.saved.value = { ...this.saved.peek(), ...changes };
  }

  /** Opens the figure dialog on this picture, or else closes it. */
  showFigure(picture: PictureName | undefined): void {
    this.save({ figure: picture });
  }

  /** Whether a better partition would disturb the user now. */
  protected abstract isInUse(): boolean;

  protected abstract showComparison(): void;

  /** The picture reports that it has drawn the snapshot. */
  markDrawn(): void {
    this.drawn.value = this.shown.peek();
    this.onDrawn?.();
  }

  /** An error with a code has a message for the user. Any other is a fault of ours. */
  fail(error: unknown): void {
    if (isOutdated(error)) return;
    const cause = error instanceof Error ? error.message : String(error);
    this.error.value =
      error instanceof CallError && error.code !== 'failed'
        ? cause
        : `A part of the result could not be shown (${cause}). Run again, and report it if it happens again.`;
  }

  /** Runs a long query in place of any other. Gives nothing if it is stopped or fails. */
  protected async work<Answer>(
    title: string,
    start: (control: QueryControl) => Promise<Answer>,
  ): Promise<Answer | undefined> {
    const controller = new AbortController();
    const stop = (): void => controller.abort();
    const onProgress = (fraction: number): void => {
      if (this.job.peek()?.stop === stop) this.job.value = { title, fraction, stop };
    };
    this.error.value = undefined;
    this.job.peek()?.stop();
    this.job.value = { title, fraction: 0, stop };
    try {
      return await start({ signal: controller.signal, onProgress });
    } catch (error) {
      return void this.fail(error);
    } finally {
      if (this.job.peek()?.stop === stop) this.job.value = undefined;
    }
  }

  private follow(session: SessionInfo): void {
    const run = session.result?.run;
    batch(() => {
      if (run !== this.run.peek()) this.error.value = undefined;
      if (run === undefined) this.shown.value = this.wanted = undefined;
      if (JSON.stringify(session.options) !== JSON.stringify(this.options.peek())) {
        this.options.value = session.options;
      }
      if (session.uri !== this.saved.peek().uri) this.save({ uri: session.uri });
      if (session.status.kind === 'refused') {
        const { reason } = session.status;
        // A refused constraint says nothing about the file, so the last reading still holds.
        if (isAboutReading(reason) || !run) {
          const { preview, parts = this.reading.peek().parts } = reason;
          // Half-typed text is often refused, and the picture must not jump each time.
          if (session.result?.stale) this.reading.value = { preview, parts };
          else this.showReading({ preview, parts }, isAboutReading(reason));
        }
      }
      const shown = this.shown.peek();
      if (
        session.status.kind === 'done' &&
        shown?.run === run &&
        shown?.revision === session.result?.revision
      )
        this.showReadingOf(shown);
      this.session.value = session;
    });
    this.refresher.follow(session.result);
  }

  /** Moves everything to the run's latest result at once, and keeps the selection on the same nodes. */
  private async refresh(result: ShownResult): Promise<void> {
    this.wanted = result;
    const { run, isFinal } = result;
    const snapshot = await (this.session.peek()?.snapshot ??
      this.host.connection.call('snapshot', { run }));
    const shown = { ...snapshot, run, isFinal };
    const items = await this.itemsIn(shown);
    if (this.wanted !== result) return;
    const isSame = this.drawn.peek()?.run === run && this.drawn.peek()?.revision === shown.revision;
    const drawing = new Promise<void>((resolve) => (this.onDrawn = resolve));
    batch(() => {
      this.shown.value = shown;
      this.showItems(run, items);
      const status = this.status.peek();
      if (status.kind !== 'refused' || !isAboutReading(status.reason)) this.showReadingOf(shown);
      if (isSame) this.markDrawn();
    });
    if (!this.saved.peek().anchors) this.anchor('selection', 'shown');
    await drawing;
  }

  /** Takes the view from the host. */
  private async showView({ view, shown: communities }: AnchoredView): Promise<void> {
    const { anchors = NO_ANCHORS, view: old } = this.saved.peek();
    const kept = communities.length > 0 ? old.communities : undefined;
    this.save({
      view: { ...view, communities: kept },
      anchors: { ...anchors, shown: communities },
    });
    const shown = this.shown.peek();
    if (!shown || communities.length === 0) return;
    const items = await this.itemsIn(shown);
    if (shown === this.shown.peek()) this.showItems(shown.run, items);
  }

  /** The selection and the view's communities, as a snapshot has them. */
  private async itemsIn(shown: Shown): Promise<Items> {
    for (;;) {
      const { anchoring } = this;
      await anchoring;
      const saved = this.saved.peek();
      const { anchors } = saved;
      // The first release saved indices only, which hold in no other run.
      let items = saved.run === shown.run ? itemsOf(saved) : { selection: [], shown: [] };
      if (anchors && anchors.selection.length + anchors.shown.length > 0)
        items = await this.host.query(shown, 'itemsAt', anchors);
      else if (anchors) items = { selection: [], shown: [] };
      if (anchoring === this.anchoring && anchors === this.saved.peek().anchors) return items;
    }
  }

  private showItems(run: string, { selection, shown }: Items): void {
    const communities = shown.length > 0 ? indicesOf(shown, 'community') : undefined;
    this.save({ run, selection, view: { ...this.view.peek(), communities } });
  }

  private showReadingOf(shown: Shown | undefined): void {
    const reading = shown?.summary.reading;
    if (reading) this.showReading(reading, reading.preview?.inDoubt === true);
  }

  private showReading(reading: KnownReading, isInDoubt: boolean): void {
    const isNewDoubt = isInDoubt && (this.isInDoubt.peek() === false || !reading.format);
    if (isNewDoubt && this.saved.peek().readingOpen === false)
      this.save({ readingOpen: undefined });
    this.reading.value = reading;
    this.isInDoubt.value = isInDoubt;
  }

  /** Notes the node ids behind the selection or the view now, since the worker may be gone later. */
  protected anchor(...parts: (keyof Anchors)[]): void {
    const [items, shown] = [itemsOf(this.saved.peek()), this.shown.peek()];
    const isEmpty = !shown || parts.every((part) => items[part].length === 0);
    const found = isEmpty
      ? NO_ANCHORS
      : this.host.query(shown, 'anchorsOf', items).catch((error: unknown) => {
          this.fail(error);
          return NO_ANCHORS;
        });
    this.anchoring = this.anchoring.then(async () => {
      const next = await found;
      const anchors = { ...(this.saved.peek().anchors ?? NO_ANCHORS) };
      for (const part of parts) anchors[part] = next[part];
      this.save({ anchors });
    });
  }

  /** Changes the view, and tells the host, which keeps it for exports and for Undo. */
  protected setView(view: PictureView): void {
    const isSameList = view.communities === this.view.peek().communities;
    this.save({ view });
    if (!isSameList) this.anchor('shown');
    void this.anchoring.then(() => this.notify('changeView', this.anchoredView(view)));
  }

  private anchoredView(view = this.view.peek()): AnchoredView {
    return {
      view: { ...view, communities: undefined },
      shown: this.saved.peek().anchors?.shown ?? [],
    };
  }

  /** Keeps a query answered as its input and the snapshot change. Without input, nothing is asked. */
  ask<Name extends PanelQueryName>(
    name: Name,
    inputOf: () => QueryInput<Name> | undefined,
    sliceOf?: () => number | undefined,
  ): Answer<QueryAnswer<Name>> {
    return new Answer(
      () => {
        const [shown, input, slice] = [this.shown.value, inputOf(), sliceOf?.()];
        if (!shown || input === undefined) return undefined;
        const inSlice = { name: name as SliceQueryName, input };
        return {
          key: JSON.stringify([shown.run, shown.revision, input, slice]),
          partition: `${shown.run}/${shown.partition}`,
          send: (control) =>
            slice === undefined
              ? this.host.query(shown, name, input, control)
              : (this.host.query(shown, 'inSlice', { ...inSlice, slice }, control) as Promise<
                  QueryAnswer<Name>
                >),
        };
      },
      (error) => this.fail(error),
    );
  }

  /** The same, about the chosen slice if there is one. */
  protected askInSlice<Name extends SliceQueryName>(
    name: Name,
    inputOf: () => QueryInput<Name> | undefined,
  ): Answer<QueryAnswer<Name>> {
    return this.ask(name, inputOf, () => this.slice.value);
  }

  protected savedPart<Key extends keyof SavedState>(key: Key): ReadonlySignal<SavedState[Key]> {
    return computed(() => this.saved.value[key]);
  }
}

export function indicesOf(items: readonly PictureItem[], kind: PictureItem['kind']): number[] {
  return items.filter((item) => item.kind === kind).map(({ index }) => index);
}

function itemsOf({ selection, view: { communities = [] } }: SavedState): Items {
  return { selection, shown: communities.map((index) => ({ kind: 'community', index })) };
}
