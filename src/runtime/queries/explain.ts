import { findLevels as splitCommunities } from '../../core/analysis/levels';
import type { StoredNames } from '../../core/analysis/names';
import { sweepResolutions, type Step } from '../../core/analysis/sweep';
import { buildResult, earlierOf, rename as renameIn } from '../../core/build-result';
import type { Network } from '../../core/network/network';
import { prepareTraits } from '../../core/on-demand';
import type { Result } from '../../core/result';
import {
  communityCard as cardOf,
  edgesBetween,
  type CommunityCard,
} from '../../present/community-card';
import { subCommunitiesAt } from '../../present/level-text';
import { methodsParagraph } from '../../present/methods-paragraph';
import { summarise, type Summary } from '../../present/summary';
import { resolutionIn, sweepDocumentOf, type SweepDocument } from '../../present/sweep-document';
import { CallError } from '../calls';
import { communityTable, nodeTable } from './tables';
import type { QueryTask } from './task';

/** By network, since showing a step replaces the result and must not change the sweep. */
const sweeps = new WeakMap<Network, { readonly origin: Result; readonly steps: readonly Step[] }>();

/** The search would replace the result again, and the change would be lost. */
function requireEnded({ state }: Result): void {
  if (state === 'running')
    throw new CallError('still-running', 'The search is still running. Wait for it, or stop it.');
}

/** The first card of a large network takes long. Gives nothing if it is stopped. */
async function communityCard(
  result: Result,
  community: number,
  task: QueryTask,
): Promise<CommunityCard | undefined> {
  return (await prepareTraits(result, task)) ? cardOf(result, community) : undefined;
}

/** An empty name removes the user's name. The caller stores `names`, and passes it in `earlier`. */
function rename(
  result: Result,
  { community, name }: { readonly community: number; readonly name: string },
  task: QueryTask,
): { summary: Summary; names: StoredNames } {
  requireEnded(result);
  const latest = task.latest();
  if (latest.partition !== result.partition || !(community in result.numbers))
    throw new CallError('no-community', 'This community is no longer in the result.');
  const { renamed, names } = renameIn(latest, community, name);
  task.replace(renamed);
  return { summary: summarise(renamed), names };
}

/** Adds levels to the result. Gives nothing if it is stopped, or if the partition was replaced. */
async function findLevels(
  result: Result,
  depth: number,
  task: QueryTask,
): Promise<Summary | undefined> {
  requireEnded(result);
  const { network, partition, options, levels: known } = result;
  const wanted = { depth: Math.max(depth, (known?.length ?? 0) + 1), seed: options.seed, known };
  const levels = await splitCommunities(network.graph, partition, wanted, task);
  const latest = task.latest();
  if (!levels || latest.partition !== partition) return undefined;
  const next = {
    ...latest,
    levels,
    options: { ...latest.options, levels: wanted.depth },
    omissions: latest.omissions?.filter(({ analysis }) => analysis !== 'levels'),
  };
  task.replace(next);
  return summarise(next);
}

/** Gives nothing if it is stopped. A second call answers at once. */
async function sweep(
  result: Result,
  _: undefined,
  task: QueryTask,
): Promise<SweepDocument | undefined> {
  requireEnded(result);
  const { network } = result;
  const origin = sweeps.get(network)?.origin ?? result;
  const steps = sweeps.get(network)?.steps ?? (await sweepResolutions(network.graph, result, task));
  if (!steps) return undefined;
  sweeps.set(network, { origin, steps });
  return sweepDocumentOf(origin, steps);
}

/** Makes a step of the sweep the result, without a search. Checks of the old partition are dropped. */
function showStep(result: Result, index: number, task: QueryTask): Summary {
  const found = sweeps.get(result.network);
  const step = found?.steps[index];
  if (!step) throw new CallError('no-step', 'The sweep has no such step. Run the sweep again.');
  const { origin } = found;
  const latest = task.latest();
  const resolution = resolutionIn(step);
  const unchecked = { overlap: false, stability: false, significance: false, levels: undefined };
  const context = {
    ...origin,
    resolution,
    options: { ...origin.options, ...unchecked, resolution },
    estimate: undefined,
    // Colours come from the first result each time, so a step looks the same on every visit.
    earlier: { ...earlierOf(origin), names: latest.earlier?.names },
  };
  const built = buildResult(context, step.partition);
  const next: Result =
    step.partition === origin.partition
      ? { ...origin, names: built.names, earlier: built.earlier }
      : { ...built, state: 'finished', fromSweep: true };
  task.replace(next);
  return summarise(next);
}

export const explainQueries = {
  communityTable,
  nodeTable,
  communityCard,
  edgesBetween,
  rename,
  findLevels,
  subCommunities: subCommunitiesAt,
  sweep,
  showStep,
  methods: methodsParagraph,
};
