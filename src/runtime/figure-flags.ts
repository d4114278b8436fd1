// The flags that describe a figure, in both directions: for `gals`, and for the editor's "Copy command".
import * as v from 'valibot';
import type { OptionValues } from '../core/options';
import { OptionError } from '../present/parse-options';
import { MM_PER_INCH } from '../present/picture/print';
import { PICTURE_SIZES, type PictureExport } from '../present/picture/requests';
import { PICTURE_VIEW } from '../present/picture/view';
import { ANCHORS, type Anchors } from './panel/schemas';

/** What a figure names in words. Unlike the fields of a view, each must exist. */
export interface FigureNames {
  readonly slice?: string;
  readonly colourBy?: string;
  readonly sizeBy?: string;
  /** Ids or labels of nodes. */
  readonly labelled?: readonly string[];
  /** Each is a node's id or label, "=", and a name for that node's community. */
  readonly communities?: readonly string[];
  readonly anchors?: Anchors;
}

/** A figure as its flags give it, which holds for any result that has its names. */
export interface NamedFigure extends PictureExport {
  readonly names?: FigureNames;
}

const MILLIMETRES: Readonly<Record<string, number>> = { mm: 1, cm: 10, in: MM_PER_INCH };
/** In millimetres. */
export const WIDTHS = { least: 30, most: 1500 };
const VIEW_VERSION = 1;

export const FIGURE_SPECS = {
  picture: {
    kind: 'choice',
    choices: ['map', 'neutral', 'matrix', 'flow', 'comparison'],
    description:
      'What a figure shows: the map, a layout that does not know the communities, the adjacency matrix, the flow from slice to slice, or the comparison with known groups',
  },
  width: {
    kind: 'text',
    takes: `a length with the unit mm, cm or in, such as 89mm, from ${WIDTHS.least}mm to ${WIDTHS.most}mm`,
    accepts: (text: string): boolean => millimetresOf(text) !== undefined,
    description: 'The printed width of a figure',
  },
  fontSize: {
    kind: 'number',
    minimum: 4,
    maximum: 72,
    description: 'With --width, the size of the smallest text, in points; 7 unless you set it',
  },
  size: {
    kind: 'integer',
    minimum: PICTURE_SIZES.least,
    maximum: PICTURE_SIZES.most,
    description: `The longer side of a figure, in pixels; ${PICTURE_SIZES.usual} unless you set it, or with --width 300 for each inch`,
  },
  noCaption: { kind: 'switch', description: 'Leave out the caption' },
  noLegend: { kind: 'switch', description: 'Leave out the legend' },
  labels: {
    kind: 'integer',
    minimum: 0,
    maximum: 100_000,
    description: 'Label at most this many nodes, beside those of --label',
  },
  label: { kind: 'list', takes: "a node's id or label", description: 'Label this node' },
  name: {
    kind: 'list',
    takes: "NODE=NAME, where NODE is a node's id or label",
    accepts: (text: string): boolean => /=.*\S/s.test(text),
    description: "Name this node's community",
  },
  colourBy: {
    kind: 'text',
    takes: 'the name of a node attribute or of a measure',
    description: 'What gives a node its colour; its community unless you set it',
  },
  sizeBy: {
    kind: 'text',
    takes: 'the name of a numeric node attribute or of a measure, or same',
    description: 'What gives a node its size; its degree unless you set it',
  },
  slice: { kind: 'text', takes: 'the name of a slice', description: 'Draw this slice alone' },
  view: {
    kind: 'text',
    takes: 'JSON as "Copy command" in the editor writes it, or a file that holds it',
    description: "The panel's zoom, frame, selection, limits and dragged nodes",
  },
} as const satisfies Record<string, OptionValues & { description: string }>;

export type FigureFlag = keyof typeof FIGURE_SPECS;

/** Each as it is typed, or as `flagsText` takes it. */
export type FigureValues = Partial<
  Record<FigureFlag, string | number | boolean | readonly string[]>
>;

function millimetresOf(text: string): number | undefined {
  const [, number, unit] = /^(\d*\.?\d+) ?(mm|cm|in)$/i.exec(text) ?? [];
  const length = unit && Number((Number(number) * MILLIMETRES[unit.toLowerCase()]).toFixed(6));
  return length && length >= WIDTHS.least && length <= WIDTHS.most ? length : undefined;
}

