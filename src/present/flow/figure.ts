import type { Box } from '../../core/layout/discs';
import { captionedSheet, TEXT } from '../picture/caption';
import { shifted, type Surface } from '../picture/drawing';
import { widthOf } from '../picture/font';
import { TEXT_SIZE, type FigureOptions } from '../picture/print';
import { ON_WHITE, type Sheet } from '../picture/sheet';
import { sentences } from '../wording';
import type { Flow } from './flow';
import { roundNumberFrom } from './layout';
import { flowSceneOf, type FlowScene } from './scene';
import { bandText, blockText, limitsText, nodesText, readingText } from './text';

const LOWEST_SCALE_BAR = 10;

/** The flow with a caption beneath it. Its legend is a scale. The caption's first line is the title. */
export function flowSheet(
  flow: Flow,
  caption: readonly string[],
  options: FigureOptions = {},
): Sheet {
  const mostBlocks = Math.max(...flow.columns.map(({ blocks }) => blocks.length));
  const usualWidth = Math.min(1224, 328 + 150 * flow.columns.length);
  return captionedSheet(options, caption, usualWidth, ({ width, margin }) => {
    const frame = {
      width: width - 2 * margin,
      height: Math.max(320, Math.min(640, 160 + 40 * mostBlocks)),
    };
    const scene = flowSceneOf(flow, { ...frame, theme: ON_WHITE, textSize: TEXT_SIZE, widthOf });
    const nodes = roundNumberFrom(LOWEST_SCALE_BAR / scene.unit);
    const bar = { left: 0, top: frame.height + 4, width: 5, height: nodes * scene.unit };
    const hasScale = options.legend !== false;
    return {
      height: margin + (hasScale ? bar.top + bar.height + 2 : frame.height),
      notes: sentences(readingText(flow), limitsText(flow, scene.shrinking)),
      layersOf(sheet) {
        const surface = shifted(sheet, { x: margin, y: margin });
        const scale = (): void => {
          surface.polygon(cornersOf(bar), { fill: scene.neutral });
          const at = { x: bar.width + 5, y: bar.top + bar.height / 2 };
          surface.text(nodesText(flow, nodes), at, { ...TEXT, align: 'start' });
        };
        return { ...flowLayersOf(surface, flow, scene), ...(hasScale && { scale }) };
      },
    };
  });
}

function flowLayersOf(surface: Surface, flow: Flow, scene: FlowScene): Record<string, () => void> {
  const { neutral } = scene;
  return {
    bands() {
      for (const band of scene.bands) {
        const { pieces, colour = neutral, opacity } = band;
        const style = { fill: colour, opacity, title: bandText(flow, band) };
        for (const piece of pieces) surface.polygon([piece], style);
      }
    },
    blocks() {
      for (const block of scene.blocks.flat()) {
        const style = { fill: block.colour ?? neutral, title: blockText(flow, block) };
        surface.polygon(cornersOf(block.box), style);
      }
    },
    labels() {
      for (const tick of scene.ticks) surface.polygon(cornersOf(tick), { fill: neutral });
      for (const label of [...scene.headings, ...scene.labels])
        surface.text(label.text, label, label);
    },
  };
}

function cornersOf({ left, top, width, height }: Box): number[][] {
  return [[left, top, left + width, top, left + width, top + height, left, top + height]];
}
