import { readFile } from 'node:fs/promises';
import { beforeAll, describe, expect, it } from 'vitest';
import { code, panel, text } from './window';

describe('a graph with time', () => {
  beforeAll(async () => {
    await panel.detect('seasons.csv');
    expect(await panel.find('#tab-flow').count()).toBe(0);
    await code.setSettings({ 'gals.time': 'when' });
    await panel.detect('seasons.csv');
    await panel.settlesOn('#slice-count', '3 time slices');
    await panel.find('#tab-flow').click();
    return () => code.resetSettings('gals');
  });

  it("lists a band's nodes from the keyboard, and shows the path of one", async () => {
    const flow = panel.find('#flow svg');
    for (const key of ['ArrowRight', 'Enter']) await flow.press(key);
    await text('#flow-list h2').toEqual([expect.stringContaining('in 2002')]);
    await flow.press('Home');
    await flow.press('Enter');
    await panel.find('#flow-list .bands button').filter({ hasText: 'm (#2): 1' }).press('Enter');
    await text('#flow-nodes button').toEqual(['e']);
    await panel.find('#flow-nodes button').press('Enter');
    await text('#details dt').toContain('Then in');
    expect(await panel.accessibilityViolations()).toEqual([]);
    expect(await panel.find('#pin').count()).toBe(0);
    await panel.find('#close-details').click();
  });

  it('exports the flow', async () => {
    await panel.find('#export-flow').click();
    await panel.choose('#figure-format', 'SVG');
    await panel.preview();
    await panel.find('#save-figure').click();
    await panel.answerDialog(undefined, /\.flow\.svg$/);
    const saved = () => readFile(code.path('seasons.flow.svg'), 'utf8').catch(() => '');
    await expect.poll(saved).toContain('absent in 2002');
  });

  it("shows a column's slice in the table", async () => {
    await panel
      .find('#flow .column')
      .nth(1)
      .click({ position: { x: 40, y: 8 } });
    await panel.find('#tab-nodes').click();
    await text('.slice-note').toEqual([expect.stringContaining('Only 2002')]);
    await expect.poll(() => panel.find('#nodes tbody tr').count()).toBe(11);
  });
});
