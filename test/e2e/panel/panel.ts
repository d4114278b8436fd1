import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { MARKUP } from './files';
import { attribute, code, panel, text } from './window';

const NAMES = '#communities td[data-column=name] bdi';
const SIZES = '#communities td[data-column=size]';
const SELECTED_NAME = '#communities tr[aria-selected=true] bdi';
/** The karate club's members are numbered from 1. */
const member = (number: number) => number - 1;

describe('the panel on the karate club', () => {
  beforeAll(() => panel.detect('karate.gml'));

  it('gives the picture most of the height, and more with the splitter or the fold', async () => {
    const share = () =>
      panel.find('#picture').evaluate((picture) => picture.clientHeight / window.innerHeight);
    const usual = await share();
    expect(usual).toBeGreaterThan(0.55);
    await panel.find('#splitter').press('ArrowDown');
    await expect.poll(share).toBeGreaterThan(usual);
    await panel.find('#splitter').press('ArrowUp');
    await panel.find('#fold').click();
    await expect.poll(share).toBeGreaterThan(0.8);
    await panel.find('#fold').click();
    await expect.poll(share).toBeCloseTo(usual);
  });

  it('fits the table into any width without scrolling sideways, and keeps Q', async () => {
    const frame = panel.find('.table-frame');
    const overflowAt = (maxWidth: string) =>
      frame.evaluate(
        (element, style) => {
          Object.assign(element.style, style);
          return element.scrollWidth - element.clientWidth;
        },
        { maxWidth },
      );
    expect(await overflowAt('440px')).toBe(0);
    await text('#communities th:visible').toEqual(['#', 'Name', 'Nodes', 'Leading trait', 'Q']);
    expect(await overflowAt('300px')).toBe(0);
    await text('#communities th:visible').toEqual(['#', 'Name', 'Nodes', 'Q']);
    expect(await overflowAt('')).toBe(0);
  });

  it('selects in the table what is clicked in the picture, and the other way round', async () => {
    await panel.clickNode(member(17));
    await text('#details h2').toEqual(['17']);
    await text(SELECTED_NAME).toEqual(['around 6']);
    await panel.find('#community-1').click();
    await attribute('data-lifted').toBe('12');
    await text('#traits li').toContainEqual(expect.stringContaining('Officer'));
    await text('#hubs bdi').toContain('34');
    expect(await panel.accessibilityViolations()).toEqual([]);
    await panel.find('#community-2').click({ modifiers: ['Shift'] });
    await text('#edges li').toHaveLength(7);
    await panel.find('#close-details').click();
    await attribute('data-lifted').toBeNull();
  });

  it('finds a node, jumps to its line, and follows the cursor', async () => {
    await panel.enter('#search', '25');
    await text('#details h3').toEqual(['3 neighbours']);
    await panel.find('#jump').click();
    const selected = () =>
      code.evaluate(({ window: { activeTextEditor: editor } }) =>
        editor?.document.getText(editor.selection),
      );
    await expect.poll(selected).toBe('25');
    await attribute('data-pointed').toBe('25');
  });

  it('is sorted, walked and opened with the keyboard', async () => {
    const { keyboard } = code.page;
    await panel.find('#sort-name').press('Enter');
    await text(NAMES).toEqual(['around 1', 'around 6', 'around 32', 'around 34']);
    await panel.find('#communities tbody tr').first().press('ArrowRight');
    await text('#communities .caption').toEqual([expect.stringContaining('than chance')]);
    await keyboard.press('ArrowDown');
    await text('#details h3').toEqual([expect.stringContaining('in sub-community 2.1')]);
    for (const key of ['ArrowUp', 'ArrowLeft']) await keyboard.press(key);
    await text(NAMES).toHaveLength(4);
    await keyboard.press('ArrowDown');
    await text(SELECTED_NAME).toEqual(['around 6']);
    await keyboard.press('Enter');
    await attribute('data-nodes-drawn').toBe('5');
  });

  it('comes back as it was after being hidden', async () => {
    await code.evaluate(async ({ workspace, window }) => {
      await window.showTextDocument(await workspace.openTextDocument(), 2);
    });
    await code.page.locator('iframe.webview:visible').waitFor({ state: 'detached' });
    await code.execute('workbench.action.closeActiveEditor');
    await attribute('data-nodes-drawn').toBe('5');
    await panel.find('#show-all').click();
    await attribute('data-nodes-drawn').toBe('34');
  });

  it('renames a community, and lists its members', async () => {
    await panel.find('#rename').click();
    await panel.enter('#name', 'Juniors');
    await text(SELECTED_NAME).toEqual(['Juniors']);
    await panel.find('#list-members').click();
    await text('#nodes td[data-column=label]').toEqual(['6', '7', '5', '11', '17']);
    await panel.find('#close-details').click();
    await panel.find('#tab-communities').click();
  });

  it('pins a node that is dragged into another community, and undoes that', async () => {
    await panel.dragNode(member(12), member(34));
    await text('#drag-tip').toEqual([expect.stringMatching(/lowers Q by 0\.01/)]);
    await code.page.mouse.up();
    await panel.settlesOn('#constraints', 'The constraints cost');
    await text('#modularity-change').toEqual([expect.stringMatching(/^−0\.0/)]);
    await panel.isAtRest();
    expect(await panel.colourOf(member(12))).toBe(await panel.colourOf(member(34)));
    await panel.find('#undo').click();
    await panel.settlesOn('#modularity', '0.4198');
    await text(NAMES).toContain('Juniors');
  });

  it('stays usable in a narrow column, and in light and high-contrast themes', async () => {
    await code.setViewport(750, 800);
    await expect
      .poll(() => panel.find('body').evaluate((body) => body.scrollWidth))
      .toBeLessThanOrEqual(351);
    await code.setViewport(1400, 900);
    await panel.find('#tab-options').click();
    await panel.find('#view').click();
    for (const [theme, kind] of [
      ['highContrast', 'high-contrast'],
      ['light', 'light'],
    ] as const) {
      await code.setTheme(theme);
      await panel.find(`body.vscode-${kind} #view-kind`).waitFor();
      expect(await panel.accessibilityViolations()).toEqual([]);
    }
  });

  it('colours by an attribute, with a legend', async () => {
    await panel.choose('#view-colourBy', 'club');
    await text('#legend bdi').toEqual(expect.arrayContaining(['club', 'Mr. Hi', 'Officer']));
    expect(await panel.find('.swatch:visible').count()).toBe(0);
    await code.page.keyboard.press('Escape');
  });

  it('shows a step of the sweep at once', async () => {
    await panel.find('#sweep').click();
    await panel.find('#sweep-chart').press('Home');
    await panel.settlesOn('#community-count', /^1 community$/);
    await panel.find('#undo').click();
    await panel.settlesOn('#modularity', '0.4198');
  });

  it('runs again with other options, and names one that is wrong', async () => {
    await panel.enter('#option-seed', 'one');
    await text('.complaint').toEqual(['Seed takes an integer, not "one".']);
    await panel.enter('#option-communities', '3');
    await panel.settlesOn('#modularity', '0.4020');
    await panel.enter('#option-communities', '');
    await panel.settlesOn('#modularity', '0.4198');
    await text('#option-effort [aria-selected=true]').toEqual(['balanced']);
    await panel.choose('#option-effort', 'quick');
    await panel.settlesOn('#facts', 'quick');
    await panel.find('#resolution-slider').fill('-1');
    await panel.settlesOn('#community-count', '2 communities');
  });

  it('comes back after a reload of the window, with its options and its view', async () => {
    await panel.find('#tab-communities').click();
    // The table and the picture follow the header, and until then their rows are the last result's.
    await panel.settlesOn('#facts', 'quick, seed 1, resolution 0.5');
    await expect.poll(() => panel.find('#communities [id^=community-]').count()).toBe(2);
    await panel.isAtRest();
    await panel.find('#community-1').press('Enter');
    await attribute('data-nodes-drawn').toBe('17');
    await code.reload();
    await panel.settlesOn('#facts', 'quick, seed 1, resolution 0.5');
    await attribute('data-nodes-drawn').toBe('17');
    await text('#legend bdi').toContain('club');
  });

  it('is found behind another tab after a reload, and keeps its view', async () => {
    await code.evaluate(async ({ window, Uri }, path) => {
      await window.showTextDocument(Uri.file(path), { viewColumn: 2, preview: false });
    }, code.path('sides.txt'));
    await code.page.locator('iframe.webview:visible').waitFor({ state: 'detached' });
    await code.reload();
    await code.open('karate.gml');
    await code.execute('gals.detectCommunities');
    await panel.settlesOn('#facts', 'quick, seed 1, resolution 0.5');
    await attribute('data-nodes-drawn').toBe('17');
    await text('#legend bdi').toContain('club');
    expect(await code.page.locator('.tabs-container .tab .label-name').allTextContents()).toEqual([
      'karate.gml',
      expect.stringContaining('Communities'),
      'sides.txt',
    ]);
  });
});

