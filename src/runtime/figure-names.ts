// From the names in a figure's flags to the keys and indices of one result, and back.
import type { Network } from '../core/network/network';
import { InputError } from '../core/network/notice';
import type { Options } from '../core/options';
import type { Result } from '../core/result';
import { expectedMeasures } from '../present/measures';
import { SAME_SIZE } from '../present/picture/arrangement';
import type { PictureExport } from '../present/picture/requests';
import type { Choice, PictureChoices } from '../present/picture/view';
import { quoted } from '../present/wording';
import { type FigureNames, type NamedFigure } from './figure-flags';
import { anchorsOf, itemsAt } from './queries/panel-anchors';
import { exportedViewOf, pictureChoices } from './queries/picture';

type Use = 'colourBy' | 'sizeBy';

const ATTRIBUTE = 'attribute:';
const MEASURE = 'measure:';
const ID = 'id:';
const MOST_CHOICES_NAMED = 40;

/** Refuses what is sure to be refused after the search. */
export function checkFigure(network: Network, options: Options, figure: NamedFigure): void {
  const { names = {}, picture } = figure;
  nodesNamed(network, figure);
  for (const naming of names.communities ?? []) partsOfNaming(network, naming);
  exportedViewOf({ network }, names);
  const hasFlow = options.truth !== undefined || (picture === 'flow' && network.slices);
  if ((picture === 'flow' || picture === 'comparison') && !hasFlow) {
    const needed = picture === 'flow' ? 'a column of times or of layers, or ' : '';
    const message = `This picture needs ${needed}known groups; name them, or export the map.`;
    throw new InputError({ code: 'no-flow', message });
  }
  const choices = expectedChoices(network, options);
  for (const use of ['colourBy', 'sizeBy'] as const) {
    // How many levels there are is known only after the search.
    if (!(options.levels && /^level ?\d+$/i.test(names[use] ?? '')))
      keyOf(choices, use, names[use]);
  }
}

/** Throws `InputError` for a name that the result does not have. */
export function figureIn(result: Result, { names, ...figure }: NamedFigure): PictureExport {
  if (!names) return figure;
  const choices = (names.colourBy ?? names.sizeBy) ? pictureChoices(result) : undefined;
  const { selection = [], shown = [] } = names.anchors ? itemsAt(result, names.anchors) : {};
  return {
    ...figure,
    slice: names.slice,
    selection,
    view: {
      ...figure.view,
      colourBy: choices && keyOf(choices, 'colourBy', names.colourBy),
      sizeBy: choices && keyOf(choices, 'sizeBy', names.sizeBy),
      labelled: nodesNamed(result.network, { ...figure, names }),
      communities: shown.length > 0 ? shown.map(({ index }) => index) : undefined,
    },
  };
}

/** The result with the names that the figure gives to its communities. */
export function withFigureNames(result: Result, { names = {} }: NamedFigure): Result {
  if (!names.communities) return result;
  const given = new Map<number, string>();
  for (const naming of names.communities) {
    const { node, name } = partsOfNaming(result.network, naming);
    const community = result.partition.community[node];
    const other = given.get(community) ?? name;
    if (other !== name) {
      const message = `${quoted(other)} and ${quoted(name)} would both name community ${result.numbers[community]}; leave out one.`;
      throw new InputError({ code: 'two-names', message });
    }
    given.set(community, name);
  }
  return { ...result, names: new Map([...result.names, ...given]) };
}

/** The reverse. With slices, it lacks the communities that are the usual one of no node. */
export function namingsOf({ names, network, partition, statistics }: Result): string[] {
  return [...names].flatMap(([community, name]) => {
    const hub = statistics.hub[community];
    const node =
      partition.community[hub] === community ? hub : partition.community.indexOf(community);
    return node < 0 ? [] : `${nodeNameOf(network, network.ids[node])}=${name}`;
  });
}

/** A label comes before an id, since a figure shows the labels. */
function nodesCalled({ ids, labels }: Network, name: string): number[] {
  const where = (texts: readonly string[], text: string): number[] => {
    const nodes: number[] = [];
    for (let at = texts.indexOf(text); at >= 0; at = texts.indexOf(text, at + 1)) nodes.push(at);
    return nodes;
  };
  const byId = name.startsWith(ID) ? where(ids, name.slice(ID.length)) : [];
  const found = byId.length > 0 ? byId : where(labels, name);
  return found.length > 0 ? found : where(ids, name);
}

/** The reverse, for one node. */
function nodeNameOf(network: Network, id: string): string {
  return nodesCalled(network, id).every((node) => network.ids[node] === id) ? id : ID + id;
}

/** Both the node and the name may hold an equals sign. */
function partsOfNaming(network: Network, naming: string): { node: number; name: string } {
  for (const { index } of [...naming.matchAll(/=/g)].reverse()) {
    const nodes = nodesCalled(network, naming.slice(0, index));
    if (nodes.length === 1)
      return {
        node: nodes[0],
        name: naming
          .slice(index + 1)
          .replace(/[\s\p{Cc}]+/gu, ' ')
          .trim(),
      };
  }
  const message = `${quoted(naming)} does not begin with the id of a node, or with a label that only one node has.`;
  throw new InputError({ code: 'unknown-node', message });
}

