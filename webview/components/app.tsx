import { useSignalEffect } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { headlineOf } from '../../src/present/result-text';
import type { Store } from '../store/store';
import { Tabs } from '../toolkit';
import { Card } from './card';
import { Checks } from './checks';
import { StoreContext, useStore } from './context';
import { FigureDialog } from './figure-dialog';
import { FlowTab } from './flow-tab';
import { Header } from './header';
import { Banner } from './notices';
import { SearchOptions } from './options';
import { onKeys } from './keys';
import { PicturePane } from './picture-pane';
import { Reading } from './reading';
import { Splitter } from './splitter';
import { CommunityTable, NodeTable } from './tables';

const OPTION_TABS = { options: 'Options', checks: 'Checks' };
const TABLE_TABS = { communities: 'Communities', nodes: 'Nodes' };
const SLICE_TABS = { time: { flow: 'Flow' }, layer: { flow: 'Layers' } };
const PAGES = {
  communities: CommunityTable,
  nodes: NodeTable,
  flow: FlowTab,
  options: SearchOptions,
  checks: Checks,
};

export function App({ store }: { store: Store }): VNode {
  useSignalEffect(() => {
    if (store.session.value) document.body.dataset.state = store.stage.value;
    document.body.classList.toggle('awaiting', store.summary.value === undefined);
  });
  const choices = store.figure.choices.value;
  return (
    <StoreContext.Provider value={store}>
      <header>
        <Header />
        <Banner />
        <Reading />
      </header>
      <Panes />
      {choices && <FigureDialog choices={choices} />}
    </StoreContext.Provider>
  );
}

function Panes(): VNode {
  const store = useStore();
  const { beside, below } = store.shares.value;
  const isEmpty = store.isEmpty.value;
  const folded = store.side.value.folded && !isEmpty;
  const [tab, kind] = [store.tab.value, store.slices.value?.kind];
  const titles = isEmpty
    ? OPTION_TABS
    : { ...TABLE_TABS, ...(kind && SLICE_TABS[kind]), ...OPTION_TABS };
  const Page = PAGES[tab];
  useLayoutEffect(() => followFrame(store), []);
  return (
    <div
      id="panes"
      class={isEmpty ? 'empty' : folded ? 'folded' : undefined}
      style={{ '--beside': `${100 * beside}%`, '--below': `${100 * below}%` }}
      onKeyDown={onKeys({ Escape: () => store.select(undefined) })}
    >
      <PicturePane />
      <div id="side" data-tab={folded ? undefined : tab}>
        {!folded && !isEmpty && <Splitter />}
        {!folded && (
          <Tabs
            id="tabs"
            label="Tables, options and checks"
            key={Object.keys(titles).join()}
            titles={titles}
            value={tab}
            onChange={(chosen) => store.showTab(chosen)}
          >
            <Page />
          </Tabs>
        )}
        <Card />
      </div>
      <Announcement />
    </div>
  );
}

/** An export has the picture's shape. A hidden picture has none, and keeps its last. */
function followFrame(store: Store): void {
  const picture = document.getElementById('picture');
  if (!picture) return;
  new ResizeObserver(() => {
    const { clientWidth: width, clientHeight: height } = picture;
    if (width > 0 && height > 0) store.frame.value = { width, height };
  }).observe(picture);
}

/** Tells a screen reader that a run has ended. */
function Announcement(): VNode {
  const store = useStore();
  const summary = store.stage.value === 'done' && store.summary.value;
  return (
    <p class="unseen" role="status">
      {summary && headlineOf(summary)}
    </p>
  );
}
