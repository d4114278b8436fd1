import { weightAt } from '../../core/graph/graph';
import { overlap } from '../../core/layout/discs';
import { USUAL_RADIUS } from '../../core/layout/nodes';
import { partIn } from './clip';
import type { NamedPartition } from './content';
import { arcOf, NEGATIVE_COLOUR } from './drawing';
import { DIMMED, STRONG } from './emphasis';
import { mapLegendOf, type DrawnEdges } from './legend';
import { edgeColourOf, edgeWidthsOf, paint } from './painter';
import { blend, GREY } from './palette';
import type { ProjectedMap } from './projected-map';
import { REGION_MARGIN, type Regions } from './regions';
import type {
  Amount,
  Budget,
  Point,
  Region,
  RegionName,
  Scene,
  SceneEdge,
  SceneNode,
} from './scene';

/** Sizes on screen, in pixels. */
const SMALLEST_REGION = 12;
const SMALLEST_SUB_REGION = 22;
const SMALLEST_LISTED_RADIUS = 2.6;
/** A figure keeps smaller nodes as shapes, which stay sharp and which its labels avoid. */
const SMALLEST_IN_FIGURE = 1.2;
const MOST_REGIONS = 400;
const MOST_REGION_NAMES = 80;
const MOST_ISLANDS = 2000;
const SHADE = 0.12;
/** In a figure: the most that edges of one kind may darken the map on average, and the least opacity. */
const INK = { inside: 0.1, between: 0.055 };
const FAINTEST_EDGE = 0.025;

/** Lists every node and edge if the budget allows, or else those in the frame, or else paints them. */
export function mapSceneOf(map: ProjectedMap, budget: Budget): Scene {
  const { arrangement, request, camera, fitted, content } = map;
  const { regions, regionNames } = regionsOf(map);
  const common = {
    kind: arrangement.isNeutral ? 'neutral' : 'map',
    frame: request.frame,
    camera,
    fitted,
    shownCount: arrangement.order.length,
    regionNames,
  } as const;
  const whole = listElements(map, arrangement.order, arrangement.isShown, budget.whole);
  const listed = whole ?? listElements(map, map.visible, map.isVisible, budget.part);
  if (listed) {
    const { nodes, edges, edgeWidthOf } = listed;
    const legend = mapLegendOf(map, { isWhole: whole !== undefined, edgeWidthOf });
    return { ...common, nodes, edges, regions, legend };
  }

  const leastRadius = request.figure ? SMALLEST_IN_FIGURE : SMALLEST_LISTED_RADIUS;
  const important = importantNodesOf(map, budget.nodesOverBitmap, leastRadius);
  const isListed = new Uint8Array(content.graph.nodeCount);
  for (const node of important) isListed[node] = 1;
  const painting = paint(map, regions, isListed, budget.paintedEdges);
  return {
    ...common,
    bitmap: painting.bitmap,
    regions: [],
    nodes: important.map((node) => map.sceneNodeOf(node, leastRadius)),
    edges: [],
    legend: mapLegendOf(map, painting),
  };
}

