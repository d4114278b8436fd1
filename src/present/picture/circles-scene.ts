import { membersOf, type Members } from '../../core/graph/partition';
import { boundsOf, type Box, type Discs } from '../../core/layout/discs';
import { communityGraphOf, RADIUS_PER_ROOT } from '../../core/layout/territories';
import { counted, countText } from '../wording';
import { chosenCommunitiesOf, communityShiftsOf, SAME_SIZE } from './arrangement';
import { hasWeights, type PictureContent } from './content';
import { NEGATIVE_COLOUR, nodeColoursOf } from './drawing';
import { legendTitleOf, sizingOf, type Colouring, type SizeScale } from './encoding';
import { keyOf, ValueRange } from './keys';
import {
  communitySectionOf,
  FOLLOWS_COMMUNITIES,
  presentCountOf,
  togetherText,
  UNCERTAIN_ENTRY,
} from './legend';
import {
  cameraFor,
  project,
  projectionOf,
  type Scene,
  type SceneEdge,
  type SceneRequest,
} from './scene';
import type { LegendKey, LegendSection, PictureView } from './view';

const MOST_CIRCLES = 200;
const EDGES_PER_CIRCLE = 4;
/** A circle is this much smaller than its territory, which leaves room for the edges. */
const SHRINKING = 0.66;
const SMALLEST_RADIUS = 2.5;

interface Edge {
  readonly one: number;
  readonly other: number;
  /** Absolute, as a share of the largest. */
  readonly weight: number;
  readonly negative: boolean;
}

/** One circle for each community, where the map has its region. It needs no layout of the nodes. */
export class Circles {
  private readonly members: Members;
  private readonly sizes: Int32Array;
  private readonly between: ReturnType<typeof communityGraphOf>;

  constructor(private readonly content: PictureContent) {
    const { graph, partition, slice } = content;
    const { community, count } = partition;
    const present = slice
      ? community.map((own, node) => (slice.isPresent[node] ? own : count))
      : community;
    const { start } = (this.members = membersOf({ community: present, count: count + 1 }));
    this.sizes = start.subarray(1, count + 1).map((end, community) => end - start[community]);
    this.between = communityGraphOf(graph, partition);
  }

  discsOf(
    view: PictureView,
  ): Discs & { readonly section?: LegendSection; readonly scale?: SizeScale } {
    const { territories, variables } = this.content;
    const shift = communityShiftsOf(this.content, view);
    const x = territories.x.map((value, community) => value + shift.x[community]);
    const y = territories.y.map((value, community) => value + shift.y[community]);
    const usual = territories.radius[Math.min(MOST_CIRCLES, x.length) >> 1];
    if (view.sizeBy === SAME_SIZE) return { x, y, radius: x.map(() => 0.4 * usual) };
    const variable = variables.find(({ key, type }) => key === view.sizeBy && type !== 'category');
    if (variable) {
      const means = Array.from(x, (_, community) => {
        const values = Array.from(this.members.nodesOf(community), (node) =>
          Number(variable.valueOf(node)),
        );
        const known = values.filter(Number.isFinite);
        return known.reduce((sum, value) => sum + value, 0) / known.length;
      });
      const { shareOf, section } = sizingOf(
        `${legendTitleOf(this.content, variable)} (mean)`,
        means,
      );
      const radiusOf = (mean: number): number => usual * (0.2 + 0.6 * Math.sqrt(shareOf(mean)));
      const scale = { title: section.title, valueOf: (at: number) => means[at], radiusOf };
      return { x, y, radius: Float32Array.from(means, radiusOf), section, scale };
    }
    // Area follows the number of members, as far as the territory has room.
    const { slices, slice } = this.content;
    const unit =
      (slices ?? slice) ? RADIUS_PER_ROOT : territories.radius[0] / Math.sqrt(this.sizes[0]);
    const scale: SizeScale = {
      title: 'Nodes in a circle',
      valueOf: (community) => this.sizes[community],
      radiusOf: (size) => SHRINKING * unit * Math.sqrt(size),
    };
    const wanted = Float32Array.from(this.sizes, scale.radiusOf);
    const radius = territories.radius.map((room, community) => Math.min(room, wanted[community]));
    const isToScale = radius.every((each, community) => each === wanted[community]);
    return { x, y, radius, scale: isToScale ? scale : undefined };
  }

