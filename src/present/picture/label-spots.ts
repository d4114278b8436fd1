import { grown, type Box } from '../../core/layout/discs';
import { partIn } from './clip';
import type { Frame, Point, RegionName } from './scene';

export type Line = readonly [Point, Point];

/** A place for a label. */
export interface Spot {
  readonly box: Box;
  /** From a node to a label that does not lie next to it. */
  readonly leader?: Line;
  /** How much worse than the best place it is, as an area of covered nodes. */
  readonly cost?: number;
}

const DIRECTIONS = 24;
const LEADER_COST = { fixed: 12, perPixel: 1.2 };
/** For each pixel by which a name is too near to another region. */
const DOUBT_COST = 4;

export function boxAt({ x, y }: Point, { width, height }: Frame): Box {
  return { left: x - width / 2, top: y - height / 2, width, height };
}

export function centreOf({ left, top, width, height }: Box): Point {
  return { x: left + width / 2, y: top + height / 2 };
}

/** Above, below, right and left of `area`, and then at its corners. */
export function spotsAround(area: Box, size: Frame, gap: number): Spot[] {
  const { x, y } = centreOf(area);
  const directions = [
    [0, -1],
    [0, 1],
    [1, 0],
    [-1, 0],
    [1, -1],
    [1, 1],
    [-1, -1],
    [-1, 1],
  ];
  return directions.map(([east, south]) => {
    const share = east && south ? 0.3 : 0.5;
    const across = east * (share * area.width + size.width / 2 + gap);
    const down = south * (share * area.height + size.height / 2 + gap);
    return { box: boxAt({ x: x + across, y: y + down }, size) };
  });
}

/** Boxes that touch the ellipse in `area` from outside, from its top down. */
export function spotsOnRim(area: Box, size: Frame): Spot[] {
  const centre = centreOf(area);
  // Half the box, on a scale on which the ellipse is a circle of radius 1.
  const [across, down] = [size.width / area.width, size.height / area.height];
  return Array.from({ length: DIRECTIONS }, (_, step) => {
    const angle = (2 * Math.PI * Math.ceil(step / 2) * (step % 2 ? 1 : -1)) / DIRECTIONS;
    const [east, south] = [Math.sin(angle), -Math.cos(angle)];
    // It touches with a corner, or slides along the top, the bottom or a side.
    const reach = Math.max(Math.abs(east), Math.abs(south));
    const [x, y] = [east * (1 + across / reach), south * (1 + down / reach)];
    const gap = [Math.max(0, Math.abs(x) - across), Math.max(0, Math.abs(y) - down)];
    const [right, below] = [x, y].map(
      (offset, axis) => offset + Math.sign(offset) * gap[axis] * (1 / Math.hypot(...gap) - 1),
    );
    const at = { x: centre.x + (right * area.width) / 2, y: centre.y + (below * area.height) / 2 };
    return { box: boxAt(at, size) };
  });
}

/** Around a region. Its top is the best, and a spot that is nearer to another region is a poor one. */
export function spotsBeside(own: RegionName, all: readonly RegionName[], size: Frame): Spot[] {
  const others = all.filter(({ community }) => community !== own.community);
  return [7, 2, 13, -4].flatMap((gap, ring) =>
    spotsOnRim(grown(own.box, gap), size).map(({ box }, step) => {
      const [near, ...far] = [own, ...others].map((name) => gapTo(name.box, centreOf(box)));
      const doubt = Math.max(0, near + size.height / 2 - Math.min(...far));
      return { box, cost: step / 2 + 6 * ring + near / 2 + DOUBT_COST * doubt };
    }),
  );
}

/** On a grid around the middle of a region, which is the best. */
export function spotsWithin({ box: area, centre }: RegionName, size: Frame, cost = 0): Spot[] {
  const steps = [0, -1, 1, -2, 2, -3, 3, -4, 4, -5, 5];
  const [across, down] = [Math.max(0, area.width - size.width) / 14, area.height / 16];
  return steps.flatMap((row) =>
    steps.flatMap((column) => {
      const off = Math.hypot(row, column);
      const box = boxAt({ x: centre.x + column * across, y: centre.y + row * down }, size);
      return off > 5 ? [] : { box, cost: cost + 3 * off ** 2 };
    }),
  );
}

/** The spot, with a line to it from the rim of a node. */
export function withLeader({ box, cost = 0 }: Spot, node: Point, radius: number): Spot {
  const nearest = (value: number, start: number, extent: number): number =>
    Math.max(start, Math.min(start + extent, value));
  // A corner may be rounded or empty, so the line aims a little further in.
  const inset = Math.min(box.width, box.height) / 2.5;
  const inner = grown(box, -inset);
  const aim = {
    x: nearest(node.x, inner.left, inner.width),
    y: nearest(node.y, inner.top, inner.height),
  };
  const [to] = partIn(box, node, aim) ?? [aim];
  const length = Math.hypot(to.x - node.x, to.y - node.y);
  const share = Math.min(1, radius / length);
  const from = { x: node.x + share * (to.x - node.x), y: node.y + share * (to.y - node.y) };
  const own = LEADER_COST.fixed + LEADER_COST.perPixel * (length - radius);
  return { box, leader: [from, to], cost: cost + own };
}

/** How far a point lies outside the ellipse in `box`, on the way to its centre. */
function gapTo(box: Box, point: Point): number {
  const { x, y } = centreOf(box);
  const share = 2 * Math.hypot((point.x - x) / box.width, (point.y - y) / box.height);
  return Math.hypot(point.x - x, point.y - y) * (1 - 1 / share) || 0;
}

export function distanceToLine([from, to]: Line, { x, y }: Point): number {
  const [across, down] = [to.x - from.x, to.y - from.y];
  const along = ((x - from.x) * across + (y - from.y) * down) / (across ** 2 + down ** 2);
  const share = Math.max(0, Math.min(1, along));
  return Math.sqrt((from.x + share * across - x) ** 2 + (from.y + share * down - y) ** 2);
}

export function doCross(one: Line, other: Line): boolean {
  const sideOf = ([from, to]: Line, { x, y }: Point): boolean =>
    (to.x - from.x) * (y - from.y) > (to.y - from.y) * (x - from.x);
  const separates = (line: Line, [from, to]: Line): boolean =>
    sideOf(line, from) !== sideOf(line, to);
  return separates(one, other) && separates(other, one);
}
