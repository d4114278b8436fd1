import * as v from 'valibot';
import { PICTURES } from '../../present/picture/requests';
import { INDEX, ITEM, PICTURE_VIEW } from '../../present/picture/view';
import { ANCHORS, TABLE_ORDER, TEXT } from './schemas';

const SHARE = v.pipe(v.number(), v.minValue(0), v.maxValue(1));

/** A part that is missing or damaged gets its default, and the other parts still open. */
const SAVED_STATE = v.object({
  version: v.literal(2),
  uri: v.string(),
  /** The run that the indices in `selection` and `view` belong to. */
  run: v.fallback(v.optional(TEXT), undefined),
  selection: v.fallback(v.array(ITEM), []),
  view: v.fallback(PICTURE_VIEW, {}),
  /** The selection and the view's communities again, for use in another run. */
  anchors: v.fallback(v.optional(ANCHORS), undefined),
  communityOrder: v.fallback(v.optional(TABLE_ORDER), undefined),
  nodeOrder: v.fallback(v.optional(TABLE_ORDER), undefined),
  tab: v.fallback(v.picklist(['communities', 'nodes', 'flow', 'options', 'checks']), 'communities'),
  /** Missing until the user opens or closes the section on how the file was read. */
  readingOpen: v.fallback(v.optional(v.boolean()), undefined),
  /** The side pane's share of the panel, when it is beside the picture and when it is below. */
  side: v.fallback(v.object({ folded: v.boolean(), beside: SHARE, below: SHARE }), {
    folded: false,
    beside: 0.37,
    below: 0.3,
  }),
  /** The shares while the flow is shown, which needs more room. Missing until the user changes them. */
  flowSide: v.fallback(v.optional(v.object({ beside: SHARE, below: SHARE })), undefined),
  /** The picture that the figure dialog shows, while it is open. */
  figure: v.fallback(v.optional(v.picklist(PICTURES)), undefined),
});

/** What VS Code keeps for a panel while it is hidden, and over a reload of the window. */
export type SavedState = v.InferOutput<typeof SAVED_STATE>;

const VERSION_1 = v.object({
  version: v.literal(1),
  uri: v.string(),
  order: TABLE_ORDER,
  run: v.optional(TEXT),
  /** The open community, then parts of it that version 2 does not have. */
  path: v.array(INDEX),
  selection: v.optional(ITEM),
});

export function initialState(uri: string): SavedState {
  return v.parse(SAVED_STATE, { version: 2, uri });
}

/** Opens the state of any version. Gives nothing for anything else. */
export function readSavedState(stored: unknown): SavedState | undefined {
  const read = v.safeParse(SAVED_STATE, v.is(VERSION_1, stored) ? migrated(stored) : stored);
  return read.success ? read.output : undefined;
}

function migrated(old: v.InferOutput<typeof VERSION_1>): Partial<SavedState> {
  const { uri, run, order, path, selection } = old;
  return {
    version: 2,
    uri,
    run,
    selection: selection ? [selection] : [],
    view: path.length > 0 ? { communities: [path[0]] } : {},
    communityOrder: order,
  };
}
