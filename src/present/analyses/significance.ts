import type { Significance, UndecidedReason } from '../../core/analyses/types';
import { decimalText } from '../wording';
import type { Presenter } from './presenter';

export type ReportSignificance = Significance & { readonly verdict: string };

/** Each goes on from "Undecided:" or "because". */
export const UNDECIDED_REASONS: Readonly<Record<UndecidedReason, string>> = {
  dense:
    'almost no edges can be swapped in this graph, so there are no random graphs with the same degrees to compare it with',
  similarities:
    'the weights look like correlations or similarities, which form groups even in random data, so rewired graphs are no fair comparison',
  projection:
    'nodes that share a row form groups even in random data, and the rows cannot be shuffled, since nodes or edges were changed after they were read',
};

export function randomGraphsText({ shuffled }: Significance): string {
  return shuffled ? 'graphs from shuffled rows' : 'random graphs with the same degrees';
}

export const SIGNIFICANCE: Presenter<ReportSignificance, { readonly isChance: boolean }> = {
  explanation:
    'Significance compares Q with that of random graphs in which every node has the same degree.',
  progress: { title: 'Testing significance', undone: 'significance was measured' },
  present: ({ significance, score }) =>
    significance && {
      text: verdictOf(significance),
      summary: { isChance: !significance.significant && !significance.undecided },
      report: () => ({ ...significance, verdict: verdictOf(significance) }),
      method: () => methodOf(significance, score ? 'the groups are' : 'the structure is'),
    },
  noticeOf({ significance, network }, obstacle) {
    if (obstacle) {
      const message = `Significance was not tested, because ${obstacle} have no meaning in a random graph. Remove the ${obstacle} to test it.`;
      const see = [obstacle === 'pins' ? 'pin' : 'pairs'] as const;
      return { severity: 'warning', code: `significance-without-${obstacle}`, message, see };
    }
    if (!significance || significance.shuffled || !network.reading.weighted) return undefined;
    const message =
      "The rewired graphs keep each node's number of edges and each edge's weight, but each node's total weight only roughly.";
    return { severity: 'info', code: 'rewiring-moves-weights', message };
  },
};

function verdictOf(significance: Significance): string {
  const { significant, reason, shuffled, randomMean, observed, scored, z } = significance;
  if (reason === 'similarities')
    return `Undecided: ${UNDECIDED_REASONS[reason]}. Shuffle each variable of the original data, and compare the Q that this gives.`;
  if (reason) return `Undecided: ${UNDECIDED_REASONS[reason]}.`;
  const subject = scored === observed ? 'for these groups' : 'here';
  const figures = `${decimalText(randomMean)} on average, against ${decimalText(observed)} ${subject} (z = ${decimalText(z, 1)})`;
  const doubt =
    scored === undefined
      ? 'these communities may be due to chance'
      : 'these groups are not clearly better than what a search finds by chance';
  const caution = shuffled
    ? ''
    : ' Nearest-neighbour and other spatial graphs pass this test without having communities.';
  const verdict = significant
    ? `Significant: ${randomGraphsText(significance)} reach only ${figures}.${caution}`
    : `Not significant: ${randomGraphsText(significance)} reach ${figures}, so ${doubt}.`;
  return scored === undefined || scored === observed
    ? verdict
    : `${verdict} The groups reach ${decimalText(scored)}, but count only as much as the same short search finds here.`;
}

function methodOf(significance: Significance, subject: string): string {
  const { rewirings, randomMean, randomDeviation, observed, scored, z, reason } = significance;
  if (reason)
    return `A test against degree-preserving rewirings was undecided, because ${UNDECIDED_REASONS[reason]}.`;
  const isOfGroups = scored === observed;
  const outcome = `${subject} ${significance.significant ? '' : 'not '}significant`;
  const samples = significance.shuffled
    ? "projections of shuffled memberships, which kept each row's size and each node's number of rows,"
    : 'degree-preserving rewirings';
  return `With ${isOfGroups ? 'a' : 'the same'} short search, ${rewirings} ${samples} reached a mean Q of ${decimalText(randomMean)} (standard deviation ${decimalText(randomDeviation)}) and the ${isOfGroups ? 'groups' : 'network'} ${decimalText(observed)} (z = ${decimalText(z, 1)}); ${outcome}.`;
}
