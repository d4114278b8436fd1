import { groupsOf } from '../core/analyses/groups';
import type { Groups } from '../core/analyses/types';
import type { Input, Network } from '../core/network/network';
import { InputError, type Notice } from '../core/network/notice';
import type { Options } from '../core/options';
import type { RunContext } from '../core/result';
import { conflictIn } from '../core/search/constraints/constraints';
import { classicLimit } from '../core/search/methods/choose';
import type { Constraints } from '../core/search/plan';
import { readPairs, type StatedPair } from '../formats/groups/read-pairs';
import { classicRefusal, conflictRefusal } from '../present/constraints-text';
import { counted, listed, quoted } from '../present/wording';
import { checkFigure } from './figure-names';
import { findGroups, type Use } from './find-groups';
import { pairsInForce } from './pairs-in-force';
import type { FileSource, RunRequest } from './request';

/**
 * Reads the groups and pairs that a request names, and checks its constraints, so that a mistake in either
 * shows before the search. `given` is the partition to score.
 */
export async function contextOf(
  network: Network,
  request: RunRequest,
  load: (file: FileSource) => Promise<Input>,
): Promise<{ context: RunContext; given?: Groups }> {
  const { options, files = {}, score, names: storedNames } = request;
  const { pins: panelPins = {}, pairs: panelPairs = [] } = request;
  if (request.figure) checkFigure(network, options, request.figure);
  const notices = [...network.notices, ...(request.notices ?? [])];
  const find = async (use: Use, name?: string, file?: FileSource): Promise<Groups | undefined> =>
    name === undefined
      ? undefined
      : findGroups(network, use, name, file && (() => load(file)), notices);

  const { earlierResult } = request;
  const knownGroups = earlierResult
    ? await find('earlier', earlierResult.name, earlierResult)
    : await find('truth', options.truth, files.truth);
  const resolution = options.resolution === 'auto' ? 1 : options.resolution;
  const context = { network, options, notices, resolution, knownGroups, storedNames };
  if (score) return { context, given: await find('partition', score.partition, score.file) };

  const start = await find('start', options.start, files.start);
  const optionPins = await find('pin', options.pin, files.pin);
  const pins = withPanelPins(network, optionPins, panelPins);
  const ofFile = await findPairs(network, options.pairs, files.pairs, load);
  notices.push(...ofFile.notices, ...absentNodeNotices(network, request));
  const { pairs, hasPanelPairs } = pairsInForce(network.ids, ofFile.pairs, panelPairs);
  const constraints = checkedConstraints(network, options, pins, pairs, files.pairs?.name);
  const hasPanelPins = pins !== undefined && Object.keys(panelPins).length > 0;
  return {
    context: { ...context, start, pins, optionPins, hasPanelPins, hasPanelPairs, constraints },
  };
}

async function findPairs(
  { ids, labels, leftOut }: Network,
  name: string | undefined,
  file: FileSource | undefined,
  load: (file: FileSource) => Promise<Input>,
): Promise<{ pairs: StatedPair[]; notices: Notice[] }> {
  if (name === undefined) return { pairs: [], notices: [] };
  if (file) return readPairs(await load(file), ids, labels, leftOut);
  const message = `The file of pairs "${name}" was not found; choose another file, or none.`;
  throw new InputError({ code: 'unreadable', message, see: ['pairs'] });
}

/** Pins and pairs from the panel outlive an edit or a filter that removes their nodes. */
function absentNodeNotices({ ids }: Network, { pins = {}, pairs = [] }: RunRequest): Notice[] {
  const absent = new Set([
    ...Object.keys(pins).filter((id) => pins[id] !== ''),
    ...pairs.flatMap(({ nodes, relation }) => (relation === 'free' ? [] : nodes)),
  ]);
  if (absent.size > 0) for (const id of ids) absent.delete(id);
  if (absent.size === 0) return [];
  const message = `Pins and pairs of ${counted(absent.size, 'node')} are kept but not used, because the graph does not have ${listed([...absent].map((id) => quoted(id)))}.`;
  return [{ severity: 'info', code: 'absent-pinned-nodes', message }];
}

/** Nothing if no node is pinned. A pin on a node that the file no longer has is passed over. */
function withPanelPins(
  { ids }: Network,
  fromOption: Groups | undefined,
  panelPins: NonNullable<RunRequest['pins']>,
): Groups | undefined {
  const changed = new Map(Object.entries(panelPins));
  if (changed.size === 0) return fromOption;
  const pins = groupsOf(
    ids.map(
      (id, node) => changed.get(id) ?? fromOption?.names[fromOption.partition.community[node]],
    ),
  );
  return pins.nodesWithoutGroup < ids.length ? pins : undefined;
}

function checkedConstraints(
  { graph, labels }: Network,
  options: Options,
  pins: Groups | undefined,
  stated: readonly StatedPair[],
  pairsFile?: string,
): Constraints | undefined {
  const { method, communities, minSize, maxSize } = options;
  const pinNames: string[] = [];
  const numberOf = pins?.names.map((name) => (name === undefined ? -1 : pinNames.push(name) - 1));
  const pinned = numberOf && pins?.partition.community.map((group) => numberOf[group]);
  const rows = new Map(stated.map(({ range, ...pair }) => [pair, range]));
  const pairs = rows.size > 0 ? [...rows.keys()] : undefined;
  const isFree = (communities ?? minSize ?? maxSize ?? pinned ?? pairs) === undefined;
  const constraints = isFree ? undefined : { communities, minSize, maxSize, pins: pinned, pairs };

  const limit = classicLimit(graph, { method, constraints });
  if (limit) throw new InputError(classicRefusal(limit));
  const conflict = constraints && conflictIn(constraints, graph.nodeCount);
  if (!conflict) return constraints;
  const names = { nodes: labels, pins: pinNames, pairsFile, rows };
  throw new InputError(conflictRefusal(conflict, options, names));
}