  boundsOf(view: PictureView): Box {
    const { slices, slice, territories } = this.content;
    const discs = this.discsOf(view);
    // The bounds are the same in all slices.
    const radius =
      (slices ?? slice) ? territories.radius.map((room) => SHRINKING * room) : discs.radius;
    return boundsOf(
      { ...discs, radius },
      Int32Array.from(this.chosenBy(view).slice(0, MOST_CIRCLES)),
    );
  }

  sceneOf(
    { view, frame, theme, selection = [], pointed, figure }: SceneRequest,
    colouring: Colouring,
  ): Scene {
    const { content, sizes } = this;
    const { partition, ids } = content;
    const communityOf = ({ kind, index }: (typeof selection)[number]): number =>
      kind === 'node' ? partition.community[index] : index;
    const selected = new Set(selection.map(communityOf));
    const shown = this.chosenBy(view)
      .filter((community) => sizes[community] > 0)
      .filter(
        (community, rank) =>
          rank < MOST_CIRCLES ||
          selected.has(community) ||
          community === partition.community[pointed ?? -1],
      );
    const discs = this.discsOf(view);
    const fitted = cameraFor(this.boundsOf(view), frame);
    const camera = view.camera ?? fitted;
    const projection = projectionOf(camera, frame);
    const { edges, edgeCount } = this.edgesAmong(shown);
    const isSelected = (rank: number): boolean => selected.has(shown[rank]);
    const isStrong = ({ one, other }: Edge): boolean =>
      selected.size > 1
        ? isSelected(one) && isSelected(other)
        : isSelected(one) || isSelected(other);
    const near = new Set(edges.filter(isStrong).flatMap(({ one, other }) => [one, other]));
    const isSelection = shown.some((community) => selected.has(community));
    const heaviest = Math.max(...edges.map(({ weight }) => weight));
    const edgeWidthOf = (weight: number): number => 0.8 + 13 * (weight / heaviest) ** 0.75;
    const projected = (radius: number): number =>
      Math.max(SMALLEST_RADIUS, radius * projection.zoom);

    const nodes = shown.map((community, rank) => {
      const dimmed = isSelection && !isSelected(rank) && !near.has(rank);
      const uncertain = content.isUncertainCommunity?.(community);
      return {
        kind: 'community' as const,
        index: community,
        community,
        id: ids[this.memberOf(community)],
        label: content.nameOf(community),
        ...project({ x: discs.x[community], y: discs.y[community] }, projection),
        radius: projected(discs.radius[community]),
        ...nodeColoursOf(this.colourOf(community, colouring), theme, { uncertain, dimmed }),
        pointed: community === partition.community[pointed ?? -1],
        selected: selection.some(({ kind, index }) => kind === 'community' && index === community),
        dimmed,
      };
    });
    const shownSizes = new Int32Array(sizes.length);
    for (const community of shown) shownSizes[community] = sizes[community];
    const hidden = shownSizes.reduce((rest, size) => rest - size, presentCountOf(content));
    const hiddenCircles = sizes.filter((size) => size > 0).length - shown.length;
    const isUncertain = shown.some((community) => content.isUncertainCommunity?.(community));
    const sections: (LegendSection | false | undefined)[] = [
      colouring.section ?? communitySectionOf(content, shownSizes, figure),
      discs.section,
      isUncertain && { kind: 'symbols', title: 'Symbols', entries: [UNCERTAIN_ENTRY] },
    ];
    const widthOf = ({ one, other, weight }: Edge): number =>
      Math.min(edgeWidthOf(weight), nodes[one].radius, nodes[other].radius);
    const keysOf = (scale?: SizeScale): LegendKey[] => {
      const [values, weights] = [new ValueRange(), new ValueRange()];
      for (const community of shown) values.add(scale?.valueOf(community) ?? NaN);
      const { largest } = this.between;
      // A share has only about seven digits.
      for (const { weight } of edges) weights.add(Number((weight * largest).toPrecision(6)));
      const title = hasWeights(content.graph) ? 'Weight between circles' : 'Edges between circles';
      return [
        ...(scale
          ? keyOf({ shape: 'node', title: scale.title }, values, (value) =>
              projected(scale.radiusOf(value)),
            )
          : []),
        ...keyOf({ shape: 'edge', title }, weights, (sum) => edgeWidthOf(sum / largest)),
      ];
    };
    const captions = [
      'Each circle is a community.',
      figure && FOLLOWS_COMMUNITIES,
      figure &&
        edges.some((edge) => widthOf(edge) < edgeWidthOf(edge.weight)) &&
        'An edge is at most half as wide as its circles.',
      content.slices && togetherText(content.slices),
      content.slices &&
        sizes.includes(0) &&
        'A community that is the usual one of no node has no circle.',
      edges.some(({ negative }) => negative) && 'A dashed edge has a negative total weight.',
      colouring.section && 'It has the most common colour of its members.',
      hidden > 0 &&
        `Left out: ${counted(hiddenCircles, 'community', 'communities')} with ${counted(hidden, 'node')}.`,
      edges.length < edgeCount &&
        `The heaviest ${countText(edges.length)} of ${countText(edgeCount)} edges between circles are drawn.`,
    ];
    return {
      kind: 'circles',
      frame,
      camera,
      fitted,
      shownCount: shown.length,
      regions: [],
      regionNames: [],
      nodes,
      edges: edges.map((edge): SceneEdge => ({
        source: edge.one,
        target: edge.other,
        width: widthOf(edge),
        colour: edge.negative ? NEGATIVE_COLOUR : theme.foreground,
        opacity: !isSelection ? (theme.highContrast ? 0.45 : 0.22) : isStrong(edge) ? 0.6 : 0.05,
        arrows: 'none',
        negative: edge.negative,
      })),
      legend: {
        sections: sections.flatMap((section) => section || []),
        keys: figure && keysOf(discs.scale),
        captions: captions.flatMap((caption) => caption || []),
      },
    };
  }

