import type { Random } from '../graph/random';
import type { Steps } from '../work';
import { centresOf, unknownPoints, type Discs, type Points } from './discs';
import { contractLevel, groupDiscs, type Grouping, type LayoutGraph } from './layout-graph';
import { Separator } from './overlaps';
import { Repulsion } from './repulsion';

export interface Forces {
  /** The strength of the edges. More shows more structure, and leaves less room between discs. */
  readonly edges: number;
  /** The strength of the spring to the centre of the community. More gives rounder communities. */
  readonly centre: number;
  /** The same for a further spring to the centre of the sub-community. */
  readonly subCentre: number;
  /** The room between discs of different sub-communities. */
  readonly gap: number;
  /** How often the small levels are laid out. The one with the least strain is kept. */
  readonly tries?: number;
}

/** A level that keeps more than this share of the discs is not worth another round. */
const LEAST_SHRINKING = 0.85;
/** Communities are turned on the levels where they have at most this many discs on average. */
const MOST_TURNED = 40;
/** A small level has at most this many discs more than there are communities. */
const MOST_TRIED = 150;
/** While it is hotter than this, discs may pass through each other to find their place. */
const SOLID_BELOW = 0.6;
/** The spring to an earlier place, compared with the repulsion. */
const HOLD = 1.5;
/** An overlap of less than this share of two discs' room leaves the drawn nodes apart. */
const HARMLESS_OVERLAP = 0.2;

/**
 * Places the discs of `level` so that each community lies about its disc in `territories`. The level
 * is coarsened within communities, and then relaxed from the coarsest version down. Discs that have a
 * place in `earlier` start there and are held near it.
 */
export function* placeDiscs(
  level: LayoutGraph,
  territories: Discs,
  forces: Forces,
  random: Random,
  earlier?: Points,
): Steps<Points> {
  const levels = [level];
  const groupings: Grouping[] = [];
  const starts = [earlier];
  for (const within of ['subCommunity', 'community'] as const) {
    for (;;) {
      const fine = levels[levels.length - 1];
      const grouping = groupDiscs(fine, fine[within], random);
      const shrinking =
        (grouping.count - territories.x.length) / (fine.count - territories.x.length);
      if (!(shrinking < LEAST_SHRINKING)) break;
      const start = starts[starts.length - 1];
      starts.push(start && centresOf(start, fine.area, grouping.group, grouping.count));
      groupings.push(grouping);
      levels.push(contractLevel(fine, grouping));
      yield 0;
    }
  }

  const work = levels.reduce((sum, { count }) => sum + count * stepCountOf(count), 0);
  let done = 0;
  /** Relaxes the levels from `first` down to `last`. A repeated try adds no progress. */
  function* descend(above: Discs, first: number, last: number, isRepeated = false): Steps<Discs> {
    let parents = above;
    for (let depth = first; depth >= last; depth--) {
      const { count, community, area } = levels[depth];
      const parent = groupings[depth]?.group ?? community;
      const discs = {
        ...unknownPoints(count),
        radius: area.map((each) => Math.sqrt(each / Math.PI)),
      };
      scatter(discs, parent, parents, random, starts[depth], starts[depth + 1]);
      const relaxation = new Relaxation(
        levels[depth],
        discs,
        territories,
        forces,
        random,
        starts[depth],
      );
      const steps = stepCountOf(count);
      for (let step = 0; step < steps; step++) {
        if (step === steps >> 2 && !earlier && count <= MOST_TURNED * territories.x.length)
          relaxation.turn();
        relaxation.step(1 - step / steps);
        yield (done += isRepeated ? 0 : count) / work;
      }
      parents = discs;
    }
    return parents;
  }

  const top = levels.length - 1;
  const small = levels.findIndex(({ count }) => count - territories.x.length <= MOST_TRIED);
  const tried = small < 0 ? top : small;
  let coarse = yield* descend(territories, top, tried);
  for (let turn = 1; turn < (forces.tries ?? 1); turn++) {
    const other = yield* descend(territories, top, tried, true);
    if (strainOf(levels[tried], other) < strainOf(levels[tried], coarse)) coarse = other;
  }
  const discs = yield* descend(coarse, tried - 1, 0);
  yield* removeOverlaps(discs, level.subCommunity, forces.gap);
  return discs;
}

