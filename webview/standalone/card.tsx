import type { VNode } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { PictureItem } from '../../src/present/picture/view';
import { countText, weightText } from '../../src/present/wording';
import type { PageStore } from './store';

const FIRST_LISTED = 24;
const MORE_LISTED = 200;

interface Props {
  readonly store: PageStore;
  readonly item: PictureItem;
}

/** A node's or a community's name, after the community's colour. */
export function ItemName({ store, item }: Props): VNode {
  const background = store.content.colourOf(store.communityOf(item));
  return (
    <span class="name">
      <span class="colour" style={{ background }} />
      <bdi>{store.nameOf(item)}</bdi>
    </span>
  );
}

export function ItemButton({ store, item }: Props): VNode {
  return (
    <button class="item" onClick={() => store.reveal(item)}>
      <ItemName store={store} item={item} />
    </button>
  );
}

/** Describes what is selected. */
export function Card({ store }: { readonly store: PageStore }): VNode {
  const item = store.selected.value;
  const card = useRef<HTMLElement>(null);
  const key = item && `${item.kind} ${item.index}`;
  // A button inside the card is gone once it has been used, and the focus must not be lost with it.
  useEffect(() => {
    if (key && document.activeElement === document.body)
      card.current?.focus({ preventScroll: true });
    card.current?.parentElement?.scrollTo({ top: 0 });
  }, [key]);
  return (
    <section id="card" ref={card} tabIndex={-1} aria-label="Selection">
      {item ? (
        <Description key={key} store={store} item={item} />
      ) : (
        <p class="quiet">
          Click a node or a community for details. Drag to move, and scroll or pinch to zoom.
        </p>
      )}
    </section>
  );
}

function Description({ store, item }: Props): VNode {
  const { graph, partition } = store.content;
  const { kind, index } = item;
  const [shownCount, setShownCount] = useState(FIRST_LISTED);
  const nodes = useMemo(
    () =>
      store.byFallingDegree(
        kind === 'node'
          ? graph.neighbour.slice(graph.rowStart[index], graph.rowStart[index + 1])
          : Int32Array.from(partition.community.keys()).filter(
              (node) => partition.community[node] === index,
            ),
      ),
    [store, kind, index],
  );
  const traits = kind === 'community' ? store.data.communities.traits?.[index] : undefined;
  return (
    <>
      <div class="card-title">
        <h2>
          <ItemName store={store} item={item} />
        </h2>
        <button aria-label="Clear the selection" onClick={() => store.select(undefined)}>
          ×
        </button>
      </div>
      <dl>
        {(kind === 'node' ? nodeFacts(store, index) : communityFacts(store, index)).map(
          ([title, value]) => (
            <>
              <dt>{title}</dt>
              <dd>{value}</dd>
            </>
          ),
        )}
      </dl>
      {traits?.map((sentence) => (
        <p>{sentence}.</p>
      ))}
      <h3>
        {kind === 'node' ? 'Neighbours' : 'Members'} ({countText(nodes.length)})
      </h3>
      <div class="items">
        {Array.from(nodes.subarray(0, shownCount), (node) => (
          <ItemButton store={store} item={{ kind: 'node', index: node }} />
        ))}
        {nodes.length > shownCount && (
          <button onClick={() => setShownCount(shownCount + MORE_LISTED)}>Show more</button>
        )}
      </div>
    </>
  );
}

type Fact = readonly [title: string, value: string | VNode | VNode[]];

function nodeFacts(store: PageStore, node: number): Fact[] {
  const { ids, labels, partition, overlap } = store.content;
  const buttonOf = (index: number): VNode => (
    <ItemButton store={store} item={{ kind: 'community', index }} />
  );
  const facts: Fact[] = [
    ['Id', ids[node] === labels[node] ? '' : ids[node]],
    ['Community', buttonOf(partition.community[node])],
    ['Also in', overlap?.get(node)?.map(buttonOf) ?? ''],
    ...store.data.variables
      .filter(({ isOnCard }) => isOnCard)
      .map(({ title, values }): Fact => [title, valueText(values[node])]),
  ];
  return facts.filter(([, value]) => value !== '');
}

function communityFacts({ data }: PageStore, community: number): Fact[] {
  return data.communities.columns.flatMap(({ title, texts, amounts }): Fact[] =>
    amounts && texts[community] ? [[title, texts[community]]] : [],
  );
}

function valueText(value: string | number): string {
  if (typeof value === 'string') return value;
  return Number.isNaN(value) ? '' : weightText(value);
}
