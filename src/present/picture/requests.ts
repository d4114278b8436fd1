import * as v from 'valibot';
import type { Frame, SceneRequest } from './scene';
import { INDEX, ITEM, PICTURE_VIEW, type PictureItem, type PictureView } from './view';

// What the panel's picture asks of the worker, and the schemas that check it on the way.

/** With `atOnce`, the answer is the circles if the map of a large network is not ready. */
export type PanelSceneRequest = SceneRequest & { readonly atOnce?: boolean };

/** What a figure can show. `flow` is that of the slices, or without slices the comparison. */
export const PICTURES = ['map', 'flow', 'comparison', 'sweep'] as const;

export type PictureName = (typeof PICTURES)[number];

export interface PictureExport {
  readonly picture?: PictureName;
  /** In place of the view's. Unlike that, it must exist. */
  readonly slice?: string;
  readonly view?: PictureView;
  /** The panel's, in its pixels. The figure then shows what the panel shows. */
  readonly frame?: Frame;
  readonly selection?: readonly PictureItem[];
  /** The longer side, in pixels. */
  readonly size?: number;
  /** The printed width, in millimetres. */
  readonly width?: number;
  /** Of the smallest text at the printed width, in points. */
  readonly fontSize?: number;
  /** At most this many nodes get a label, beside those that the user chose. */
  readonly labels?: number;
  /** Both are drawn unless they are `false`. */
  readonly caption?: boolean;
  readonly legend?: boolean;
}

/** For `PictureExport.size`. The largest takes about 1 GB of memory. */
export const PICTURE_SIZES = { least: 200, usual: 2400, most: 8000 };

const between = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.minValue(least), v.maxValue(most));
const COLOUR = v.pipe(v.string(), v.regex(/^#[\da-f]{6}$/));

export const FRAME = v.object({ width: between(1, 10000), height: between(1, 10000) });

export const SCENE_REQUEST: v.GenericSchema<PanelSceneRequest> = v.object({
  view: PICTURE_VIEW,
  frame: FRAME,
  pixelRatio: between(0.1, 2),
  theme: v.object({ background: COLOUR, foreground: COLOUR, highContrast: v.boolean() }),
  selection: v.optional(v.array(ITEM)),
  pointed: v.optional(INDEX),
  atOnce: v.optional(v.boolean()),
});

/** A point of the layout. With `reach`, a node whose centre is that near is found before a region. */
export const POINT_REQUEST = v.object({
  view: PICTURE_VIEW,
  x: v.number(),
  y: v.number(),
  reach: v.optional(v.number()),
});

export const ITEM_REQUEST = v.object({ view: PICTURE_VIEW, item: ITEM });

/** What is at a point. In the matrix, `cell` says what lies between the row and the column. */
export type FoundItem = PictureItem & { readonly cell?: string };

export type PointRequest = v.InferOutput<typeof POINT_REQUEST>;
export type ItemRequest = v.InferOutput<typeof ITEM_REQUEST>;
