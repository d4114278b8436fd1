import { expect, test, vi } from 'vitest';
import { withOptions } from '../../src/editor/choice-changes';
import { NO_CHOICES } from '../../src/editor/remembered';
import { filterChoices } from '../../src/runtime/queries/filter-choices';
import { withoutFilter, withValueToggled } from '../../webview/store/filters';
import { read } from '../formats/support';
import { resultOf } from '../support/result';
import { world } from './support/fake-vscode';
import { openPanel } from './support/panel';
import { useSessions } from './support/sessions';

vi.mock('vscode', () => import('./support/fake-vscode'));

const editor = useSessions();
const TABLE = 'source,target,weight,kind\na,b,1,x\nb,"c,*",2,x\n"c,*",a,3,y\na,"c,d",4,y\n';

test('each change of the filters is one step of Undo', async () => {
  world.put('/work/a.csv', TABLE);
  const session = editor.open('/work/a.csv');
  const panel = openPanel(session);
  const { store } = panel;
  const after = async (action: () => unknown) => {
    await action();
    await panel.rest();
    return store.summary.value?.graph.edges;
  };
  expect(await after(() => session.resume())).toBe(4);
  expect(await after(() => store.leaveOut('c,*'))).toBe(2);
  expect(await after(() => store.addFilter('where', 'weight<4'))).toBe(1);
  // The same list again is no change.
  expect(await after(() => store.detect({ where: ['weight<4'] }))).toBe(1);
  expect(
    await after(() => store.detect(withoutFilter(store.options.value, 'whereNode', 'id!="c,*"'))),
  ).toBe(3);
  for (const edges of [1, 2, 4]) expect(await after(() => session.actions.undo())).toBe(edges);
  expect(session.model.undoTitle).toBeUndefined();
});

test('filters on edges stay with their sheet, and follow their column', () => {
  const choices = { ...NO_CHOICES, options: { where: ['kind=x'], whereNode: ['id!=a'] } };
  const reading = { ...read(TABLE).reading, parts: { taken: 'One', all: ['One', 'Two'] } };
  const onOther = withOptions(choices, { part: 'Two' }, reading);
  expect(onOther.options).toEqual({ part: 'Two', whereNode: ['id!=a'] });
  expect(withOptions(onOther, { part: null }, reading).options).toEqual(choices.options);
  expect(withOptions(choices, { header: 'no' }, reading).options.where).toEqual(['4=x']);
});

test('each name and value that the panel offers is a filter that fits', async () => {
  const choices = filterChoices(await resultOf(TABLE));
  expect(choices.where.map(({ name }) => name)).toEqual(['kind', 'weight', 'source', 'target']);
  expect(choices.where[1]).toMatchObject({ values: ['1', '2', '3', '4'], hasMore: false });
  for (const option of ['where', 'whereNode'] as const) {
    for (const { name, values } of choices[option]) {
      const filter = `${name}=${values.reduce(withValueToggled, '')}`;
      const { edgePlaces, notices } = read(TABLE, { [option]: [filter] });
      expect(edgePlaces.source, filter).toHaveLength(4);
      expect(
        notices.map(({ code }) => code),
        filter,
      ).not.toContain('doubtful-filter');
    }
  }
  expect(withValueToggled('a,"b,c",d', 'b,c')).toBe('a,d');
});
