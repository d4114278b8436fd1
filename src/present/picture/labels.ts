import { overlap, type Box } from '../../core/layout/discs';
import { distanceTo, partIn } from './clip';
import { RING_REACH, type Label } from './drawing';
import {
  boxAt,
  centreOf,
  distanceToLine,
  doCross,
  spotsAround,
  spotsOnRim,
  spotsBeside,
  spotsWithin,
  withLeader,
  type Line,
  type Spot,
} from './label-spots';
import { regionText, shorten, type TextWidth } from './label-text';
import { blend, textColourOn } from './palette';
import type { Frame, Point, RegionName, Scene, SceneNode, Theme } from './scene';

export interface LabelLimits {
  /** The size of text in print. With it, no label lies across a hub, and more places are tried. */
  readonly smallest?: number;
  /** Of the nodes' labels, beside those that the user asked for. With 0, regions get no names either. */
  readonly most?: number;
}

const SMALLEST_INSIDE = 8;
/** Radii on screen: a smaller node is never named, and a larger one wherever there is room. */
const NAMED_FROM = 2.6;
const ALWAYS_NAMED_FROM = 7.5;
/** Where the usual node has this radius, single nodes matter more than their regions. */
const LARGE_FROM = 3.2;
/** Square pixels of the frame for each label that may cover smaller nodes, and for each region's. */
const AREA_PER_LABEL = 11000;
const AREA_PER_REGION_NAME = 22000;
/** More labels than one for this area are not tried, however many are allowed. */
const LEAST_AREA_PER_LABEL = 1500;
/** In print, with this area for each node, small ones are named too. With the next, few are. */
const AREA_TO_NAME_ALL = 3000;
const AREA_IN_TEXTURE = 600;
/** A node stands out with this many times the usual radius. */
const OUTSTANDING = 1.2;
const SMALLEST_NAMED_REGION = 26;
/** In print, more regions than this leave no room for names between them. */
const MOST_NAMED_AT_RIM = 12;
/** A label that lay closer to a second node could be read as that one's. */
const CLEARANCE = { screen: 3, print: 6 };
/** In print, that holds even in a crowd, if the second node has this share of the first one's radius. */
const RIVAL_SHARE = 0.6;
/** A region's name on the nodes of another region would be read as that one's. */
const FOREIGN_COST = 30;
/** A hub is one of the largest nodes, or has at least this share of the text's size as its radius. */
const HUBS = { count: 10, share: 0.45 };
/** The lengths that are tried for a leader, and for that of a label that the user asked for. */
const LEADERS = [7, 13, 20, 28, 38];
const LONG_LEADERS = [50, 65, 85, 110, 140];
/** Of a name that belongs at the rim of its region, and lies inside it. */
const INSIDE_COST = 100;
/** Compared with a label on a node: a leader across it, and a name that hides it wholly. */
const CROSSING_COST = 6;
const HIDING_COST = 5;
/** Of a label on all edges of its node. */
const HIDDEN_EDGES_COST = 10;

/**
 * As many labels as have room. None covers another. Nodes take their turns by importance, and the
 * label of an important node may cover smaller nodes, so that nodes in a crowd are named too.
 */
export function placeLabels(
  scene: Scene,
  theme: Theme,
  widthOf: TextWidth,
  { smallest = 0, most }: LabelLimits = {},
): Label[] {
  const placer = new LabelPlacer(scene, theme, widthOf, smallest);
  const area = scene.frame.width * scene.frame.height;
  // In print, the nodes of a large network are only a texture, which labels would hide.
  const isTexture = scene.bitmap !== undefined || placer.nodes.length > area / AREA_IN_TEXTURE;
  const usual = area / AREA_PER_LABEL / (placer.isPrint && isTexture ? 2 : 1);
  const turns = Math.ceil(Math.min(most ?? usual, area / LEAST_AREA_PER_LABEL));
  const isSelection = scene.nodes.some(({ dimmed }) => dimmed);
  const areFew = placer.isPrint && placer.nodes.length <= area / AREA_TO_NAME_ALL;
  // Where only some can be named in print, a choice among equals would mean nothing.
  const outstanding = placer.isPrint && !areFew ? OUTSTANDING * placer.usualRadius : 0;
  const namedFrom = isSelection || most !== undefined ? 0 : Math.max(NAMED_FROM, outstanding);
  const nodes = placer.nodes.filter((node) => !isAskedFor(node) && node.radius >= namedFrom);
  const nameRegions = (isSub: boolean): void => {
    const end =
      placer.labels.length + Math.max(placer.isPrint ? 16 : 8, area / AREA_PER_REGION_NAME);
    for (const name of scene.regionNames) {
      const hasTurn = most !== 0 && placer.labels.length < end;
      if (name.isSubCommunity === isSub && (hasTurn || name.selected)) placer.nameRegion(name);
    }
  };
  let allowed = most ?? Infinity;
  const nameNodes = (some: readonly SceneNode[], mayCover: boolean): void => {
    for (const node of some) if (allowed > 0 && placer.nameNode(node, mayCover)) allowed--;
  };
  for (const node of placer.nodes.filter(isAskedFor)) placer.nameNode(node, true);
  nameRegions(false);
  const first = Math.ceil(Math.min(nodes.length, turns) / 4);
  nameNodes(nodes.slice(0, first), true);
  nameRegions(true);
  nameNodes(nodes.slice(first, turns), true);
  // Over a bitmap, the nodes that a label would cover are not known.
  const others = (placer.isPrint ? isTexture : scene.bitmap) ? [] : nodes.slice(turns);
  const least = areFew ? NAMED_FROM : ALWAYS_NAMED_FROM;
  nameNodes(
    others.filter(({ radius }) => radius >= least),
    false,
  );
  return placer.labels;
}

