import type { Box } from '../../core/layout/discs';
import { countText } from '../wording';
import { wrap } from './caption';
import {
  drawEdge,
  drawLabel,
  drawLoop,
  drawMarkers,
  drawNode,
  drawRegion,
  drawSymbol,
  type Surface,
} from './drawing';
import { widthOf } from './font';
import { placeLabels, shorten } from './labels';
import { PICTURE_SIZES, type PictureExport } from './requests';
import type { Budget, Frame, Scene } from './scene';
import type { Scenes } from './scenes';
import { ON_WHITE, type Sheet } from './sheet';
import type { Legend, LegendEntry, PictureView } from './view';

interface FigureRequest {
  readonly view: PictureView;
  readonly caption: readonly string[];
  readonly size?: number;
}

/** Beyond this, drawing programs become slow, and single edges cannot be told apart. */
const MOST_LISTED = { nodes: 6000, edges: 9000 };
const BUDGET: Budget = {
  whole: MOST_LISTED,
  part: MOST_LISTED,
  nodesOverBitmap: 1500,
  paintedEdges: Infinity,
};

// A figure is laid out in these units, whatever its size in pixels.
const LARGEST_FRAME = { width: 1000, height: 900 };
const ZOOMED_FRAME = { width: 1000, height: 750 };
const SMALLEST_FRAME = { width: 420, height: 260 };
const MARGIN = 24;
const LEGEND_WIDTH = 200;
const ROW_HEIGHT = 19;
const TEXT_SIZE = 12;

/** The picture on white, with its legend beside it and its caption beneath. */
interface Figure extends Frame {
  readonly scene: Scene;
  readonly lines: readonly string[];
  readonly captionTop: number;
}

export function mapSheet(scenes: Scenes, input: PictureExport, caption: readonly string[]): Sheet {
  const request = { view: input.view ?? {}, size: input.size, caption };
  const figure = figureOf(scenes, request);
  const { scene, width, height } = figure;
  const { bitmap, frame } = scene;
  return {
    title: request.caption[0],
    width,
    height,
    ground: bitmap && { bitmap, frame },
    layersOf: (surface) => layersOf(surface, figure),
  };
}

function figureOf(scenes: Scenes, request: FigureRequest): Figure {
  const { caption, size = PICTURE_SIZES.usual } = request;
  // The figure's frame has another shape than the panel's, so a view of nearly all is fitted anew.
  const bounds = scenes.boundsOf(request.view);
  const isZoomed =
    (request.view.camera?.span ?? Infinity) < 0.85 * Math.min(bounds.width, bounds.height);
  const view = isZoomed ? request.view : { ...request.view, camera: undefined };
  const frame = isZoomed ? ZOOMED_FRAME : frameFor(bounds);
  const width = frame.width + LEGEND_WIDTH + MARGIN;
  const laidOut = (scene: Scene): Figure => {
    const texts = [...caption, scene.legend.captions.join(' ')].filter(Boolean);
    const lines = texts.flatMap((text) => wrap(text, (width - 2 * MARGIN) / TEXT_SIZE, true));
    const rows = scene.legend.sections.reduce((sum, { entries }) => sum + entries.length + 1.6, 0);
    const captionTop = Math.max(frame.height, MARGIN + rows * ROW_HEIGHT) + MARGIN / 2;
    const height = Math.ceil(captionTop + (lines.length - 0.5) * ROW_HEIGHT + MARGIN);
    return { scene, lines, captionTop, width, height };
  };
  const sceneAt = (pixelRatio: number): Scene =>
    scenes.sceneOf({ view, frame, pixelRatio, theme: ON_WHITE }, BUDGET);
  const figure = laidOut(sceneAt(size / width));
  return figure.height <= width ? figure : laidOut(sceneAt(size / figure.height));
}

/** A frame of the shape of what is shown. A small network gets a small one, so that its text is large. */
function frameFor({ width, height }: Box): Frame {
  const zoom = Math.min(LARGEST_FRAME.width / width, LARGEST_FRAME.height / height, 46);
  return {
    width: Math.round(Math.max(SMALLEST_FRAME.width, width * zoom + 2 * MARGIN)),
    height: Math.round(Math.max(SMALLEST_FRAME.height, height * zoom + 2 * MARGIN)),
  };
}

/** From the lowest to the highest. */
function layersOf(surface: Surface, figure: Figure): Record<string, () => void> {
  const { scene, lines, captionTop, width, height } = figure;
  const { regions, edges, nodes, frame } = scene;
  return {
    regions: () => regions.forEach((region) => drawRegion(surface, region)),
    edges: () => {
      for (const edge of edges) drawEdge(surface, edge, nodes);
      for (const node of nodes) if (node.hasLoop) drawLoop(surface, node);
    },
    nodes: () => {
      for (const node of nodes.toReversed()) drawNode(surface, node);
      for (const node of nodes) drawMarkers(surface, node, ON_WHITE);
    },
    labels: () => {
      for (const label of placeLabels(scene, ON_WHITE, widthOf))
        drawLabel(surface, label, ON_WHITE);
    },
    legend: () => {
      // A part of the map may reach beyond its frame.
      const [right, bottom] = [frame.width, frame.height];
      const outside = [right, 0, width, 0, width, height, 0, height, 0, bottom, right, bottom];
      surface.polygon([outside], { fill: ON_WHITE.background });
      drawLegend(surface, scene.legend, frame.width);
    },
    caption: () =>
      lines.forEach((line, index) => {
        const at = { x: MARGIN, y: captionTop + index * ROW_HEIGHT };
        surface.text(line, at, { ...TEXT, align: 'start', bold: index === 0 });
      }),
  };
}

const TEXT = { size: TEXT_SIZE, colour: ON_WHITE.foreground };

function drawLegend(surface: Surface, { sections }: Legend, left: number): void {
  let y = MARGIN + ROW_HEIGHT / 2;
  const drawRow = ({ text, symbol }: LegendEntry, count: string, bold: boolean): void => {
    const indent = symbol ? 28 : 8;
    const room = (LEGEND_WIDTH - indent - 8) / TEXT_SIZE - widthOf(count, bold);
    if (symbol) drawSymbol(surface, symbol, { x: left + 15, y }, ON_WHITE);
    surface.text(
      fitted(text, room, bold),
      { x: left + indent, y },
      { ...TEXT, bold, align: 'start' },
    );
    if (count) surface.text(count, { x: left + LEGEND_WIDTH, y }, { ...TEXT, bold, align: 'end' });
    y += ROW_HEIGHT;
  };
  for (const { title, entries } of sections) {
    drawRow({ text: title }, entries[0].nodeCount === undefined ? '' : 'Nodes', true);
    for (const entry of entries)
      drawRow(entry, entry.nodeCount === undefined ? '' : countText(entry.nodeCount), false);
    y += 0.6 * ROW_HEIGHT;
  }
}

function fitted(text: string, room: number, bold: boolean): string {
  let longest = 60;
  while (longest > 2 && widthOf(shorten(text, longest), bold) > room) longest--;
  return shorten(text, longest);
}
