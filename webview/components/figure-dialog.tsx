import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { describeValues } from '../../src/present/parse-options';
import type { PictureName } from '../../src/present/picture/requests';
import { EXPORTS, PICTURE_FORMATS } from '../../src/runtime/export-formats';
import {
  FIGURE_NUMBERS,
  PRESETS,
  type FigureChoices,
  type FigureNumber,
} from '../../src/runtime/panel/figure';
import { giveFocusTo } from '../focus';
import { Button, Checkbox, Dropdown, TextField } from '../toolkit';
import { useStore } from './context';
import { FigurePreview } from './figure-preview';
import { Message } from './notices';
import { Field } from './option-control';
import { ClearLabels, Fold, Link } from './parts';

const PICTURE_TITLES: Readonly<Record<PictureName, string>> = {
  map: 'Current view',
  flow: 'Flow',
  comparison: 'Comparison',
  sweep: 'Sweep chart',
};

const FIELD_TITLES: Readonly<Record<FigureNumber, string>> = {
  width: 'Width (mm)',
  fontSize: 'Smallest text (pt)',
  labels: 'Most labels',
  dotsPerInch: 'Dots per inch',
};

/** Presets, a preview and Save. It is modal, and rendered only while it is open. */
export function FigureDialog({ choices }: { choices: FigureChoices }): VNode {
  const store = useStore();
  const { figure } = store;
  const root = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = root.current;
    dialog?.showModal();
    return () => {
      // Closing, unlike removing, gives the focus back. After the list of exports, nothing had it.
      dialog?.close();
      if (!document.activeElement?.matches('main :not(dialog, dialog *)')) giveFocusTo('export');
    };
  }, []);
  const close = (): void => store.showFigure(undefined);
  const isBusy = figure.action.value !== undefined;
  return (
    <dialog
      id="figure"
      ref={root}
      aria-labelledby="figure-title"
      aria-busy={isBusy}
      onCancel={close}
      onKeyDown={keepFocusInside}
    >
      <h2 id="figure-title">Export a figure</h2>
      <div class="figure-body">
        <Controls choices={choices} />
        <FigurePreview />
      </div>
      <Outcome />
      <div class="buttons">
        <Button
          id="copy-command"
          icon="copy"
          title="Copy the gals command that draws this figure"
          disabled={!figure.canAct.value}
          onClick={() => void figure.copyCommand()}
        >
          Copy command
        </Button>
        <Button
          id="save-figure"
          primary
          disabled={!figure.canAct.value}
          onClick={() => void figure.save()}
        >
          Save…
        </Button>
        <Button id="close-figure" onClick={close}>
          {isBusy ? 'Cancel' : 'Close'}
        </Button>
      </div>
      {isBusy && <progress aria-label="Progress" />}
    </dialog>
  );
}

/** In a frame, Tab would leave even a modal dialog, for the editor around it. */
function keepFocusInside(event: KeyboardEvent): void {
  const ends = ['.presets button', '#close-figure'].map((selector) =>
    document.querySelector<HTMLElement>(selector),
  );
  const [to, from] = event.shiftKey ? ends.reverse() : ends;
  if (event.key !== 'Tab' || event.ctrlKey || event.target !== from) return;
  event.preventDefault();
  to?.focus();
}

function Controls({ choices }: { choices: FigureChoices }): VNode {
  const store = useStore();
  const { figure } = store;
  const [pictures, picture] = [figure.pictures.value, figure.picture.value];
  const preset = PRESETS.find(
    ({ width, fontSize }) => width === choices.width && fontSize === choices.fontSize,
  );
  const isUsual = preset && choices.caption && choices.legend && choices.labels === undefined;
  const switchOf = (name: 'caption' | 'legend', label: string): VNode => (
    <Checkbox
      id={`figure-${name}`}
      label={label}
      value={choices[name]}
      onChange={(isOn) => figure.choose({ [name]: isOn })}
    />
  );
  return (
    <div class="figure-controls">
      <div class="presets" role="group" aria-label="Size">
        {PRESETS.map(({ title, width, fontSize }) => (
          <button
            type="button"
            aria-pressed={title === preset?.title}
            autofocus={title === preset?.title}
            onClick={() => figure.choose({ width, fontSize })}
          >
            {title} <span>{width} mm</span>
          </button>
        ))}
      </div>
      <div class="fields">
        {pictures.length > 1 && (
          <Field label="Picture">
            <Dropdown
              id="figure-picture"
              label="Picture"
              value={picture}
              choices={pictures.map((value) => ({ value, text: PICTURE_TITLES[value] }))}
              onChange={(chosen) => store.showFigure(chosen as PictureName)}
            />
          </Field>
        )}
        <Field label="Format">
          <Dropdown
            id="figure-format"
            label="Format"
            value={choices.format}
            choices={PICTURE_FORMATS.map((value) => ({ value, text: EXPORTS[value].title }))}
            onChange={(format) => figure.choose({ format: format as FigureChoices['format'] })}
          />
        </Field>
        <Numbers names={['dotsPerInch']} choices={choices} />
      </div>
      {picture === 'map' && store.selection.value.length > 0 && (
        <p id="figure-selection">
          The figure shows what is selected.{' '}
          <Link onClick={() => store.select(undefined)}>Clear the selection</Link>
        </p>
      )}
      <Fold id="figure-more" title="Size and text" startsOpen={!isUsual}>
        <div class="fields">
          <Numbers names={['width', 'fontSize', 'labels']} choices={choices} />
        </div>
        <div class="buttons">
          {switchOf('caption', 'Caption')}
          {switchOf('legend', 'Legend')}
          {picture === 'map' && <ClearLabels id="figure-clear-labels" />}
        </div>
      </Fold>
    </div>
  );
}

/** The fields among `names` that apply, and what is wrong with them. */
function Numbers({ names, choices }: { names: FigureNumber[]; choices: FigureChoices }): VNode {
  const { figure } = useStore();
  const among = (all: FigureNumber[]): FigureNumber[] => all.filter((name) => names.includes(name));
  return (
    <>
      {among(figure.fields.value).map((name) => (
        <Field key={name} label={FIELD_TITLES[name]}>
          <TextField
            id={`figure-${name}`}
            label={FIELD_TITLES[name]}
            value={figure.mistyped.value[name] ?? String(choices[name] ?? '')}
            placeholder={name === 'labels' ? 'all that fit' : undefined}
            onInput={(text) => figure.type(name, text)}
          />
        </Field>
      ))}
      {among(figure.mistakes.value).map((name) => (
        <p class="complaint" role="status">
          “{FIELD_TITLES[name]}” takes {describeValues(FIGURE_NUMBERS[name])}.
        </p>
      ))}
    </>
  );
}

/** Warnings about the figure, and what Save or Copy command came to. */
function Outcome(): VNode {
  const store = useStore();
  const { figure } = store;
  const notice = figure.isCurrent.value ? figure.preview.value?.value?.notice : undefined;
  const { value: command, error } = figure.outcome.value ?? {};
  return (
    <div id="figure-messages" role="status" tabIndex={command ? 0 : undefined}>
      {store.result.value?.stale && store.canChange.value && (
        <Message
          severity="warning"
          text="The figure shows the graph as it was before the last edit."
        />
      )}
      {notice && <Message severity="warning" text={notice.message} />}
      {error !== undefined && <Message severity="error" text={error} />}
      {command && (
        <>
          <Message severity="info" text={`The command is copied. ${command.use}`} />
          {command.caveats.map((text) => (
            <Message severity="warning" text={text} />
          ))}
          <code id="figure-command">{command.text}</code>
        </>
      )}
    </div>
  );
}