/** A label that touched a node could be read as that node's. */
function nearnessCostOf(distance: number): number {
  return 2 * (CLEARANCE.print - distance);
}

function isLargeEnough({ box, isSubCommunity }: RegionName): boolean {
  return Math.max(box.width, box.height) >= SMALLEST_NAMED_REGION * (isSubCommunity ? 2 : 1);
}

function isAskedFor({ labelled, selected }: SceneNode): boolean {
  return labelled === true || selected === true;
}

/** What it costs to lay a label on a node, or as near to it as `distance`, which is then positive. */
type CoverCost = (node: SceneNode, distance: number, spot: Spot) => number;

class LabelPlacer {
  readonly labels: Label[] = [];
  /** Those in the frame that are not dimmed, or that the user wants labelled. */
  readonly nodes: readonly SceneNode[];
  readonly isPrint: boolean;
  readonly usualRadius: number;
  private readonly hasLargeNodes: boolean;
  /** The nodes that labels avoid. */
  private readonly obstacles: readonly SceneNode[];
  /** The nodes that no label may cover. */
  private readonly keptClear: Set<SceneNode>;
  private readonly named = new Set<SceneNode>();
  private readonly leaders: Line[] = [];

  constructor(
    private readonly scene: Scene,
    private readonly theme: Theme,
    private readonly widthOf: TextWidth,
    private readonly smallest: number,
  ) {
    const frame = { left: 0, top: 0, ...scene.frame };
    const inFrame = scene.nodes.filter((node) => overlap(boxOf(node), frame));
    this.isPrint = smallest > 0;
    this.nodes = inFrame.filter(({ dimmed, labelled }) => !dimmed || labelled);
    this.usualRadius = scene.nodes.at(scene.nodes.length >> 1)?.radius ?? 0;
    this.hasLargeNodes = !scene.bitmap && this.usualRadius >= LARGE_FROM;
    const hubs = (this.isPrint ? inFrame : [])
      .toSorted((one, other) => other.radius - one.radius)
      .filter(({ radius }, rank) => rank < HUBS.count || radius >= HUBS.share * smallest);
    this.keptClear = new Set([...hubs, ...this.nodes.filter(isAskedFor)]);
    this.obstacles = [...new Set([...this.nodes, ...hubs])];
  }

