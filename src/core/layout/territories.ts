import { weightAt, type Graph } from '../graph/graph';
import { componentsOf, membersOf, type Partition } from '../graph/partition';
import type { Random } from '../graph/random';
import type { Steps } from '../work';
import type { Change } from './change';
import { centresOf, unknownPoints, type Discs, type Points } from './discs';
import type { LayoutGraph } from './layout-graph';
import { largestSizesOf, type Copies } from './moves';
import { placeDiscs, removeOverlaps } from './multilevel';
import { Separator } from './overlaps';
import { packDiscs } from './packing';

/** The share of a territory that its nodes' room fills. The rest lets structure show. */
const NODE_DENSITY = 0.38;
/** The same for the territories in a component. */
const TERRITORY_DENSITY = 0.72;
const FORCES = { edges: 1, centre: 1, subCentre: 0, gap: 0 };
/** Small components keep this far from a territory, in its radii, so that none lies between two. */
const COAST = 1.3;
const MOST_TRIES = 5;
const SETTLING_STEPS = 60;

/** The edges between communities, in compressed rows. */
export interface CommunityGraph {
  readonly rowStart: Int32Array;
  readonly neighbour: Int32Array;
  /** The sum of the weights, as a share of the largest. It can be negative, and is never 0. */
  readonly weight: Float32Array;
}

/** `largest` is the largest sum, without its sign. */
export function communityGraphOf(
  graph: Graph,
  partition: Partition,
): CommunityGraph & { readonly largest: number } {
  const { start, node: members } = membersOf(partition);
  const rowStart = new Int32Array(partition.count + 1);
  const entryOf = new Int32Array(partition.count).fill(-1);
  const neighbour: number[] = [];
  const share: number[] = [];
  for (let own = 0; own < partition.count; own++) {
    for (let member = start[own]; member < start[own + 1]; member++) {
      const node = members[member];
      for (let entry = graph.rowStart[node]; entry < graph.rowStart[node + 1]; entry++) {
        const other = partition.community[graph.neighbour[entry]];
        if (other === own) continue;
        if (entryOf[other] < rowStart[own]) {
          entryOf[other] = neighbour.push(other) - 1;
          share.push(0);
        }
        share[entryOf[other]] += weightAt(graph, entry);
      }
    }
    rowStart[own + 1] = neighbour.length;
  }
  const largest = share.reduce((most, each) => Math.max(most, Math.abs(each)), 0);
  const weight = Float32Array.from(share, (each) =>
    Math.abs(each) > 1e-12 * largest ? each / largest : 1e-12,
  );
  return { rowStart, neighbour: Int32Array.from(neighbour), weight, largest };
}

/**
 * A disc for each community, with room for its nodes. Communities with much weight between them, of either sign, lie
 * side by side, and small components lie around the rest.
 */
export function* placeTerritories(
  graph: Graph,
  partition: Partition,
  nodeArea: Float32Array,
  random: Random,
  change?: Change,
): Steps<Discs> {
  const area = new Float64Array(partition.count);
  partition.community.forEach((community, node) => (area[community] += nodeArea[node]));
  const radius = Float32Array.from(area, (each) => Math.sqrt(each / Math.PI / NODE_DENSITY));
  const padded = radius.map((each) => each + Math.min(0.55, 0.3 * each));
  if (!change)
    return { ...(yield* arrange(communityGraphOf(graph, partition), padded, random)), radius };
  const discs = { x: change.centres.x.slice(), y: change.centres.y.slice(), radius: padded };
  packDiscs(discs);
  if (!change.isSmall) yield* makeRoom(discs);
  return { ...discs, radius };
}

/** With slices, a territory's radius is this times the root of the community's largest size. */
export const RADIUS_PER_ROOT = 0.5 / Math.sqrt(NODE_DENSITY);

/**
 * With slices: a disc for each community, with room for its largest size. It lies near `homes`, the
 * places of its nodes, also if it is the usual community of none.
 */
export function* territoriesInSlices(
  partition: Partition,
  copies: Copies,
  homes: Points,
  random: Random,
): Steps<Discs> {
  const { community, count } = partition;
  const ones = (length: number): Float32Array => new Float32Array(length).fill(1);
  const usual = centresOf(homes, ones(community.length), community, count);
  const [x, y] = [homes.x, homes.y].map((axis) =>
    Float32Array.from(copies.node, (node) => axis[node]),
  );
  const visited = centresOf({ x, y }, ones(x.length), copies.community, count);
  // Two discs with one centre could not push each other apart.
  const centres = (axis: 'x' | 'y'): Float32Array =>
    usual[axis].map((at, own) =>
      Number.isNaN(at) ? (visited[axis][own] || 0) + random.fraction() - 0.5 : at,
    );
  const radius = Float32Array.from(
    largestSizesOf(partition, copies),
    (size) => RADIUS_PER_ROOT * Math.sqrt(size),
  );
  const discs = { x: centres('x'), y: centres('y'), radius };
  yield* makeRoom(discs);
  return discs;
}

