import { boundsOf, centreOf, type Box, type Disc, type Point } from './geometry';
import { Occupancy } from './occupancy';
import { inkOn } from './palette';
import type { Mark, Scene } from './scene';

/** A scene's point (x, y) appears at (x · zoom + pan.x, y · zoom + pan.y) in a frame of this size. */
export interface Camera {
  readonly zoom: number;
  readonly pan: Point;
  readonly width: number;
  readonly height: number;
}

export interface Label {
  readonly text: string;
  /** In the frame. The text is centred in it. */
  readonly box: Box;
  readonly size: number;
  readonly bold: boolean;
  /** Set for text on a coloured ground. Other text takes the page's ink, and a halo. */
  readonly ink?: string;
  /** The colour of the tag behind a community's name. */
  readonly tag?: string;
}

export interface Lettering {
  /** The width of `text` at size 1. */
  widthOf(text: string, bold: boolean): number;
  /** When set, only these marks get labels, in this order, and however small they are. */
  readonly only?: readonly Mark[];
  /** This mark gets its label before all others, even over other nodes. */
  readonly first?: Mark;
}

const TEXT_SIZE = 11;
const NAME_SIZE = 12;
const LONGEST_LABEL = 28;
/** On screen. Below these sizes a label would be much larger than what it names. */
const SMALLEST_NAMED = { node: 4.5, closed: 3, region: 30 };
const ALWAYS_NAMED = 9;
const AREA_PER_LABEL = 6000;
const MOST_NAMES = 24;

/** As many labels as have room, the most important first. None covers another, nor a node. */
export function placeLabels(scene: Scene, camera: Camera, lettering: Lettering): Label[] {
  const { zoom, pan } = camera;
  const project = ({ x, y }: Point): Point => ({ x: x * zoom + pan.x, y: y * zoom + pan.y });
  const discOf = (mark: Mark): Disc => ({ ...project(mark), radius: mark.radius * zoom });
  const marks = lettering.only ?? [...scene.marks].sort((one, other) => other.radius - one.radius);
  const [texts, nodes] = [new Occupancy(camera), new Occupancy(camera)];
  for (const mark of marks) nodes.add(boundsOf([discOf(mark)]));
  const labels: Label[] = [];
  const place = (label: Omit<Label, 'box'>, box: Box | undefined): void => {
    if (!box) return;
    texts.add(box);
    labels.push({ ...label, box });
  };
  const isClear = (box: Box): boolean => texts.isFree(box) && nodes.isFree(box);

  for (const { name, colour, outline } of lettering.only ? [] : scene.regions) {
    const area = boundsOf(outline.map(project));
    if (Math.max(area.width, area.height) < SMALLEST_NAMED.region) continue;
    if (labels.length === MOST_NAMES) break;
    // A bare number would pass for the label of the nearest node.
    const text = shorten(/^\d+$/.test(name) ? `around ${name}` : name);
    const width = lettering.widthOf(text, true) * NAME_SIZE + 12;
    const spots = spotsAround(area, width, NAME_SIZE + 6, -4);
    const fallbacks = area.width > width / 2 ? spots.slice(0, 2) : [];
    const spot = spots.find(isClear) ?? fallbacks.find((box) => texts.isFree(box));
    place({ text, size: NAME_SIZE, bold: true, ink: inkOn(colour), tag: colour }, spot);
  }

  const bold = scene.kind === 'closed';
  const { first } = lettering;
  let turns = (camera.width * camera.height) / AREA_PER_LABEL;
  for (const mark of first ? [first, ...marks.filter((other) => other !== first)] : marks) {
    const disc = discOf(mark);
    const isWanted = lettering.only !== undefined || mark === first;
    if (!isWanted && disc.radius < SMALLEST_NAMED[bold ? 'closed' : 'node']) continue;
    if (!texts.touchesFrame(boundsOf([disc]))) continue;
    // In a crowd only the largest are named, and not whichever lie at its rim.
    if (!isWanted && turns-- <= 0 && disc.radius < ALWAYS_NAMED) break;
    const text = shorten(mark.label);
    const unitWidth = lettering.widthOf(text, bold);
    const size = Math.min(bold ? 15 : 13, (1.8 * disc.radius) / Math.hypot(unitWidth, 0.8));
    const isPlain = mark.shape === undefined && !mark.slices;
    if (size >= 8.5 && isPlain) {
      const box = boxAt(disc, unitWidth * size, size);
      const ink = mark.uncertain ? undefined : inkOn(mark.colour);
      if (texts.isFree(box)) place({ text, size, bold, ink }, box);
      continue;
    }
    const spots = spotsAround(boundsOf([disc]), unitWidth * TEXT_SIZE + 4, TEXT_SIZE + 2, 1);
    const mayCover = mark === first || disc.radius > 14;
    const fallback = mayCover ? spots.find((box) => texts.isFree(box)) : undefined;
    place({ text, size: TEXT_SIZE, bold: false }, spots.find(isClear) ?? fallback);
  }
  return labels;
}

export function shorten(text: string, longest = LONGEST_LABEL): string {
  const letters = [...text.slice(0, 4 * longest).replace(/\s+/g, ' ')];
  return letters.length > longest ? `${letters.slice(0, longest - 1).join('')}…` : letters.join('');
}

/** Above, below, right and left of `area`. */
function spotsAround(area: Box, width: number, height: number, gap: number): Box[] {
  const { x, y } = centreOf(area);
  const [across, down] = [(area.width + width) / 2 + gap, (area.height + height) / 2 + gap];
  return [
    { x, y: y - down },
    { x, y: y + down },
    { x: x + across, y },
    { x: x - across, y },
  ].map((centre) => boxAt(centre, width, height));
}

function boxAt({ x, y }: Point, width: number, height: number): Box {
  return { left: x - width / 2, top: y - height / 2, width, height };
}
