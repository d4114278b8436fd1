import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { BestSoFar, Progress } from '../../src/core/progress';
import {
  amountText,
  communitiesText,
  maximisedName,
  methodText,
  objectiveExplanation,
  objectiveName,
  sizeText,
} from '../../src/present/result-text';
import { slicesText } from '../../src/present/slice-text';
import type { SliceFacts } from '../../src/present/summary';
import { capitalised, counted, decimalText, listed } from '../../src/present/wording';
import { PHASE_TITLES, remainderText } from '../../src/present/progress-text';
import type { Activity } from '../store/session-store';
import { Button, IconButton } from '../toolkit';
import { useStore } from './context';
import { Link } from './parts';
import { PinCount } from './steering';
import { Verdict } from './verdict';

/** Q, the counts and the method. While work goes on, also its progress and Stop. */
export function Header(): VNode {
  const store = useStore();
  const [status, summary] = [store.status.value, store.summary.value];
  const progress = status.kind === 'running' ? status.progress : undefined;
  const work = progress
    ? {
        text: progressText(progress),
        fraction: progress.fraction,
        stop: () => store.notify('stop'),
      }
    : workOf(store.job.value ?? store.layout.value);
  const best = progress?.best ?? summary;
  const [result, undo] = [store.result.value, store.session.value?.undo];
  // Stop and Run again replace each other, and the keyboard's focus goes with them.
  const hadFocus = document.hasFocus() && document.activeElement?.matches('#stop, #run-again');
  useEffect(() => {
    if (hadFocus) document.getElementById(work ? 'stop' : 'run-again')?.focus();
  }, [work === undefined]);
  return (
    <>
      {work && <progress id="progress" max={1} value={work.fraction} aria-label="Progress" />}
      <div class="headline">
        <div class="figures">
          <h1 title={objectiveExplanation(best)}>
            <span class="symbol">{capitalised(objectiveName(best))} = </span>
            <span id="modularity">{best ? decimalText(best.modularity) : '–'}</span>
          </h1>
          <ModularityChange />
          <span id="community-count">{best && communitiesText(best)}</span>
          {result && <HistoryChart history={result.history} />}
        </div>
        <div class="actions">
          {undo && (
            <IconButton
              id="undo"
              icon="discard"
              title={`Undo ${undo}`}
              onClick={() => store.notify('undo')}
            />
          )}
          {work ? (
            <Button id="stop" primary icon="debug-stop" onClick={work.stop}>
              Stop
            </Button>
          ) : (
            <IconButton
              id="run-again"
              icon="refresh"
              title="Run again"
              onClick={() => store.detect()}
            />
          )}
          {!progress && result?.isFinal && (
            <Button id="export" onClick={() => store.notify('export')}>
              Export…
            </Button>
          )}
        </div>
      </div>
      <p id="facts" class="quiet">
        {summary && <span>{sizeText(summary)}</span>}
        {summary?.slices && <SliceCount slices={summary.slices} />}
        <span>{work ? work.text : summary && methodText(summary)}</span>
      </p>
      {!store.isEmpty.value && !store.slices.value && <Verdict />}
      <Caveats />
      <Score />
    </>
  );
}

function SliceCount({ slices: { kind, names } }: { slices: SliceFacts }): VNode {
  const store = useStore();
  const files = store.session.value?.files ?? [];
  return (
    <span id="slice-count">
      <Link onClick={() => store.showTab('flow')}>{slicesText(kind, names.length)}</Link>
      {files.length > 1 && (
        <>
          {' '}
          <span title={listed(files)}>from {counted(files.length, 'file')}.</span>{' '}
          <Link id="first-file" onClick={() => store.detect({ time: null, layer: null })}>
            Use only <bdi>{files[0]}</bdi>
          </Link>
        </>
      )}
    </span>
  );
}

