import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { BestSoFar, Progress } from '../../src/core/progress';
import {
  amountText,
  methodText,
  objectiveExplanation,
  objectiveName,
  sizeText,
} from '../../src/present/result-text';
import { capitalised, counted, decimalText } from '../../src/present/wording';
import { PHASE_TITLES, timeLeftText } from '../../src/present/progress-text';
import type { Job } from '../store/session-store';
import { Button, IconButton } from '../toolkit';
import { useStore } from './context';
import { Link } from './parts';
import { PinCount } from './steering';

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
  const best = progress ? progress.best : summary;
  const objective = { objective: best?.objective ?? 'ordinary' } as const;
  const before = store.steering.modularityBefore.value;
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
          <h1 title={objectiveExplanation(objective)}>
            <span class="symbol">{capitalised(objectiveName(objective))} = </span>
            <span id="modularity">{best ? decimalText(best.modularity) : '–'}</span>
          </h1>
          {best && before !== undefined && (
            <span id="modularity-change" class="quiet" title="The change in Q from your last edit">
              {best.modularity < before ? '−' : '+'}
              {amountText(Math.abs(best.modularity - before))}
            </span>
          )}
          <span id="community-count">{best && counted(best.communityCount, 'community')}</span>
          {'history' in status && !summary?.fromSweep && <HistoryChart history={status.history} />}
        </div>
        <div class="actions">
          {store.session.value?.canUndo && (
            <IconButton
              id="undo"
              icon="discard"
              title="Undo the last change of pins or options"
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
          {status.kind === 'done' && (
            <Button id="export" onClick={() => store.notify('export')}>
              Export…
            </Button>
          )}
        </div>
      </div>
      <p id="facts" class="quiet">
        {summary && <span>{sizeText(summary)}</span>}
        <span>{work ? work.text : summary && methodText(summary)}</span>
      </p>
      <Caveats />
    </>
  );
}

function workOf(job: Job | undefined): (Job & { text: string }) | undefined {
  return job && { ...job, text: `${job.title}, ${Math.floor(100 * job.fraction)}%` };
}

function progressText(progress: Progress): string {
  const { phase, best } = progress;
  const generation = phase === 'searching' && best ? `, generation ${best.generation}` : '';
  const left = timeLeftText(progress);
  return `${PHASE_TITLES[phase]}${generation}${left ? `, ${left}` : '…'}`;
}

/** What a reader of Q must know: what limited the search, and whether chance would do as well. */
function Caveats(): VNode {
  const summary = useStore().shown.value?.summary;
  const { constraints, start, significance } = summary ?? {};
  return (
    <div id="caveats">
      <p id="constraints">
        {constraints && constraints.pinned > 0 && (
          <PinCount text={counted(constraints.pinned, 'pinned node')} />
        )}
        {constraints?.text}
      </p>
      <p id="moved">
        {start?.text}
        {start && start.moved > 0 && <MovedLink />}
      </p>
      <p id="verdict">{significance?.verdict}</p>
    </div>
  );
}

function MovedLink(): VNode {
  const store = useStore();
  return (
    <Link id="list-moved" onClick={() => store.listMoved()}>
      List the moved nodes
    </Link>
  );
}

const [WIDTH, HEIGHT, MARGIN] = [72, 22, 4];

/** The best Q by generation, as steps. It takes two generations to make a line. */
function HistoryChart({ history }: { history: readonly BestSoFar[] }): VNode | null {
  const [first, last] = [history[0], history[history.length - 1]];
  if (history.length < 2 || last.generation <= first.generation) return null;
  const lowest = history.reduce((least, { modularity }) => Math.min(least, modularity), Infinity);
  const range = history.reduce((most, { modularity }) => Math.max(most, modularity - lowest), 0);
  const xOf = ({ generation }: BestSoFar): number =>
    MARGIN +
    ((WIDTH - 2 * MARGIN) * (generation - first.generation)) / (last.generation - first.generation);
  const yOf = ({ modularity }: BestSoFar): number =>
    HEIGHT - MARGIN - (HEIGHT - 2 * MARGIN) * (range > 1e-12 ? (modularity - lowest) / range : 0.5);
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