/** The nodes in `order` with all their edges, and the other ends of those. Nothing if they are too many. */
function listElements(
  map: ProjectedMap,
  order: Int32Array,
  isIn: Uint8Array,
  budget: Amount,
): ({ nodes: SceneNode[]; edges: SceneEdge[] } & Pick<DrawnEdges, 'edgeWidthOf'>) | undefined {
  if (order.length > budget.nodes) return undefined;
  const { graph, partition } = map.content;
  const indexOf = new Map(Array.from(order, (node, index) => [node, index]));
  const found: { node: number; other: number; entry: number }[] = [];
  map.forEachEdge(isIn, (node, other, entry) => {
    if (found.length > budget.edges) return;
    found.push({ node, other, entry });
    if (!indexOf.has(other)) indexOf.set(other, indexOf.size);
  });
  if (found.length > budget.edges || indexOf.size > budget.nodes) return undefined;

  const { theme } = map.request;
  const isInside = ({ node, other }: (typeof found)[number]): boolean =>
    map.arrangement.isNeutral || partition.community[node] === partition.community[other];
  const mean = found.reduce(
    (sum, { entry }) => sum + Math.abs(weightAt(graph, entry)) / found.length,
    0,
  );
  const usualWidth = Math.min(1.25, Math.max(0.55, (USUAL_RADIUS * map.nodeScale) / 6));
  const edgeWidthOf = edgeWidthsOf(map, usualWidth, mean);
  // Edges between communities recede, and all edges do so more as they grow in number.
  const thinned = (count: number, most: number, least: number): number =>
    (theme.highContrast ? 1.5 : 1) * Math.max(least, Math.min(most, most * Math.sqrt(150 / count)));
  // A figure lists many more edges than the panel, and they must not merge into one dark area.
  const strongest = (inside: boolean, ink: number): number => {
    if (!map.request.figure) return 1;
    const own = found.filter((edge) => isInside(edge) === inside);
    return Math.max(FAINTEST_EDGE, ink / (edgeWidthOf(mean) * densityOf(map, own)));
  };
  const insideOpacity = Math.min(
    thinned(found.length / 8, 0.62, 0.36),
    strongest(true, INK.inside),
  );
  const betweenCount = found.filter((edge) => !isInside(edge)).length;
  const betweenOpacity = Math.min(
    thinned(betweenCount, 0.25 / Math.min(1, edgeWidthOf(mean)), 0.07),
    strongest(false, INK.between),
  );
  const edges = found.map((edge) => {
    const { node, other, entry } = edge;
    const weight = weightAt(graph, entry);
    const leaving = graph.objective.uses.directed ? graph.outWeight?.[entry] : undefined;
    const [source, target] = leaving === 0 ? [other, node] : [node, other];
    const emphasis = map.emphasis.ofEdge(node, other);
    const inside = isInside(edge);
    const colour = inside
      ? edgeColourOf(map.colouring.colours[map.colouring.index[node]], map)
      : theme.foreground;
    const opacity = inside ? insideOpacity : betweenOpacity * (weight < 0 ? 2 : 1);
    const isOneWay = leaving === 0 || leaving === weight;
    const sceneEdge: SceneEdge = {
      source: indexOf.get(source) ?? 0,
      target: indexOf.get(target) ?? 0,
      // Where there are weights, nothing else may change the width.
      width: edgeWidthOf(weight) * (inside || emphasis === STRONG || graph.weight ? 1 : 0.75),
      colour: weight < 0 ? NEGATIVE_COLOUR : colour,
      opacity: emphasis === STRONG ? 0.75 : opacity * (emphasis === DIMMED ? 0.2 : 1),
      arrows: leaving === undefined ? 'none' : isOneWay ? 'forward' : 'both',
      negative: weight < 0,
    };
    return { sceneEdge, height: 2 * emphasis + Number(inside) };
  });
  return {
    edgeWidthOf,
    nodes: Array.from(indexOf.keys(), (node) => map.sceneNodeOf(node)),
    edges: edges.sort((one, other) => one.height - other.height).map(({ sceneEdge }) => sceneEdge),
  };
}

/** The length of the edges for each square pixel of the map, both within the frame. */
function densityOf(map: ProjectedMap, edges: readonly { node: number; other: number }[]): number {
  const frame = { left: 0, top: 0, ...map.request.frame };
  const pointOf = (node: number): Point => ({ x: map.xOf(node), y: map.yOf(node) });
  const length = edges.reduce((sum, { node, other }) => {
    const part = partIn(frame, pointOf(node), pointOf(other));
    return part ? sum + Math.hypot(part[0].x - part[1].x, part[0].y - part[1].y) : sum;
  }, 0);
  const { width, height } = map.boxOf(map.arrangement.bounds);
  return length / Math.min(width, frame.width) / Math.min(height, frame.height);
}

/** The nodes that the user singled out, and then the largest in the frame that are not dimmed. */
function importantNodesOf(map: ProjectedMap, count: number, leastRadius: number): number[] {
  const { emphasis, request, content, arrangement } = map;
  const important = new Set(emphasis.selectedNodes);
  if (request.pointed !== undefined && arrangement.isShown[request.pointed])
    important.add(request.pointed);
  if (map.labelled.size > 0)
    for (const node of map.visible) if (map.labelled.has(content.ids[node])) important.add(node);
  const smallest = emphasis.selectedNodes.length > 0 ? 0 : leastRadius;
  const end = important.size + count;
  for (const node of map.visible) {
    if (important.size >= end || map.radiusOf(node) < smallest) break;
    if (emphasis.node[node] !== DIMMED) important.add(node);
  }
  // A few marked nodes are worth seeing from afar. Many would hide the map.
  const disagrees = content.disagreement?.disagrees;
  const disagreeing = disagrees && map.visible.filter((node) => disagrees[node]);
  for (const marked of [content.pinned, content.moved, disagreeing]) {
    const visible = [...(marked ?? [])].filter((node) => map.isVisible[node]);
    if (visible.length <= count) for (const node of visible) important.add(node);
  }
  return [...important];
}

