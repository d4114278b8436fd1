import { batch, computed, effect, signal, type ReadonlySignal } from '@preact/signals';
import { parseValue } from '../../src/present/parse-options';
import type { PictureName } from '../../src/present/picture/requests';
import {
  FIGURE_NUMBERS,
  type CopiedCommand,
  type FigureChoices,
  type FigureNumber,
  type FigureRequest,
} from '../../src/runtime/panel/figure';
import type { SnapshotId } from '../../src/runtime/panel/protocol';
import type { FigurePreview } from '../../src/runtime/queries/figure';
import { Answer } from './answer';
import type { Host, QueryControl } from './host';

interface FigureSource {
  /** Set while the dialog is open. */
  readonly wanted: ReadonlySignal<PictureName | undefined>;
  /** Those that the result has. */
  pictures(): readonly PictureName[];
  /** Missing until the result is final. */
  snapshot(): SnapshotId | undefined;
  framed(): Pick<FigureRequest, 'view' | 'frame' | 'selection'>;
  close(): void;
}

interface Subject {
  readonly key: string;
  readonly snapshot: SnapshotId;
  readonly request: FigureRequest;
}

/** What came of a request for the figure with this key. */
interface Outcome<Value> {
  readonly key: string;
  readonly value?: Value;
  readonly error?: string;
}

/** The figure dialog: its choices, its preview, and what Save and Copy command came to. */
export class FigureState {
  /** Missing while the dialog is closed. They come from the host, since all panels share them. */
  readonly choices = signal<FigureChoices>();
  /** The texts in the fields that are not values of theirs. */
  readonly mistyped = signal<Partial<Record<FigureNumber, string>>>({});
  /** Save or Copy command, while it is under way. */
  readonly action = signal<AbortController>();
  private readonly acted = signal<Outcome<CopiedCommand>>();

  readonly pictures = computed(() => this.source.pictures());
  readonly picture = computed(
    () => this.pictures.value.find((name) => name === this.source.wanted.value) ?? 'map',
  );

  /** The fields whose choices have an effect on this figure. */
  readonly fields = computed((): FigureNumber[] => [
    'width',
    'fontSize',
    ...(this.picture.value === 'map' ? (['labels'] as const) : []),
    ...(this.choices.value?.format === 'png' ? (['dotsPerInch'] as const) : []),
  ]);
  readonly mistakes = computed(() =>
    this.fields.value.filter((name) => this.mistyped.value[name] !== undefined),
  );

  private readonly subject = computed((): Subject | undefined => {
    const [choices, snapshot] = [this.choices.value, this.source.snapshot()];
    if (!choices || !snapshot) return undefined;
    const { format, width, fontSize, labels, caption, legend, dotsPerInch } = choices;
    const picture = this.picture.value;
    const request = {
      ...{ format, picture, width, fontSize, caption, legend, dotsPerInch },
      ...(picture === 'map' && { labels, ...this.source.framed() }),
    };
    return { key: JSON.stringify([snapshot.run, snapshot.revision, request]), snapshot, request };
  });

  /** The last one stays in sight until the next has arrived. */
  readonly preview = new Answer<Outcome<FigurePreview>>(
    () => {
      const subject = this.subject.value;
      if (!subject) return undefined;
      const { key, snapshot, request } = subject;
      return {
        key,
        send: (control) =>
          outcomeOf(key, this.host.query(snapshot, 'figurePreview', request, control)),
      };
    },
    () => undefined,
  );

  /** Whether the preview is that of the present result and choices. */
  readonly isCurrent = computed(
    () => this.isPresent(this.preview.value) && this.mistakes.value.length === 0,
  );
  /** That of the last Save or Copy command, until the figure changes. */
  readonly outcome = computed(() => {
    const acted = this.acted.value;
    return acted?.error !== undefined || this.isPresent(acted) ? acted : undefined;
  });
  readonly canAct = computed(
    () =>
      this.subject.value !== undefined &&
      this.mistakes.value.length === 0 &&
      !(this.isCurrent.value && this.preview.value?.error),
  );

  constructor(
    private readonly host: Host,
    private readonly source: FigureSource,
  ) {
    const isOpen = computed(() => source.wanted.value !== undefined);
    effect(() => {
      if (!isOpen.value) return this.reset();
      void host.connection.call('figureChoices').then((choices) => {
        if (isOpen.peek()) this.choices.value = choices;
      });
    });
  }

  choose(change: Partial<FigureChoices>): void {
    const before = this.choices.peek();
    if (!before) return;
    const choices = { ...before, ...change };
    const mistyped = Object.entries(this.mistyped.peek()).filter(([name]) => !(name in change));
    batch(() => {
      this.choices.value = choices;
      this.mistyped.value = Object.fromEntries(mistyped);
      this.acted.value = undefined;
    });
    this.host.connection.notify('keepFigureChoices', choices);
  }

  /** Only the number of labels may be left empty. */
  type(name: FigureNumber, text: string): void {
    const value = parseValue(FIGURE_NUMBERS[name], text);
    if (value !== undefined || (name === 'labels' && text.trim() === ''))
      this.choose({ [name]: value });
    else this.mistyped.value = { ...this.mistyped.peek(), [name]: text };
  }

  /** Closes the dialog once the file is written. */
  save(): Promise<void> {
    return this.act(async ({ snapshot, request }, control) => {
      const isSaved = await this.host.saveFigure(snapshot, request, control);
      if (isSaved && !control.signal?.aborted) this.source.close();
      return undefined;
    });
  }

  copyCommand(): Promise<void> {
    return this.act(({ snapshot, request }, control) =>
      this.host.copyCommand(snapshot, request, control),
    );
  }

  private async act(
    start: (subject: Subject, control: QueryControl) => Promise<CopiedCommand | undefined>,
  ): Promise<void> {
    const subject = this.subject.peek();
    if (!subject || !this.canAct.peek() || this.action.peek()) return;
    const action = (this.action.value = new AbortController());
    this.acted.value = undefined;
    const outcome = await outcomeOf(subject.key, start(subject, { signal: action.signal }));
    if (this.action.peek() === action) this.action.value = undefined;
    if (!action.signal.aborted) this.acted.value = outcome;
  }

  private isPresent(outcome: Outcome<unknown> | undefined): boolean {
    return outcome !== undefined && outcome.key === this.subject.value?.key;
  }

  private reset(): void {
    this.action.peek()?.abort();
    this.choices.value = this.action.value = this.acted.value = undefined;
    this.mistyped.value = {};
  }
}

function outcomeOf<Value>(key: string, work: Promise<Value | undefined>): Promise<Outcome<Value>> {
  return work.then(
    (value) => ({ key, value }),
    (error: Error) => ({ key, error: error.message }),
  );
}