/** The pull times the squared length, over all edges. A twist or a fold raises it. */
function strainOf({ count, rowStart, neighbour, pull }: LayoutGraph, { x, y }: Points): number {
  let strain = 0;
  for (let disc = 0; disc < count; disc++) {
    for (let entry = rowStart[disc]; entry < rowStart[disc + 1]; entry++) {
      const other = neighbour[entry];
      strain += pull[entry] * ((x[other] - x[disc]) ** 2 + (y[other] - y[disc]) ** 2);
    }
  }
  return strain;
}

/** Pushes discs apart until none of the nodes inside them touch, or for a bounded number of passes. */
export function* removeOverlaps(discs: Discs, community: Int32Array, gap: number): Steps<void> {
  const separator = new Separator(discs, community, gapFor(community.length, gap));
  const passes = Math.max(5, Math.min(60, 4e5 / community.length));
  const harmless = community.length < 2000 ? HARMLESS_OVERLAP / 10 : HARMLESS_OVERLAP;
  for (let pass = 0; pass < passes && separator.separate(4) > harmless; pass++) yield 1;
}

/** Among very many discs, the gap takes long to keep, and the repulsion leaves a wider one anyway. */
function gapFor(count: number, gap: number): number {
  return count < 50_000 ? gap : 0;
}

function stepCountOf(count: number): number {
  return Math.round(Math.max(5, Math.min(120, 1700 / Math.sqrt(count))));
}

/** Starts each disc inside its parent: where it lay before, or else anywhere. */
function scatter(
  { x, y, radius }: Discs,
  parent: Int32Array,
  parents: Discs,
  random: Random,
  earlier?: Points,
  earlierParents: Points = parents,
): void {
  for (let disc = 0; disc < x.length; disc++) {
    const above = parent[disc];
    const distance = (parents.radius[above] - radius[disc]) * Math.sqrt(random.fraction());
    const angle = 2 * Math.PI * random.fraction();
    const isKnown = earlier !== undefined && !Number.isNaN(earlier.x[disc]);
    const dx = isKnown ? earlier.x[disc] - earlierParents.x[above] : distance * Math.cos(angle);
    const dy = isKnown ? earlier.y[disc] - earlierParents.y[above] : distance * Math.sin(angle);
    // A group's members may have lain far apart, if the group is new.
    const share = Math.min(1, (2 * parents.radius[above]) / Math.hypot(dx, dy));
    x[disc] = parents.x[above] + dx * share;
    y[disc] = parents.y[above] + dy * share;
  }
}

/**
 * Moves the discs of one level. Edges pull with a constant strength, as in Noack's LinLog, which
 * shows clusters. Forces are scaled so that the full spring to the centre would alone balance the
 * repulsion when a community just fills its territory.
 */
class Relaxation {
  private readonly repulsion: Repulsion;
  private readonly separator: Separator;
  /** For each community: how strongly to repel, which is its territory's area over its own. */
  private readonly spread: Float32Array;
  private readonly longestMove: number;
  private readonly subCommunityCount: number;

  constructor(
    private readonly level: LayoutGraph,
    private readonly discs: Discs,
    private readonly territories: Discs,
    private readonly forces: Forces,
    random: Random,
    private readonly earlier?: Points,
  ) {
    const { count, area, community, subCommunity } = level;
    const communityArea = new Float64Array(territories.x.length);
    let [total, range] = [0, 0];
    for (let disc = 0; disc < count; disc++) {
      communityArea[community[disc]] += area[disc];
      total += area[disc];
      range += area[disc] * territories.radius[community[disc]];
    }
    this.spread = territories.radius.map((radius, each) => radius ** 2 / communityArea[each]);
    this.longestMove = 2 * Math.sqrt(total / count);
    this.repulsion = new Repulsion(discs, area, (1.5 * range) / total, random);
    this.separator = new Separator(discs, subCommunity, gapFor(count, forces.gap));
    this.subCommunityCount = subCommunity.reduce((most, each) => Math.max(most, each + 1), 0);
  }

  /** `heat` falls from 1 towards 0. */
  step(heat: number): void {
    this.repulsion.update();
    this.move(heat);
    this.recentre();
    if (heat < SOLID_BELOW) this.separator.separate();
  }

