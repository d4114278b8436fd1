import type { Box } from '../../core/layout/discs';
import type { Outline } from '../../core/layout/outline';
import type { Camera, Legend, PictureItem, PictureKind, PictureView } from './view';

/** The colours of the page, as six-digit hex. */
export interface Theme {
  readonly background: string;
  readonly foreground: string;
  readonly highContrast: boolean;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The size of a picture, in CSS pixels. */
export interface Frame {
  readonly width: number;
  readonly height: number;
}

export interface SceneRequest {
  readonly view: PictureView;
  readonly frame: Frame;
  /** The bitmap's pixels for each pixel of the frame. */
  readonly pixelRatio: number;
  readonly theme: Theme;
  readonly selection?: readonly PictureItem[];
  /** A node that is always among the scene's nodes, if it is shown. */
  readonly pointed?: number;
  /** Set for a figure, whose legend must explain all of it. Both are 0 unless it is for print. */
  readonly figure?: {
    readonly smallestText: number;
    readonly thinnestLine: number;
    readonly labels?: number;
  };
}

/** Pixels, row by row, each as red, green and blue. Sending them takes about as long as painting. */
export interface Bitmap extends Frame {
  readonly pixels: Uint8Array;
}

/** A node, or the circle of a community. */
export interface SceneNode extends Point, PictureItem {
  /** The node's, or that of one member. */
  readonly id: string;
  readonly label: string;
  readonly community: number;
  readonly radius: number;
  readonly fill: string;
  readonly rim: string;
  readonly isSquare?: boolean;
  /** The colours of all of a node's communities, when it has several. */
  readonly sectors?: readonly string[];
  readonly hasLoop?: boolean;
  /** It is, or holds, the node that the request points at. */
  readonly pointed?: boolean;
  readonly selected?: boolean;
  /** The user chose it to have a label. */
  readonly labelled?: boolean;
  readonly pinned?: boolean;
  readonly moved?: boolean;
  readonly disagrees?: boolean;
  /** It is not part of the selection, and gets no label. */
  readonly dimmed?: boolean;
}

/** `source` and `target` are indices into the scene's nodes. */
export interface SceneEdge {
  readonly source: number;
  readonly target: number;
  readonly width: number;
  readonly colour: string;
  readonly opacity: number;
  readonly arrows: 'none' | 'forward' | 'both';
  readonly negative: boolean;
}

/** The shaded area beneath a community or a sub-community. */
export interface Region {
  readonly community: number;
  readonly outline: Outline;
  readonly fill: string;
  readonly border: string;
}

/** The name of a community or a sub-community, and where its members are in the frame. */
export interface RegionName {
  readonly community: number;
  /** The id of one member. */
  readonly id: string;
  readonly isSubCommunity: boolean;
  readonly selected?: boolean;
  readonly text: string;
  readonly colour: string;
  /** How many members are in the frame. */
  readonly nodeCount: number;
  readonly box: Box;
  readonly centre: Point;
}

export interface Span {
  readonly from: number;
  readonly to: number;
}

/** The rows or columns of one node or one community. */
export interface Band extends Span {
  readonly item: PictureItem;
  readonly community: number;
  readonly text: string;
  readonly colour: string;
  /** It is selected, or pointed at. */
  readonly isMarked: boolean;
}

export interface MatrixAxis {
  readonly length: number;
  /** The size of one row or column. */
  readonly unit: number;
  readonly communities: readonly Band[];
  /** Those that the user singled out, and then with `hasLabels` all others. */
  readonly nodes: readonly Band[];
  readonly hasLabels: boolean;
  /** In the frame's pixels. */
  readonly labelRoom: number;
  /** A second strip, if the nodes are coloured by something else than their community. */
  readonly hasValues: boolean;
  readonly values: readonly (Span & { readonly colour: string })[];
}

/** Places are in units of the layout, so that the axes can follow a pan. */
export interface MatrixParts {
  readonly rows: MatrixAxis;
  readonly columns: MatrixAxis;
  readonly isTwoMode: boolean;
  /** Those with an edge, or squares of several. With a bitmap, none. */
  readonly cells: readonly (Box & { readonly fill: string })[];
  readonly blocks: readonly (Box & Pick<Band, 'colour' | 'isMarked'>)[];
  /** Both in the frame's pixels. */
  readonly textSize: number;
  readonly lineWidth: number;
}

/** One view in one frame, in the frame's pixels. Its size is bounded, whatever the network's. */
export interface Scene {
  readonly kind: PictureKind;
  readonly frame: Frame;
  readonly camera: Camera;
  /** The camera that fits all that is shown. */
  readonly fitted: Camera;
  /** The nodes or circles that the view shows, in the frame or outside it. */
  readonly shownCount: number;
  /** Regions, edges and nodes, where there are too many to list. */
  readonly bitmap?: Bitmap;
  readonly regions: readonly Region[];
  /** The most important first. With a bitmap, only the most important. */
  readonly nodes: readonly SceneNode[];
  /** The lowest first. */
  readonly edges: readonly SceneEdge[];
  /** The largest first. */
  readonly regionNames: readonly RegionName[];
  /** The matrix has these in place of regions, nodes and edges. */
  readonly matrix?: MatrixParts;
  readonly legend: Legend;
}

export interface Amount {
  readonly nodes: number;
  readonly edges: number;
}

/** How much a scene may hold. */
export interface Budget {
  /** If that is all that the view shows. */
  readonly whole: Amount;
  /** If that is all in the frame. Such a list changes with every move of the camera. */
  readonly part: Amount;
  /** Where a bitmap holds the rest. */
  readonly nodesOverBitmap: number;
  /** In a bitmap, for each kind of edge. */
  readonly paintedEdges: number;
}

/** What is drawn without a noticeable wait. */
export const SCREEN_BUDGET: Budget = {
  whole: { nodes: 600, edges: 3000 },
  part: { nodes: 450, edges: 900 },
  nodesOverBitmap: 160,
  paintedEdges: 70_000,
};

export const MOST_SECTORS = 8;

/** A point (x, y) of the layout is at (x · zoom + left, y · zoom + top) in the frame. */
export interface Projection {
  readonly zoom: number;
  readonly left: number;
  readonly top: number;
}

export function projectionOf({ x, y, span }: Camera, { width, height }: Frame): Projection {
  const zoom = Math.min(width, height) / span;
  return { zoom, left: width / 2 - x * zoom, top: height / 2 - y * zoom };
}

export function project({ x, y }: Point, { zoom, left, top }: Projection): Point {
  return { x: x * zoom + left, y: y * zoom + top };
}

export function unproject({ x, y }: Point, { zoom, left, top }: Projection): Point {
  return { x: (x - left) / zoom, y: (y - top) / zoom };
}

/** A network of a few nodes is not blown up to fill the frame. */
const LARGEST_FITTED_ZOOM = 48;

/** The camera that shows all of `box`, with room for the labels at its rim. */
export function cameraFor(box: Box, frame: Frame): Camera {
  const shorter = Math.min(frame.width, frame.height);
  const zoomWith = (padding: number): number =>
    Math.min(
      (frame.width - 2 * padding) / box.width,
      (frame.height - 2 * padding) / box.height,
      LARGEST_FITTED_ZOOM,
    );
  // Only large nodes have labels beyond the rim.
  const zoom = zoomWith(Math.min(26, shorter / 8, 8 + zoomWith(0)));
  return { x: box.left + box.width / 2, y: box.top + box.height / 2, span: shorter / zoom };
}
