import { STEADY_RATIO } from '../core/analyses/sweep';
import { captionedSheet, LINE_HEIGHT, TEXT } from './picture/caption';
import { rectangle, type Surface } from './picture/drawing';
import { widthOf } from './picture/font';
import { TEXT_SIZE, type FigureOptions } from './picture/print';
import { ON_WHITE, type Sheet } from './picture/sheet';
import { objectiveName, sizeText } from './result-text';
import { sweepChartOf, type Plot, type SweepChart } from './sweep-chart';
import type { SweepDocument } from './sweep-document';
import { counted, countText, sentences } from './wording';

const USUAL_WIDTH = 720;
const TICK = 4;
const STEADY = { line: { stroke: '#0072b2', width: 3.5 }, band: { fill: '#e3eff7' } };
const THIN = { stroke: ON_WHITE.foreground, width: 0.8 };
const LINE = { stroke: ON_WHITE.foreground, width: 1.2 };

/** The chart of a sweep, with a caption beneath it. Its legend explains the steady steps. */
export function sweepSheet(sweep: SweepDocument, options: FigureOptions): Sheet {
  const { steps } = sweep;
  const hasSteady = steps.some(({ steady }) => steady);
  const hasLegend = hasSteady && options.legend !== false;
  const widest = textWidth(countText(Math.max(...steps.map(({ communities }) => communities))));
  return captionedSheet(options, captionOf(sweep, hasSteady), USUAL_WIDTH, ({ width, margin }) => {
    // Above the plot is room for the number of the highest step.
    const top = margin + LINE_HEIGHT * (hasLegend ? 2.25 : 1);
    const plot = {
      left: margin + LINE_HEIGHT + widest + 3 * TICK,
      right: width - margin - TEXT_SIZE,
      top,
      bottom: top + Math.round(Math.min(0.5 * width, 60 + 0.33 * width)),
    };
    const longestTick = textWidth(steps[0].from.toPrecision(1));
    const gaps = { x: longestTick + TEXT_SIZE / 2, y: LINE_HEIGHT };
    const chart = sweepChartOf(steps, plot, gaps);
    const steady = chart.treads.filter((_, index) => steps[index].steady);
    return {
      height: plot.bottom + TICK + 2 * LINE_HEIGHT + 2,
      layersOf: (surface) => ({
        steps: () => drawSteps(surface, chart, steady, plot),
        axes: () => drawAxes(surface, chart, plot, margin),
        labels: () => drawCounts(surface, steady),
        ...(hasLegend && { legend: () => drawLegend(surface, plot.left, margin) }),
      }),
    };
  });
}

function captionOf(sweep: SweepDocument, hasSteady: boolean): string[] {
  const { steps, options } = sweep;
  return [
    `Communities by resolution: ${counted(steps.length, 'partition')}`,
    sentences(
      `${sizeText(sweep)}. GALS: ${options.effort}, seed ${options.seed}.`,
      `Each step is a partition, at the resolutions at which it has the highest ${objectiveName(sweep)} found.`,
      `A step is steady if it ends at ${STEADY_RATIO} times its first resolution or more, unless it has one community or one for each node.`,
      hasSteady ? 'Steady steps are drawn thick.' : 'No step is steady.',
      steps.some(({ singleNodes }) => singleNodes) && 'Nodes without neighbours are not counted.',
    ),
  ];
}

function drawSteps(
  surface: Surface,
  { treads }: SweepChart,
  steady: SweepChart['treads'],
  { bottom }: Plot,
): void {
  for (const { left, right, y } of steady)
    surface.polygon(rectangle(left, y, right, bottom), STEADY.band);
  // Each tread covers the corners at its ends.
  const overlap = LINE.width / 2;
  treads.forEach(({ left, right, y }, index) => {
    surface.line({ x: left - overlap, y }, { x: right + overlap, y }, LINE);
    if (index > 0) surface.line({ x: left, y: treads[index - 1].y }, { x: left, y }, LINE);
  });
  for (const { left, right, y } of steady)
    surface.line({ x: left, y }, { x: right, y }, STEADY.line);
}

function drawAxes(surface: Surface, chart: SweepChart, plot: Plot, margin: number): void {
  // The axes stand off, so that they hide no step.
  const [left, bottom] = [plot.left - TICK, plot.bottom + TICK];
  surface.line({ x: left, y: plot.top }, { x: left, y: plot.bottom }, THIN);
  surface.line({ x: plot.left, y: bottom }, { x: plot.right, y: bottom }, THIN);
  for (const { value, at: x } of chart.resolutionTicks) {
    surface.line({ x, y: bottom }, { x, y: bottom + TICK }, THIN);
    surface.text(String(value), { x, y: bottom + TICK + LINE_HEIGHT / 2 }, TEXT);
  }
  for (const { value, at: y } of chart.countTicks) {
    surface.line({ x: left - TICK, y }, { x: left, y }, THIN);
    surface.text(countText(value), { x: left - TICK - 2, y }, { ...TEXT, align: 'end' });
  }
  const middle = { x: (plot.left + plot.right) / 2, y: (plot.top + plot.bottom) / 2 };
  surface.text('Resolution', { ...middle, y: bottom + TICK + 1.5 * LINE_HEIGHT }, TEXT);
  surface.text('Communities', { ...middle, x: margin + TEXT_SIZE / 2 }, { ...TEXT, upward: true });
}

/** Above each steady step, and never beyond its right end, where the line rises. */
function drawCounts(surface: Surface, steady: SweepChart['treads']): void {
  let last = { x: -Infinity, y: 0 };
  for (const { left, right, y, count } of steady) {
    const text = countText(count);
    const width = textWidth(text, true);
    const at = { x: Math.min((left + right + width) / 2, right - 2), y: y - 0.75 * TEXT_SIZE };
    if (at.x - width < last.x + 2 && Math.abs(at.y - last.y) < TEXT_SIZE) continue;
    surface.text(text, at, { ...TEXT, colour: STEADY.line.stroke, bold: true, align: 'end' });
    last = at;
  }
}

function drawLegend(surface: Surface, left: number, top: number): void {
  const y = top + LINE_HEIGHT / 2;
  surface.line({ x: left, y }, { x: left + 16, y }, STEADY.line);
  surface.text('Steady step', { x: left + 22, y }, { ...TEXT, align: 'start' });
}

function textWidth(text: string, bold = false): number {
  return widthOf(text, bold) * TEXT_SIZE;
}
