import { useSignalEffect } from '@preact/signals';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { comparedGroup } from '../../src/present/flow/comparison-flow';
import { AGREEMENT_EXPLANATION } from '../../src/present/differences-text';
import { readingText } from '../../src/present/flow/text';
import { counted, countText } from '../../src/present/wording';
import { useStore } from '../components/context';
import { FlowList, ListedLink } from '../components/flow-list';
import { FlowPicture } from '../components/flow-picture';
import { ExportButton } from '../components/flow-tab';
import { OptionControl } from '../components/option-control';
import { Explanation, Link } from '../components/parts';
import { SliceNote } from '../components/slices';

const HEIGHT = { least: 150, perBlock: 20, most: 460 };

/** The known groups or an earlier result: the differences in words, their picture, and the scores. */
export function Comparison(): VNode {
  const store = useStore();
  const root = useRef<HTMLElement>(null);
  const hasResult = store.summary.value?.truth !== undefined;
  useSignalEffect(() => {
    const isReady = store.comparison.value && !store.comparison.isPending;
    if (!store.wantsComparison.value || !isReady || !store.comparisonFlow.flow.value) return;
    store.wantsComparison.value = false;
    // Any other alignment also scrolls VS Code's frame around the panel.
    requestAnimationFrame(() => root.current?.scrollIntoView({ block: 'nearest' }));
  });
  return (
    <section id="comparison" class="with-flow" ref={root}>
      {store.session.value?.comparesWithEarlier ? (
        <div class="buttons">
          <h2>Compared with the earlier result</h2>
          <Link id="end-comparison" onClick={() => store.detect({ truth: null })}>
            End the comparison
          </Link>
        </div>
      ) : (
        <OptionControl name="truth" />
      )}
      {hasResult ? (
        <Findings />
      ) : (
        <Explanation>Shows where the communities differ from groups that you know.</Explanation>
      )}
      <Link id="compare" onClick={() => store.notify('compare')}>
        Compare With…
      </Link>
    </section>
  );
}

function Findings(): VNode | null {
  const store = useStore();
  const state = store.comparisonFlow;
  const [details, flow, part] = [store.comparison.value, state.flow.value, state.part.value];
  if (!details) return null;
  const { headline, differences, untold, scores } = details;
  const blocks = Math.max(0, ...(flow?.columns ?? []).map((column) => column.blocks.length));
  const height = Math.min(HEIGHT.most, Math.max(HEIGHT.least, 60 + HEIGHT.perBlock * blocks));
  const listed = part && 'difference' in part ? part.difference : undefined;
  return (
    <div id="check-truth" class={store.comparison.isOutdated ? 'earlier' : undefined}>
      <SliceNote />
      <p class="result">{headline}</p>
      <ul id="differences">
        {differences.map(({ sentence, total, nodes }, difference) => (
          <li>
            {flow && difference === listed ? (
              <FlowList state={state} flow={flow} title={`${sentence}. These disagree:`} />
            ) : (
              <>
                {sentence}.
                <ul class="chips">
                  <li class="quiet">{total === 1 ? 'Disagrees:' : 'Disagree:'}</li>
                  {nodes.map((node) => (
                    <ListedLink node={node} />
                  ))}
                  {total > nodes.length && (
                    <li>
                      <Link onClick={() => state.list({ difference })}>
                        and {countText(total - nodes.length)} more
                      </Link>
                    </li>
                  )}
                </ul>
              </>
            )}
          </li>
        ))}
        {untold > 0 && <li class="quiet">And {counted(untold, 'smaller difference')}.</li>}
      </ul>
      {flow && (
        <div style={{ '--flow-height': `${height}px` }}>
          <FlowPicture
            id="comparison-flow"
            flow={flow}
            part={part && 'column' in part ? part : undefined}
            groups={store.selectedCommunities.value.map((own) => comparedGroup(0, own))}
            onPart={(chosen) => state.list(chosen)}
          />
          {listed === undefined && <FlowList state={state} flow={flow} />}
          <Explanation>{readingText(flow)} Click a band to list them.</Explanation>
        </div>
      )}
      <p id="scores" class="result">
        {scores}
      </p>
      <Explanation>{AGREEMENT_EXPLANATION}</Explanation>
      <ExportButton picture="comparison" />
    </div>
  );
}
