// The commands that take groups of the user's own: to score them, or to compare the result with them.

import * as vscode from 'vscode';
import { counted } from '../../present/wording';
import type { AttributeChoice } from '../../runtime/queries/editor-attributes';
import { askForFile, nameOf } from '../files';
import type { Panels } from '../panel/panels';
import type { PartitionChoice } from '../requests';
import { ignoreEndedRun, runOf } from '../run-slot';
import type { FileSession } from '../session';
import { inert, shortName } from '../wording/user-text';
import { finalState, reportRefusal, runIfNeeded, stateWithResult } from './results';

/** Without `groups`, the user has yet to choose a file. */
interface Item<Groups> extends vscode.QuickPickItem {
  readonly groups?: Groups;
}

const FROM_FILE: Item<never> = { label: '$(file) A file of groups…', alwaysShow: true };

/** `given` is an attribute's name or a file's URI. Without it, the user is asked. */
export async function scorePartition(
  session: FileSession,
  panels: Pick<Panels, 'show'>,
  given: unknown,
): Promise<void> {
  const isGiven = isPartition(given);
  // The score is shown beside the Q that the search finds, so a file without a run gets one.
  if (isGiven && session.state.kind === 'idle') await runIfNeeded(session);
  const partition = isGiven ? given : await askForPartition(session);
  if (!partition) return;
  // A quick fix scores again after its edit, and must not open a panel that the user has closed.
  const isNew = partition.toString() !== session.partition?.toString() || !isGiven;
  await Promise.all([session.score(partition), isNew && panels.show(session)]);
  reportRefusal(session.uri, session.scoring.state);
}

/** `given` is as for `scorePartition`. A search that is under way ends first. */
export async function compareWith(
  session: FileSession,
  panels: Pick<Panels, 'show' | 'showComparison'>,
  given: unknown,
): Promise<void> {
  const { detection } = session;
  if (!detection.result || detection.result.stale) await runIfNeeded(session);
  if (detection.isBusy) await panels.show(session);
  const state = await finalState(session);
  if (!detection.result) return reportRefusal(session.uri, state);
  const other = isPartition(given) ? given : await askForComparison(session);
  if (other === undefined) return;
  const compared = session.actions.compare(other instanceof vscode.Uri ? other.toString() : other);
  await Promise.all([compared, panels.show(session)]);
  if (other !== null && session.state.kind === 'done') await panels.showComparison(session);
}

function isPartition(given: unknown): given is PartitionChoice {
  return typeof given === 'string' || given instanceof vscode.Uri;
}

async function askForPartition(session: FileSession): Promise<PartitionChoice | undefined> {
  await runIfNeeded(session);
  const state = await stateWithResult(session);
  reportRefusal(session.uri, state);
  const choices = await runOf(state)?.query('editorAttributes').catch(ignoreEndedRun);
  if (!choices) return undefined;
  const item = await vscode.window.showQuickPick([...choices.map(itemOf), FROM_FILE], {
    title: inert(`Score a partition of ${nameOf(session.uri)}`),
    placeHolder: choices.length
      ? 'The node attribute, or the file, that gives each node its group'
      : 'The nodes have no attributes, so their groups must come from a file',
  });
  return item && (item.groups ?? askForFile(session.uri, 'A file of groups to score'));
}

type Comparison = PartitionChoice | Uint8Array | null;

async function askForComparison(session: FileSession): Promise<Comparison | undefined> {
  const { uri, detection, shownSearch } = session;
  const choices = await detection.result?.run.query('editorAttributes').catch(ignoreEndedRun);
  if (!choices) return undefined;
  const groups = shownSearch?.groupsBefore;
  const isCompared =
    (shownSearch?.choices.earlier ?? shownSearch?.usedOptions?.truth) !== undefined;
  const items: Item<Comparison>[] = [
    ...(groups ? [{ label: '$(history) The result before the last change', groups }] : []),
    ...choices.map(itemOf),
    FROM_FILE,
    ...(isCompared ? [{ label: '$(close) End the comparison', groups: null }] : []),
  ];
  const item = await vscode.window.showQuickPick(items, {
    title: inert(`Compare the communities of ${nameOf(uri)} with`),
  });
  return item === FROM_FILE ? askForFile(uri, 'A file of groups to compare with') : item?.groups;
}

function itemOf({ name, groupCount, examples }: AttributeChoice): Item<string> {
  const more = groupCount > examples.length ? ', …' : '';
  return {
    groups: name,
    label: inert(shortName(name)),
    description: inert(
      `${counted(groupCount, 'group')}: ${examples.map((example) => shortName(example)).join(', ')}${more}`,
    ),
  };
}
