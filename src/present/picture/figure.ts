import type { Box } from '../../core/layout/discs';
import { counted, listed, quoted } from '../wording';
import { captionedSheet, type Body, type Room } from './caption';
import { clipped, distanceTo } from './clip';
import type { PictureContent } from './content';
import {
  drawEdge,
  drawLabel,
  drawLoop,
  drawMarkers,
  drawNode,
  drawRegion,
  drawRing,
  rectangle,
  shifted,
  type Label,
  type Surface,
} from './drawing';
import { COLUMN_WIDTH, placeLegend } from './figure-legend';
import { widthOf } from './font';
import { shorten } from './label-text';
import { placeLabels, type LabelLimits } from './labels';
import { MatrixDrawing } from './matrix-drawing';
import { GREY } from './palette';
import { MM_PER_INCH, POINTS_PER_MM, printedUnitsOf, TEXT_SIZE } from './print';
import { PICTURE_SIZES, type PictureExport } from './requests';
import {
  cameraFor,
  projectionOf,
  type Budget,
  type Frame,
  type MatrixParts,
  type Scene,
} from './scene';
import type { Scenes } from './scenes';
import { ON_WHITE, type Sheet } from './sheet';
import type { Camera, PictureItem } from './view';

/** Beyond this, drawing programs become slow, and single edges cannot be told apart. */
const MOST_LISTED = { nodes: 6000, edges: 20_000 };
const BUDGET: Budget = {
  whole: MOST_LISTED,
  part: MOST_LISTED,
  nodesOverBitmap: 1500,
  paintedEdges: Infinity,
};

// In the sheet's units, whatever its size in pixels.
const LARGEST_FRAME = { width: 1000, height: 900 };
const ZOOMED_FRAME = { width: 1000, height: 750 };
const SMALLEST_FRAME = { width: 420, height: 260 };
const PADDING = 24;
const LEGEND_GAP = 10;
/** On a narrower sheet for print, the legend lies below the map. */
const LEGEND_BESIDE_FROM = 580;
/** The room for a caption below a very narrow panel. */
const NARROWEST_SHEET = 300;

/** Journals ask for lines of at least 0.25 pt, and for 600 dots per inch where an image has lines. */
const THINNEST_LINE_MM = 0.25 / POINTS_PER_MM;
const GROUND_DOTS_PER_MM = 600 / MM_PER_INCH;
const DRAFT_PIXELS = 100;

/** The picture on white, with its legend and its caption. The caption's first line is the title. */
export function mapSheet(scenes: Scenes, input: PictureExport, caption: readonly string[]): Sheet {
  const { view = {}, size, width: printedWidth } = input;
  const bounds = scenes.boundsOf(view);
  const frame = input.frame ?? (view.camera ? ZOOMED_FRAME : usualFrameFor(bounds));
  const beside = input.legend === false ? 0 : LEGEND_GAP + COLUMN_WIDTH + PADDING;
  const width = printedUnitsOf(input) ?? Math.max(NARROWEST_SHEET, frame.width + beside);
  const sheetAt = (pixelRatio: number): Sheet =>
    captionedSheet(input, caption, width, (room) => bodyOf(scenes, input, frame, room, pixelRatio));
  const pixelRatioFor = (longerSide: number): number => {
    if (size !== undefined || !printedWidth) return (size ?? PICTURE_SIZES.usual) / longerSide;
    return Math.min(PICTURE_SIZES.most / longerSide, (GROUND_DOTS_PER_MM * printedWidth) / width);
  };
  // The sheet's height decides how sharp its ground is to be, and is known only from a draft.
  const draft = sheetAt(DRAFT_PIXELS / Math.max(width, frame.height));
  return draft.ground ? sheetAt(pixelRatioFor(Math.max(width, draft.height))) : draft;
}

function bodyOf(
  scenes: Scenes,
  input: PictureExport,
  usualFrame: Frame,
  { width, margin, isPrinted }: Room,
  pixelRatio: number,
): Body {
  const { view = {}, selection } = input;
  const hasLegend = input.legend !== false;
  const isBeside = hasLegend && (!isPrinted || width >= LEGEND_BESIDE_FROM);
  const room = width - (isBeside ? LEGEND_GAP + COLUMN_WIDTH + margin : 0);
  const { frame: offered, camera } = !isPrinted
    ? { frame: usualFrame, camera: view.camera }
    : view.camera
      ? { frame: scaledTo(usualFrame, room), camera: view.camera }
      : view.picture === 'matrix'
        ? { frame: { width: room, height: 1.1 * room }, camera: undefined }
        : fittedInto(scenes.boundsOf(view), room);
  const figure = {
    smallestText: isPrinted ? TEXT_SIZE : 0,
    thinnestLine: input.width ? (THINNEST_LINE_MM * width) / input.width : 0,
    labels: input.labels,
  };
  const request = {
    view: { ...view, camera },
    frame: offered,
    pixelRatio,
    theme: ON_WHITE,
    selection,
    figure,
  };
  const scene = scenes.sceneOf(request, BUDGET);
  const { frame } = scene;
  const legend =
    hasLegend && placeLegend(scene.legend, isBeside ? COLUMN_WIDTH : width - 2 * margin);
  const spare = legend && isPrinted ? COLUMN_WIDTH - legend.width : 0;
  const corner = isBeside
    ? { x: frame.width + LEGEND_GAP + spare, y: Math.max(margin, LEGEND_GAP) }
    : { x: margin, y: frame.height + LEGEND_GAP };
  const drawing = scene.matrix
    ? matrixDrawingOf(scene, scene.matrix)
    : mapDrawingOf(scene, { smallest: figure.smallestText, most: input.labels });
  return {
    height: Math.max(frame.height, legend ? corner.y + legend.height : 0),
    ground: scene.bitmap && { bitmap: scene.bitmap, frame },
    notes: scene.legend.captions.join(' '),
    warnings: () => unlabelledTexts(scenes.content, input, drawing),
    layersOf(surface) {
      const layers = drawing.layersOf(clipped(surface, frame, figure.thinnestLine));
      const whole = clipped(surface, { width, height: Infinity }, figure.thinnestLine);
      return {
        ...layers,
        ...(view.camera && { frame: () => drawFrame(whole, frame) }),
        ...(legend && { legend: () => legend.draw(shifted(whole, corner)) }),
      };
    },
  };
}

