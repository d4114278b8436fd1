import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import type { Report } from '../../src/present/report';
import { KARATE } from '../cli/gals';
import { Uri, world } from '../editor/support/fake-vscode';
import { runOf, useSessions } from '../editor/support/sessions';
import { fieldsOf, membership, namesIn, RELEASES, writtenBy } from './releases';

vi.mock('vscode', () => import('../editor/support/fake-vscode'));

const FILES = ['calls.csv', 'groups 1.csv', 'ingredients.gml', 'ingredients.known.csv'];

/** A report gives a file by its path from the graph, and a number that was typed as a number. */
function reported(value: unknown) {
  const text = String(value);
  return text.startsWith('file:') ? basename(Uri.parse(text).path) : text;
}

describe.each(RELEASES)('the workspace state of release %s', (release) => {
  const { json, has } = writtenBy(release);
  const stored = json('workspace-state.json');
  const optionsByFile: Record<string, object> = stored['gals.fileOptions'].files;
  const editor = useSessions(stored);

  async function reportOn(file: string): Promise<Report> {
    for (const name of FILES)
      world.put(`/data/${name}`, readFileSync(join(__dirname, name), 'utf8'));
    world.put('/c:/data/karate.gml', readFileSync(KARATE, 'utf8'));
    const session = editor.open(Uri.parse(file).path);
    await session.actions.detect();
    return JSON.parse(await runOf(session).query('reportText'));
  }

  test.each(Object.keys(optionsByFile))('puts the options of %s in force', async (file) => {
    const { options } = await reportOn(file);
    // A report leaves out the number of threads, since the result does not depend on it.
    const chosen = Object.entries(optionsByFile[file]).filter(([name]) => name !== 'threads');
    expect(Object.entries(options).map(([name, value]) => [name, String(value)])).toEqual(
      expect.arrayContaining(chosen.map(([name, value]) => [name, reported(value)])),
    );
  });

  // The release exported this report in the window whose state it stored. One node of the file of
  // pins was freed, one was dragged, and two communities were merged.
  if (has('ingredients.json')) {
    test('puts the pins and names in force, also after a reload', async () => {
      const before: Report = json('ingredients.json');
      for (let window = 0; window < 2; window++) {
        const now = await reportOn('file:///data/ingredients.gml');
        expect(now.constraints?.pinned).toBe(before.constraints?.pinned);
        expect(membership(now)).toEqual(membership(before));
        expect(namesIn(now)).toEqual(namesIn(before));
        expect(fieldsOf(now)).toEqual(expect.arrayContaining(fieldsOf(before)));
        editor.reload();
      }
    });
  }
});
