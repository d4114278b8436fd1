import { beforeAll, describe, expect, it } from 'vitest';
import { attribute, panel, text } from './window';

describe('the pictures of a random graph', () => {
  beforeAll(() => panel.detect('noise.edges'));

  it('include the neutral layout, which the panel offers', async () => {
    await panel.find('#chance-offer').getByText('Show the neutral layout').click();
    await panel.isAtRest('neutral');
    await text('#captions').toEqual(['The layout does not know the communities.']);
  });

  it('include the matrix, for the pointer and the keys, until Undo', async () => {
    const picture = panel.find('#picture');
    await panel.find('#view').click();
    await panel.choose('#view-kind', 'Matrix, ordered by community');
    await panel.isAtRest('matrix');
    await picture.press('c');
    await text('#picture [role=status]').toEqual([expect.stringMatching(/^Community around/)]);
    await picture.hover();
    await text('#cell').toEqual([expect.stringMatching(/^\d+ and \d+: /)]);
    const row = await panel.find('#hover h2').textContent();
    await picture.click();
    await text('#details h2').toEqual([row]);
    expect(await panel.accessibilityViolations()).toEqual([]);
    await panel.find('#undo').click();
    await attribute('data-kind').toBe('neutral');
  });
});