/** A frame of the shape of what is shown. A small network gets a small one, so that its text is large. */
function usualFrameFor({ width, height }: Box): Frame {
  const zoom = Math.min(LARGEST_FRAME.width / width, LARGEST_FRAME.height / height, 46);
  return {
    width: Math.round(Math.max(SMALLEST_FRAME.width, width * zoom + 2 * PADDING)),
    height: Math.round(Math.max(SMALLEST_FRAME.height, height * zoom + 2 * PADDING)),
  };
}

function scaledTo(frame: Frame, width: number): Frame {
  return { width, height: (width * frame.height) / frame.width };
}

/** As high as what is shown, but not much higher than wide, so that it fits on a page. */
function fittedInto(bounds: Box, width: number): { frame: Frame; camera: Camera } {
  const highest = { width, height: 1.1 * width };
  const camera = cameraFor(bounds, highest);
  const { zoom } = projectionOf(camera, highest);
  // A line above and below has room for the names of communities.
  const height = Math.ceil(Math.min(highest.height, bounds.height * zoom + 2 * TEXT_SIZE));
  return { frame: { width, height }, camera: { ...camera, span: Math.min(width, height) / zoom } };
}

interface Drawing extends Pick<Sheet, 'layersOf'> {
  readonly inSight: () => readonly PictureItem[];
  readonly labelled: () => readonly PictureItem[];
}

function matrixDrawingOf({ camera, frame }: Scene, parts: MatrixParts): Drawing {
  const matrix = new MatrixDrawing(parts, projectionOf(camera, frame), frame, ON_WHITE);
  return {
    layersOf: (surface) => matrix.layersOf(surface, widthOf),
    inSight: () => matrix.bandsInSight('nodes').map(({ band }) => band.item),
    labelled: () => matrix.labelled(widthOf),
  };
}

function mapDrawingOf(scene: Scene, limits: LabelLimits): Drawing {
  const { regions, edges, nodes, frame } = scene;
  // A draft needs none.
  let placed: Label[] | undefined;
  const labels = (): Label[] => (placed ??= placeLabels(scene, ON_WHITE, widthOf, limits));
  return {
    layersOf: (surface) => ({
      regions: () => regions.forEach((region) => drawRegion(surface, region)),
      edges: () => {
        for (const edge of edges) drawEdge(surface, edge, nodes);
        for (const node of nodes) if (node.hasLoop) drawLoop(surface, node);
      },
      nodes: () => {
        for (const node of nodes.toReversed()) drawNode(surface, node);
        for (const node of nodes) drawMarkers(surface, node, ON_WHITE);
        for (const node of nodes) if (node.selected) drawRing(surface, node, ON_WHITE);
      },
      labels: () => labels().forEach((label) => drawLabel(surface, label, ON_WHITE)),
    }),
    inSight: () =>
      nodes.filter((node) => distanceTo({ left: 0, top: 0, ...frame }, node) < node.radius),
    labelled: () => labels().flatMap(({ owner }) => ('kind' in owner ? owner : [])),
  };
}

/** Tells which of the nodes that the user chose have no label, and why. */
function unlabelledTexts(
  { ids, labels }: PictureContent,
  { view }: PictureExport,
  drawing: Drawing,
): string[] {
  if (!view?.labelled?.length) return [];
  const [inSight, labelled] = [drawing.inSight(), drawing.labelled()].map(
    (items) => new Set(items.flatMap(({ kind, index }) => (kind === 'node' ? index : []))),
  );
  const chosen = new Set(view.labelled);
  const lost = [...ids.keys()].filter((node) => chosen.has(ids[node]) && !labelled.has(node));
  const [crowded, hidden] = [true, false].map((isInSight) => {
    const own = lost.filter((node) => inSight.has(node) === isInSight);
    const names = listed(own.map((node) => quoted(shorten(labels[node]))));
    return names && `${counted(own.length, 'chosen node')} (${names})`;
  });
  return [
    crowded &&
      `The figure has no room to label ${crowded}. Choose fewer nodes, a larger width or a smaller font size.`,
    hidden && `The figure does not show ${hidden}.`,
  ].filter(Boolean);
}

/** It shows that a part was cut out of a larger picture. */
function drawFrame(surface: Surface, { width, height }: Frame): void {
  const inset = 0.4;
  surface.polygon(rectangle(inset, inset, width - inset, height - inset), {
    stroke: GREY,
    width: 2 * inset,
  });
}
