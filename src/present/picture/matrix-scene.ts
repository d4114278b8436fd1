import type { Box } from '../../core/layout/discs';
import { quoted } from '../wording';
import { hasWeights } from './content';
import type { Colouring } from './encoding';
import { communitySectionOf, limitTexts } from './legend';
import { stepOf, type Matrix, type Step } from './matrix';
import { Axes } from './matrix-axes';
import { amountsOf, Shades, type Amounts } from './matrix-shades';
import { Raster } from './raster';
import {
  projectionOf,
  type Bitmap,
  type Budget,
  type MatrixParts,
  type Projection,
  type Scene,
  type SceneRequest,
} from './scene';
import { allSlicesText } from './view';

/** In the frame's pixels. Smaller cells are added up to squares of at least this side. */
const SMALLEST_SQUARE = { screen: 2, figure: 1 };

const lastAmounts = new WeakMap<Matrix, Amounts>();

/** Lists the squares with an edge if the budget allows, or else those in the frame, or else paints them. */
export function matrixSceneOf(
  matrix: Matrix,
  colouring: Colouring,
  request: SceneRequest,
  budget: Budget,
): Scene {
  const { content } = matrix;
  const { figure, theme, view } = request;
  const axes = new Axes(matrix, colouring, request);
  const { frame, fitted } = axes.fit();
  const camera = view.camera ?? fitted;
  const projection = projectionOf(camera, frame);
  const { zoom } = projection;
  const sight = {
    left: -projection.left / zoom,
    top: -projection.top / zoom,
    width: frame.width / zoom,
    height: frame.height / zoom,
  };
  const smallest = SMALLEST_SQUARE[figure ? 'figure' : 'screen'] / zoom;
  const step = { rows: stepOf(matrix.rows, smallest), columns: stepOf(matrix.columns, smallest) };
  const known = lastAmounts.get(matrix);
  const isKnown = known?.step.rows === step.rows && known.step.columns === step.columns;
  const amounts = isKnown ? known : amountsOf(matrix, step);
  lastAmounts.set(matrix, amounts);
  const shades = new Shades(amounts, theme);
  // An edge has two cells.
  const most = 2 * budget.whole.edges;
  const isWhole = amounts.count <= most && !figure;
  const squares = new Squares(matrix, step, shades, isWhole ? matrix.bounds : sight);
  const cells = squares.listed(most);
  const isWeighted =
    hasWeights(content.graph) || content.graph.loop.some((weight) => weight !== 0 && weight !== 1);
  const sections = [
    communitySectionOf(content, matrix.sizes, figure),
    ...(colouring.section ? [colouring.section] : []),
    shades.sectionOf(isWeighted),
  ];
  return {
    kind: 'matrix',
    frame,
    camera,
    fitted,
    shownCount: matrix.shownCount,
    bitmap: cells ? undefined : squares.painted({ ...request, frame }, projection),
    regions: [],
    nodes: [],
    edges: [],
    regionNames: [],
    matrix: {
      rows: axes.of(matrix.rows, true, zoom, sight.top, sight.height),
      columns: axes.of(matrix.columns, false, zoom, sight.left, sight.width),
      isTwoMode: matrix.isTwoMode,
      cells: cells ?? [],
      blocks: axes.blocksIn(sight, zoom),
      textSize: axes.textSize,
      lineWidth: Math.max(figure ? 0.8 : 1, figure?.thinnestLine ?? 0),
    },
    legend: {
      sections: sections.filter(({ entries }) => entries.length > 0),
      captions: captionsOf(matrix, request, shades),
    },
  };
}

/** The squares with an edge in a part of the matrix. */
class Squares {
  constructor(
    private readonly matrix: Matrix,
    private readonly step: Step,
    private readonly shades: Shades,
    private readonly part: Box,
  ) {}

  /** Nothing if there are more than `most`. */
  listed(most: number): MatrixParts['cells'] | undefined {
    const cells: MatrixParts['cells'][number][] = [];
    this.forEach((left, top, right, bottom, positive, negative) => {
      if (cells.length > most) return;
      const fill = this.shades.colourOf(positive, negative);
      cells.push({ left, top, width: right - left, height: bottom - top, fill });
    });
    return cells.length > most ? undefined : cells;
  }

  painted({ frame, pixelRatio, theme }: SceneRequest, projection: Projection): Bitmap {
    const raster = new Raster(frame, pixelRatio, theme.background);
    const { width, height, pixels } = raster;
    const pixelOf = (at: number, origin: number): number =>
      Math.round((at * projection.zoom + origin) * pixelRatio);
    this.forEach((left, top, right, bottom, positive, negative) => {
      const rgb = this.shades.rgbOf(positive, negative);
      const firstX = pixelOf(left, projection.left);
      const firstY = pixelOf(top, projection.top);
      const endX = Math.min(width, Math.max(firstX + 1, pixelOf(right, projection.left)));
      const endY = Math.min(height, Math.max(firstY + 1, pixelOf(bottom, projection.top)));
      for (let y = Math.max(0, firstY); y < endY; y++)
        for (let x = Math.max(0, firstX); x < endX; x++) raster.mix(y * width + x, rgb, 1);
    });
    return { width, height, pixels };
  }

  private forEach(
    visit: (
      left: number,
      top: number,
      right: number,
      bottom: number,
      positive: number,
      negative: number,
    ) => void,
  ): void {
    const { matrix, step, part } = this;
    const { bounds } = matrix;
    const [high, wide] = [step.rows * matrix.rows.unit, step.columns * matrix.columns.unit];
    matrix.forEachSquare(
      step,
      (row, column, positive, negative) => {
        const left = column * wide;
        if (left + wide <= part.left || left >= part.left + part.width) return;
        const right = Math.min(bounds.width, left + wide);
        const bottom = Math.min(bounds.height, (row + 1) * high);
        visit(left, row * high, right, bottom, positive, negative);
      },
      Math.floor(part.top / high),
      (part.top + part.height) / high,
    );
  }
}

function captionsOf(matrix: Matrix, { view, figure }: SceneRequest, shades: Shades): string[] {
  const { content, shownCount, isTwoMode, isDirected } = matrix;
  const { kinds, slices } = content;
  return [
    figure && 'The adjacency matrix, ordered by community and then by falling degree.',
    isTwoMode &&
      kinds &&
      `Rows and columns are the two kinds of node, ${kinds.names.map(quoted).join(' and ')}.`,
    isDirected && 'Edges lead from the row to the column.',
    shades.caption,
    slices && `${allSlicesText(slices.kind)} together: each node is in its usual community.`,
    ...limitTexts(content, shownCount, view),
  ].filter((caption) => typeof caption === 'string');
}
