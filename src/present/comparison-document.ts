import { version } from '../../package.json';
import { agreementOf, meanAgreementOf } from '../core/analyses/agreement';
import { differencesOf, nodesIn, type Difference } from '../core/analyses/differences';
import type { Agreement, ComparedFile, FileComparison } from '../core/analyses/types';
import type { Notice } from '../core/network/notice';
import { sliceOf } from '../core/slices/slices';
import {
  AGREEMENT_EXPLANATION,
  agreementText,
  COPIES,
  differenceLine,
  differencesText,
  NODES,
  type DifferencesText,
  type SideWords,
} from './differences-text';
import type { Section } from './digest';
import { comparisonFlowOf, type FlowSide } from './flow/comparison-flow';
import { flowSheet } from './flow/figure';
import type { FigureOptions } from './picture/print';
import type { Sheet } from './picture/sheet';
import { sliceTitleOf } from './slice-text';
import { tableOf } from './text-table';
import { counted, countText, sentences } from './wording';

const COMPARISON_VERSION = 1;
const DIFFERENCES_TOLD = 10;

interface Scores extends Agreement {
  /** With slices: the mean of the agreement within each slice. */
  readonly meanOverSlices?: Agreement;
}

/** The document behind `gals compare --json`. Fields may be added, but never renamed. */
export interface ComparisonDocument extends Scores {
  readonly version: typeof COMPARISON_VERSION;
  readonly packageVersion: string;
  /** `groups` counts those that have a node of both files. */
  readonly first: { readonly name: string; readonly groups: number };
  readonly second: { readonly name: string; readonly groups: number };
  /** The nodes that have a group in both files. Only these are compared. */
  readonly nodes: number;
  readonly onlyInFirst: number;
  readonly onlyInSecond: number;
  /** With slices: their names, and the number of copies. All that follows then counts copies. */
  readonly slices?: readonly string[];
  readonly copies?: number;
  readonly disagreeing: number;
  /** The largest first. `merged` has several groups in the first file, and `split` in the second. */
  readonly differences: readonly {
    readonly kind: Difference['kind'];
    readonly first: readonly string[];
    readonly second: readonly string[];
    readonly nodes: readonly { readonly id: string; readonly slice?: string }[];
  }[];
  readonly crossings: readonly {
    readonly first: string;
    readonly second: string;
    readonly nodes: number;
  }[];
  readonly notices: readonly Pick<Notice, 'severity' | 'code' | 'message'>[];
}

function scoresOf(comparison: FileComparison): Scores {
  const { crossings, slices } = comparison;
  const whole = agreementOf(crossings);
  return slices ? { ...whole, meanOverSlices: meanAgreementOf(comparison, slices.start) } : whole;
}

export function comparisonDocumentOf(comparison: FileComparison): ComparisonDocument {
  const { first, second, ids, slices } = comparison;
  const { all, disagreeingNodes } = differencesOf(comparison);
  const nodes = nodesIn(
    comparison,
    all.map(({ disagreeing }) => disagreeing),
  );
  return {
    version: COMPARISON_VERSION,
    packageVersion: version,
    first: { name: first.name, groups: first.groups.length },
    second: { name: second.name, groups: second.groups.length },
    nodes: comparison.nodes,
    onlyInFirst: first.nodesOnlyHere,
    onlyInSecond: second.nodesOnlyHere,
    ...(slices && { slices: slices.names, copies: ids.length }),
    disagreeing: disagreeingNodes,
    ...scoresOf(comparison),
    differences: all.map(({ kind, crossings }, index) => ({
      kind,
      first: [...new Set(crossings.map(({ group }) => first.groups[group]))],
      second: [...new Set(crossings.map(({ community }) => second.groups[community]))],
      nodes: nodes[index].map((node) => ({
        id: ids[node],
        ...(slices && { slice: slices.names[sliceOf(slices, node)] }),
      })),
    })),
    crossings: comparison.crossings.map(({ group, community, nodes: count }) => ({
      first: first.groups[group],
      second: second.groups[community],
      nodes: count,
    })),
    notices: comparison.notices,
  };
}

function comparisonTextOf(comparison: FileComparison): DifferencesText {
  const { first, second, labels, slices } = comparison;
  const wordsFor = ({ groups }: ComparedFile, letter: string): SideWords => ({
    nameOf: (group) => groups[group],
    phrase: (list) => `${letter}'s ${list}`,
  });
  return differencesText(comparison, DIFFERENCES_TOLD, {
    groups: wordsFor(first, 'A'),
    communities: wordsFor(second, 'B'),
    noun: slices ? COPIES : NODES,
    labelOf: (node) =>
      slices
        ? `${labels[node]} in ${sliceTitleOf({ ...slices, source: '' }, sliceOf(slices, node))}`
        : labels[node],
  });
}

/** The comparison as it is printed: the differences first. */
export function comparisonSections(comparison: FileComparison): Section[] {
  const { first, second, slices } = comparison;
  const { headline, differences, untold } = comparisonTextOf(comparison);
  const sideLine = ({ name, groups, nodesOnlyHere }: ComparedFile, letter: string): string =>
    `${letter} is ${name}: ${counted(groups.length, 'group')}${nodesOnlyHere > 0 ? `, without ${counted(nodesOnlyHere, 'node')} that only ${letter} has` : ''}.`;
  const rest = untold > 0 ? [`${countText(untold)} more; --json lists all.`] : [];
  const told = {
    heading: 'Differences:',
    paragraphs: [...differences.map(differenceLine), ...rest],
  };
  return [
    { heading: headline, paragraphs: [sideLine(first, 'A'), sideLine(second, 'B')] },
    ...(differences.length > 0 ? [told] : []),
    {
      heading: 'Agreement:',
      paragraphs: [agreementText(scoresOf(comparison)), AGREEMENT_EXPLANATION],
      table: tableOf(
        comparison.crossings.toSorted((one, other) => other.nodes - one.nodes),
        [
          ['A', 'text', ({ group }) => first.groups[group]],
          ['B', 'text', ({ community }) => second.groups[community]],
          [slices ? 'Copies in both' : 'Nodes in both', 'integer', ({ nodes }) => countText(nodes)],
        ],
      ),
    },
  ];
}

/** The flow from the groups of the first file to those of the second. */
export function comparisonSheetOf(comparison: FileComparison, options: FigureOptions): Sheet {
  const { first, second, crossings, slices } = comparison;
  const [one, other] = [first, second].map(({ name }) => name.replace(/^.*[\\/]/, ''));
  const titles = one === other ? [first.name, second.name] : [one, other];
  const sideOf = ({ groups, unmatched }: ComparedFile, title: string): FlowSide => {
    const names = [...new Set([...groups, ...unmatched.keys()])];
    return {
      title,
      groupOf: (group) => ({ name: names[group] }),
      unmatched: new Map(
        names.flatMap((name, group) => {
          const nodes = unmatched.get(name);
          return nodes ? [[group, nodes]] : [];
        }),
      ),
    };
  };
  const { match } = differencesOf(comparison);
  const cells = crossings.map(({ group, community, nodes }) => ({
    first: group,
    second: community,
    nodes,
    disagrees: match[group] !== community,
  }));
  const flow = comparisonFlowOf(sideOf(first, titles[0]), sideOf(second, titles[1]), cells);
  const caption = [
    `${titles[0]} and ${titles[1]}: ${comparisonTextOf(comparison).headline}`,
    sentences(
      agreementText(scoresOf(comparison)),
      slices && 'Each node counts once in each slice.',
    ),
  ];
  return flowSheet(flow, caption, options);
}