/** The reverse of `figureIn`. It leaves out what the picture passes over, since `gals` would refuse that. */
export function namedFigureOf(result: Result, input: PictureExport): NamedFigure {
  const { slice, view = {}, selection = [], frame, labels, ...print } = input;
  if ((input.picture ?? 'map') !== 'map') return print;
  const { colourBy, sizeBy, labelled, communities = [], slice: shownSlice, ...rest } = view;
  const { ids, slices } = result.network;
  const known = new Set(ids);
  const choices = pictureChoices(result);
  const nameFor = (use: Use, key?: string): string | undefined => {
    const choice = choices[use].slice(1).find((each) => each.key === key);
    return choice && nameOf(choice, choices[use]);
  };
  const shown = communities.map((index) => ({ kind: 'community' as const, index }));
  const names: FigureNames = {
    slice: slices?.names.find((name) => name === (slice ?? shownSlice)),
    colourBy: nameFor('colourBy', colourBy),
    sizeBy: view.picture === 'matrix' ? undefined : nameFor('sizeBy', sizeBy),
    labelled: labelled?.filter((id) => known.has(id)).map((id) => nodeNameOf(result.network, id)),
    anchors: anchorsOf(result, { selection: [...selection], shown }),
  };
  const neighbourhood = known.has(rest.neighbourhood?.id ?? '') ? rest.neighbourhood : undefined;
  return { ...print, frame, labels, view: { ...rest, neighbourhood }, names };
}

/** The ids of the nodes to label. Throws if the figure names any node that the graph lacks. */
function nodesNamed(network: Network, { names, view }: NamedFigure): string[] | undefined {
  const { ids } = network;
  const refusal = (message: string): InputError =>
    new InputError({ code: 'unknown-node', message });
  const { selection = [], shown = [] } = names?.anchors ?? {};
  const inView = [selection, shown, view?.neighbourhood ?? []].flat();
  if (inView.length === 0 && !names?.labelled) return undefined;
  const known = new Set(ids);
  const absent = inView.find(({ id }) => !known.has(id));
  if (absent)
    throw refusal(`The view names the node ${quoted(absent.id)}, which is not in the graph.`);
  return names?.labelled?.flatMap((name) => {
    const found = nodesCalled(network, name).map((node) => ids[node]);
    if (found.length > 0) return found;
    throw refusal(`No node has the id or label ${quoted(name)}, so it cannot be labelled.`);
  });
}

/** The user's own attribute comes before a measure of its name, and both before a title in the panel's menu. */
function keyOf(choices: Pick<PictureChoices, Use>, use: Use, name?: string): string | undefined {
  if (name === undefined) return undefined;
  const find = (among: readonly Choice[]): Choice | undefined =>
    among.find(({ key }) => key === ATTRIBUTE + name) ??
    among.find(({ key }) => key === name || MEASURE + key === name) ??
    among.find(({ title }) => title.toLowerCase() === name.toLowerCase());
  // Without slices, the default size is the degree, which the menu then does not list twice.
  const found = find(choices[use]) ?? (name === 'degree' ? choices[use][0] : undefined);
  if (found) return found.key;
  const names = choices[use].map((choice) => quoted(nameOf(choice, choices[use])));
  const more = names.splice(MOST_CHOICES_NAMED).length;
  const cause = find(choices.colourBy)
    ? `${quoted(name)} is not a number, so it cannot give a size`
    : `There is no ${quoted(name)} to ${use === 'colourBy' ? 'colour' : 'size'} the nodes by`;
  const message = `${cause}; choose one of ${names.join(', ')}${more > 0 ? ` and ${more} more` : ''}.`;
  throw new InputError({ code: 'unknown-variable', message });
}

function nameOf({ key }: Choice, all: readonly Choice[]): string {
  if (key.startsWith(ATTRIBUTE)) return key.slice(ATTRIBUTE.length);
  return all.some((other) => other.key === ATTRIBUTE + key) ? MEASURE + key : key;
}

/** At least the choices that the result will have. */
function expectedChoices(network: Network, options: Options): Pick<PictureChoices, Use> {
  const { ofNodes, ofCommunities } = expectedMeasures(options);
  const isNumber = ({ type }: { type: string }): boolean => type === 'real' || type === 'integer';
  const variables = [
    ...network.attributes.map(({ name, type }) => ({ key: ATTRIBUTE + name, title: name, type })),
    ...ofNodes.filter(({ type }) => type !== 'list'),
    ...ofCommunities.filter(isNumber).map(({ key, title, type }) => ({
      key: `community:${key}`,
      title: `Community: ${title}`,
      type,
    })),
  ];
  const sizes = [
    { key: 'default', title: 'Weighted degree' },
    { key: SAME_SIZE, title: 'The same for all' },
  ];
  return { colourBy: variables, sizeBy: [...sizes, ...variables.filter(isNumber)] };
}
