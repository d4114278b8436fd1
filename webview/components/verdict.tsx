import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { switchTo } from '../../src/present/picture/view';
import type { VerdictPart } from '../../src/present/verdict-text';
import { capitalised } from '../../src/present/wording';
import { Icon } from '../toolkit';
import { useStore } from './context';
import { Link } from './parts';
import './verdict.css';

/** One line on how far to trust the result. It is there from the start, so the picture does not move. */
export function Verdict(): VNode {
  const store = useStore();
  const opened = useSignal<VerdictPart['topic']>();
  const parts = store.verdictParts.value;
  const part = parts?.find(({ topic }) => topic === opened.value);
  const isOffered = !store.wantsVerdict.value && store.canChange.value && !store.job.value;
  return (
    <div id="trust" role="status">
      <p>
        {parts?.map(({ topic, phrase, isWarning }) => (
          <Link
            key={topic}
            id={`trust-${topic}`}
            class={isWarning ? 'link warning' : 'link'}
            aria-expanded={topic === part?.topic}
            onClick={() => (opened.value = topic === part?.topic ? undefined : topic)}
          >
            {isWarning && <Icon name="warning" />}
            {capitalised(phrase)}
          </Link>
        ))}
        {!parts && isOffered && (
          <Link id="judge" onClick={() => void store.judge()}>
            How far can I trust this?
          </Link>
        )}
        {!parts && store.wantsVerdict.value && store.verdict.isPending && (
          <span class="quiet">Checking how far to trust this…</span>
        )}
      </p>
      {part && (
        <p id="trust-detail" class="result">
          {part.detail}{' '}
          {part.remedy && (
            <Link class="link remedy" onClick={() => store.detect({ ...part.remedy?.options })}>
              {part.remedy.title}
            </Link>
          )}
        </p>
      )}
    </div>
  );
}

/** Offers the neutral layout where the communities are no more than chance. */
export function ChanceOffer(): VNode | null {
  const store = useStore();
  const parts = store.verdictParts.value;
  if (!parts?.some(({ topic, isWarning }) => topic === 'significance' && isWarning)) return null;
  const { picture, fileCoordinates } = store.view.value;
  const isNeutral = picture === 'neutral';
  return (
    <p id="chance-offer">
      {!isNeutral && !fileCoordinates && (
        <span class="quiet">Here even random groups look distinct.</span>
      )}
      <Link onClick={() => store.changeView(switchTo(isNeutral ? 'map' : 'neutral'))}>
        {isNeutral ? 'Show the map' : 'Show the neutral layout'}
      </Link>
    </p>
  );
}
