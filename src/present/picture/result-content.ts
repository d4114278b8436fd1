import { disagreeingNodesOf } from '../../core/analyses/differences';
import { UNCERTAIN_BELOW } from '../../core/analyses/types';
import { edgeCountOf } from '../../core/graph/graph';
import { communityNameOf, type Result } from '../../core/result';
import { mapOf } from '../../core/result-map';
import { inSlice } from '../../core/slices/in-slice';
import { truthText } from '../analyses/truth';
import type { Measure } from '../measure';
import { attributeMeasuresOf, communityMeasuresOf, nodeMeasuresOf } from '../measures';
import {
  communitiesText,
  methodText,
  modularityText,
  objectiveName,
  sizeText,
} from '../result-text';
import { sliceTitleOf, slicesText } from '../slice-text';
import { summarise } from '../summary';
import { communityColourOf } from '../tags';
import { counted, decimalText, sentences } from '../wording';
import type { PictureContent, SlicesContent, Variable } from './content';

const COORDINATE_NAMES = { x: /^(lon|lng|long|longitude)$/i, y: /^(lat|latitude)$/i };

export function contentOf(result: Result): PictureContent {
  const { network, partition, stability, overlap } = result;
  const { graph, ids, labels } = network;
  const { territories } = mapOf(result);
  return {
    graph,
    ids,
    labels,
    partition,
    nameOf: (community) => communityNameOf(result, community),
    numbers: result.numbers,
    colourOf: (community) => communityColourOf(result, community),
    territories,
    subCommunities: subCommunitiesOf(result),
    variables: variablesOf(result),
    coordinates: network.coordinates ?? geographicCoordinatesOf(result),
    kinds: network.kinds,
    disagreement: disagreementOf(result),
    isUncertain: stability && ((node) => stability.node[node] < UNCERTAIN_BELOW),
    isUncertainCommunity:
      stability && ((community) => stability.community[community] < UNCERTAIN_BELOW),
    overlap,
    pinned: pinnedNodesOf(result),
    moved: result.continuation && new Set(result.continuation.moved),
    slices: slicesOf(result),
  };
}

function slicesOf(result: Result): SlicesContent | undefined {
  const {
    network: { slices },
    copyCommunity,
  } = result;
  if (!slices || !copyCommunity) return undefined;
  return {
    ...slices,
    community: copyCommunity,
    partsOf(index) {
      const own = inSlice(result, index);
      // Attributes keep the values of absent nodes, so that their colours and sizes stay the same.
      const variables = variablesOf(own).map((variable): Variable => {
        if (isAttribute(variable)) return variable;
        return {
          ...variable,
          valueOf: (node) => (own.slice?.isPresent[node] ? variable.valueOf(node) : undefined),
        };
      });
      const { network, partition } = own;
      return { graph: network.graph, partition, variables, disagreement: disagreementOf(own) };
    },
  };
}

export function isAttribute({ key }: Variable): boolean {
  return key.startsWith('attribute:');
}

function disagreementOf(result: Result): PictureContent['disagreement'] {
  const disagrees = disagreeingNodesOf(result);
  const comparedWith = result.truth?.groups.isEarlierResult
    ? 'the earlier result'
    : 'its known group';
  return disagrees && { disagrees, comparedWith };
}

function subCommunitiesOf(result: Result): PictureContent['subCommunities'] {
  const level = result.levels?.at(0);
  if (!level || level.partition.count === result.partition.count) return undefined;
  return { partition: level.partition, nameOf: (part) => result.network.labels[level.hub[part]] };
}

function pinnedNodesOf({ pins }: Result): Set<number> | undefined {
  if (!pins) return undefined;
  const { community } = pins.partition;
  return new Set([...community.keys()].filter((node) => pins.names[community[node]] !== undefined));
}

/**
 * What a figure says about how it came about. The first line is its title. With `isShort`, it does
 * not tell single differences from the known groups.
 */