function regionsOf(map: ProjectedMap): Pick<Scene, 'regions' | 'regionNames'> {
  const { content, arrangement } = map;
  const layers = [
    arrangement.regions && layerOf(map, arrangement.regions, content, false),
    arrangement.subRegions &&
      content.subCommunities &&
      layerOf(map, arrangement.subRegions, content.subCommunities, true),
  ];
  return {
    regions: [...layers.flatMap((layer) => layer?.regions ?? []), ...islandsOf(map)],
    regionNames: layers.flatMap((layer) => layer?.regionNames ?? []),
  };
}

function regionColourOf({ colouring, content }: ProjectedMap, community: number): string {
  return colouring.section ? GREY : content.colourOf(community);
}

function shadeOf(map: ProjectedMap, colour: string, amount: number, isDimmed: boolean): string {
  return blend(map.request.theme.background, colour, amount * (isDimmed ? 0.35 : 1));
}

/** An outline has no holes, so a node that lies in another community's region gets a patch of its own. */
function islandsOf(map: ProjectedMap): Region[] {
  const { content, arrangement, emphasis } = map;
  if (!content.slice || !arrangement.regions) return [];
  const islands: Region[] = [];
  for (const node of map.visible) {
    if (islands.length === MOST_ISLANDS || map.radiusOf(node) < SMALLEST_LISTED_RADIUS) break;
    if (!content.moved?.has(node)) continue;
    const community = content.partition.community[node];
    const centre = { x: map.xOf(node), y: map.yOf(node) };
    const radius = map.radiusOf(node) + Math.max(3, (REGION_MARGIN / 2) * map.zoom);
    const isDimmed = emphasis.node[node] === DIMMED;
    const fill = shadeOf(map, regionColourOf(map, community), SHADE, isDimmed);
    islands.push({ community, outline: [arcOf(centre, radius, 0, 1, 24)], fill, border: fill });
  }
  return islands;
}

/** The regions of the communities, or of the sub-communities, that can be made out in the frame. */
function layerOf(
  map: ProjectedMap,
  all: Regions,
  { nameOf }: NamedPartition,
  isSubCommunity: boolean,
): Pick<Scene, 'regions' | 'regionNames'> {
  const { content, request, colouring, emphasis, arrangement, zoom } = map;
  const { theme, frame } = request;
  const regions: Region[] = [];
  const regionNames: RegionName[] = [];
  all.boxes.forEach((bounds, index) => {
    if (!bounds || regions.length === MOST_REGIONS) return;
    const box = map.boxOf(bounds);
    const members = all.membersOf(index);
    const community = content.partition.community[members[0]];
    const isWhole =
      isSubCommunity && arrangement.regions?.membersOf(community).length === members.length;
    const smallest = isSubCommunity ? SMALLEST_SUB_REGION : SMALLEST_REGION;
    if (members.length < 2 || isWhole || Math.max(box.width, box.height) < smallest) return;
    if (!overlap(box, { left: 0, top: 0, ...frame }, frame.width / 2)) return;

    const isDimmed = !members.some((node) => emphasis.node[node] !== DIMMED);
    const colour = regionColourOf(map, community);
    const shade = (amount: number): string => shadeOf(map, colour, amount, isDimmed);
    regions.push({
      community,
      outline: all
        .outlineOf(index)
        .map((ring) => ring.map((value, at) => value * zoom + (at % 2 ? map.top : map.left))),
      fill: shade(isSubCommunity ? 2 * SHADE : SHADE),
      border: shade(theme.highContrast ? 1 : isSubCommunity ? 0.6 : 0.32),
    });

    if (isDimmed || regionNames.length === MOST_REGION_NAMES) return;
    // Another region may lie between the pieces, so the name stays with the largest.
    const [largest] = all.piecesOf(index);
    const { nodeCount, centre } = partInSight(map, largest.members);
    if (nodeCount < Math.min(largest.members.length / 3, 30)) return;
    regionNames.push({
      community,
      id: content.ids[largest.members[0]],
      isSubCommunity,
      selected: !isSubCommunity && emphasis.isSelected[community] === 1,
      text: nameOf(index),
      colour: colouring.section ? blend(theme.background, theme.foreground, 0.8) : colour,
      nodeCount,
      box: map.boxOf(largest.box),
      centre,
    });
  });
  return { regions, regionNames };
}

/** How many of the nodes are in the frame, and their mean position. */
function partInSight(
  map: ProjectedMap,
  nodes: Int32Array,
): Pick<RegionName, 'nodeCount' | 'centre'> {
  let [nodeCount, x, y] = [0, 0, 0];
  for (let at = 0; at < nodes.length; at++) {
    if (!map.isVisible[nodes[at]]) continue;
    nodeCount++;
    x += map.xOf(nodes[at]);
    y += map.yOf(nodes[at]);
  }
  return { nodeCount, centre: { x: x / nodeCount, y: y / nodeCount } };
}