describe('a large graph', () => {
  it('shows the best so far, and keeps it on Stop', async () => {
    await code.setSettings({ 'gals.timeLimit': 1000, 'gals.threads': 1 });
    await panel.detect('large.edges', 'running');
    await panel.find('body[data-state=running] #picture[data-nodes-drawn]').waitFor();
    await text('#facts').toEqual([expect.stringContaining('Searching, generation')]);
    await code.setSettings({ 'gals.timeLimit': null });
    await panel.find('#stop').click();
    await panel.reaches('stopped');
    await text(SIZES).toEqual(Array(40).fill('150'));
    await attribute('data-nodes-drawn').toBe('6000');
  });

  it('shows circles on request, and opens one as a map', async () => {
    await panel.find('#view').click();
    await panel.choose('#view-kind', 'One circle for each community');
    await attribute('data-nodes-drawn').toBe('40');
    await panel.find('#community-3').dblclick();
    await attribute('data-nodes-drawn').toBe('150');
  });

  it('widens the view for a node that it hides', async () => {
    await panel.enter('#search', '5999');
    await text('#details h2').toEqual(['5999']);
    await attribute('data-nodes-drawn').toBe('6000');
  });
});

describe('a file that is refused', () => {
  beforeAll(() => panel.detect('negative.csv', 'refused'));

  it('opens its preview, and offers signed Q', async () => {
    await text('#preview tbody tr:last-child td').toEqual(['c', 'd', '-1', 'y']);
    expect(await panel.accessibilityViolations()).toEqual([]);
    await panel.find('#banner .remedy').filter({ hasText: 'signed' }).click();
    await panel.settlesOn('h1', 'Signed Q');
    expect(await panel.count('edge.negative')).toBe(1);
  });

  it('keeps a least weight when the field has other text, or the menu closes', async () => {
    await panel.find('#view').click();
    await panel.find('#view-weight input').fill('2');
    await panel.find('h1').click();
    await panel.find('#view').click();
    await panel.enter('#view-weight', '1,5');
    await text('#view-menu .complaint').toEqual([expect.stringContaining('"1,5"')]);
    await text('#limits .chip > span').toEqual(['Weight ≥ 2']);
    await code.page.keyboard.press('Escape');
  });

  it("is read again when a column's role changes", async () => {
    await panel.find('#reading-line').click();
    await panel.choose('#role-3', 'Other');
    await panel.settlesOn('#reading-line', 'unweighted');
    await text('#limits .chip').toEqual([]);
    await panel.choose('#role-4', 'Target');
    await panel.settlesOn('#preview-counts', '5 nodes, 3 edges');
  });
});

