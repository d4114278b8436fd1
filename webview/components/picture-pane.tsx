import { effect, useSignal, type Signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Legend as LegendData, LegendSymbol } from '../../src/present/picture/view';
import { counted } from '../../src/present/wording';
import { CytoscapeElements } from '../picture/cytoscape-elements';
import { Picture } from '../picture/picture';
import { symbolElement } from '../picture/symbol';
import { isOutdated } from '../store/host';
import type { Store } from '../store/store';
import { IconButton } from '../toolkit';
import { useStore } from './context';
import { Facts, Name } from './parts';
import { Search } from './search';
import { SliceBar } from './slice-bar';
import { FoldButton } from './splitter';
import { GainText } from './steering';
import { ChanceOffer } from './verdict';
import { ViewLimits, ViewMenu } from './view-controls';

/** The picture, with its tools above it and its legend below. */
export function PicturePane(): VNode {
  const store = useStore();
  const root = useRef<HTMLDivElement>(null);
  const picture = useRef<Picture | undefined>(undefined);
  const legend = useSignal<LegendData>();
  const cell = useSignal<string>();
  useLayoutEffect(() => {
    if (root.current) picture.current = createPicture(store, root.current, legend, cell);
  }, []);
  const hasResult = store.shown.value !== undefined;
  return (
    <section class="picture-pane" aria-label="Picture">
      <div class="toolbar">
        {hasResult && <ChanceOffer />}
        <ViewLimits />
        {hasResult && <Search />}
        {hasResult && <ViewMenu />}
        <FoldButton />
      </div>
      {hasResult && <SliceBar />}
      <div class={store.isDrawn.value ? 'picture-frame' : 'picture-frame outdated'}>
        <div id="picture" ref={root} />
        {hasResult && (
          <div class="zoom">
            <IconButton
              id="zoom-in"
              icon="zoom-in"
              title="Zoom in"
              onClick={() => picture.current?.zoom(1)}
            />
            <IconButton
              id="zoom-out"
              icon="zoom-out"
              title="Zoom out"
              onClick={() => picture.current?.zoom(-1)}
            />
            <IconButton
              id="fit"
              icon="screen-full"
              title="Fit the picture"
              onClick={() => picture.current?.fit()}
            />
          </div>
        )}
        <HoverTip cell={cell} />
        <DragTip />
        <p id="captions" class="quiet">
          {hasResult && legend.value?.captions.join(' ')}
        </p>
      </div>
      {hasResult && legend.value && <Legend legend={legend.value} />}
    </section>
  );
}

/** A picture that follows the store, and reports to it. It lives as long as the page. */
function createPicture(
  store: Store,
  root: HTMLElement,
  legend: Signal<LegendData | undefined>,
  cell: Signal<string | undefined>,
): Picture {
  const picture: Picture = new Picture(
    root,
    {
      scene: (request, control) => store.query('pictureScene', request, control),
      itemAt: (request) => store.query('pictureItemAt', request),
      locate: (request) => store.query('pictureLocate', request),
    },
    {
      select: (item, add) => store.select(item, add),
      hover(item, at, text) {
        cell.value = text;
        store.hovered.value = item && { item, ...at };
      },
      changeView: (change) => store.changeView(change),
      dragOver(node, community) {
        store.dragged.value =
          community === undefined ? undefined : { kind: 'pin', node, community };
      },
      canDrop: () => !store.summary.peek()?.slices,
      drop: (node, community) => void store.edit({ kind: 'pin', node, community }),
      drawn(shown) {
        legend.value = shown;
        store.markDrawn();
      },
      busy(fraction) {
        const stop = (): void => picture.stop();
        const title = `Laying out the ${store.view.peek().picture === 'neutral' ? 'nodes' : 'map'}`;
        store.layout.value = fraction === undefined ? undefined : { title, fraction, stop };
      },
      failed(error) {
        store.fail(error);
        if (!isOutdated(error)) store.markDrawn();
      },
    },
    CytoscapeElements,
  );
  effect(() => {
    const shown = store.shown.value;
    picture.update({
      revision: shown && `${shown.run}/${shown.revision}`,
      view: store.view.value,
      selection: store.selection.value,
      pointed: store.summary.value && store.pointed.value,
    });
    const item = store.toReveal.value;
    if (!item) return;
    store.toReveal.value = undefined;
    void picture.reveal(item);
  });
  return picture;
}

const TIP_DISTANCE = 14;
const MOST_TIP_FACTS = 5;

/** Describes what is under the pointer. It opens towards the middle of the picture. */
function HoverTip({ cell }: { cell: Signal<string | undefined> }): VNode | null {
  const store = useStore();
  const [at, description] = [store.hovered.value, store.hoverText.value];
  const frame = document.getElementById('picture');
  if (!at || !description || !frame || store.hoverText.isPending || store.dragged.value)
    return null;
  const place = (
    position: number,
    extent: number,
    near: string,
    far: string,
  ): Record<string, string> =>
    position < extent / 2
      ? { [near]: `${position + TIP_DISTANCE}px` }
      : { [far]: `${extent - position + TIP_DISTANCE}px` };
  const style = {
    ...place(at.x, frame.clientWidth, 'left', 'right'),
    ...place(at.y, frame.clientHeight, 'top', 'bottom'),
  };
  return (
    <div id="hover" class="tip" style={style} inert>
      <h2>
        <Name colour={description.colour} text={description.name} longestPath={Infinity} />
      </h2>
      {cell.value ? (
        <p id="cell">{cell.value}</p>
      ) : (
        <Facts facts={description.facts.slice(0, MOST_TIP_FACTS)} />
      )}
    </div>
  );
}

function DragTip(): VNode | null {
  const edit = useStore().dragged.value;
  if (!edit) return null;
  return (
    <p id="drag-tip" class="tip">
      Drop the node to pin it here. <GainText edit={edit} />
    </p>
  );
}

/** The table of communities is their legend, so this one holds only what else the picture uses. */
function Legend({ legend: { sections } }: { legend: LegendData }): VNode | null {
  const shown = sections.filter(({ kind }) => kind !== 'communities');
  if (shown.length === 0) return null;
  return (
    <div id="legend" role="group" aria-label="Legend" tabIndex={0}>
      {shown.map(({ kind, title, entries }) => (
        <ul class="chips" data-kind={kind}>
          {title && (
            <li class="quiet">
              <bdi>{title}</bdi>
            </li>
          )}
          {entries.map(({ text, symbol, nodeCount }) => (
            <li title={nodeCount === undefined ? undefined : counted(nodeCount, 'node')}>
              {symbol && <Sample symbol={symbol} />}
              <bdi>{text}</bdi>
            </li>
          ))}
        </ul>
      ))}
    </div>
  );
}

/** A node or an edge as the picture draws it. */
function Sample({ symbol }: { symbol: LegendSymbol }): VNode {
  return <span class="sample" ref={(span) => span?.replaceChildren(symbolElement(symbol))} />;
}
