// A frame forgets its focused control when VS Code takes the focus, as it does for each list and file dialog.
let remembered: HTMLElement | undefined;

/** From now on, the focus returns to the control that last had it. */
export function rememberFocus(): void {
  window.addEventListener('focusin', ({ target }) => (remembered = target as HTMLElement));
  // A click into the panel chooses its own place.
  const forget = (): void => {
    if (document.activeElement === document.body) remembered = undefined;
  };
  window.addEventListener('pointerdown', forget, { capture: true });
  window.addEventListener('focus', () => {
    if (document.activeElement === document.body) remembered?.focus({ preventScroll: true });
  });
}

/** Does not take the focus from the rest of VS Code: the control then gets it when the panel does. */
export function giveFocusTo(id: string): void {
  remembered = document.getElementById(id) ?? undefined;
  if (document.hasFocus()) remembered?.focus();
}
