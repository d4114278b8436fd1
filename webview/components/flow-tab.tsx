import type { VNode } from 'preact';
import { EXPLANATIONS } from '../../src/present/explanations';
import { readingText } from '../../src/present/flow/text';
import type { PictureName } from '../../src/present/picture/requests';
import { Button, Checkbox } from '../toolkit';
import { useStore } from './context';
import { FlowList } from './flow-list';
import { FlowPicture } from './flow-picture';
import { Explanation } from './parts';
import { EventList, SupportGrid } from './slices';

/** All slices at once: the flow, and beside it the events, or the support of each layer. */
export function FlowTab(): VNode | null {
  const store = useStore();
  const state = store.sliceFlow;
  const [flow, part, slice] = [state.flow.value, state.part.value, store.slice.value];
  if (!flow) return null;
  return (
    <div class={state.flow.isOutdated ? 'flow-tab with-flow earlier' : 'flow-tab with-flow'}>
      <div class="flow-parts" data-kind={flow.kind}>
        <FlowPicture
          id="flow"
          flow={flow}
          part={part && 'column' in part ? part : undefined}
          groups={store.selectedCommunities.value}
          slice={slice}
          onPart={(chosen) => state.list(chosen)}
          onSlice={(chosen) => store.showSlice(chosen === slice ? undefined : chosen)}
        />
        <div class="flow-words">
          <FlowList state={state} flow={flow} />
          {flow.allSlices !== undefined && (
            <Checkbox
              id="flow-near"
              label="Only the slices near the chosen one"
              value={store.isFlowNear.value}
              onChange={(on) => (store.isFlowNear.value = on)}
            />
          )}
          {flow.kind === 'time' ? <Events /> : <SupportGrid />}
          <Explanation>
            {readingText(flow)} Click a block or a band to list its nodes, or a heading to show that
            slice on the map.
          </Explanation>
          {flow.kind === 'layer' && <ExportButton picture="flow" />}
        </div>
      </div>
    </div>
  );
}

function Events(): VNode | null {
  const events = useStore().events.value;
  if (!events) return null;
  return (
    <section>
      <div class="buttons">
        <h2 title={EXPLANATIONS.events}>Events</h2>
        <ExportButton picture="flow" />
      </div>
      {events.total === 0 && <p>No community is born, ends, splits or merges.</p>}
      <EventList id="events" events={events} />
    </section>
  );
}

export function ExportButton({ picture }: { picture: PictureName }): VNode {
  const store = useStore();
  return (
    <Button
      id={`export-${picture}`}
      disabled={!store.canChange.value}
      onClick={() => store.showFigure(picture)}
    >
      Export picture…
    </Button>
  );
}
