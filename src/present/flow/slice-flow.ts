import type { Result } from '../../core/result';
import { copiesOf } from '../../core/slices/slices';
import { regionText } from '../picture/label-text';
import { sliceTitleOf } from '../slice-text';
import { tagOf } from '../tags';
import { ABSENT, OUTSIDE, type Flow, type FlowBand, type FlowGroup } from './flow';
import { flowOf, type FlowLimits } from './gather';

export interface SliceFlowRequest extends FlowLimits {
  readonly mostColumns?: number;
  /** A slice. The columns are then the slices around it, and else spread over all. */
  readonly around?: number;
}

/** Takes a node with its groups in two columns that follow each other. */
type StepVisitor = (node: number, from: number, to: number) => void;

const MOST_COLUMNS = 24;

/** The flow of a result with slices. */
export function sliceFlowOf(result: Result, request: SliceFlowRequest = {}): Flow {
  const { kind = 'time', names = [], source = '' } = result.network.slices ?? {};
  const shown = shownSlicesOf(names.length, request);
  const keys = result.partition.count - ABSENT;
  const bands = shown.slice(1).flatMap((right, column) => {
    const tally = new Map<number, number>();
    visitSteps(result, shown[column], right, (_, from, to) => {
      const key = (from - ABSENT) * keys + to - ABSENT;
      tally.set(key, (tally.get(key) ?? 0) + 1);
    });
    return Array.from(tally, ([key, nodes]): FlowBand => {
      const [from, to] = [Math.floor(key / keys) + ABSENT, (key % keys) + ABSENT];
      return { column, from, to, nodes, isChange: from !== to && from >= 0 && to >= 0 };
    });
  });
  const flow = flowOf(
    {
      kind,
      columns: shown.map((slice) => ({ name: sliceTitleOf({ names, source }, slice), slice })),
      bands,
      groupOf: (community) => flowGroupOf(result, community),
    },
    request,
  );
  return shown.length < names.length ? { ...flow, allSlices: names.length } : flow;
}

export function flowGroupOf(result: Result, community: number): FlowGroup {
  const { name, number, colour } = tagOf(result, community);
  return { name: regionText(name), number, colour };
}

/** Spread over all, the step is the same throughout, so that no band seems to hold more change. */
export function shownSlicesOf(
  count: number,
  { mostColumns = MOST_COLUMNS, around }: SliceFlowRequest,
): number[] {
  const most = Math.min(count, mostColumns);
  const step = around === undefined ? Math.ceil((count - 1) / (most - 1)) : 1;
  const first = Math.max(0, Math.min(count - most, (around ?? 0) - (most >> 1)));
  const length = Math.min(most, Math.ceil((count - 1) / step) + 1);
  return Array.from({ length }, (_, column) => Math.min(count - 1, first + column * step));
}

/** Visits each node that is in either of two slices. */
export function visitSteps(result: Result, left: number, right: number, visit: StepVisitor): void {
  const { network, copyCommunity } = result;
  const { slices, ids } = network;
  if (!slices || !copyCommunity) return;
  const { start, node: nodeOf } = slices;
  const copies = copiesOf(slices, ids.length);
  const absent = slices.kind === 'time' ? ABSENT : OUTSIDE;
  let [one, other] = [start[left], start[right]];
  while (one < start[left + 1] || other < start[right + 1]) {
    const leftNode = one < start[left + 1] ? nodeOf[one] : ids.length;
    const rightNode = other < start[right + 1] ? nodeOf[other] : ids.length;
    if (leftNode === rightNode) visit(leftNode, copyCommunity[one++], copyCommunity[other++]);
    else if (leftNode < rightNode) {
      const comesBack = copies.node[copies.start[leftNode + 1] - 1] >= start[right];
      visit(leftNode, copyCommunity[one++], comesBack ? absent : OUTSIDE);
    } else {
      const wasThere = copies.node[copies.start[rightNode]] < start[left];
      visit(rightNode, wasThere ? absent : OUTSIDE, copyCommunity[other++]);
    }
  }
}
