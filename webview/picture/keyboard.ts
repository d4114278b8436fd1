import { regionText } from '../../src/present/picture/label-text';
import type { Point } from '../../src/present/picture/scene';
import type { Dragging } from './gestures';
import type { Interaction, Parts } from './interaction';
import { itemOf, type Handle } from './layers';
import { ZOOM_STEP } from './viewport';

const KEYS_TEXT =
  'Arrows pan. Plus and minus zoom, and 0 fits. N goes to the next node or circle, P to the previous, ' +
  'and C to the next community. Enter selects it, and O shows only its community. ' +
  'Shift and an arrow move it, and Enter then drops it.';

/** In pixels. */
const PAN_STEP = 60;
const MOVE_STEP = 20;

const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Does by keys all that the pointer does, and tells a screen reader where it is. */
export class Keyboard {
  /** What the keys work on. */
  focus?: Handle;
  private dragging?: Dragging;
  private readonly announcer = document.createElement('div');

  constructor(
    root: HTMLElement,
    private readonly parts: Parts,
    private readonly interaction: Interaction,
  ) {
    root.ariaDescription = KEYS_TEXT;
    root.append(Object.assign(this.announcer, { className: 'announcer', role: 'status' }));
    root.addEventListener('keydown', (event) => this.press(event));
    for (const name of ['blur', 'pointerdown'])
      root.addEventListener(name, () => this.focus && this.moveFocus(undefined));
  }

  /** Stays on the same thing in a new scene. */
  followScene(): void {
    const { focus } = this;
    const { nodes, regionNames } = this.parts.layers.handles;
    const handles: readonly Handle[] = focus && 'centre' in focus ? regionNames : nodes;
    this.focus = handles.find(({ id }) => id === focus?.id);
  }

  private press(event: KeyboardEvent): void {
    if (this.parts.isSwitching()) return;
    const action =
      event.ctrlKey || event.metaKey || event.altKey ? undefined : this.actionOf(event);
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    this.parts.events.hover(undefined, { x: 0, y: 0 });
    action();
  }

  private actionOf({ key, shiftKey }: KeyboardEvent): (() => void) | undefined {
    const { viewport, layers, events } = this.parts;
    const { focus, interaction } = this;
    const arrow = ARROWS[key];
    if (arrow && shiftKey && focus && !layers.matrix) {
      const by = { x: arrow.x * MOVE_STEP, y: arrow.y * MOVE_STEP };
      return () => (this.dragging ??= interaction.dragHandle(focus)).move(by);
    }
    if (arrow) return () => viewport.panBy({ x: -arrow.x * PAN_STEP, y: -arrow.y * PAN_STEP });
    if (this.dragging && (key === 'Enter' || key === 'Escape'))
      return () => this.endDrag(key === 'Escape');
    const { nodes, regionNames } = layers.handles;
    const names = regionNames.filter(({ isSubCommunity }) => !isSubCommunity);
    const zoom = (factor: number) => (): void =>
      viewport.zoomBy(factor, focus && layers.placeOf(focus));
    const choose = focus && ((): void => events.select(itemOf(focus), shiftKey));
    const actions: Partial<Record<string, () => void>> = {
      '+': zoom(ZOOM_STEP),
      '=': zoom(ZOOM_STEP),
      '-': zoom(1 / ZOOM_STEP),
      '0': () => viewport.glideTo(undefined),
      n: () => this.stepThrough(nodes, 1),
      p: () => this.stepThrough(nodes, -1),
      c: () => this.stepThrough(names.length > 0 ? names : nodes, shiftKey ? -1 : 1),
      o: focus && (() => interaction.showOnly(focus.community)),
      enter: choose,
      ' ': choose,
    };
    return actions[key.toLowerCase()];
  }

  /** Goes through what is in sight, by importance. What a selection brings out comes first. */
  private stepThrough(handles: readonly Handle[], step: 1 | -1): void {
    const { layers, viewport } = this.parts;
    const { width, height } = viewport.frame;
    const rankOf = (handle: Handle): number => ('dimmed' in handle && handle.dimmed ? 1 : 0);
    const inSight = handles
      .filter((handle) => {
        const { x, y } = layers.pointOf(handle);
        return x >= 0 && y >= 0 && x <= width && y <= height;
      })
      .sort((one, other) => rankOf(one) - rankOf(other));
    const at = inSight.findIndex((handle) => handle === this.focus);
    this.moveFocus(inSight.at(at < 0 ? Math.min(0, step) : (at + step) % inSight.length));
    if (inSight.length === 0) this.announcer.textContent = 'No node is large enough. Zoom in.';
  }

  private moveFocus(handle: Handle | undefined): void {
    const { layers, events } = this.parts;
    this.endDrag(true);
    this.focus = handle;
    this.announcer.textContent = handle ? nameOf(handle) : '';
    events.hover(handle && itemOf(handle), handle ? layers.pointOf(handle) : { x: 0, y: 0 });
    this.parts.redraw();
  }

  private endDrag(isCancelled: boolean): void {
    this.dragging?.end?.(isCancelled);
    this.dragging = undefined;
  }
}

function nameOf(handle: Handle): string {
  const text = 'centre' in handle ? handle.text : handle.label;
  return itemOf(handle).kind === 'node' ? text : `Community ${regionText(text)}`;
}
