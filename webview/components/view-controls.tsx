import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import {
  draggedFieldsOf,
  hidesEdges,
  PICTURE_KINDS,
  pictureKindOf,
  sizeChoicesIn,
  switchTo,
  UNLIMITED,
  type Choice,
  type PictureChoices,
  type PictureKind,
} from '../../src/present/picture/view';
import { counted, quoted } from '../../src/present/wording';
import { Button, Checkbox, Dropdown, TextField } from '../toolkit';
import { useStore } from './context';
import { Field } from './option-control';
import { onKeys } from './keys';
import { Chip, Explanation, Name } from './parts';

const KINDS = PICTURE_KINDS.map(({ key, title }) => ({ value: key, text: title }));

const STEPS = [1, 2, 3].map((steps) => ({ value: String(steps), text: counted(steps, 'step') }));

/** Names each filter that applies to the picture, with a button that removes it. */
export function ViewLimits(): VNode {
  const store = useStore();
  const view = store.shown.value ? store.view.value : {};
  const { communities, neighbourhood, leastWeight } = view;
  // The node may have left the file, and circles have no neighbourhoods.
  const centre = pictureKindOf(view) === 'circles' ? undefined : store.centreLabel.value;
  const showAll = (): void => store.changeView(UNLIMITED);
  const first = store.shownTags.value?.at(0);
  return (
    <div id="limits">
      {communities && first && (
        <Chip id="show-all" title="Show all communities" onRemove={showAll}>
          {communities.length === 1 ? (
            <Name colour={first.colour} text={`Only ${first.name}`} />
          ) : (
            `Only ${counted(communities.length, 'community')}`
          )}
        </Chip>
      )}
      {neighbourhood && centre !== undefined && (
        <>
          <Chip id="show-all" title="Show all nodes" onRemove={showAll}>
            Around <bdi>{centre}</bdi>
          </Chip>
          <Dropdown
            id="steps"
            label="Size of the neighbourhood"
            value={String(neighbourhood.steps)}
            choices={STEPS}
            onChange={(steps) => store.showNeighbourhood(neighbourhood.id, Number(steps))}
          />
        </>
      )}
      {leastWeight !== undefined && hidesEdges(view, store.pictureChoices.value?.weights) && (
        <Chip
          id="show-all-edges"
          title="Show all edges"
          onRemove={() => store.changeView({ leastWeight: undefined })}
        >
          Weight ≥ {leastWeight}
        </Chip>
      )}
    </div>
  );
}

/** How the picture is drawn. It closes on Escape, and on a click elsewhere. */
export function ViewMenu(): VNode {
  const store = useStore();
  const isOpen = useSignal(false);
  const root = useRef<HTMLDivElement>(null);
  const choices = isOpen.value ? store.pictureChoices.value : undefined;
  useEffect(() => {
    const close = ({ target }: Event): void => {
      if (!root.current?.contains(target as Node)) isOpen.value = false;
    };
    const ended = new AbortController();
    for (const type of ['pointerdown', 'focusin'])
      window.addEventListener(type, close, { capture: true, signal: ended.signal });
    return () => ended.abort();
  }, []);
  const closeByKey = (): void => {
    isOpen.value = false;
    document.getElementById('view')?.focus();
  };
  return (
    <div ref={root} onKeyDown={onKeys({ Escape: isOpen.value ? closeByKey : undefined })}>
      <Button
        id="view"
        icon="settings"
        title="Colour, size and layout"
        onClick={() => (isOpen.value = !isOpen.value)}
      >
        View
      </Button>
      <div id="view-menu" class="popup" role="group" aria-label="View">
        {choices && <ViewFields choices={choices} />}
      </div>
    </div>
  );
}

