import { edgeCountOf } from '../../core/graph/graph';
import type { Discs } from '../../core/layout/discs';
import type { Network } from '../../core/network/network';
import { InputError } from '../../core/network/notice';
import type { Result } from '../../core/result';
import { neutralOf } from '../../core/result-map';
import { attributeMeasuresOf, communityColumnsOf, nodeMeasuresOf } from '../measures';
import type { PictureContent } from '../picture/content';
import { captionOf, contentOf } from '../picture/result-content';
import type { PictureView } from '../picture/view';
import { objectiveExplanation } from '../result-text';
import { traitSentences } from '../trait-text';
import { counted, countText } from '../wording';
import { packed, PAGE_VERSION, type PageData, type PageVariable } from './data';

/** The browser holds all of it in memory, and paints the map on the page's own thread. */
export const PAGE_LIMITS = { nodes: 500_000, edges: 2_000_000, characters: 100_000_000 };

/** A multiple of 3, so that the pieces of base 64 can be joined. */
const PIECE_LENGTH = 3 << 12;

/** The page's bundled script and style, each with its SHA-256 in base 64. */
export interface PageCode {
  readonly script: string;
  readonly scriptHash: string;
  readonly style: string;
  readonly styleHash: string;
}

export function refuseLargePage(network: Network): void {
  const { ids, labels, attributes, slices } = network;
  const graph = slices?.graph ?? network.graph;
  const { nodes, edges, characters } = PAGE_LIMITS;
  const refuse = (cause: string): never => {
    const message = `${cause}; export a PNG picture, or GEXF for Gephi.`;
    throw new InputError({ code: 'page-limit', message });
  };
  if (graph.nodeCount > nodes || edgeCountOf(graph) > edges) {
    refuse(
      `An HTML page holds at most ${countText(nodes)} nodes and ${countText(edges)} edges, and this network has ${counted(graph.nodeCount, 'node')} and ${counted(edgeCountOf(graph), 'edge')}${slices ? ', counted in each slice' : ''}`,
    );
  }
  let length = 0;
  for (const texts of [ids, labels, ...attributes.map(({ values }) => values)]) {
    for (const text of texts) length += 1 + (text?.length ?? 0);
  }
  if (length > characters) {
    refuse(
      `An HTML page holds at most ${countText(characters)} characters of labels and attributes, and this network has ${countText(length)}`,
    );
  }
}

/**
 * One file that needs nothing else. The user's text is only in the packed data, so none of it can
 * become markup. The policy lets only our own script and style run, and allows no request.
 */
export function pageTexts(data: PageData, code: PageCode): string[] {
  const bytes = packed(data);
  const pieces = Array.from({ length: Math.ceil(bytes.length / PIECE_LENGTH) }, (_, piece) =>
    btoa(String.fromCharCode(...bytes.subarray(piece * PIECE_LENGTH, (piece + 1) * PIECE_LENGTH))),
  );
  const head = `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'sha256-${code.scriptHash}'; style-src 'sha256-${code.styleHash}'; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="GALS Communities">
<title>Communities</title>
<style>${code.style}</style>
</head>
<body>
<p id="waiting">The map is loading. If this text stays, save the file and open it in a browser that runs JavaScript.</p>
<script id="data" type="text/plain" data-version="${PAGE_VERSION}">`;
  return [head, ...pieces, `</script>\n<script>${code.script}</script>\n</body>\n</html>\n`];
}

export function pageDataOf(result: Result, layout: Discs, view: PictureView = {}): PageData {
  const content = contentOf(result);
  const { graph, ids, labels, subCommunities, coordinates } = content;
  const { rowStart, neighbour, weight, outWeight, loop } = graph;
  const forNodes = (valueOf: (node: number) => number): Int32Array =>
    Int32Array.from(ids, (_, node) => valueOf(node));
  const { isUncertain } = content;
  const isNeutralSeen = view.picture === 'neutral' || view.draggedInNeutral !== undefined;
  const neutral = isNeutralSeen ? neutralOf(result).value : undefined;
  return {
    caption: captionOf(result),
    explanation: objectiveExplanation(result),
    // The reader's window has another size, so the page starts with all in view.
    view: { ...view, camera: undefined },
    rows: { rowStart, neighbour, weight, outWeight, loop },
    objective: result.objective,
    ids,
    labels: labels.every((label, node) => label === ids[node]) ? undefined : labels,
    layout: { x: layout.x, y: layout.y, radius: layout.radius },
    neutral: neutral && { x: neutral.x, y: neutral.y },
    seed: result.options.seed,
    coordinates: coordinates && {
      x: Float64Array.from(coordinates.x),
      y: Float64Array.from(coordinates.y),
    },
    variables: variablesOf(result, content),
    communities: communitiesOf(result, content),
    subCommunities: subCommunities && {
      partition: subCommunities.partition,
      names: tabulated(subCommunities.partition.count, subCommunities.nameOf),
    },
    kinds: content.kinds,
    disagreement: content.disagreement,
    uncertain: isUncertain && forNodes((node) => Number(isUncertain(node))),
    overlap: content.overlap && [...content.overlap],
    pinned: content.pinned && [...content.pinned],
    moved: content.moved && [...content.moved],
  };
}

function variablesOf(result: Result, { variables, ids }: PictureContent): PageVariable[] {
  const attributes = new Map(attributeMeasuresOf(result).map(({ key, textOf }) => [key, textOf]));
  const described = nodeMeasuresOf(result).filter(({ describe }) => describe);
  return variables.map(({ key, title, type, valueOf }) => {
    const textOf =
      attributes.get(key) ??
      (type === 'category' ? (node: number): string => String(valueOf(node) ?? '') : undefined);
    const values = textOf
      ? tabulated(ids.length, textOf)
      : Float32Array.from(ids, (_, node) => Number(valueOf(node)));
    const isOnCard = attributes.has(key) || described.some((measure) => measure.key === key);
    return { key, title, type, values, isOnCard };
  });
}

function communitiesOf(result: Result, content: PictureContent): PageData['communities'] {
  const { partition, territories, isUncertainCommunity } = content;
  const { count } = partition;
  // The table's first column has the number and the name.
  const measures = communityColumnsOf(result).filter(
    ({ key }) => key !== 'community' && key !== 'name',
  );
  const hasTraits = measures.some(({ key }) => key === 'trait');
  return {
    partition,
    numbers: Int32Array.from(result.numbers),
    names: tabulated(count, content.nameOf),
    colours: tabulated(count, content.colourOf),
    territories,
    columns: measures.map(({ title, explanation, type, textOf, valueOf }) => ({
      title,
      explanation,
      texts: tabulated(count, textOf),
      amounts: /text|list/.test(type)
        ? undefined
        : Float32Array.from(tabulated(count, valueOf), Number),
    })),
    traits: hasTraits ? tabulated(count, (each) => traitSentences(result, each)) : undefined,
    uncertain:
      isUncertainCommunity && Int32Array.from(tabulated(count, isUncertainCommunity), Number),
  };
}

function tabulated<Value>(length: number, valueOf: (index: number) => Value): Value[] {
  return Array.from({ length }, (_, index) => valueOf(index));
}