export function captionOf(result: Result, isShort = false): string[] {
  const summary = summarise(result);
  const { slices } = summary;
  const size =
    sizeText(summary) + (slices ? `, in ${slicesText(slices.kind, slices.names.length)}` : '');
  const truth = isShort && result.truth && truthText(result, result.truth, 0);
  const origin = result.score ? 'A given partition.' : `GALS: ${methodText(summary)}.`;
  return [
    `${communitiesText(summary)}, ${modularityText(summary)}`,
    `${size}. ${origin}${result.state === 'finished' ? '' : ' The run did not finish.'}`,
    ...summary.checks.map(({ topic, text }) =>
      topic === 'truth' && truth ? sentences(truth.headline, truth.scores) : text,
    ),
  ];
}

/** Such as "book 2: 259 nodes, 775 edges, 9 communities, Q = 0.5612 in this slice alone". */
export function sliceCaptionOf(result: Result, index: number): string {
  const { slices } = result.network;
  if (!slices) return '';
  const own = inSlice(result, index);
  const parts = [
    counted(slices.start[index + 1] - slices.start[index], 'node'),
    counted(edgeCountOf(own.network.graph), 'edge'),
    counted(
      own.statistics.size.filter((size) => size > 0).length,
      result.score ? 'group' : 'community',
    ),
    `${objectiveName(own)} = ${decimalText(own.modularity)} in this ${slices.kind === 'time' ? 'slice' : 'layer'} alone`,
  ];
  return `${sliceTitleOf(slices, index)}: ${parts.join(', ')}`;
}

function variablesOf(result: Result): Variable[] {
  const { community } = result.partition;
  const measures = nodeMeasuresOf(result);
  // Gephi writes attributes such as "Degree", which would read the same as our measure in a menu.
  const taken = new Set(['weighted degree', ...measures.map(({ title }) => title.toLowerCase())]);
  const attributes = attributeMeasuresOf(result).map((attribute) =>
    taken.has(attribute.title.toLowerCase())
      ? { ...attribute, title: `${attribute.title} (from the file)` }
      : attribute,
  );
  const ofNodes = [...measures, ...attributes]
    .filter(({ key, type }) => key !== 'community' && type !== 'list')
    .map(variableOf);
  const ofCommunities = communityMeasuresOf(result)
    .map(variableOf)
    .filter(({ type }) => type !== 'category')
    .map(({ key, title, valueOf }): Variable => ({
      key: `community:${key}`,
      title: `Community: ${title.charAt(0).toLowerCase()}${title.slice(1)}`,
      type: 'amount',
      valueOf: (node) => valueOf(community[node]),
    }));
  return [...ofNodes, ...ofCommunities];
}

function variableOf({ key, title, type, valueOf }: Measure): Variable {
  return {
    key,
    title,
    type: type === 'real' ? 'amount' : type === 'integer' ? type : 'category',
    valueOf(index) {
      const value = valueOf(index);
      return typeof value === 'object' ? undefined : value;
    },
  };
}

/** Longitude and latitude, with north at the top and true proportions at the mean latitude. */
function geographicCoordinatesOf({ network }: Result): PictureContent['coordinates'] {
  const [longitude, latitude] = [COORDINATE_NAMES.x, COORDINATE_NAMES.y].map((pattern) => {
    const found = network.attributes.find(
      ({ name, type }) => pattern.test(name) && (type === 'real' || type === 'integer'),
    );
    return found && Float64Array.from(found.values, (value) => (value ? Number(value) : NaN));
  });
  const known = latitude?.filter(Number.isFinite) ?? new Float64Array();
  if (!longitude || !latitude || known.length === 0) return undefined;
  const mean = known.reduce((sum, degrees) => sum + degrees, 0) / known.length;
  const narrowing = Math.max(0.1, Math.cos((mean * Math.PI) / 180));
  return {
    x: longitude.map((degrees) => degrees * narrowing),
    y: latitude.map((degrees) => -degrees),
  };
}
