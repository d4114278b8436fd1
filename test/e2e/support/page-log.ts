import type { Page } from 'playwright-core';

/** What code-server itself logs for want of a network or native modules, or when it is busy. */
const WORKBENCH_NOISE =
  /vsda|spdlog|native-watchdog|ERR_NAME_NOT_RESOLVED|provider 'github'|Aborted onWillSave/;

/** Collects faults from the workbench and from every webview in it. */
export class PageLog {
  readonly cspViolations: string[] = [];
  readonly consoleErrors: string[] = [];

  constructor(page: Page) {
    page.on('console', (message) => {
      if (message.type() === 'error') this.add(`${message.text()} (${message.location().url})`);
    });
    page.on('pageerror', (error) => this.add(error.stack || error.message));
  }

  private add(text: string) {
    if (/Content.Security.Policy/i.test(text)) this.cspViolations.push(text);
    else if (!WORKBENCH_NOISE.test(text)) this.consoleErrors.push(text);
  }
}
