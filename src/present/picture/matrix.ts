import { checkpointAt } from '../../core/checkpoint';
import { degreeOf, weightAt } from '../../core/graph/graph';
import { membersOf } from '../../core/graph/partition';
import { singleNodesOf } from '../../core/graph/single-nodes';
import type { Box } from '../../core/layout/discs';
import { counted, weightText } from '../wording';
import { shownNodesOf } from './arrangement';
import type { PictureContent } from './content';
import { regionText, shorten } from './label-text';
import type { FoundItem, PointRequest } from './requests';
import type { PictureItem, PictureView } from './view';

/** The rows or the columns, community by community. */
export interface Axis {
  readonly node: Int32Array;
  /** Each node's row or column, or -1. */
  readonly rank: Int32Array;
  /** The community at place p of `Matrix.communities` has the ranks from `start[p]` up to `start[p + 1]`. */
  readonly start: Int32Array;
  /** The size of a row or column, in units of the layout. */
  readonly unit: number;
}

/** A number of rows and of columns. */
export interface Step {
  readonly rows: number;
  readonly columns: number;
}

/** `row` and `column` count squares. Both sums of weights are at least 0. */
type SquareVisit = (row: number, column: number, positive: number, negative: number) => void;

/** The cells of a two-mode matrix are stretched, so that no side is more than this times the other. */
const LONGEST_SHAPE = 2;
const ROUND_STEPS = [1, 1.5, 2, 3, 4, 5, 6, 8, 10];

/**
 * The adjacency matrix of what a view shows. Communities come by falling size, and their nodes by
 * falling degree. That order does not ask who is joined to whom, so it makes no blocks of its own.
 */
export class Matrix {
  /** Those with a shown node, in their order. Single nodes come last. */
  readonly communities: Int32Array;
  /** The number of shown nodes in each community. */
  readonly sizes: Int32Array;
  readonly isSingle: Uint8Array;
  readonly rows: Axis;
  /** The same object as `rows`, unless rows and columns are the two kinds of node. */
  readonly columns: Axis;
  readonly bounds: Box;
  readonly shownCount: number;
  /** Then a row has the arcs that leave its node. */
  readonly isDirected: boolean;
  private readonly leastWeight: number;

  constructor(
    readonly content: PictureContent,
    view: PictureView,
  ) {
    const { graph, partition } = content;
    const { community, count } = partition;
    const isShown = shownNodesOf(content, view);
    const degree = graph.outDegree.map((_, node) => degreeOf(graph, node));
    const shown = community
      .map((_, node) => node)
      .filter((node) => isShown[node])
      .sort((one, other) => degree[other] - degree[one] || one - other);
    const sizes = (this.sizes = new Int32Array(count));
    for (const node of shown) sizes[community[node]]++;
    const isSingle = (this.isSingle = singleNodesOf(graph, partition));
    this.communities = Int32Array.from(sizes.keys())
      .filter((own) => sizes[own] > 0)
      .sort(
        (one, other) => isSingle[one] - isSingle[other] || sizes[other] - sizes[one] || one - other,
      );
    const place = new Int32Array(count);
    this.communities.forEach((own, at) => (place[own] = at));
    const axisOf = (nodes: Int32Array, across: number): Axis => {
      const { start, node: order } = membersOf({
        community: nodes.map((node) => place[community[node]]),
        count: this.communities.length,
      });
      const node = order.map((at) => nodes[at]);
      const rank = new Int32Array(community.length).fill(-1);
      node.forEach((own, at) => (rank[own] = at));
      return { node, rank, start, unit: Math.max(1, across / LONGEST_SHAPE / (node.length || 1)) };
    };
    const sides = sidesOf(content, shown);
    this.rows = sides ? axisOf(sides[0], sides[1].length) : axisOf(shown, 0);
    this.columns = sides ? axisOf(sides[1], sides[0].length) : this.rows;
    this.bounds = { left: 0, top: 0, width: lengthOf(this.columns), height: lengthOf(this.rows) };
    this.shownCount = shown.length;
    this.isDirected = graph.objective.uses.directed === true;
    this.leastWeight = view.leastWeight ?? 0;
  }

  get isTwoMode(): boolean {
    return this.rows !== this.columns;
  }

  /** Visits each square of `step` cells that holds an edge, in the rows of squares from `first` up to `end`. */
  forEachSquare(step: Step, visit: SquareVisit, first = 0, end = Infinity): void {
    const { length } = this.rows.node;
    const across = Math.ceil(this.columns.node.length / step.columns);
    const [positive, negative] = [new Float64Array(across), new Float64Array(across)];
    const filled = new Int32Array(across);
    let count = 0;
    const add = (column: number, weight: number): void => {
      const at = (column / step.columns) | 0;
      if (positive[at] === 0 && negative[at] === 0) filled[count++] = at;
      if (weight > 0) positive[at] += weight;
      else negative[at] -= weight;
    };
    for (let band = Math.max(0, first); band < end && band * step.rows < length; band++) {
      this.forEachCell(band * step.rows, Math.min(length, (band + 1) * step.rows), add);
      while (count > 0) {
        const at = filled[--count];
        visit(band, at, positive[at], negative[at]);
        positive[at] = negative[at] = 0;
      }
    }
  }

