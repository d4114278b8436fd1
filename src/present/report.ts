import { version } from '../../package.json';
import type { ResolutionEstimate } from '../core/analyses/types';
import type { Role } from '../core/analyses/roles';
import type { Notice, Remedy } from '../core/network/notice';
import type { Options } from '../core/options';
import type { Result } from '../core/result';
import { eventsOf, type SliceEvent } from '../core/slices/events';
import { sliceSummaries, type SliceSummary } from '../core/slices/slice-statistics';
import { copiesOf, sliceOf } from '../core/slices/slices';
import { presentationsOf, type ReportedAnalyses } from './analyses/registry';
import { noticeWithFlags } from './flags';
import { nodePathOf, reportedSplits, type ReportSplit } from './level-text';
import type { Measure } from './measure';
import { communityMeasuresOf, nodeMeasuresOf } from './measures';
import { summarise, type Outcome, type Summary } from './summary';
import { reportedTraits, type ReportTrait } from './trait-text';

const REPORT_VERSION = 1;

export interface ReportCommunity {
  readonly id: number;
  readonly name: string;
  /** When scoring: what the user's data calls this community. */
  readonly group?: string;
  readonly size: number;
  readonly insideEdges: number;
  readonly outsideEdges: number;
  /** Signed graphs have none. */
  readonly conductance?: number;
  readonly modularity: number;
  readonly confidence?: number;
  /** With `describe`. Strongest first. */
  readonly traits?: readonly ReportTrait[];
}

export interface ReportNode {
  readonly id: string;
  readonly label: string;
  /** With slices: the one in which the node is most often. */
  readonly community: number;
  /** With slices: its community in each, or null where it has no edge. */
  readonly communities?: readonly (number | null)[];
  readonly group?: string;
  readonly alsoIn?: readonly number[];
  readonly confidence?: number;
  /** With `start`: the node's group there, if it has moved. */
  readonly movedFrom?: string;
  /** With `roles`: Guimerà and Amaral's P and z, and the role that they give. */
  readonly participation?: number;
  readonly withinDegree?: number;
  readonly role?: Role;
  /** With `levels`: the community, then the sub-community, and so on. */
  readonly path?: readonly number[];
}

export interface ReportEvent {
  /** The name of the first slice in which the change shows. */
  readonly slice: string;
  readonly kind: SliceEvent['kind'];
  /** The ids of the communities before and after. One that goes on is first in both. */
  readonly from: readonly number[];
  readonly to: readonly number[];
}

export interface ReportNotice extends Pick<Notice, 'severity' | 'code' | 'message' | 'file'> {
  readonly line?: number;
  readonly remedies?: readonly Remedy[];
}

/** The document behind `--json` and the JSON export. Fields may be added, but never renamed. */
export interface Report extends Outcome, ReportedAnalyses {
  readonly version: typeof REPORT_VERSION;
  /** The same seed gives the same result within one version of the package. */
  readonly packageVersion: string;
  readonly options: Omit<Options, 'threads'>;
  /** Present when the run was cut short, so that its options do not repeat it. */
  readonly stopped?: true;
  /** Present when the partition is a step of a sweep, so that its options may not repeat it. */
  readonly fromSweep?: true;
  /** Set when the user merged or split communities after the last search. */
  readonly edited?: true;
  readonly resolutionEstimate?: ResolutionEstimate;
  /** With slices: the value used. */
  readonly coupling?: number;
  readonly slices?: readonly SliceSummary[];
  /** With `time`. */
  readonly events?: readonly ReportEvent[];
  readonly communities: readonly ReportCommunity[];
  readonly splits?: readonly ReportSplit[];
  readonly nodes: readonly ReportNode[];
  readonly moves?: readonly { readonly node: string; readonly to: number; readonly gain: number }[];
  readonly disconnected?: readonly { readonly community: number; readonly pieces: number }[];
  readonly notices: readonly ReportNotice[];
}

/** A report whose long lists are made item by item. */
type LazyReport = {
  [Key in keyof Report]: NonNullable<Report[Key]> extends readonly (infer Item)[]
    ? Iterable<Item>
    : Report[Key];
};

const PIECE_LENGTH = 1000;

/** The report's fields in their order. A long list comes in several pieces with the same key. */
export function* reportPieces(
  result: Result,
  replaced: { nodes?: Iterable<string> } = {},
): Generator<[key: keyof Report, piece: unknown]> {
  const report = { ...lazyReportOf(result), ...replaced };
  for (const [key, value] of Object.entries(report) as [keyof Report, unknown][]) {
    if (isList(value)) {
      const items: unknown[] = [];
      for (const item of value) {
        if (items.length === PIECE_LENGTH) yield [key, items.splice(0)];
        items.push(item);
      }
      yield [key, items];
    } else if (value !== undefined) yield [key, value];
  }
}

/** The report as JSON, in pieces. Each item of a list has one line, which is readable and compact. */
export function* reportChunks(result: Result): Generator<string> {
  let [lastKey, closing] = ['', ''];
  const nodes = itemsOf(result.network.ids.length, nodeWriterOf(result));
  for (const [key, piece] of reportPieces(result, { nodes })) {
    const field = `${closing}${lastKey ? ',' : '{'}\n  "${key}": `;
    const items: unknown[] = Array.isArray(piece) ? piece : [];
    const texts = key === 'nodes' ? items : items.map((item) => JSON.stringify(item));
    const lines = texts.length > 0 ? `\n    ${texts.join(',\n    ')}` : '';
    if (key === lastKey) yield `,${lines}`;
    else yield field + (lines ? `[${lines}` : JSON.stringify(piece));
    [lastKey, closing] = [key, lines && '\n  ]'];
  }
  yield `${closing}\n}\n`;
}

