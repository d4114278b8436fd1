/** A string child is always text, never markup. Nothing in the panel sets `innerHTML`. */
export type Child = Node | string | false | undefined;

export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return dress(document.createElement(tag), attributes, children);
}

export function svgElement(tag: string, attributes: Attributes, ...children: Child[]): SVGElement {
  return dress(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

export function dress<Made extends Element>(
  made: Made,
  attributes: Attributes,
  children: readonly Child[] = [],
): Made {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === false) made.removeAttribute(name);
    else made.setAttribute(name, value === true ? '' : String(value));
  }
  made.append(...children.filter(isPresent));
  return made;
}

/** Replaces the content. If the focus was in it, it goes to the new element of the same id. */
export function fill(container: Element, ...children: Child[]): void {
  const focused =
    document.hasFocus() && container.contains(document.activeElement) && document.activeElement?.id;
  container.replaceChildren(...children.filter(isPresent));
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

const drawnFrom = new WeakMap<Element, string>();

/** Leaves controls alone while `facts` stay the same, so that a run's progress disturbs no typing. */
export function fillOnChange(container: Element, facts: unknown, draw: () => Child[]): void {
  const key = JSON.stringify([facts]);
  if (drawnFrom.get(container) !== key) fill(container, ...draw());
  drawnFrom.set(container, key);
}

export function icon(name: string): HTMLElement {
  return element('span', { class: `codicon codicon-${name}`, 'aria-hidden': 'true' });
}

export function swatch(colour: string): HTMLElement {
  const made = element('span', { class: 'swatch' });
  made.style.backgroundColor = colour;
  return made;
}

/** A button that reads as a link. */
export function link(
  attributes: Attributes,
  onClick: () => void,
  ...children: Child[]
): HTMLElement {
  const made = element('button', { type: 'button', class: 'link', ...attributes }, ...children);
  made.addEventListener('click', onClick);
  return made;
}

function isPresent(child: Child): child is Node | string {
  return child !== undefined && child !== false;
}

/** Keys pressed with a modifier are left to the editor. */
export function onKeys(target: HTMLElement, actions: Partial<Record<string, () => void>>): void {
  target.addEventListener('keydown', (event) => {
    const action = actions[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  });
}
