import type { Graph } from '../graph/graph';
import { componentsOf, type Partition } from '../graph/partition';
import { Random } from '../graph/random';
import type { Steps } from '../work';
import { unknownPoints, type Discs } from './discs';
import { placeDiscs } from './multilevel';
import { areasOf, edgeShareOf, levelOf, nodeRadiiOf, pointsAt } from './nodes';
import { packDiscs } from './packing';
import { turnToLandscape } from './territories';

/** The share of a component's disc that its nodes' room fills. */
const DENSITY = 0.25;
const FORCES = { edges: 2.2, centre: 0.45, subCentre: 0, gap: 0 };
/** A single try often leaves a mesh twisted, which would show a gap where the graph has none. */
const TRIES = 8;
/** The room around a component, in units of the layout. */
const COMPONENT_MARGIN = 0.35;

/**
 * A place for every node that follows from the graph and the seed alone. It uses the map's forces,
 * with each connected component in the place of a community, so nothing but edges holds nodes together.
 */
export function* neutralLayoutOf(graph: Graph, seed: number): Steps<Discs> {
  const radius = nodeRadiiOf(graph);
  const area = areasOf(radius);
  const components = componentsOf(graph);
  const { community: component, count } = components;
  const total = new Float32Array(count);
  area.forEach((own, node) => (total[component[node]] += own));
  const homes = {
    ...unknownPoints(count),
    radius: total.map((own) => Math.sqrt(own / Math.PI / DENSITY)),
  };
  packDiscs(homes);
  yield 0;
  const { level, rank } = levelOf(graph, components, components, area);
  // Here only the edges unfold a mesh, so they weaken less in a small network than on the map.
  const forces = {
    ...FORCES,
    tries: Math.min(TRIES, 4000 / count),
    edges: FORCES.edges * Math.sqrt(edgeShareOf(graph)),
  };
  const places = yield* placeDiscs(level, homes, forces, new Random(seed, 2));
  const layout = { ...pointsAt(places, rank), radius };
  packComponents(layout, components, homes);
  turnToLandscape(layout);
  return layout;
}

/** A component may have grown beyond its disc in `homes`, or filled only a part of it. */
function packComponents(
  { x, y, radius }: Discs,
  { community, count }: Partition,
  homes: Discs,
): void {
  const packed = { ...unknownPoints(count), radius: new Float32Array(count) };
  community.forEach((own, node) => {
    x[node] -= homes.x[own];
    y[node] -= homes.y[own];
    const reach = Math.hypot(x[node], y[node]) + radius[node] + COMPONENT_MARGIN;
    packed.radius[own] = Math.max(packed.radius[own], reach);
  });
  packDiscs(packed);
  community.forEach((own, node) => {
    x[node] += packed.x[own];
    y[node] += packed.y[own];
  });
}