/** The values must fit their specs. Throws `OptionError` for a `view` that is not valid. */
export function figureOfFlags(values: FigureValues): NamedFigure {
  const text = (flag: FigureFlag): string | undefined => values[flag]?.toString();
  const number = (flag: FigureFlag): number | undefined =>
    values[flag] === undefined ? undefined : Number(values[flag]);
  const picture = FIGURE_SPECS.picture.choices.find((choice) => choice === values.picture);
  const isView = picture === 'neutral' || picture === 'matrix';
  const { frame, selection = [], shown = [], ...view } = viewIn(text('view'));
  return {
    picture: isView ? undefined : picture,
    view: isView ? { ...view, picture } : view,
    frame,
    size: number('size'),
    width: millimetresOf(text('width') ?? ''),
    fontSize: number('fontSize'),
    labels: number('labels'),
    caption: values.noCaption ? false : undefined,
    legend: values.noLegend ? false : undefined,
    names: {
      slice: text('slice'),
      colourBy: text('colourBy'),
      sizeBy: text('sizeBy'),
      labelled: typeof values.label === 'object' ? values.label : undefined,
      communities: typeof values.name === 'object' ? values.name : undefined,
      anchors: selection.length + shown.length > 0 ? { selection, shown } : undefined,
    },
  };
}

/** The reverse of `figureOfFlags`. */
export function flagsOfFigure({ names = {}, ...figure }: NamedFigure): FigureValues {
  const { picture, ...view } = figure.view ?? {};
  const parts = Object.entries({ ...view, frame: figure.frame, ...names.anchors }).filter(
    ([, part]) => (Array.isArray(part) ? part.length > 0 : part !== undefined && part !== false),
  );
  return {
    // The chart of a sweep has a command of its own.
    picture:
      figure.picture === 'flow' || figure.picture === 'comparison' ? figure.picture : picture,
    width: figure.width && `${figure.width}mm`,
    fontSize: figure.width && figure.fontSize,
    size: figure.size,
    noCaption: figure.caption === false,
    noLegend: figure.legend === false,
    labels: figure.labels,
    label: names.labelled,
    name: names.communities,
    colourBy: names.colourBy,
    sizeBy: names.sizeBy,
    slice: names.slice,
    view:
      parts.length > 0 && JSON.stringify({ version: VIEW_VERSION, ...Object.fromEntries(parts) }),
  };
}

type StoredView = Omit<v.InferOutput<ReturnType<typeof storedViewSchema>>, 'version'>;

/** A view without what has a flag of its own. Nodes and communities go by ids, which outlive a result. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- The schema gives the type.
function storedViewSchema() {
  const side = v.pipe(v.number(), v.minValue(1), v.maxValue(10_000));
  return v.strictObject({
    version: v.literal(VIEW_VERSION),
    ...v.omit(PICTURE_VIEW, ['picture', 'labelled', 'colourBy', 'sizeBy', 'slice', 'communities'])
      .entries,
    ...v.partial(ANCHORS).entries,
    frame: v.optional(v.object({ width: side, height: side })),
  });
}

function viewIn(json: string | undefined): StoredView {
  if (json === undefined) return {};
  const failure = (cause: string): OptionError => new OptionError('view', `--view ${cause}`);
  let data: unknown;
  try {
    data = JSON.parse(json);
  } catch (error) {
    throw failure(
      `is not valid JSON (${(error as Error).message}); if your shell removes quotation marks, put the JSON into a file and name that`,
    );
  }
  const parsed = v.safeParse(storedViewSchema(), data);
  if (parsed.success) {
    const view: StoredView & { version?: number } = parsed.output;
    delete view.version;
    return view;
  }
  const [issue] = parsed.issues;
  const field = v.getDotPath(issue);
  if (field === null) throw failure('must be a JSON object');
  if (field === 'version')
    throw failure(`needs "version": ${VIEW_VERSION}; a higher one is from a later release of GALS`);
  if (issue.expected === 'never') throw failure(`has the unknown field "${field}"`);
  if (issue.input === undefined) throw failure(`lacks the field "${field}"`);
  throw failure(`has ${issue.received} as "${field}", which takes ${issue.expected ?? 'a number'}`);
}