  /** On the region, as on a map. Where single nodes matter, at its rim, so that it hides none. */
  nameRegion(owner: RegionName): void {
    const { box: area, centre, colour, isSubCommunity, nodeCount, selected } = owner;
    const { isPrint, smallest } = this;
    if (!selected && !isLargeEnough(owner)) return;
    const text = shorten(regionText(owner.text));
    const unitWidth = this.widthOf(text, true);
    const costOf: CoverCost = (node, distance) =>
      distance > 0 ? 0 : node.radius ** 2 * (node.community === owner.community ? 1 : FOREIGN_COST);
    const areFew =
      isPrint && this.scene.regionNames.filter(isLargeEnough).length <= MOST_NAMED_AT_RIM;
    if (!isSubCommunity && (this.hasLargeNodes || areFew || selected)) {
      const size = Math.max(smallest, nodeCount < 5 ? 10 : 12);
      const room = { width: (unitWidth + 0.9) * size, height: size * (isPrint ? 1.35 : 1.5) };
      const style = { colour: textColourOn(colour), background: colour };
      const label = { text, size, bold: true, owner, ...style };
      if (isPrint) this.placeAtRim(label, room, costOf);
      else {
        const spots = [...spotsAround(area, room, 3).slice(0, 4), { box: boxAt(centre, room) }];
        this.place(label, spots, costOf);
      }
      return;
    }
    const extent = Math.max(area.width, area.height);
    const usual = isSubCommunity ? 10.5 : Math.min(16, Math.max(10, 7.5 + extent / 28));
    const size = isPrint ? smallest : usual;
    const room = { width: (unitWidth + 0.2) * size, height: size * 1.15 };
    if (area.width < 0.62 * room.width) return;
    const style = { colour: blend(colour, this.theme.foreground, 0.78), hasHalo: true };
    const label = { text, size, bold: true, owner, ...style };
    if (isPrint) {
      const ownOnly: CoverCost = (node, distance, spot) =>
        distance < 0 && node.community !== owner.community
          ? Infinity
          : costOf(node, distance, spot);
      // The same word twice in one region would say nothing new.
      const namesake = text === shorten(owner.text) ? this.namesakeOf(owner) : undefined;
      this.place(label, spotsWithin(owner, room), ownOnly, namesake);
      return;
    }
    const step = Math.min(room.height, area.height / 7);
    const spots = [0, -1, 1, -2, 2].map((by) => ({
      box: boxAt({ x: centre.x, y: centre.y + by * step }, room),
    }));
    this.place(label, spots, costOf);
  }

  /** Inside the node if it fits, and else beside it, across it, or at the end of a leader. */
  nameNode(owner: SceneNode, mayCover: boolean): boolean {
    const { radius } = owner;
    const { isPrint, smallest } = this;
    if (this.named.has(owner)) return true;
    const inside = this.insideLabelOf(owner);
    if (inside && this.place(inside, [{ box: inside.box }], () => 0)) return true;
    const text = textOf(owner);
    // A label would point at a node that cannot be seen.
    if (isPrint && this.labels.some(({ box }) => distanceTo(box, owner) < radius / 2)) return false;
    const size = smallest || Math.max(9.5, Math.min(12.5, 9 + radius / 6));
    const room = { width: this.widthOf(text, false) * size + 2, height: size + 1 };
    const label = { text, size, bold: false, hasHalo: true, owner };
    const around = isPrint ? this.spotsOffEdges(owner, room) : spotsAround(boxOf(owner), room, 1);
    if (this.place(label, around, () => Infinity)) return true;
    if (!mayCover) return false;

    const coverOf: CoverCost = (node, distance, { leader }) => {
      if (isPrint && !leader && node.radius > RIVAL_SHARE * radius) return Infinity;
      if (distance > 0) return isPrint ? nearnessCostOf(distance) : 0;
      return node.radius < 0.9 * radius
        ? node.radius ** 2 + (isPrint ? nearnessCostOf(0) : 0)
        : Infinity;
    };
    const led = (lengths: readonly number[]): Spot[] =>
      lengths
        .flatMap((length) => spotsOnRim(boxOf(owner, length), room))
        .map((spot) => withLeader(spot, owner, reachOf(owner)));
    if (isPrint) {
      if (this.place(label, [...around, ...led(LEADERS)], coverOf)) return true;
    } else {
      const across = [{ box: boxAt(owner, room) }];
      for (const spots of radius > size ? [across, around] : [around, across])
        if (this.place(label, spots, coverOf)) return true;
    }
    const anyCover: CoverCost = (node, distance) => (distance > 0 ? 0 : node.radius ** 2);
    return isAskedFor(owner) && this.place(label, led([...LEADERS, ...LONG_LEADERS]), anyCover);
  }

  /** A leader goes to the node that the community is named after, which then needs no label of its own. */
  private placeAtRim(
    label: Omit<Label, 'box'> & { owner: RegionName },
    room: Frame,
    coverOf: CoverCost,
  ): void {
    const { owner } = label;
    const costOf: CoverCost = (node, distance, spot) =>
      distance > 0 ? nearnessCostOf(distance) : HIDING_COST * coverOf(node, distance, spot);
    const spots = spotsBeside(owner, this.scene.regionNames, room);
    const namesake = this.namesakeOf(owner);
    if (namesake) {
      const led = spots.map((spot) => withLeader(spot, namesake, reachOf(namesake)));
      if (this.place(label, led, costOf, namesake)) return;
    }
    this.place(label, [...spots, ...spotsWithin(owner, room, INSIDE_COST)], costOf);
  }

  /** The node that a region is named after, unless it has a label already or will have one inside. */
  private namesakeOf({ community, text }: RegionName): SceneNode | undefined {
    const node = this.nodes.find((each) => each.community === community && each.label === text);
    return node && !this.named.has(node) && !this.insideLabelOf(node) ? node : undefined;
  }

