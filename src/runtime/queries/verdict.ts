import type { Result } from '../../core/result';
import { judge, verdictOn } from '../../core/verdict';
import { figuresOf } from '../../present/analyses/bound';
import type { Sources } from '../../present/command';
import { methodsParagraph } from '../../present/methods-paragraph';
import { verdictParts, type VerdictPart } from '../../present/verdict-text';
import type { QueryTask } from './task';

/** Gives nothing if it is stopped. A second call answers at once. */
export async function verdict(
  result: Result,
  _: undefined,
  task: QueryTask,
): Promise<VerdictPart[] | undefined> {
  const found = await judge(result, (phase) => task.begin(phase));
  return found && verdictParts(result, found);
}

/** With the verdict, if one has been given, and the flags that give its figures again. */
export function methods(result: Result, sources: Sources): string {
  const judged = { ...result, ...verdictOn(result) };
  const options = {
    ...result.options,
    ...(judged.significance && { significance: true }),
    // Short of a proof, the flag works longer than the verdict, and may replace the partition.
    ...(judged.bound &&
      !result.origin &&
      figuresOf(judged, judged.bound).optimal && { bound: true }),
  };
  return methodsParagraph({ ...judged, options }, sources);
}
