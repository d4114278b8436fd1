import { batch, computed, effect, signal, type ReadonlySignal } from '@preact/signals';
import { DEFAULT_OPTIONS, type Options } from '../../src/core/options';
import type { PictureItem } from '../../src/present/picture/view';
import type { Summary } from '../../src/present/summary';
import { CallError, type Channel } from '../../src/runtime/calls';
import type {
  SessionInfo,
  Snapshot,
  Status,
  WebviewFunctions,
  OptionChanges,
} from '../../src/runtime/panel/protocol';
import { initialState, readSavedState, type SavedState } from '../../src/runtime/panel/saved-state';
import type { Items } from '../../src/runtime/panel/schemas';
import type { PanelAnswer, PanelInput, PanelQueryName } from '../../src/runtime/queries/panel';
import { Answer } from './answer';
import { Host, isOutdated, type QueryControl } from './host';
import { isAboutReading, type KnownReading } from './reading';
import { Refresher, type Version } from './refresher';

/** What the store needs from the page that it runs in. */
export interface Page extends Channel, Pick<WebviewFunctions, 'rasterise'> {
  getState(): unknown;
  setState(state: SavedState): void;
}

/** Long work beside the run. */
export interface Job {
  readonly title: string;
  readonly fraction: number;
  readonly stop: () => void;
}

type Shown = Snapshot & Version;

/** The half of the store that follows the session: which result is shown, and the queries about it. */
export abstract class SessionStore {
  readonly session = signal<SessionInfo>();
  /** The snapshot that picture, table and card show. It stays until a new run has its first. */
  readonly shown = signal<Shown>();
  /** The node under the editor's cursor. */
  readonly pointed = signal<number>();
  /** Work that the user has started. */
  readonly job = signal<Job>();
  /** The message of a query that failed. */
  readonly error = signal<string>();

  protected readonly saved = signal(initialState(''));
  private readonly drawn = signal<Shown>();
  protected readonly host: Host;
  private readonly refresher = new Refresher({
    refresh: (version) => this.refresh(version).catch((error: unknown) => this.fail(error)),
    isInUse: () => this.isInUse(),
  });
  private wanted?: Version;
  private onDrawn?: () => void;

  readonly status = computed<Status>(() => this.session.value?.status ?? { kind: 'idle' });
  /** Keeps its identity while the values stay the same, so that progress renders no control again. */
  readonly options = signal<Options>(DEFAULT_OPTIONS);
  readonly run = computed(() => runOf(this.status.value));
  readonly selection = this.savedPart('selection');
  readonly view = this.savedPart('view');

  /** The summary of the session's own run, once that has a snapshot. */
  readonly summary = computed<Summary | undefined>(() => {
    const shown = this.shown.value;
    return shown?.run === this.run.value ? shown?.summary : undefined;
  });

  /** It stays while the next run reads the file. */
  readonly reading = signal<KnownReading>({});

  /** Opens by itself when the file is refused or may be misread, unless the user has closed it since. */
  readonly isReadingOpen = computed(
    () => this.saved.value.readingOpen ?? this.isInDoubt.value ?? false,
  );
  private readonly isInDoubt = signal<boolean>();

  readonly isEmpty = computed(() => ['refused', 'failed'].includes(this.status.value.kind));
  readonly isDrawn = computed(() => this.drawn.value === this.shown.value);

  /** A run counts as running until its final picture is drawn. */
  readonly stage = computed(() => {
    const [status, drawn] = [this.status.value, this.drawn.value];
    if (status.kind !== 'done') return status.kind;
    if (status.stale) return 'stale';
    if (drawn?.run !== status.run || !drawn.isFinal) return 'running';
    return drawn.summary.state === 'stopped' ? 'stopped' : 'done';
  });

  /** Whether the final result is shown. A search would undo a change to an earlier one. */
  readonly canChange = computed(
    () => this.summary.value !== undefined && this.shown.value?.isFinal === true,
  );
  readonly pinCount = computed(() => this.session.value?.pinCount ?? 0);

  constructor(page: Page) {
    this.saved.value = readSavedState(page.getState()) ?? this.saved.value;
    this.host = new Host(page, {
      showSession: (session) => this.follow(session),
      point: ({ node }) => (this.pointed.value = node),
      rasterise: (svg) => page.rasterise(svg),
    });
    effect(() => {
      if (this.saved.value.uri !== '') page.setState(this.saved.value);
    });
    effect(() => {
      const run = this.shown.value?.run;
      if (run !== undefined) this.notify('showView', { run, view: this.view.value });
    });
    this.notify('ready');
  }

  /** Calls the host without waiting for an answer. */
  readonly notify: Host['connection']['notify'] = (...call) => this.host.connection.notify(...call);

  /** Asks about the snapshot that is shown. */
  async query<Name extends PanelQueryName>(
    name: Name,
    input: PanelInput<Name>,
    control?: QueryControl,
  ): Promise<PanelAnswer<Name>> {
    const shown = this.shown.peek();
    if (!shown) throw new CallError('outdated', 'There is no result.');
    return this.host.query(shown, name, input, control);
  }