  /** Turns or mirrors each community to face its neighbours, which small moves could not do. */
  turn(): void {
    const { territories } = this;
    const { count, rowStart, neighbour, pull, community } = this.level;
    const { x, y } = this.discs;
    // For each community, the products of its discs' offsets with the directions of their outer edges.
    const [xx, xy, yx, yy] = [0, 1, 2, 3].map(() => new Float64Array(territories.x.length));
    for (let disc = 0; disc < count; disc++) {
      const own = community[disc];
      for (let entry = rowStart[disc]; entry < rowStart[disc + 1]; entry++) {
        const other = neighbour[entry];
        if (community[other] === own) continue;
        const dx = x[other] - territories.x[own];
        const dy = y[other] - territories.y[own];
        const strength = pull[entry] / (Math.sqrt(dx * dx + dy * dy) || 1);
        xx[own] += strength * (x[disc] - territories.x[own]) * dx;
        xy[own] += strength * (x[disc] - territories.x[own]) * dy;
        yx[own] += strength * (y[disc] - territories.y[own]) * dx;
        yy[own] += strength * (y[disc] - territories.y[own]) * dy;
      }
    }
    for (let disc = 0; disc < count; disc++) {
      const own = community[disc];
      const mirror = xx[own] * yy[own] < xy[own] * yx[own] ? -1 : 1;
      const angle = Math.atan2(xy[own] - mirror * yx[own], xx[own] + mirror * yy[own]);
      const dx = x[disc] - territories.x[own];
      const dy = mirror * (y[disc] - territories.y[own]);
      x[disc] = territories.x[own] + dx * Math.cos(angle) - dy * Math.sin(angle);
      y[disc] = territories.y[own] + dx * Math.sin(angle) + dy * Math.cos(angle);
    }
  }

  private move(heat: number): void {
    const { territories, forces, earlier, spread } = this;
    const { count, rowStart, neighbour, pull, area, community, subCommunity } = this.level;
    const { x, y, radius } = this.discs;
    const subCentres =
      forces.subCentre > 0 && centresOf(this.discs, area, subCommunity, this.subCommunityCount);
    const { force } = this.repulsion;
    const longest = this.longestMove * heat * heat;
    for (let disc = 0; disc < count; disc++) {
      const own = community[disc];
      let forceX = 0;
      let forceY = 0;
      let stiffness = 0;
      for (let entry = rowStart[disc]; entry < rowStart[disc + 1]; entry++) {
        const other = neighbour[entry];
        const dx = x[other] - x[disc];
        const dy = y[other] - y[disc];
        const touching = radius[disc] + radius[other];
        const spring = pull[entry] / Math.sqrt(dx * dx + dy * dy + touching * touching);
        forceX += spring * dx;
        forceY += spring * dy;
        stiffness += spring;
      }
      const edges = (forces.edges * territories.radius[own]) / area[disc];
      forceX = forceX * edges + force.x[disc] * spread[own];
      forceY = forceY * edges + force.y[disc] * spread[own];
      forceX += forces.centre * (territories.x[own] - x[disc]);
      forceY += forces.centre * (territories.y[own] - y[disc]);
      stiffness = stiffness * edges + 2;
      if (subCentres) {
        forceX += forces.subCentre * (subCentres.x[subCommunity[disc]] - x[disc]);
        forceY += forces.subCentre * (subCentres.y[subCommunity[disc]] - y[disc]);
      } else if (earlier && !Number.isNaN(earlier.x[disc])) {
        forceX += HOLD * (earlier.x[disc] - x[disc]);
        forceY += HOLD * (earlier.y[disc] - y[disc]);
        stiffness += HOLD;
      }
      const share = Math.min(1 / stiffness, longest / Math.sqrt(forceX * forceX + forceY * forceY));
      x[disc] += forceX * share;
      y[disc] += forceY * share;
    }
  }

  /** A community may take any shape, but its centre stays, since the colours rely on that. */
  private recentre(): void {
    const { territories, discs } = this;
    const { count, area, community } = this.level;
    const centres = centresOf(discs, area, community, territories.x.length);
    for (let disc = 0; disc < count; disc++) {
      discs.x[disc] += territories.x[community[disc]] - centres.x[community[disc]];
      discs.y[disc] += territories.y[community[disc]] - centres.y[community[disc]];
    }
  }
}
