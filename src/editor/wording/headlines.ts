import type { SessionState } from '../session-api';
import { capitalised, counted, modularityText } from './figures';

export type DoneState = Extract<SessionState, { kind: 'done' }>;

function caveatOf({ summary, stale }: DoneState): string {
  if (stale) return ' (out of date)';
  return summary.state === 'stopped' ? ' (stopped early)' : '';
}

/** Such as "Q = 0.4198, 4 communities". */
export function resultHeadline(state: DoneState): string {
  const communities = counted(state.summary.communityCount, 'community', 'communities');
  return `${capitalised(modularityText(state.summary))}, ${communities}${caveatOf(state)}`;
}

/** Such as `Partition "value": Q = 0.5540, 12 groups`. */
export function scoreHeadline(partitionName: string, state: DoneState): string {
  const groups = counted(state.summary.communityCount, 'group');
  return `Partition "${partitionName}": ${modularityText(state.summary)}, ${groups}${caveatOf(state)}`;
}