describe('the checks', () => {
  it('mark a node between two communities, and give a verdict', async () => {
    await panel.detect('torn.edges');
    await panel.find('#tab-checks').click();
    await panel.find('#option-stability').click();
    await panel.settlesOn('#check-stability', '1 node is uncertain');
    await panel.find('#option-significance').click();
    await panel.settlesOn('#check-significance', /random/);
    await panel.settlesOn('#trust-significance', /chance/);
    await text('#verdict').toEqual(['']);
    await panel.find('#option-overlap').click();
    await panel.settlesOn('#check-overlap', '1 node belongs to more than one community');
    expect(await panel.count('.pie')).toBe(1);
    await panel.enter('#search', 'torn');
    await text('#details dd').toContainEqual(expect.stringContaining('(uncertain)'));
    await panel.find('#close-details').click();
  });

  it('take known groups from a file, and count the node that has none', async () => {
    await panel.find('#truth-file').click();
    await panel.answerDialog('sides.txt', /workspace\/$/);
    await panel.settlesOn('#check-truth', '1 node without a group');
    await text('#option-truth [aria-selected=true]').toEqual(['sides.txt']);
    await panel.find('#picture[data-disagreeing="0"]').waitFor();
  });

  it('are named in a methods paragraph that can be copied', async () => {
    await code.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await panel.find('#copy-methods').click();
    await expect
      .poll(() => code.evaluate(({ env }) => env.clipboard.readText()))
      .toMatch(/gals detect torn\.edges .*--truth sides\.txt.*--significance/);
  });
});

