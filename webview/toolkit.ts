// The only file that knows the toolkit, which is deprecated upstream: replacing it ends here.
import {
  provideVSCodeDesignSystem,
  vsCodeButton,
  vsCodeCheckbox,
  vsCodeDropdown,
  vsCodeOption,
  vsCodePanels,
  vsCodePanelTab,
  vsCodePanelView,
  vsCodeTextField,
  type Checkbox,
  type Dropdown,
  type TextField,
} from '@vscode/webview-ui-toolkit';
import { dress, icon, type Attributes, type Child } from './dom';

provideVSCodeDesignSystem().register(
  vsCodeButton(),
  vsCodeCheckbox(),
  vsCodeDropdown(),
  vsCodeOption(),
  vsCodePanels(),
  vsCodePanelTab(),
  vsCodePanelView(),
  vsCodeTextField(),
);

export interface Choice {
  readonly value: string;
  readonly text: string;
}

export interface Tab {
  readonly id: string;
  readonly title: string;
  readonly content: HTMLElement;
}

function control(name: string, attributes: Attributes, ...children: Child[]): HTMLElement {
  return dress(document.createElement(`vscode-${name}`), attributes, children);
}

export function button(
  attributes: Attributes,
  onClick: () => void,
  ...children: Child[]
): HTMLElement {
  const made = control('button', { appearance: 'secondary', ...attributes }, ...children);
  made.addEventListener('click', onClick);
  return made;
}

export function iconButton(
  id: string,
  name: string,
  title: string,
  onClick: () => void,
): HTMLElement {
  return button({ id, appearance: 'icon', title, 'aria-label': title }, onClick, icon(name));
}

export function checkbox(
  id: string,
  text: string,
  checked: boolean,
  onChange: (checked: boolean) => void,
): HTMLElement {
  const made = control('checkbox', { id, checked }, text) as Checkbox;
  // The toolkit also reports the value that it was given as a change.
  made.addEventListener(
    'change',
    () => made.checked !== checked && onChange((checked = made.checked)),
  );
  return made;
}

export function dropdown(
  attributes: Attributes,
  choices: readonly Choice[],
  chosen: string,
  onChange: (value: string) => void,
): HTMLElement {
  // Options go by their index, since the toolkit takes one with an empty value for the chosen one.
  const options = choices.map(({ value, text }, index) =>
    control('option', { value: index, selected: value === chosen }, text),
  );
  // A list that opened upwards would be cut off by a scrolling page, with no way to reach it.
  const made = control('dropdown', { position: 'below', ...attributes }, ...options) as Dropdown;
  const showList = (): void => made.listbox.scrollIntoView({ block: 'nearest' });
  new MutationObserver(() => made.open && requestAnimationFrame(showList)).observe(made, {
    attributeFilter: ['open'],
  });
  made.addEventListener('change', () => {
    const { value } = choices[Number(made.value)];
    if (value !== chosen) onChange((chosen = value));
  });
  return made;
}

/** The toolkit names the field after its content, so `label` goes there, for screen readers alone. */
export function textField(
  attributes: Attributes,
  label: string,
  ...children: Child[]
): HTMLElement & { value: string } {
  return control('text-field', attributes, label, ...children) as TextField;
}

export function tabs(label: string, pages: readonly Tab[]): HTMLElement {
  return control(
    'panels',
    { 'aria-label': label },
    ...pages.map(({ id, title }) => control('panel-tab', { id: `tab-${id}` }, title)),
    ...pages.map(({ id, content }) => control('panel-view', { id: `view-${id}` }, content)),
  );
}
