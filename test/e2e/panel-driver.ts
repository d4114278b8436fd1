import type { Core } from 'cytoscape';
import { until, type Workbench } from './support';

type Container = Element & { _cyreg: { cy: Core } };

/** The visible panel, as its user handles it. */
export class PanelDriver {
  constructor(private readonly code: Workbench) {}

  find(selector: string) {
    return this.code.webview().locator(selector);
  }

  /** Closes all else, runs the command on a file of the workspace, and waits for `state`. */
  async detect(name: string, state = 'done') {
    await this.code.execute('workbench.action.closeAllEditors');
    await this.code.execute('notifications.clearAll');
    await this.code.open(name);
    // The command returns only when the run has ended.
    await this.code.evaluate(
      ({ commands }) => void commands.executeCommand('gals.detectCommunities'),
    );
    await this.reaches(state);
  }

  reaches(state: string) {
    return this.find(`body[data-state=${state}]`).waitFor();
  }

  /** Waits for a text, and then for the end of the run that it belongs to. */
  async settlesOn(selector: string, hasText: string | RegExp) {
    await this.find(`body[data-state=done] ${selector}`)
      .filter({ hasText })
      .first()
      .waitFor({ state: 'attached' });
  }

  /** Waits until the picture has not changed between two looks at it. */
  async isAtRest() {
    let last: Buffer | undefined;
    await until('the picture to come to rest', async () => {
      const before = last;
      last = await this.find('#picture').screenshot();
      return before?.equals(last);
    });
  }

  async choose(option: string, text: string) {
    await this.find(`#option-${option}`).click();
    await this.find(`#option-${option}`).getByRole('option', { name: text, exact: true }).click();
  }

  async search(text: string) {
    await this.find('#search input').fill(text);
    await this.find('#search input').press('Enter');
  }

  /** How many of Cytoscape's elements match a selector of its own. */
  count(selector: string) {
    return this.find('#cytoscape').evaluate(
      (container: Container, given) => container._cyreg.cy.$(given).length,
      selector,
    );
  }

  /** Where Cytoscape draws the mark with this label, within the picture. */
  placeOf(label: string) {
    return this.find('#cytoscape').evaluate((container: Container, given) => {
      const marks = container._cyreg.cy.nodes('.mark');
      return marks.filter((mark) => mark.data('label') === given).renderedPosition();
    }, label);
  }

  async clickMark(label: string, clickCount = 1) {
    await this.find('#picture').click({ position: await this.placeOf(label), clickCount });
  }

  /** From Cytoscape's style of the first match. */
  styleOf(selector: string, property: string) {
    return this.find('#cytoscape').evaluate(
      (container: Container, [given, name]): string => container._cyreg.cy.$(given).style(name),
      [selector, property],
    );
  }

  async export(kind: string, name?: string) {
    await this.find('#export').click();
    await this.code.pick(new RegExp(`^${kind}`));
    await this.answerDialog(name);
  }

  /** Gives a file dialog a name in the workspace. Without `name`, takes the one offered. */
  async answerDialog(name?: string, offered = /\.communities\.\w+$/) {
    const { page } = this.code;
    const input = page.locator('.quick-input-box input');
    const isSettled = () =>
      page.locator('.quick-input-progress.active').waitFor({ state: 'detached' });
    // The dialog fills its field in steps, and takes no input before the last.
    await until('the file dialog', async () => offered.test(await input.inputValue()));
    await isSettled();
    if (name) await input.fill(this.code.path(name));
    await isSettled();
    await input.press('Enter');
  }

  notification(hasText: string | RegExp) {
    return this.code.page.locator('.notification-list-item-message', { hasText }).first().waitFor();
  }
}
