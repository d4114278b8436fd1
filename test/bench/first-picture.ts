import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type cytoscape from 'cytoscape';
import type { Page } from 'playwright-core';
import { ROOT } from '../../scripts/support/paths';
import { readNetwork } from '../../src/formats/read';
import { Random } from '../../src/graph/random';
import { withVsCode, type Workbench } from '../e2e/support';
import { dataPath } from '../support/data';

const NAME = 'as-22july06.gml';
const PATH = dataPath('networks', NAME);

/**
 * From the command to the first picture in a real VS Code, and Cytoscape alone drawing the whole
 * graph in the same browser. They take turns, and every turn opens a new panel or page.
 */
export async function firstPicture(
  repeats: number,
): Promise<{ galsSeconds: number[]; cytoscapeSeconds: number[] }> {
  const elements = JSON.stringify(wholeGraph());
  return withVsCode({ files: { [NAME]: { copy: PATH } } }, async (code) => {
    const seconds = { galsSeconds: [] as number[], cytoscapeSeconds: [] as number[] };
    for (let repeat = 0; repeat < repeats; repeat++) {
      seconds.galsSeconds.push(await timeGals(code));
      const page = await code.page.context().browser()?.newPage();
      if (!page) throw new Error('The browser has ended.');
      seconds.cytoscapeSeconds.push(await timeCytoscape(page, elements));
      await page.close();
    }
    return seconds;
  });
}

async function timeGals(code: Workbench) {
  await code.open(NAME);
  await code.page.locator('.view-line', { hasText: 'graph' }).first().waitFor();
  const start = Date.now();
  const command = code.execute('gals.detectCommunities');
  // Locators poll ever more slowly, so the page itself notes the moment. Both use the system's clock.
  const end = await code
    .webview()
    .locator('#picture')
    .evaluate(
      (picture) =>
        new Promise<number>((resolve) => {
          const check = () => picture.hasAttribute('data-nodes-drawn') && resolve(Date.now());
          new MutationObserver(check).observe(picture, { attributes: true });
          check();
        }),
    );
  // The search must not go on beside the peer.
  await code.execute('gals.stop');
  await command;
  await code.webview().locator('body:not([data-state=running])').waitFor();
  await code.execute('workbench.action.closeAllEditors');
  return (end - start) / 1000;
}

/** Only the drawing is timed: the library and the elements, with positions, are already in the page. */
async function timeCytoscape(page: Page, elements: string) {
  await page.setContent('<div id="picture" style="width: 550px; height: 450px"></div>');
  await page.addScriptTag({ path: join(ROOT, 'node_modules/cytoscape/dist/cytoscape.min.js') });
  return page.evaluate(async (json) => {
    const options = {
      container: document.getElementById('picture'),
      elements: JSON.parse(json),
      layout: { name: 'preset' },
    };
    const start = performance.now();
    const cy = (window as unknown as { cytoscape: typeof cytoscape }).cytoscape({
      ...options,
      // Cytoscape's quickest kind of edge, which the panel uses too.
      style: [{ selector: 'edge', style: { 'curve-style': 'haystack', width: 1 } }],
    });
    await cy.promiseOn('render');
    return (performance.now() - start) / 1000;
  }, elements);
}

function wholeGraph() {
  const { graph } = readNetwork({ name: NAME, content: readFileSync(PATH) }, {});
  const random = new Random(1);
  const elements: cytoscape.ElementDefinition[] = [];
  for (let node = 0; node < graph.nodeCount; node++) {
    const position = { x: random.below(8000), y: random.below(8000) };
    elements.push({ data: { id: String(node) }, position });
    for (const other of graph.neighbour.subarray(graph.rowStart[node], graph.rowStart[node + 1])) {
      if (other < node) elements.push({ data: { source: String(node), target: String(other) } });
    }
  }
  return elements;
}
