import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { EXPLANATIONS } from '../../src/present/explanations';
import { communitiesText, objectiveName } from '../../src/present/result-text';
import { sweepChartOf } from '../../src/present/sweep-chart';
import type { SweepStep } from '../../src/present/sweep-document';
import { countText, decimalText } from '../../src/present/wording';
import { Button } from '../toolkit';
import { useStore } from './context';
import { ExportButton } from './flow-tab';
import { onKeys } from './keys';
import { Explanation } from './parts';

const [WIDTH, HEIGHT] = [320, 132];
const PLOT = { left: 34, right: WIDTH - 6, top: 14, bottom: HEIGHT - 28 };
const TICK_GAPS = { x: 26, y: 14 };

/** The number of communities against resolution. A click on a step shows its partition. */
export function Sweep(): VNode {
  const store = useStore();
  const steps = store.knownSweep.value?.steps;
  if (steps) return <Chart steps={steps} />;
  return (
    <Button
      id="sweep"
      title="Find which partition is best at each resolution"
      disabled={!store.canChange.value || store.job.value !== undefined}
      onClick={() => void store.sweep()}
    >
      Compare all resolutions
    </Button>
  );
}

function Chart({ steps }: { steps: readonly SweepStep[] }): VNode {
  const store = useStore();
  const { resolution = 1 } = store.summary.value ?? {};
  const name = objectiveName(store.summary.value);
  const current = steps.findIndex(({ from, to }) => from <= resolution && resolution <= to);
  const pointed = useSignal<number>();
  const described: SweepStep | undefined = steps[pointed.value ?? current];
  const { treads, resolutionTicks, countTicks, xOf } = sweepChartOf(steps, PLOT, TICK_GAPS);
  const line = treads.map(({ right, y }) => `V${y}H${right}`).join('');
  const show = (index: number): void =>
    store.showStep(Math.max(0, Math.min(steps.length - 1, index)));
  return (
    <div>
      <svg
        id="sweep-chart"
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        role="slider"
        tabindex={0}
        aria-label="Partition by resolution"
        aria-valuemin={1}
        aria-valuemax={steps.length}
        aria-valuenow={Math.max(1, current + 1)}
        aria-valuetext={steps[current] && stepText(steps[current], name)}
        onPointerLeave={() => (pointed.value = undefined)}
        onKeyDown={onKeys({
          ArrowLeft: () => show(current - 1),
          ArrowRight: () => show(current + 1),
          Home: () => show(0),
          End: () => show(Infinity),
        })}
      >
        {treads.map(({ left, right, y, count }, index) => (
          <g
            class={`step${steps[index].steady ? ' steady' : ''}${index === current ? ' current' : ''}`}
            onClick={() => show(index)}
            onPointerEnter={() => (pointed.value = index)}
          >
            <rect x={left} y={0} width={right - left} height={PLOT.bottom} />
            {steps[index].steady && <path d={`M${left},${y}H${right}`} />}
            {steps[index].steady && (
              <text x={(left + right) / 2} y={y - 4}>
                {countText(count)}
              </text>
            )}
          </g>
        ))}
        <path class="axis" d={`M${PLOT.left},0V${PLOT.bottom}H${PLOT.right}`} />
        <path class="line" d={`M${PLOT.left},${treads[0].y}${line}`} />
        {current >= 0 && <circle cx={xOf(resolution)} cy={treads[current].y} r={3.5} />}
        {resolutionTicks.map(({ value, at }) => (
          <text x={at} y={PLOT.bottom + 12}>
            {value}
          </text>
        ))}
        {countTicks.map(({ value, at }) => (
          <text class="count" x={PLOT.left - 4} y={at + 3}>
            {countText(value)}
          </text>
        ))}
        <text x={(PLOT.left + PLOT.right) / 2} y={HEIGHT - 3}>
          Resolution
        </text>
        <text transform={`translate(10 ${(PLOT.top + PLOT.bottom) / 2}) rotate(-90)`}>
          Communities
        </text>
      </svg>
      <p id="sweep-step" class="result">
        {described ? stepText(described, name) : 'Click a step to show its partition.'}
      </p>
      <Explanation>{EXPLANATIONS.sweep} Click a step to show it.</Explanation>
      <ExportButton picture="sweep" />
    </div>
  );
}

function stepText(step: SweepStep, name: string): string {
  const { from, to, communities, singleNodes, modularity, steady } = step;
  const range = [from, to].map((end) => Number(end.toPrecision(3))).join(' to ');
  return `${range}: ${communitiesText({ communityCount: communities, singleNodes })}, ${name} = ${decimalText(modularity)}${steady ? ', steady' : ''}`;
}