/** The fields that the report and the sweep's document share. */
export function reportHeadOf(
  summary: Summary,
): Pick<Report, 'version' | 'packageVersion' | 'graph' | 'options' | 'objective' | 'notices'> {
  const options = { ...summary.options };
  delete options.threads;
  return {
    version: REPORT_VERSION,
    packageVersion: version,
    graph: summary.graph,
    options,
    objective: summary.objective,
    notices: summary.notices.map(reportedNotice),
  };
}

function lazyReportOf(result: Result): LazyReport {
  const { network, options, partition, numbers, levels, score } = result;
  const { ids, labels, slices } = network;
  const reportedEvent = ({ slice, kind, from, to }: SliceEvent): ReportEvent => ({
    slice: slices?.names[slice] ?? '',
    kind,
    from: from.map((community) => numbers[community]),
    to: to.map((community) => numbers[community]),
  });
  const moves = score?.moves;
  const summary = summarise(result);
  const { notices, ...head } = reportHeadOf(summary);
  const [communityMeasures, nodeMeasures] = [communityMeasuresOf(result), nodeFieldsOf(result)];
  return {
    ...head,
    modularity: summary.modularity,
    resolution: summary.resolution,
    modularityAtResolution: summary.modularityAtResolution,
    stopped: result.state === 'finished' ? undefined : true,
    fromSweep: result.origin === 'sweep' || undefined,
    edited: result.origin === 'edit' || undefined,
    constraints: summary.constraints,
    start: summary.start,
    resolutionEstimate: result.estimate,
    ...Object.fromEntries(presentationsOf(result).map((each) => [each.topic, each.report?.()])),
    coupling: summary.slices?.coupling,
    slices: slices && sliceSummaries(result),
    events: slices?.kind === 'time' ? eventsOf(result).map(reportedEvent) : undefined,
    communities: itemsOf(partition.count, (community) => ({
      ...measuredFields<ReportCommunity>(communityMeasures, community),
      traits: options.describe ? reportedTraits(result, community) : undefined,
    })),
    splits: levels && reportedSplits(result),
    nodes: itemsOf(ids.length, (node) => ({
      id: ids[node],
      label: labels[node],
      ...measuredFields<Omit<ReportNode, 'id' | 'label'>>(nodeMeasures, node),
    })),
    moves:
      moves &&
      itemsOf(moves.length, (at) => {
        const { node, to, gain } = moves[at];
        return { node: ids[node], to: numbers[to], gain };
      }),
    disconnected: score?.disconnected?.map(({ community, pieces }) => ({
      community: numbers[community],
      pieces,
    })),
    notices,
  };
}

function* itemsOf<Item>(count: number, itemAt: (index: number) => Item): Generator<Item> {
  for (let index = 0; index < count; index++) yield itemAt(index);
}

interface Field extends Pick<Measure, 'field'> {
  readonly valueOf: (index: number) => unknown;
}

function nodeFieldsOf(result: Result): Field[] {
  const { network, copyCommunity, numbers, levels } = result;
  const { slices, ids } = network;
  const fields: Field[] = nodeMeasuresOf(result);
  if (levels)
    fields.push({ field: 'path', valueOf: (node) => nodePathOf(result, node, levels.length - 1) });
  if (slices && copyCommunity) {
    const valueOf = (node: number): ReportNode['communities'] => {
      const communities = new Array<number | null>(slices.names.length).fill(null);
      for (const copy of copiesOf(slices, ids.length).nodesOf(node))
        communities[sliceOf(slices, copy)] = numbers[copyCommunity[copy]];
      return communities;
    };
    fields.push({ field: 'communities', valueOf });
  }
  return fields;
}

/** Gives a `ReportNode` as JSON. On a large graph that is quicker than an object and `JSON.stringify`. */
function nodeWriterOf(result: Result): (node: number) => string {
  const { ids, labels } = result.network;
  const fields = nodeFieldsOf(result).flatMap(({ field, valueOf }) =>
    field ? { opening: `,"${field}":`, valueOf } : [],
  );
  return (node) => {
    const id = jsonOf(ids[node]);
    let text = `{"id":${id},"label":${labels[node] === ids[node] ? id : jsonOf(labels[node])}`;
    for (const { opening, valueOf } of fields) {
      const value = valueOf(node);
      if (value !== undefined) text += opening + jsonOf(value);
    }
    return `${text}}`;
  };
}

/** ASCII in which JSON escapes nothing. */
const UNESCAPED = /^[ !#-[\]-~]*$/;

function jsonOf(value: unknown): string {
  if (typeof value === 'number' && Number.isFinite(value)) return String(value);
  return typeof value === 'string' && UNESCAPED.test(value) ? `"${value}"` : JSON.stringify(value);
}

function measuredFields<Fields>(measures: readonly Field[], index: number): Fields {
  const fields: Record<string, unknown> = {};
  for (const { field, valueOf } of measures) if (field) fields[field] = valueOf(index);
  return fields as Fields;
}

function reportedNotice(notice: Notice): ReportNotice {
  const { severity, code, file, range, remedies } = notice;
  const line = range && range.start.line + 1;
  return { severity, code, file, line, message: noticeWithFlags(notice), remedies };
}

function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}
