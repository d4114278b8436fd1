import { overlap, type Box } from '../../core/layout/discs';
import type { Colouring } from './encoding';
import { regionText, shorten } from './label-text';
import { lengthOf, stepOf, type Axis, type Matrix } from './matrix';
import { gutterOf, LINE } from './matrix-drawing';
import { GREY } from './palette';
import type { Band, MatrixAxis, MatrixParts, Scene, SceneRequest } from './scene';
import type { PictureItem } from './view';

/** Sizes in the frame's pixels. */
const SMALLEST_BLOCK = 5;
const LARGEST_FITTED_CELL = 32;
const TEXT_SIZE = 10;
const PADDING = { screen: 8, figure: 2 };
/** Labels take at most this share of the frame's shorter side. */
const MOST_LABEL_ROOM = 0.24;
/** The room for labels is measured on this many. */
const MEASURED_LABELS = 400;

/** What lies along the rows and the columns, and the room that it needs. */
export class Axes {
  readonly textSize: number;
  private readonly marked: readonly PictureItem[];
  /** These get a label also where others have no room. */
  private readonly singledOut: readonly number[];

  constructor(
    private readonly matrix: Matrix,
    private readonly colouring: Colouring,
    private readonly request: SceneRequest,
  ) {
    const { selection = [], pointed, view, figure, frame } = request;
    const { width, height } = matrix.bounds;
    const isRoomy = Math.min(frame.width / width, frame.height / height) >= 2 * TEXT_SIZE;
    this.textSize = Math.max(isRoomy ? 1.2 * TEXT_SIZE : TEXT_SIZE, figure?.smallestText ?? 0);
    this.marked =
      pointed === undefined ? selection : [...selection, { kind: 'node', index: pointed }];
    this.singledOut = [
      ...this.marked.filter(({ kind }) => kind === 'node').map(({ index }) => index),
      ...(view.labelled ?? []).map((id) => matrix.content.ids.indexOf(id)),
    ];
  }

  /**
   * With room for the labels of all nodes, if the rows are then still as high as a label. A figure of
   * the whole matrix gets a frame that is no higher than it needs.
   */
  fit(): Pick<Scene, 'frame' | 'fitted'> {
    const { rows, columns, bounds } = this.matrix;
    const { frame, figure, view } = this.request;
    const padding = PADDING[figure ? 'figure' : 'screen'];
    const fitWith = (labelZoom: number): { zoom: number; left: number; top: number } => {
      const [left, top] = [true, false].map((isRows) =>
        gutterOf(this.roomOf(isRows ? rows : columns, isRows, labelZoom), this.textSize),
      );
      const zoom = Math.min(
        Math.max(1, frame.width - 2 * padding - left) / bounds.width,
        Math.max(1, frame.height - 2 * padding - top) / bounds.height,
        LARGEST_FITTED_CELL,
      );
      return { zoom, left, top };
    };
    // Fewer labels leave larger cells, but these must not become so large that the labels return.
    const tight = fitWith(Infinity);
    const { zoom: roomy, left, top } = fitWith(tight.zoom);
    const limits = [rows, columns]
      .filter((axis) => !this.hasLabels(axis, tight.zoom) && this.hasLabels(axis, roomy))
      .map(({ unit }) => (0.999 * LINE * this.textSize) / unit);
    const zoom = Math.min(roomy, ...limits);
    const needed = Math.ceil(2 * padding + top + bounds.height * zoom);
    const height = figure && !view.camera ? needed : frame.height;
    const fitted = {
      x: (bounds.width - left / zoom) / 2,
      y: (bounds.height - top / zoom) / 2,
      span: Math.min(frame.width, height) / zoom,
    };
    return { frame: { width: frame.width, height }, fitted };
  }

  /** Has what lies within one frame of the part in sight, which begins at `from`, for the time of a pan. */
  of(axis: Axis, isRows: boolean, zoom: number, from: number, extent: number): MatrixAxis {
    const { unit, node, rank } = axis;
    const first = Math.max(0, Math.floor((from - extent) / unit));
    const end = Math.min(node.length, Math.ceil((from + 2 * extent) / unit));
    const singledOut = this.singledOut.filter((own) => rank[own] >= 0);
    const all = this.hasLabels(axis, zoom) ? node.subarray(first, Math.max(first, end)) : [];
    const nodes = [...new Set([...singledOut, ...all])].map((own): Band => {
      const item = { kind: 'node', index: own } as const;
      const community = this.matrix.content.partition.community[own];
      const text = this.matrix.content.labels[own];
      return this.bandOf(item, community, text, unit * rank[own], unit * (rank[own] + 1));
    });
    return {
      ...this.roomOf(axis, isRows, zoom),
      length: lengthOf(axis),
      unit,
      hasLabels: this.hasLabels(axis, zoom),
      nodes,
      communities: this.communitiesOf(axis, zoom, first, end),
      values: this.colouring.section ? this.valuesOf(axis, zoom, first, end) : [],
    };
  }