  /** Runs again. The changes are remembered for the file. */
  detect(changes: OptionChanges = {}): void {
    this.notify('detect', changes);
  }

  save(changes: Partial<SavedState>): void {
    this.saved.value = { ...this.saved.peek(), ...changes };
  }

  /** Whether a better partition would disturb the user now. */
  protected abstract isInUse(): boolean;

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
  protected async work<Name extends PanelQueryName>(
    title: string,
    name: Name,
    input: PanelInput<Name>,
  ): Promise<PanelAnswer<Name> | undefined> {
    const controller = new AbortController();
    const stop = (): void => controller.abort();
    const onProgress = (fraction: number): void => {
      if (this.job.peek()?.stop === stop) this.job.value = { title, fraction, stop };
    };
    this.error.value = undefined;
    this.job.peek()?.stop();
    this.job.value = { title, fraction: 0, stop };
    try {
      return await this.query(name, input, { signal: controller.signal, onProgress });
    } catch (error) {
      return void this.fail(error);
    } finally {
      if (this.job.peek()?.stop === stop) this.job.value = undefined;
    }
  }

  private follow(session: SessionInfo): void {
    const run = runOf(session.status);
    batch(() => {
      if (run !== this.run.peek()) this.error.value = undefined;
      if (run === undefined) this.shown.value = this.wanted = undefined;
      if (JSON.stringify(session.options) !== JSON.stringify(this.options.peek())) {
        this.options.value = session.options;
      }
      if (session.uri !== this.saved.peek().uri) this.save({ uri: session.uri });
      if (session.status.kind === 'refused') {
        const { reason } = session.status;
        this.showReading({ preview: reason.preview }, isAboutReading(reason));
      }
      this.session.value = session;
    });
    this.refresher.follow(session.status);
  }

  /** Moves everything to the run's latest result at once, and keeps the selection on the same nodes. */
  private async refresh(version: Version): Promise<void> {
    this.wanted = version;
    const snapshot = await (this.session.peek()?.snapshot ??
      this.host.connection.call('snapshot', { run: version.run }));
    const shown = { ...snapshot, ...version };
    const { anchors } = this.saved.peek();
    const found = anchors && (await this.host.query(shown, 'itemsAt', anchors));
    if (this.wanted !== version) return;
    const now = this.saved.peek();
    const kept = now.run === version.run ? itemsOf(now) : { selection: [], shown: [] };
    const items = found && now.anchors === anchors ? found : kept;
    const communities = items.shown.length > 0 ? indicesOf(items.shown, 'community') : undefined;
    const isSame =
      this.drawn.peek()?.run === shown.run && this.drawn.peek()?.revision === shown.revision;
    const { reading } = shown.summary;
    const drawing = new Promise<void>((resolve) => (this.onDrawn = resolve));
    batch(() => {
      this.shown.value = shown;
      this.save({
        run: version.run,
        selection: items.selection,
        view: { ...now.view, communities },
      });
      this.showReading(reading, reading.preview?.inDoubt === true);
      if (isSame) this.markDrawn();
    });
    if (!now.anchors) this.anchor();
    await drawing;
  }

  private showReading(reading: KnownReading, isInDoubt: boolean): void {
    const isNewDoubt = isInDoubt && (this.isInDoubt.peek() === false || !reading.format);
    if (isNewDoubt && this.saved.peek().readingOpen === false)
      this.save({ readingOpen: undefined });
    this.reading.value = reading;
    this.isInDoubt.value = isInDoubt;
  }

  /** Notes the node ids behind the selection and the view now, since the worker may be gone later. */
  protected anchor(): void {
    this.save({ anchors: undefined });
    const items = itemsOf(this.saved.peek());
    if (items.selection.length + items.shown.length === 0) return;
    this.query('anchorsOf', items).then(
      (anchors) => {
        const isCurrent = JSON.stringify(itemsOf(this.saved.peek())) === JSON.stringify(items);
        if (isCurrent) this.save({ anchors });
      },
      (error: unknown) => this.fail(error),
    );
  }

  /** Keeps a query answered as its input and the snapshot change. Without input, nothing is asked. */
  ask<Name extends PanelQueryName>(
    name: Name,
    inputOf: () => PanelInput<Name> | undefined,
  ): Answer<PanelAnswer<Name>> {
    return new Answer(
      () => {
        const [shown, input] = [this.shown.value, inputOf()];
        if (!shown || input === undefined) return undefined;
        return {
          key: JSON.stringify([shown.run, shown.revision, input]),
          send: (control) => this.host.query(shown, name, input, control),
        };
      },
      (error) => this.fail(error),
    );
  }

  protected savedPart<Key extends keyof SavedState>(key: Key): ReadonlySignal<SavedState[Key]> {
    return computed(() => this.saved.value[key]);
  }
}

function runOf(status: Status): string | undefined {
  return 'run' in status ? status.run : undefined;
}

export function indicesOf(items: readonly PictureItem[], kind: PictureItem['kind']): number[] {
  return items.filter((item) => item.kind === kind).map(({ index }) => index);
}

function itemsOf({ selection, view: { communities = [] } }: SavedState): Items {
  return { selection, shown: communities.map((index) => ({ kind: 'community', index })) };
}