function* arrange(between: CommunityGraph, radius: Float32Array, random: Random): Steps<Points> {
  // Communities without an edge to another one take no part, and are packed around the rest.
  const { rowStart } = between;
  const joined = Int32Array.from(radius.keys()).filter((own) => rowStart[own + 1] > rowStart[own]);
  const rank = new Int32Array(radius.length);
  joined.forEach((community, at) => (rank[community] = at));
  const rows = {
    rowStart: Int32Array.from([...joined, radius.length], (community) => rowStart[community]),
    neighbour: between.neighbour.map((community) => rank[community]),
    weight: between.weight,
  };
  const all = { ...unknownPoints(radius.length), radius: radius.slice() };
  if (joined.length > 0) {
    const area = Float32Array.from(joined, (community) => Math.PI * radius[community] ** 2);
    const { x, y } = yield* arrangeJoined(rows, area, random);
    joined.forEach((community, at) => {
      [all.x[community], all.y[community]] = [x[at], y[at]];
      all.radius[community] *= COAST;
    });
  }
  packDiscs(all);
  turnToLandscape(all);
  return all;
}

/** Of several tries, the one with the shortest edges and the most compact shape. */
function* arrangeJoined(
  between: CommunityGraph,
  area: Float32Array,
  random: Random,
): Steps<Points> {
  const { community, count } = componentsOf(between);
  const pull = pullsOf(between, area);
  const level: LayoutGraph = {
    ...between,
    count: area.length,
    pull,
    area,
    community,
    subCommunity: community,
  };
  const total = new Float32Array(count);
  area.forEach((each, disc) => (total[community[disc]] += each));
  const radius = total.map((each) => Math.sqrt(each / Math.PI / TERRITORY_DENSITY));
  const components = { ...unknownPoints(count), radius };
  packDiscs(components);
  let [best, leastCost] = [unknownPoints(0), Infinity];
  for (let tries = Math.min(MOST_TRIES, 160 / area.length); tries > 0; tries--) {
    const places = yield* placeDiscs(level, components, FORCES, random);
    const cost = costOf(level, places, radius[0]);
    if (!(cost >= leastCost)) [best, leastCost] = [places, cost];
  }
  return best;
}

function costOf(
  { rowStart, neighbour, pull, area }: LayoutGraph,
  { x, y }: Points,
  radius: number,
): number {
  return area.reduce((sum, own, disc) => {
    let cost = (1.2 * own * (x[disc] ** 2 + y[disc] ** 2)) / radius;
    for (let entry = rowStart[disc]; entry < rowStart[disc + 1]; entry++)
      cost +=
        pull[entry] * Math.hypot(x[neighbour[entry]] - x[disc], y[neighbour[entry]] - y[disc]);
    return sum + cost;
  }, 0);
}

/** Most pairs of communities have some edge between them, so the heavy ones count for more. */
function pullsOf(
  { rowStart, neighbour, weight }: CommunityGraph,
  area: Float32Array,
): Float32Array {
  const pull = weight.map((each) => Math.abs(each) ** 1.5);
  const perPull = area.map((own, community) => {
    const row = pull.subarray(rowStart[community], rowStart[community + 1]);
    return own / row.reduce((sum, each) => sum + each, 0);
  });
  for (let own = 0; own < area.length; own++) {
    for (let entry = rowStart[own]; entry < rowStart[own + 1]; entry++)
      pull[entry] *= (perPull[own] + perPull[neighbour[entry]]) / 2;
  }
  return pull;
}

/** Screens and figures are wider than they are high. */
export function turnToLandscape({ x, y, radius }: Discs): void {
  let [difference, product] = [0, 0];
  radius.forEach((own, disc) => {
    const weight = own * own;
    difference += weight * (x[disc] ** 2 - y[disc] ** 2);
    product += weight * x[disc] * y[disc];
  });
  const angle = -Math.atan2(2 * product, difference) / 2;
  const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
  for (let disc = 0; disc < x.length; disc++)
    [x[disc], y[disc]] = [x[disc] * cosine - y[disc] * sine, x[disc] * sine + y[disc] * cosine];
}

/** Keeps the discs near their earlier places, while they make room for each other. */
function* makeRoom(discs: Discs): Steps<void> {
  const { x, y } = discs;
  const earlier = { x: x.slice(), y: y.slice() };
  const together = new Int32Array(x.length);
  const separator = new Separator(discs, together, 0);
  for (let step = 0; step < SETTLING_STEPS; step++) {
    const hold = 0.1 * (1 - step / SETTLING_STEPS);
    for (let disc = 0; disc < x.length; disc++) {
      // Aiming a little nearer to the middle closes the holes that merged communities leave.
      x[disc] += hold * (0.95 * earlier.x[disc] - x[disc]);
      y[disc] += hold * (0.95 * earlier.y[disc] - y[disc]);
    }
    separator.separate();
    yield 0;
  }
  yield* removeOverlaps(discs, together, 0);
}
