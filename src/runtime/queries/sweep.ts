import { sweepResolutions } from '../../core/analyses/sweep';
import { InputError } from '../../core/network/notice';
import type { Options } from '../../core/options';
import type { KnownResult, Result } from '../../core/result';
import { SWEEP_REFUSAL } from '../../present/slice-refusals';
import { resolutionIn, sweepDocumentOf, type SweepDocument } from '../../present/sweep-document';
import { CallError } from '../calls';
import { saveResult, type SavedResult } from '../saved-result';
import { previousMap } from './picture';
import type { QueryTask } from './task';

/** Gives nothing if it is stopped. A second call answers at once. */
export async function sweep(
  result: Result,
  _: undefined,
  task: QueryTask,
): Promise<SweepDocument | undefined> {
  if (result.isMultislice) throw new InputError(SWEEP_REFUSAL);
  if (!task.state.sweepFor(result)) {
    const steps = await sweepResolutions(result.network.graph, result, task);
    if (steps) task.state.sweep = { origin: result, steps };
  }
  return knownSweep(result, {}, task);
}

export function knownSweep(result: Result, _: object, task: QueryTask): SweepDocument | undefined {
  const known = task.state.sweepFor(result);
  return known && sweepDocumentOf(known.origin, known.steps);
}

/** What a run needs to give a step of the sweep as its result. */
export function sweepStep(
  result: Result,
  index: number,
  task: QueryTask,
): { resolution: Options['resolution']; saved: SavedResult } {
  const known = task.state.sweepFor(result);
  const step = known?.steps[index];
  if (!step) throw new CallError('no-step', 'The sweep has no such step. Run the sweep again.');
  const { origin } = known;
  const { network } = origin;
  if (step.partition === origin.partition)
    return { resolution: origin.options.resolution, saved: saveResult(network, origin) };
  const resolution = resolutionIn(step);
  // Each step continues the first map, so it looks the same on every visit.
  const chosen: KnownResult = {
    partition: step.partition,
    resolution,
    origin: 'sweep',
    previousMap: previousMap(origin),
  };
  return { resolution, saved: saveResult(network, chosen) };
}
