import * as v from 'valibot';

/** The change to a view that removes its limits to communities and to a neighbourhood. */
export const UNLIMITED = { communities: undefined, neighbourhood: undefined, camera: undefined };

const FINITE = v.pipe(v.number(), v.finite());
export const INDEX = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

/** The part of the layout that is in sight: its centre, and its extent along the frame's shorter side. */
const CAMERA = v.object({ x: FINITE, y: FINITE, span: v.pipe(FINITE, v.minValue(1e-3)) });
/** How far the user dragged something. `id` is a node's id, which outlives an edit of the file. */
const OFFSET = v.object({ id: v.string(), x: FINITE, y: FINITE });

/** What the user chose to see. It is plain data, and `{}` is the whole map, coloured by community. */
export const PICTURE_VIEW = v.object({
  /** One circle for each community, in place of the map. */
  circles: v.optional(v.boolean()),
  /** In place of the map or the circles: a layout that does not know the partition, or the adjacency matrix. */
  picture: v.optional(v.picklist(['neutral', 'matrix'])),
  /** The ids of the nodes that get a label before any other. */
  labelled: v.optional(v.pipe(v.array(v.string()), v.readonly())),
  /** Keys of `PictureChoices`. A key that the result does not have is ignored. */
  colourBy: v.optional(v.string()),
  sizeBy: v.optional(v.string()),
  /** Only these communities are shown. */
  communities: v.optional(v.pipe(v.array(INDEX), v.readonly())),
  /** Only the nodes within `steps` edges of this node are shown. */
  neighbourhood: v.optional(v.object({ id: v.string(), steps: INDEX })),
  /** Edges with a smaller absolute weight are hidden. */
  leastWeight: v.optional(v.pipe(FINITE, v.minValue(0))),
  fileCoordinates: v.optional(v.boolean()),
  /** The name of the one slice that is shown. Without it, or if none has that name, all are. */
  slice: v.optional(v.string()),
  draggedNodes: v.optional(v.array(OFFSET)),
  /** Each offset moves the community of the node that it names. */
  draggedCommunities: v.optional(v.array(OFFSET)),
  /** The two fields above are the map's. The neutral layout has its own. */
  draggedInNeutral: v.optional(v.array(OFFSET)),
  /** Without it, all that is shown is fitted into the frame. */
  camera: v.optional(CAMERA),
});

export type Camera = Readonly<v.InferOutput<typeof CAMERA>>;
export type Offset = Readonly<v.InferOutput<typeof OFFSET>>;
export type PictureView = Readonly<v.InferOutput<typeof PICTURE_VIEW>>;

export type PictureKind = 'map' | 'circles' | 'neutral' | 'matrix';

export const PICTURE_KINDS: readonly (Choice & { readonly key: PictureKind })[] = [
  { key: 'map', title: 'Map, laid out by community' },
  { key: 'neutral', title: 'Neutral layout, by edges alone' },
  { key: 'matrix', title: 'Matrix, ordered by community' },
  { key: 'circles', title: 'One circle for each community' },
];

export function pictureKindOf({ picture, circles }: PictureView): PictureKind {
  return picture ?? (circles ? 'circles' : 'map');
}

/** The change to a view that shows another picture. A camera holds for one picture only. */
export function switchTo(kind: PictureKind): Partial<PictureView> {
  const picture = kind === 'neutral' || kind === 'matrix' ? kind : undefined;
  return { picture, circles: kind === 'circles' || undefined, camera: undefined };
}

/** The fields with what the user has dragged in the view's picture. */
export function draggedFieldsOf(
  view: PictureView,
): readonly ('draggedNodes' | 'draggedCommunities' | 'draggedInNeutral')[] {
  if (view.picture === 'matrix') return [];
  return view.picture === 'neutral' ? ['draggedInNeutral'] : ['draggedNodes', 'draggedCommunities'];
}

/** What the choice of no single slice is called. */
export function allSlicesText(kind: 'time' | 'layer'): string {
  return kind === 'time' ? 'All times' : 'All layers';
}

/** A node or a community of one result. */
export const ITEM = v.object({ kind: v.picklist(['node', 'community']), index: INDEX });

export type PictureItem = Readonly<v.InferOutput<typeof ITEM>>;

export interface Choice {
  readonly key: string;
  readonly title: string;
}

/** What a result offers for the fields of a view. The first choice of each list is the default. */
export interface PictureChoices {
  readonly colourBy: readonly Choice[];
  readonly sizeBy: readonly Choice[];
  readonly hasFileCoordinates: boolean;
  /** The range of the absolute weights. Missing when all are equal. */
  readonly weights?: { readonly least: number; readonly most: number };
}

/** A least weight from an earlier reading of the file rests while all edges weigh the same. */
export function hidesEdges(view: PictureView, weights: PictureChoices['weights']): boolean {
  const { leastWeight = 0 } = view;
  return pictureKindOf(view) !== 'circles' && weights !== undefined && leastWeight > weights.least;
}

/** By default, a circle's size is the number of its members. */
export function sizeChoicesIn(view: PictureView, { sizeBy }: PictureChoices): readonly Choice[] {
  return pictureKindOf(view) === 'circles'
    ? [{ ...sizeBy[0], title: 'Number of members' }, ...sizeBy.slice(1)]
    : sizeBy;
}

/** A small sample of a node or an edge. */
export interface LegendSymbol {
  /** Six-digit hex. Without it, grey. */
  readonly colour?: string;
  readonly isSquare?: boolean;
  /** The radius as a share of the largest that fits in a row. */
  readonly scale?: number;
  readonly style?:
    | 'uncertain'
    | 'overlapping'
    | 'pinned'
    | 'moved'
    | 'disagreeing'
    | 'edge'
    | 'negative-edge'
    | 'cell';
}

export interface LegendEntry {
  readonly text: string;
  readonly symbol?: LegendSymbol;
  readonly nodeCount?: number;
}

export interface LegendSection {
  /** `communities` repeats the table of communities, so the panel may leave it out. */
  readonly kind: 'communities' | 'colour' | 'size' | 'shape' | 'shade' | 'symbols';
  readonly title: string;
  readonly entries: readonly LegendEntry[];
}

/** Values, each with the radius of a node or the width of an edge that has it, in the frame's pixels. */
export interface LegendKey {
  readonly shape: 'node' | 'edge';
  readonly title: string;
  readonly samples: readonly { readonly text: string; readonly size: number }[];
}

export interface Legend {
  readonly sections: readonly LegendSection[];
  /** Only in a figure. */
  readonly keys?: readonly LegendKey[];
  /** Sentences that say what is left out of the picture. */
  readonly captions: readonly string[];
}
