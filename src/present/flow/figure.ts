import type { Box } from '../../core/layout/discs';
import type { Style, Surface } from '../picture/drawing';
import { widthOf } from '../picture/font';
import type { PictureExport } from '../picture/requests';
import { ON_WHITE, wrap, type Sheet } from '../picture/sheet';
import { sentences } from '../wording';
import type { Flow } from './flow';
import { roundNumberFrom } from './layout';
import { flowSceneOf, type FlowLabel, type FlowScene } from './scene';
import { bandText, blockText, limitsText, nodesText, readingText } from './text';

const MARGIN = 24;
const TEXT_SIZE = 12;
const ROW_HEIGHT = 19;
const TEXT = { size: TEXT_SIZE, colour: ON_WHITE.foreground };
const LOWEST_SCALE_BAR = 10;

/** The flow with a scale and a caption beneath it. The caption's first line is the title. */
export function flowSheet(
  flow: Flow,
  caption: readonly string[],
  _input: PictureExport = {},
): Sheet {
  const mostBlocks = Math.max(...flow.columns.map(({ blocks }) => blocks.length));
  const frame = {
    width: Math.min(1176, 280 + 150 * flow.columns.length),
    height: Math.max(320, Math.min(640, 160 + 40 * mostBlocks)),
  };
  const scene = flowSceneOf(flow, { ...frame, theme: ON_WHITE, textSize: TEXT_SIZE, widthOf });
  const lines = [...caption, sentences(readingText(flow), limitsText(flow, scene.shrinking))]
    .filter(Boolean)
    .flatMap((text) => wrap(text, frame.width / TEXT_SIZE));
  const bar = roundNumberFrom(LOWEST_SCALE_BAR / scene.unit);
  const barBox = { left: 0, top: frame.height + 4, width: 5, height: bar * scene.unit };
  const captionTop = barBox.top + barBox.height + ROW_HEIGHT + 4;
  return {
    title: caption[0],
    width: frame.width + 2 * MARGIN,
    height: Math.ceil(captionTop + (lines.length - 0.5) * ROW_HEIGHT + 2 * MARGIN),
    layersOf: (surface) => ({
      ...flowLayersOf(surface, flow, scene),
      scale() {
        fill(surface, cornersOf(barBox), { fill: scene.neutral });
        const at = { x: barBox.width + 5, y: barBox.top + barBox.height / 2 };
        write(surface, { ...TEXT, ...at, text: nodesText(flow, bar), align: 'start' });
      },
      caption: () =>
        lines.forEach((text, line) => {
          const at = { x: 0, y: captionTop + line * ROW_HEIGHT };
          write(surface, { ...TEXT, ...at, text, align: 'start', bold: line === 0 });
        }),
    }),
  };
}

function flowLayersOf(surface: Surface, flow: Flow, scene: FlowScene): Record<string, () => void> {
  const { neutral } = scene;
  return {
    bands() {
      for (const band of scene.bands) {
        const { pieces, colour = neutral, opacity } = band;
        const style = { fill: colour, opacity, title: bandText(flow, band) };
        for (const piece of pieces) fill(surface, piece, style);
      }
    },
    blocks() {
      for (const block of scene.blocks.flat()) {
        const style = { fill: block.colour ?? neutral, title: blockText(flow, block) };
        fill(surface, cornersOf(block.box), style);
      }
    },
    labels() {
      for (const tick of scene.ticks) fill(surface, cornersOf(tick), { fill: neutral });
      for (const label of [...scene.headings, ...scene.labels]) write(surface, label);
    },
  };
}

function cornersOf({ left, top, width, height }: Box): number[] {
  return [left, top, left + width, top, left + width, top + height, left, top + height];
}

/** Within the sheet's margin, as is `write`. */
function fill(surface: Surface, corners: readonly number[], style: Style): void {
  surface.polygon([corners.map((value) => value + MARGIN)], style);
}

function write(surface: Surface, label: FlowLabel): void {
  surface.text(label.text, { x: label.x + MARGIN, y: label.y + MARGIN }, label);
}
