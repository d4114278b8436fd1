import type { AnalysisKey } from '../../core/analyses/registry';
import type { TruthScores } from '../../core/analyses/types';
import type { Result } from '../../core/result';
import { BOUND, type ReportBound } from './bound';
import { LEVELS } from './levels';
import { OVERLAP } from './overlap';
import type { Presentation, Presenter } from './presenter';
import { SIGNIFICANCE, type ReportSignificance } from './significance';
import { STABILITY, type ReportStability } from './stability';
import { TRUTH, type ReportTruth } from './truth';

/** Every result is compared with the known groups, also one that is not final. */
export type Topic = AnalysisKey | 'truth';

export interface ReportedAnalyses {
  readonly bound?: ReportBound;
  readonly truth?: ReportTruth;
  readonly stability?: ReportStability;
  readonly significance?: ReportSignificance;
}

export interface SummarisedAnalyses {
  readonly truth?: TruthScores;
  /** `isChance` is false also where the test cannot decide. */
  readonly significance?: { readonly isChance: boolean };
  /** `depth` counts the communities as the first level. */
  readonly levels?: { readonly depth: number };
}

type Field<Fields, Key> = Key extends keyof Fields ? Fields[Key] : undefined;

export const PRESENTERS: {
  readonly [Key in Topic]: Presenter<Field<ReportedAnalyses, Key>, Field<SummarisedAnalyses, Key>>;
} = {
  bound: BOUND,
  truth: TRUTH,
  stability: STABILITY,
  significance: SIGNIFICANCE,
  overlap: OVERLAP,
  levels: LEVELS,
};

/** Those in `first` in that order, and then the rest in the order of the registry. */
export function topics(...first: Topic[]): Topic[] {
  return [...new Set([...first, ...(Object.keys(PRESENTERS) as Topic[])])];
}

/** Of the findings that the result has. */
export function presentationsOf(
  result: Result,
  order = topics(),
): (Presentation<unknown, unknown> & { readonly topic: Topic })[] {
  return order.flatMap((topic) => {
    const presentation = PRESENTERS[topic].present(result);
    return presentation ? { ...presentation, topic } : [];
  });
}