describe('a graph with markup in its labels', () => {
  beforeAll(() => panel.detect('markup.gml'));

  it('shows them as text in table, search and card', async () => {
    await panel.find('#search input').fill('<');
    await text('#results bdi').toEqual(['<b>bold</b>', '</script>', '<img src=x>']);
    await panel.find('#results button').first().click();
    await text('#details h2').toEqual(['<b>bold</b>']);
    await text('#details dd').toContain('<i>true</i>');
    await text(NAMES).toEqual(['=1+1', '[a](b)']);
    expect(await panel.find('body :is(b, i, img, a)').count()).toBe(0);
    await panel.find('#close-details').click();
  });

  it('marks no node that agrees with its known group, and shows direction as arrows', async () => {
    await panel.find('#tab-checks').click();
    await panel.choose('#option-truth', 'team');
    await panel.settlesOn('#check-truth', 'ARI 1.0000, NMI 1.0000');
    await text('#comparison-flow text').toContain('<i>true</i> (n = 3)');
    await panel.find('#picture[data-disagreeing="0"]').waitFor();
    await panel.find('#reading-line').click();
    await panel.find('#notices .remedy').click();
    await panel.settlesOn('h1', 'Directed Q');
    expect(await panel.count('edge.forward')).toBe(7);
    await panel.find('#reading-line').click();
  });

  it('exports a table', async () => {
    await panel.export('CSV');
    await code.notification('Exported markup.communities.csv');
    const rows = readFileSync(code.path('markup.communities.csv'), 'utf8').trim().split('\n');
    expect(rows).toHaveLength(7);
    expect(rows[3]).toContain("'=1+1");
  });

  it('exports a figure from its dialog, which holds the keyboard', async () => {
    const { keyboard } = code.page;
    const focused = () => expect.poll(() => panel.find(':focus').first().textContent());
    await panel.find('#export').click();
    await code.page.locator('.quick-input-list').getByText('Figure…').waitFor();
    await keyboard.press('Escape');
    await focused().toBe('Export…');
    await keyboard.press('Enter');
    await code.pick(/^Figure/);
    expect(await panel.preview()).toMatch(/^183 × \d+ mm$/);
    await focused().toContain('Two columns');
    for (const key of ['Shift+Tab', 'Enter', 'Shift+Tab']) await keyboard.press(key);
    await focused().toBe('Close');
    await keyboard.press('Tab');
    await focused().toContain('One column');
    await panel.choose('#figure-format', 'PNG');
    await expect.poll(() => panel.preview()).toMatch(/^89 × \d+ mm, 1,051 × /);
    await panel.find('#copy-command').click();
    await text('#figure-command').toEqual([
      expect.stringMatching(/^gals detect markup.gml .*89mm/),
    ]);
    expect(await panel.find('#figure :is(b, i, img[src=x])').count()).toBe(0);
    expect(await panel.accessibilityViolations()).toEqual([]);

    await panel.find('#save-figure').click();
    await panel.answerDialog();
    await code.notification('Exported markup.communities.png');
    await panel.find('#figure').waitFor({ state: 'detached' });
    await focused().toBe('Export…');
    expect(readFileSync(code.path('markup.communities.png')).readUInt32BE(16)).toBe(1051);

    await code.execute('gals.export', undefined, 'comparison');
    await expect.poll(() => panel.preview()).toMatch(/^89 × .* pixels$/);
    await keyboard.press('Escape');
    await panel.find('#figure').waitFor({ state: 'detached' });
  });

  it('asks before an export replaces the graph itself', async () => {
    await panel.export('GML', 'markup.gml');
    await code.page.locator('.quick-input-title', { hasText: 'already exists' }).waitFor();
    await code.page.keyboard.press('Enter');
    const dialog = code.page.locator('.monaco-dialog-box', { hasText: 'is the graph itself' });
    await dialog.getByRole('button', { name: 'Cancel' }).click();
    await panel.export('JSON');
    await code.notification('Exported markup.communities.json');
    expect(readFileSync(code.path('markup.gml'), 'utf8')).toBe(MARKUP);
  });

  // Permissions do not hold back root, as whom CI may run, but Linux's limit of 255 bytes for a name does.
  it.runIf(process.platform === 'linux')(
    'says why a place cannot be written, and leaves nothing there',
    async () => {
      const before = readdirSync(code.workspace);
      await panel.export('CSV', `${'語'.repeat(90)}.csv`);
      await code.notification(/Could not write .*: its name is too long. Nothing was changed/);
      expect(readdirSync(code.workspace)).toEqual(before);
    },
  );
});
