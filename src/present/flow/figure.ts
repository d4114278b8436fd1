import type { Box } from '../../core/layout/discs';
import { captionedSheet, TEXT } from '../picture/caption';
import { shifted, type Surface } from '../picture/drawing';
import { placeLegend } from '../picture/figure-legend';
import { widthOf } from '../picture/font';
import { shorten } from '../picture/label-text';
import { TEXT_SIZE, type FigureOptions } from '../picture/print';
import { ON_WHITE, type Sheet } from '../picture/sheet';
import type { LegendEntry, LegendSection } from '../picture/view';
import { sentences } from '../wording';
import type { Flow } from './flow';
import { roundNumberFrom } from './layout';
import { flowSceneOf, type FlowScene } from './scene';
import { bandText, blockText, groupText, limitsText, nodesText, readingText } from './text';

const LOWEST_SCALE_BAR = 10;

/**
 * The flow with a caption beneath it, whose first line is the title. Its legend has a scale, and the
 * communities whose names found no room.
 */
export function flowSheet(
  flow: Flow,
  caption: readonly string[],
  options: FigureOptions = {},
): Sheet {
  const mostBlocks = Math.max(...flow.columns.map(({ blocks }) => blocks.length));
  const usualWidth = Math.min(1224, 328 + 150 * flow.columns.length);
  return captionedSheet(options, caption, usualWidth, ({ width, margin, isPrinted }) => {
    const highest = isPrinted ? Math.min(640, 120 + 0.5 * width) : 640;
    const frame = {
      width: width - 2 * margin,
      height: Math.min(highest, Math.max(320, 160 + 40 * mostBlocks)),
    };
    const text = { textSize: TEXT_SIZE, smallestText: isPrinted ? TEXT_SIZE : 0, widthOf };
    const scene = flowSceneOf(flow, { ...frame, ...text, theme: ON_WHITE });
    const nodes = roundNumberFrom(LOWEST_SCALE_BAR / scene.unit);
    const bar = { left: 0, top: frame.height + 4, width: 5, height: nodes * scene.unit };
    const legend = placeLegend({ sections: unnamedOf(scene), captions: [] }, frame.width);
    const legendTop = bar.top + bar.height + (legend.height > 0 ? 8 : 2);
    const hasLegend = options.legend !== false;
    return {
      height: margin + (hasLegend ? legendTop + legend.height : frame.height),
      notes: sentences(readingText(flow), limitsText(flow, scene.shrinking)),
      layersOf(sheet) {
        const surface = shifted(sheet, { x: margin, y: margin });
        const drawLegend = (): void => {
          surface.polygon(cornersOf(bar), { fill: scene.neutral });
          const at = { x: bar.width + 5, y: bar.top + bar.height / 2 };
          surface.text(nodesText(flow, nodes), at, { ...TEXT, align: 'start' });
          legend.draw(shifted(surface, { x: 0, y: legendTop }));
        };
        return { ...flowLayersOf(surface, flow, scene), ...(hasLegend && { scale: drawLegend }) };
      },
    };
  });
}

function unnamedOf({ blocks, named }: FlowScene): LegendSection[] {
  const unnamed = blocks
    .flat()
    .filter(({ group, colour, number }) => colour && number && !named.has(group));
  const entries = [...new Map(unnamed.map((block) => [block.group, block])).values()]
    .sort((one, other) => one.group - other.group)
    .map((block): LegendEntry => ({
      text: shorten(groupText(block)),
      symbol: { colour: block.colour, style: 'cell' },
    }));
  return entries.length > 0 ? [{ kind: 'communities', title: 'Community', entries }] : [];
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