  /** The node of the row at a point. If a row is thinner than `reach`, its community. */
  itemAt({ x, y, reach = 0 }: PointRequest): FoundItem | undefined {
    const { rows, columns, content } = this;
    const [row, column] = [Math.floor(y / rows.unit), Math.floor(x / columns.unit)];
    if (row < 0 || row >= rows.node.length || column < 0 || column >= columns.node.length)
      return undefined;
    const [node, other] = [rows.node[row], columns.node[column]];
    const between = (one: string, two: string): string =>
      `${this.isDirected ? 'From ' : ''}${shorten(one)} ${this.isDirected ? 'to' : 'and'} ${shorten(two)}`;
    if (Math.min(rows.unit, columns.unit) >= reach) {
      let text = 'no edge';
      this.forEachCell(row, row + 1, (at, weight) => {
        if (at === column) text = weight === 1 ? 'an edge' : `weight ${weightText(weight)}`;
      });
      const cell = `${between(content.labels[node], content.labels[other])}: ${text}`;
      return { kind: 'node', index: node, cell };
    }
    const { community } = content.partition;
    const [own, facing] = [community[node], community[other]];
    if (own === facing) return { kind: 'community', index: own };
    const place = this.communities.indexOf(own);
    let edges = 0;
    this.forEachCell(rows.start[place], rows.start[place + 1], (at) => {
      if (community[columns.node[at]] === facing) edges++;
    });
    const [one, two] = [own, facing].map((each) => regionText(content.nameOf(each)));
    return {
      kind: 'community',
      index: own,
      cell: `${between(one, two)}: ${counted(edges, 'edge')}`,
    };
  }

  /** A community's block, or where a node's row or column begins in that. */
  locate({ kind, index }: PictureItem): Box | undefined {
    const { rows, columns } = this;
    const place = this.communities.indexOf(
      kind === 'node' ? this.content.partition.community[index] : index,
    );
    if (place < 0) return undefined;
    if (kind === 'community') return this.blockAt(place);
    if (rows.rank[index] < 0 && columns.rank[index] < 0) return undefined;
    const [top, left] = [rows, columns].map(
      ({ rank, start, unit }) => unit * (rank[index] < 0 ? start[place] : rank[index]),
    );
    return { left, top, width: columns.unit, height: rows.unit };
  }

  /** The cells inside the community at a place of `communities`. */
  blockAt(place: number): Box {
    const [[top, bottom], [left, right]] = [this.rows, this.columns].map(({ start, unit }) => [
      start[place] * unit,
      start[place + 1] * unit,
    ]);
    return { left, top, width: right - left, height: bottom - top };
  }

  /** Visits each shown edge and loop in the rows from `first` up to `end`. */
  private forEachCell(
    first: number,
    end: number,
    visit: (column: number, weight: number) => void,
  ): void {
    const { graph } = this.content;
    const { rowStart, neighbour, loop } = graph;
    const leaving = this.isDirected ? graph.outWeight : undefined;
    const { rank } = this.columns;
    const least = Math.max(this.leastWeight, Number.MIN_VALUE);
    for (let row = first; row < end; row++) {
      checkpointAt(row);
      const node = this.rows.node[row];
      if (Math.abs(loop[node]) >= least && rank[node] >= 0) visit(rank[node], loop[node]);
      for (let entry = rowStart[node]; entry < rowStart[node + 1]; entry++) {
        const weight = leaving ? leaving[entry] : weightAt(graph, entry);
        const column = rank[neighbour[entry]];
        if (column >= 0 && Math.abs(weight) >= least) visit(column, weight);
      }
    }
  }
}

/** In units of the layout. An empty matrix still has a size, so that a camera can fit it. */
export function lengthOf({ node, unit }: Axis): number {
  return Math.max(1, node.length * unit);
}

/** A round number of rows that is at least `smallest` long. All squares then have as many cells. */
export function stepOf({ unit }: Axis, smallest: number): number {
  const least = Math.max(1, Math.ceil(smallest / unit));
  const power = 10 ** Math.floor(Math.log10(least));
  return power * (ROUND_STEPS.find((round) => power * round >= least) ?? 10);
}

/** The nodes of the two kinds, if both are shown and a rectangle has a cell for every edge. */
function sidesOf({ kinds, graph }: PictureContent, shown: Int32Array): Int32Array[] | undefined {
  if (!kinds || graph.objective.uses.directed) return undefined;
  const { rowStart, neighbour, loop } = graph;
  for (const node of shown) {
    if (loop[node] !== 0) return undefined;
    for (let entry = rowStart[node]; entry < rowStart[node + 1]; entry++)
      if (kinds.kind[neighbour[entry]] === kinds.kind[node]) return undefined;
  }
  const sides = [0, 1].map((kind) => shown.filter((node) => kinds.kind[node] === kind));
  return sides.every(({ length }) => length > 0) ? sides : undefined;
}
