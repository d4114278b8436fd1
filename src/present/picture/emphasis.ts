import { weightAt } from '../../core/graph/graph';
import { marked, membersAmong, type PictureContent } from './content';
import type { PictureItem } from './view';

export const DIMMED = 0;
const USUAL = 1;
export const STRONG = 2;

/** What a selection brings out: nodes with their neighbours and edges, and whole communities. */
export class Emphasis {
  /** For each node. A selected node is strong. */
  readonly node: Uint8Array;
  readonly selectedNodes: readonly number[];
  /** Whether anything that the view shows is selected. */
  readonly hasSelection: boolean;
  /** For each community. */
  readonly isSelected: Uint8Array;
  private readonly community: Int32Array;

  constructor(
    content: PictureContent,
    selection: readonly PictureItem[],
    isShown: Uint8Array,
    leastWeight: number,
  ) {
    const { graph, partition } = content;
    const indicesOf = (wanted: PictureItem['kind']): number[] =>
      selection.filter(({ kind }) => kind === wanted).map(({ index }) => index);
    this.community = partition.community;
    this.isSelected = marked(partition, indicesOf('community'));
    this.selectedNodes = indicesOf('node').filter((node) => isShown[node]);
    this.node = this.isSelected.includes(1)
      ? membersAmong(content, indicesOf('community')).map((bit, node) => bit & isShown[node])
      : new Uint8Array(isShown.length);
    for (const node of this.selectedNodes) {
      for (let entry = graph.rowStart[node]; entry < graph.rowStart[node + 1]; entry++) {
        if (Math.abs(weightAt(graph, entry)) >= leastWeight)
          this.node[graph.neighbour[entry]] = USUAL;
      }
    }
    for (const node of this.selectedNodes) this.node[node] = STRONG;
    this.hasSelection = this.selectedNodes.length > 0 || this.node.includes(USUAL);
    if (!this.hasSelection) this.node.fill(USUAL);
  }

  /** The edges of a selected node are strong, and so are those between two selected communities. */
  ofEdge(one: number, other: number): number {
    const { node, community, isSelected } = this;
    if (!this.hasSelection) return USUAL;
    if (node[one] === STRONG || node[other] === STRONG) return STRONG;
    if (node[one] === DIMMED || node[other] === DIMMED) return DIMMED;
    if (!isSelected[community[one]] || !isSelected[community[other]])
      return this.selectedNodes.length > 0 ? DIMMED : USUAL;
    return community[one] === community[other] ? USUAL : STRONG;
  }
}
