import type { VNode } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { choicesOf } from '../../src/present/picture/scenes';
import {
  PICTURE_KINDS,
  pictureKindOf,
  sizeChoicesIn,
  switchTo,
  type Choice,
  type PictureKind,
} from '../../src/present/picture/view';
import { symbolElement } from '../picture/symbol';
import { Card, ItemName } from './card';
import { Search } from './search';
import { SliceControl, Story } from './slices';
import type { PageStore } from './store';
import { CommunityTable } from './table';

interface Props {
  readonly store: PageStore;
}

export function Page({ store }: Props): VNode {
  const { caption, explanation } = store.data;
  const [title, origin, ...checks] = caption;
  return (
    <main>
      <header>
        <h1>{title}</h1>
        <p class="quiet">{origin}</p>
      </header>
      <Tools store={store} />
      <MapFrame store={store} />
      <section class="details" aria-label="Details">
        <Card store={store} />
        <Story store={store} />
        <CommunityTable store={store} />
        <h2>About this result</h2>
        {[explanation, ...checks].map((text) => (
          <p>{text}</p>
        ))}
        <p class="quiet">Made with GALS Communities. This file works offline, and sends nothing.</p>
      </section>
    </main>
  );
}

function Tools({ store }: Props): VNode {
  const offered = useMemo(() => choicesOf(store.whole), [store]);
  const kind = pictureKindOf(store.view.value);
  const menu = (title: string, key: 'colourBy' | 'sizeBy', choices: readonly Choice[]): VNode => (
    <label>
      {title}
      <select
        value={store.view.value[key] ?? choices[0].key}
        onChange={({ currentTarget }) => store.changeView({ [key]: currentTarget.value })}
      >
        {choices.map((choice) => (
          <option value={choice.key}>{choice.title}</option>
        ))}
      </select>
    </label>
  );
  return (
    <div class="tools">
      <Search store={store} />
      <label>
        Show
        <select
          id="show"
          value={kind}
          onChange={({ currentTarget }) =>
            store.changeView(switchTo(currentTarget.value as PictureKind))
          }
        >
          {PICTURE_KINDS.map(({ key, title }) => (
            <option value={key}>{title}</option>
          ))}
        </select>
      </label>
      {menu('Colour', 'colourBy', offered.colourBy)}
      {kind !== 'matrix' && menu('Size', 'sizeBy', sizeChoicesIn(store.view.value, offered))}
      <SliceControl store={store} />
    </div>
  );
}

function MapFrame({ store }: Props): VNode {
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (root.current) store.showPicture(root.current);
  }, [store]);
  return (
    <div class="map">
      <div id="picture" ref={root} />
      <div class="zoom">
        {store.isDragged && <button onClick={() => store.resetPositions()}>Reset positions</button>}
        <button aria-label="Zoom in" onClick={() => store.picture?.zoom(1)}>
          +
        </button>
        <button aria-label="Zoom out" onClick={() => store.picture?.zoom(-1)}>
          −
        </button>
        <button onClick={() => store.showAll()}>Show all</button>
      </div>
      <Tip store={store} />
      <MapLegend store={store} />
    </div>
  );
}

function Tip({ store }: Props): VNode | null {
  const at = store.hovered.value;
  if (!at) return null;
  const isLeft = at.x < (document.getElementById('picture')?.clientWidth ?? 0) / 2;
  const translate = `${isLeft ? '14px' : 'calc(-100% - 14px)'} -50%`;
  return (
    <div id="tip" style={{ left: `${at.x}px`, top: `${at.y}px`, translate }} inert>
      <ItemName store={store} item={at.item} />
      {at.cell && <div id="cell">{at.cell}</div>}
    </div>
  );
}

/** The table is the legend of the communities. */
function MapLegend({ store }: Props): VNode | null {
  const { sections = [], captions = [] } = store.legend.value ?? {};
  const others = sections.filter(({ kind }) => kind !== 'communities');
  const progress = store.progress.value;
  const text =
    progress === undefined
      ? [store.failure.value ?? [], captions].flat().join(' ')
      : `Laying out the nodes: ${Math.floor(100 * progress)}%`;
  if (others.length === 0 && text === '') return null;
  return (
    <div id="legend" role="group" aria-label="Legend" tabIndex={0}>
      {others.map(({ kind, title, entries }) => (
        <p data-kind={kind}>
          <b>{title}</b>
          {entries.map(({ text, symbol }) => (
            <span>
              {symbol && <span ref={(span) => span?.replaceChildren(symbolElement(symbol))} />}
              <bdi>{text}</bdi>
            </span>
          ))}
        </p>
      ))}
      {text && <p class="quiet">{text}</p>}
    </div>
  );
}