  blocksIn(sight: Box, zoom: number): MatrixParts['blocks'] {
    const { communities, isSingle, content } = this.matrix;
    const blocks: MatrixParts['blocks'][number][] = [];
    communities.forEach((index, place) => {
      const isMarked = this.isMarked({ kind: 'community', index });
      const box = this.matrix.blockAt(place);
      const isSeen = Math.min(box.width, box.height) * zoom >= SMALLEST_BLOCK && !isSingle[index];
      if ((isSeen || isMarked) && overlap(box, sight, sight.width))
        blocks.push({ ...box, colour: content.colourOf(index), isMarked });
    });
    return blocks;
  }

  private hasLabels({ unit, node }: Axis, zoom: number): boolean {
    const most = this.request.figure?.labels ?? Infinity;
    return unit * zoom >= LINE * this.textSize && node.length <= most;
  }

  private get hasNames(): boolean {
    return this.request.figure?.labels !== 0;
  }

  /** The font is not known here, so the widths are guesses. A text that is too long is cut when it is drawn. */
  private roomOf(
    axis: Axis,
    isRows: boolean,
    zoom: number,
  ): Pick<MatrixAxis, 'labelRoom' | 'hasValues'> {
    const { content, communities, isTwoMode } = this.matrix;
    const { frame, view } = this.request;
    const hasLabels = this.hasLabels(axis, zoom);
    // The selection asks for no room where there is some, so that a click does not move the matrix.
    const chosen = isRows
      ? this.singledOut.slice(this.singledOut.length - (view.labelled?.length ?? 0))
      : isTwoMode
        ? this.singledOut
        : [];
    const nodes = [...chosen, ...axis.node.subarray(0, hasLabels ? MEASURED_LABELS : 0)];
    const named = isRows && !hasLabels && this.hasNames ? communities.subarray(0, 20) : [];
    const texts = [
      ...nodes.filter((node) => axis.rank[node] >= 0).map((node) => content.labels[node]),
      ...Array.from(named, (own) => regionText(content.nameOf(own))),
    ];
    const widest = Math.max(0, ...texts.map((text) => guessedWidthOf(shorten(text))));
    const most = MOST_LABEL_ROOM * Math.min(frame.width, frame.height);
    return {
      labelRoom: Math.min(most, widest * this.textSize),
      hasValues: this.colouring.section !== undefined,
    };
  }

  /** Single nodes, and communities thinner than a pixel, are left to the grey of the strip. */
  private communitiesOf({ start, unit }: Axis, zoom: number, first: number, end: number): Band[] {
    const { communities, isSingle, content } = this.matrix;
    const bands: Band[] = [];
    communities.forEach((index, place) => {
      const [from, to] = [start[place], start[place + 1]];
      const item = { kind: 'community', index } as const;
      const isSeen = (to - from) * unit * zoom >= 1 && !isSingle[index];
      if (to <= first || from >= end || !(isSeen || this.isMarked(item))) return;
      const text = this.hasNames ? regionText(content.nameOf(index)) : '';
      bands.push(this.bandOf(item, index, text, unit * from, unit * to));
    });
    return bands;
  }

  /** Runs of one colour. Rows that share a pixel get the most frequent of their colours. */
  private valuesOf(axis: Axis, zoom: number, first: number, end: number): MatrixAxis['values'] {
    const { index, colours } = this.colouring;
    const step = stepOf(axis, 1 / zoom);
    const runs: { from: number; to: number; colour: string }[] = [];
    const counts = new Int32Array(colours.length);
    for (let from = first - (first % step); from < end; from += step) {
      const nodes = axis.node.subarray(from, from + step);
      counts.fill(0);
      for (const node of nodes) counts[index[node]]++;
      const colour = colours[counts.indexOf(Math.max(...counts))] ?? GREY;
      const [last, to] = [runs.at(-1), axis.unit * (from + nodes.length)];
      if (last?.colour === colour) last.to = to;
      else runs.push({ from: axis.unit * from, to, colour });
    }
    return runs;
  }

  private bandOf(
    item: PictureItem,
    community: number,
    text: string,
    from: number,
    to: number,
  ): Band {
    const colour = this.matrix.content.colourOf(community);
    return { item, community, text, from, to, colour, isMarked: this.isMarked(item) };
  }

  private isMarked({ kind, index }: PictureItem): boolean {
    return this.marked.some((item) => item.kind === kind && item.index === index);
  }
}

/** At size 1. */
function guessedWidthOf(text: string): number {
  const wide = text.match(/[\p{Lu}mw]/gu)?.length ?? 0;
  const square = text.match(/[\u2e80-\uffef]/g)?.length ?? 0;
  return 0.3 + 0.56 * text.length + 0.15 * wide + 0.45 * square;
}
