import { AxeBuilder } from '@axe-core/playwright';
import type { Core } from 'cytoscape';
import type { Page } from 'playwright-core';
import { until, type Workbench } from './support';

type Container = Element & { _cyreg: { cy: Core } };

const CYTOSCAPE = '#cytoscape';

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

  /** Waits until the picture shows what was last asked of it. */
  isAtRest(kind = 'map') {
    return this.find(
      `.picture-frame:not(.outdated) #picture[data-sharp][data-kind=${kind}]`,
    ).waitFor();
  }

  async choose(dropdown: string, text: string) {
    await this.find(dropdown).click();
    await this.find(dropdown).getByRole('option', { name: text, exact: true }).click();
  }

  async enter(field: string, text: string) {
    await this.find(`${field} input`).fill(text);
    await this.find(`${field} input`).press('Enter');
  }

  /** What axe finds wrong with the panel as it is now. */
  async accessibilityViolations() {
    const frame = await (await this.find('body').elementHandle())?.ownerFrame();
    // VS Code hides a webview's parent from it, so axe must take its frame for the whole page.
    const page = { evaluate: frame?.evaluate.bind(frame), frames: () => [] } as unknown as Page;
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
  }

  /** How many of Cytoscape's elements match a selector of its own. */
  count(selector: string) {
    return this.find(CYTOSCAPE).evaluate(
      (container: Container, given) => container._cyreg.cy.$(given).length,
      selector,
    );
  }

  /** From Cytoscape's style of the node with this index. */
  colourOf(node: number) {
    return this.find(CYTOSCAPE).evaluate(
      (container: Container, index): string =>
        container._cyreg.cy.$id(`node${index}`).style('background-color'),
      node,
    );
  }

  /** Where the node with this index is drawn, within the picture. */
  async placeOf(node: number) {
    await this.isAtRest();
    return this.find(CYTOSCAPE).evaluate(
      (container: Container, index) => container._cyreg.cy.$id(`node${index}`).renderedPosition(),
      node,
    );
  }

  async clickNode(node: number) {
    await this.find('#picture').click({ position: await this.placeOf(node) });
  }

  /** Leaves the button pressed. */
  async dragNode(node: number, onto: number) {
    const [from, to] = [await this.placeOf(node), await this.placeOf(onto)];
    const { x = 0, y = 0 } = (await this.find('#picture').boundingBox()) ?? {};
    const { mouse } = this.code.page;
    await mouse.move(x + from.x, y + from.y);
    await mouse.down();
    await mouse.move(x + to.x, y + to.y, { steps: 4 });
  }

  async export(kind: string, name?: string) {
    await this.find('#export').click();
    await this.code.pick(new RegExp(`^${kind}`));
    await this.answerDialog(name);
  }

  /** Waits until the figure dialog shows what was last chosen, and gives its size. */
  async preview() {
    await this.find('#figure-preview[data-current]').waitFor();
    return this.find('#figure-size').textContent();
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
}