  /** All around a node. Its four sides are the best, unless a label would hide its edges there. */
  private spotsOffEdges(owner: SceneNode, room: Frame): Spot[] {
    const { nodes, edges } = this.scene;
    const own = edges.filter(
      ({ source, target }) => nodes[source] === owner || nodes[target] === owner,
    );
    const sides = spotsAround(boxOf(owner), room, 1).slice(0, 4);
    return [...sides, ...spotsOnRim(boxOf(owner, 1), room)].map(({ box }) => {
      const hidden = own.filter(({ source, target }) => partIn(box, nodes[source], nodes[target]));
      return { box, cost: (HIDDEN_EDGES_COST * hidden.length) / (own.length || 1) };
    });
  }

  private insideLabelOf(owner: SceneNode): Label | undefined {
    const { smallest } = this;
    const bold = owner.kind === 'community';
    const text = textOf(owner);
    const unitWidth = this.widthOf(text, bold);
    const fitting = ((this.isPrint ? 1.96 : 1.84) * owner.radius) / Math.hypot(unitWidth, 0.8);
    if (fitting < Math.max(smallest, SMALLEST_INSIDE) || owner.sectors) return undefined;
    const size = Math.min(bold ? 15 : smallest || 13, fitting);
    const box = boxAt(owner, { width: unitWidth * size, height: size });
    return { text, box, size, bold, colour: textColourOn(owner.fill), owner };
  }

  /** Takes the free spot that costs least. A region's name also names its `namesake`. */
  private place(
    label: Omit<Label, 'box'>,
    spots: readonly Spot[],
    costOf: CoverCost,
    namesake?: SceneNode,
  ): boolean {
    const { owner } = label;
    const clearance = this.isPrint ? CLEARANCE.print : CLEARANCE.screen;
    const free = spots.filter((spot) => this.isFree(spot));
    if (free.length === 0) return false;
    const middle = 'centre' in owner ? owner.centre : owner;
    const reach = Math.max(
      ...free.map(({ box }) => distanceTo(box, middle) + box.width + box.height + clearance),
    );
    const near = this.obstacles.filter(
      (node) =>
        node !== owner &&
        (node.x - middle.x) ** 2 + (node.y - middle.y) ** 2 < (reach + reachOf(node)) ** 2,
    );
    let [best, leastCost]: [Spot | undefined, number] = [undefined, Infinity];
    for (const spot of free) {
      let cost = spot.cost ?? 0;
      for (const node of near) {
        if (cost >= leastCost) break;
        const distance = distanceTo(spot.box, node) - reachOf(node);
        if (distance < 0 && (this.keptClear.has(node) || (this.isPrint && this.named.has(node))))
          cost = Infinity;
        else if (distance < clearance) cost += costOf(node, distance, spot);
        if (spot.leader && node !== namesake && distanceToLine(spot.leader, node) < node.radius + 1)
          cost += Math.min(CROSSING_COST, node.radius) * node.radius ** 2;
      }
      if (cost < leastCost) [best, leastCost] = [spot, cost];
    }
    if (!best) return false;
    const { box, leader } = best;
    const { x, y } = centreOf(box);
    const fromCentre = (end: Point): Point => ({ x: end.x - x, y: end.y - y });
    this.labels.push({
      ...label,
      box,
      leader: leader && [fromCentre(leader[0]), fromCentre(leader[1])],
    });
    if (leader) this.leaders.push(leader);
    const node = 'radius' in owner ? owner : namesake;
    if (node) this.named.add(node);
    return true;
  }

  /** Whether it is in the frame, and clear of all labels and their leaders. */
  private isFree({ box, leader }: Spot): boolean {
    const { width, height } = this.scene.frame;
    if (box.left < 0 || box.top < 0) return false;
    if (box.left + box.width > width || box.top + box.height > height) return false;
    return (
      !this.labels.some(
        (other) => overlap(other.box, box, 1) || (leader && partIn(other.box, ...leader)),
      ) &&
      !this.leaders.some((other) => partIn(box, ...other) ?? (leader && doCross(other, leader)))
    );
  }
}

function textOf({ kind, label }: SceneNode): string {
  return shorten(kind === 'community' ? regionText(label) : label);
}

/** The radius of a node with its ring. */
function reachOf({ radius, selected }: SceneNode): number {
  return selected ? radius + RING_REACH : radius;
}

function boxOf(node: SceneNode, gap = 0): Box {
  const side = 2 * (reachOf(node) + gap);
  return boxAt(node, { width: side, height: side });
}