/** What the last edit did to the Q that the search maximises, which is the Q of its preview. */
function ModularityChange(): VNode | null {
  const store = useStore();
  const [result, shown] = [store.result.value, store.shown.value];
  const before = result?.modularityBefore;
  const isShown = shown?.run === result?.run && shown?.revision === result?.revision;
  if (before === undefined || !shown || !isShown || store.status.value.kind === 'running')
    return null;
  const { summary } = shown;
  const change = summary.modularityAtResolution - before;
  if (amountText(change) === '0') return null;
  return (
    <span id="modularity-change" class="quiet" title="The change from your last edit">
      {change < 0 ? '−' : '+'}
      {amountText(Math.abs(change))}
      {summary.resolution !== 1 && ` in ${maximisedName(summary)}`}
    </span>
  );
}

/** The Q of the user's own partition, beside the search's. */
function Score(): VNode | null {
  const store = useStore();
  const score = store.session.value?.score;
  if (!score) return null;
  return (
    <p id="score" class={score.isRefused ? 'complaint' : undefined} role="status">
      {score.text}{' '}
      <Link id="clear-score" onClick={() => store.notify('clearScore')}>
        Clear score
      </Link>
    </p>
  );
}

function workOf(job: Activity | undefined): (Activity & { text: string }) | undefined {
  return job && { ...job, text: `${job.title}, ${Math.floor(100 * job.fraction)}%` };
}

function progressText(progress: Progress): string {
  const { phase, best } = progress;
  const generation = phase === 'searching' && best ? `, generation ${best.generation}` : '';
  const left = remainderText(progress);
  return `${PHASE_TITLES[phase]}${generation}${left ? `, ${left}` : '…'}`;
}

/** What a reader of Q must know: what limited the search, and, unless the verdict says it, whether chance would do as well. */
function Caveats(): VNode {
  const store = useStore();
  const { constraints, start, checks = [] } = store.shown.value?.summary ?? {};
  const texts = new Map(checks.map(({ topic, text }) => [topic, text]));
  return (
    <div id="caveats">
      <p id="constraints">
        {!!constraints?.pinned && (
          <PinCount option="pin" text={counted(constraints.pinned, 'pinned node')} />
        )}
        {!!constraints?.pairs && (
          <PinCount option="pairs" text={counted(constraints.pairs, 'pair')} />
        )}
        {texts.get('constraints')}
      </p>
      <p id="moved">
        {texts.get('start')}
        {start && start.moved > 0 && (
          <Link id="list-moved" onClick={() => store.listMoved()}>
            List the moved nodes
          </Link>
        )}
      </p>
      <p id="verdict">{!store.wantsVerdict.value && texts.get('significance')}</p>
    </div>
  );
}

const [WIDTH, HEIGHT, MARGIN] = [72, 22, 4];

/** The best Q by generation, as steps. A search that never improved on its start has no chart. */
function HistoryChart({ history }: { history: readonly BestSoFar[] }): VNode | null {
  const [first, last] = [history[0], history[history.length - 1]];
  if (history.length < 2 || last.generation <= first.generation) return null;
  const lowest = history.reduce((least, { modularity }) => Math.min(least, modularity), Infinity);
  const range = history.reduce((most, { modularity }) => Math.max(most, modularity - lowest), 0);
  if (range <= 1e-12) return null;
  const xOf = ({ generation }: BestSoFar): number =>
    MARGIN +
    ((WIDTH - 2 * MARGIN) * (generation - first.generation)) / (last.generation - first.generation);
  const yOf = ({ modularity }: BestSoFar): number =>
    HEIGHT - MARGIN - ((HEIGHT - 2 * MARGIN) * (modularity - lowest)) / range;
  const steps = history.map((best) => `H${xOf(best)}V${yOf(best)}`).join('');
  const title = `Q by generation: ${decimalText(first.modularity)} at ${first.generation}, ${decimalText(last.modularity)} at ${last.generation}`;
  return (
    <svg id="chart" width={WIDTH} height={HEIGHT} role="img" aria-label={title}>
      <title>{title}</title>
      <path class="axis" d={`M0.5,0V${HEIGHT - 0.5}H${WIDTH}`} />
      <path class="line" d={`M${xOf(first)},${yOf(first)}${steps}`} />
      <circle cx={xOf(last)} cy={yOf(last)} r={2.2} />
    </svg>
  );
}