  /** A drag moves the usual community of the node that it names. */
  private memberOf(community: number): number {
    const members = this.members.nodesOf(community);
    const usual = this.content.slice?.whole.partition.community;
    return (usual && members.find((node) => usual[node] === community)) ?? members[0];
  }

  /** The largest first. */
  private chosenBy(view: PictureView): number[] {
    const chosen = chosenCommunitiesOf(this.content.partition, view) ?? this.sizes.keys();
    return [...chosen].sort((one, other) => one - other);
  }

  private colourOf(community: number, { index, colours, section }: Colouring): string {
    if (!section) return this.content.colourOf(community);
    const counts = colours.map(() => 0);
    for (const node of this.members.nodesOf(community)) counts[index[node]]++;
    return colours[counts.indexOf(Math.max(...counts))];
  }

  /** The heaviest edges of each circle. Their ends are indices into `shown`. */
  private edgesAmong(shown: readonly number[]): { edges: Edge[]; edgeCount: number } {
    const { rowStart, neighbour, weight } = this.between;
    const rankOf = new Map(shown.map((community, rank) => [community, rank]));
    const edges = new Map<string, Edge>();
    let ends = 0;
    shown.forEach((community, one) => {
      const own: Edge[] = [];
      for (let entry = rowStart[community]; entry < rowStart[community + 1]; entry++) {
        const other = rankOf.get(neighbour[entry]);
        if (other !== undefined)
          own.push({ one, other, weight: Math.abs(weight[entry]), negative: weight[entry] < 0 });
      }
      ends += own.length;
      const most = shown.length <= 12 ? own.length : EDGES_PER_CIRCLE;
      for (const edge of own.sort((first, second) => second.weight - first.weight).slice(0, most))
        edges.set(`${Math.min(one, edge.other)} ${Math.max(one, edge.other)}`, edge);
    });
    return { edges: [...edges.values()], edgeCount: ends / 2 };
  }
}
