import type { SweepStep } from './sweep-document';

export interface Plot {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

export interface Tick {
  readonly value: number;
  readonly at: number;
}

/** The number of communities against resolution, both on logarithmic axes. */
export interface SweepChart {
  /** One for each step. `count` leaves out single nodes. */
  readonly treads: readonly { left: number; right: number; y: number; count: number }[];
  readonly resolutionTicks: readonly Tick[];
  readonly countTicks: readonly Tick[];
  readonly xOf: (resolution: number) => number;
}

/** The ticks of an axis are at least `gaps` apart. */
export function sweepChartOf(
  steps: readonly SweepStep[],
  plot: Plot,
  gaps: { readonly x: number; readonly y: number },
): SweepChart {
  const [lowest, highest] = [steps[0].from, steps[steps.length - 1].to];
  const counts = steps.map(({ communities, singleNodes = 0 }) =>
    Math.max(1, communities - singleNodes),
  );
  const most = Math.max(2, ...counts);
  const xOf = logScale(lowest, highest, plot.left, plot.right);
  const yOf = logScale(1, most, plot.bottom, plot.top);
  return {
    treads: steps.map(({ from, to }, index) => {
      const count = counts[index];
      return { left: xOf(from), right: xOf(to), y: yOf(count), count };
    }),
    resolutionTicks: ticksBetween(lowest, highest, xOf, gaps.x),
    countTicks: ticksBetween(1, most, yOf, gaps.y),
    xOf,
  };
}

type Scale = (value: number) => number;

function logScale(least: number, most: number, start: number, end: number): Scale {
  return (value) => start + ((end - start) * Math.log(value / least)) / Math.log(most / least);
}

/** 1, 2 and 5 times the powers of ten, or as many of the powers as there is room for. */
function ticksBetween(least: number, most: number, scale: Scale, gap: number): Tick[] {
  const lengthOf = (ratio: number): number => Math.abs(scale(ratio) - scale(1));
  const factors = lengthOf(2) >= gap ? [1, 2, 5] : [1];
  const stride = Math.ceil(gap / lengthOf(10));
  const values: number[] = [];
  for (let power = Math.floor(Math.log10(least)); 10 ** power <= most; power++) {
    if (power % stride === 0) values.push(...factors.map((factor) => Number(`${factor}e${power}`)));
  }
  return values
    .filter((value) => value >= least && value <= most)
    .map((value) => ({ value, at: scale(value) }));
}