function ViewFields({ choices }: { choices: PictureChoices }): VNode {
  const store = useStore();
  const view = store.view.value;
  const encoding = (
    key: 'colourBy' | 'sizeBy',
    label: string,
    offered: readonly Choice[],
  ): VNode => (
    <Field key={key + offered[0].title} label={label}>
      <Dropdown
        id={`view-${key}`}
        label={label}
        value={(offered.find((choice) => choice.key === view[key]) ?? offered[0]).key}
        choices={offered.map((choice) => ({ value: choice.key, text: choice.title }))}
        onChange={(chosen) => store.changeView({ [key]: chosen })}
      />
    </Field>
  );
  const kind = pictureKindOf(view);
  const draggedFields = draggedFieldsOf(view);
  return (
    <>
      <Field label="Show">
        <Dropdown
          id="view-kind"
          label="Show"
          value={kind}
          choices={KINDS}
          onChange={(chosen) => store.changeView(switchTo(chosen as PictureKind))}
        />
      </Field>
      {encoding('colourBy', 'Colour by', choices.colourBy)}
      {kind !== 'matrix' && encoding('sizeBy', 'Size by', sizeChoicesIn(view, choices))}
      {kind !== 'circles' && (
        <>
          {choices.weights && <LeastWeight {...choices.weights} />}
          {choices.hasFileCoordinates && kind === 'map' && (
            <Checkbox
              id="view-coordinates"
              label="Use the file's coordinates"
              value={view.fileCoordinates === true}
              onChange={(fileCoordinates) =>
                store.changeView({ fileCoordinates, camera: undefined })
              }
            />
          )}
        </>
      )}
      <div class="buttons">
        <Button
          id="reset-positions"
          title="Put back the nodes and communities that you dragged"
          disabled={!draggedFields.some((field) => view[field]?.length)}
          onClick={() =>
            store.changeView(Object.fromEntries(draggedFields.map((field) => [field, undefined])))
          }
        >
          Reset positions
        </Button>
        <Button id="reset-view" onClick={() => store.resetView()}>
          Reset view
        </Button>
      </div>
    </>
  );
}

const SLIDER_STEPS = 40;

/** The slider is logarithmic, since a few edges are often far heavier than the rest. */
function LeastWeight({ least, most }: { least: number; most: number }): VNode {
  const store = useStore();
  const { leastWeight } = store.view.value;
  const lowest = Math.max(least, most / 1e6);
  const stepOf = (weight: number): number =>
    (SLIDER_STEPS * Math.log(weight / lowest)) / Math.log(most / lowest);
  const weightOf = (step: number): number | undefined =>
    step === 0
      ? undefined
      : Math.min(most, Number((lowest * (most / lowest) ** (step / SLIDER_STEPS)).toPrecision(2)));
  // Several steps can round to one weight, so the slider keeps its own position while that fits.
  const slid = useSignal(0);
  const mistake = useSignal<string>();
  const isWeight = (text: string): boolean => Number.isFinite(Number(text)) && Number(text) >= 0;
  // While the user types, since a click elsewhere closes the menu and would hide the message.
  const check = (text: string): void => {
    mistake.value = isWeight(text)
      ? undefined
      : `${quoted(text)} is not a weight. Type a number of 0 or more, with a point for decimals, such as 10.5.`;
  };
  const change = (weight: number | undefined): void => {
    mistake.value = undefined;
    store.changeView({ leastWeight: weight });
  };
  const label = 'Hide edges lighter than';
  return (
    <>
      <Field label={label} title="This changes only the picture, not the communities">
        <input
          type="range"
          min={0}
          max={SLIDER_STEPS}
          value={weightOf(slid.value) === leastWeight ? slid.value : stepOf(leastWeight ?? lowest)}
          aria-label={label}
          aria-valuetext={String(leastWeight ?? least)}
          onInput={({ currentTarget: { valueAsNumber: step } }) =>
            change(weightOf((slid.value = step)))
          }
        />
        <TextField
          id="view-weight"
          label={label}
          value={String(leastWeight ?? '')}
          placeholder={String(Number(least.toPrecision(3)))}
          onInput={check}
          onChange={(text) => isWeight(text) && change(Number(text) || undefined)}
        />
      </Field>
      {mistake.value ? (
        <p class="complaint" role="alert">
          {mistake.value}
        </p>
      ) : (
        leastWeight !== undefined &&
        leastWeight <= least && (
          <Explanation>No edge is lighter than {leastWeight}, so none is hidden.</Explanation>
        )
      )}
    </>
  );
}
