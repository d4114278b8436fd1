import * as vscode from 'vscode';
import type { Options } from '../../core/options';
import { parseOptions } from '../../present/parse-options';
import { isJudgedUnasked, verdictLine } from '../../present/verdict-text';
import type { RunRequest } from '../../runtime/request';
import { finalState, signalOf, untilAborted } from '../commands/results';
import { documentOf, statOf } from '../files';
import type { Panels } from '../panel/panels';
import type { Platform } from '../platform';
import type { OptionChanges } from '../remembered';
import { requestFor } from '../requests';
import { RunSlot } from '../run-slot';
import type { FileSession } from '../session';
import type { SessionState } from '../session-state';
import type { SessionRegistry } from '../sessions';
import { checkedOptions, editorSetting } from '../settings';
import { graphFilesOf } from '../slice-files';
import { confirmReading, findGraph } from './access';
import { refusalAnswer, resultAnswer, TOOL_NAME } from './answer';

/** How long a result without a panel is kept for the agent's next call. */
const KEPT_MILLISECONDS = 5 * 60_000;

/** A model's input is not checked against the schema. */
type ToolInput = Partial<Record<'file' | 'options' | 'node' | 'community' | 'showPanel', unknown>>;

export interface ToolServices {
  readonly sessions: SessionRegistry;
  readonly panels: Pick<Panels, 'show'>;
  readonly platform: Platform;
}

export function registerTool(services: ToolServices): vscode.Disposable {
  const tool = new CommunitiesTool(services);
  return vscode.Disposable.from(
    tool,
    vscode.lm.registerTool<ToolInput>(TOOL_NAME, {
      prepareInvocation: () => ({ invocationMessage: 'Detecting communities' }),
      async invoke({ input }, token) {
        const signal = signalOf(token);
        const answer = await tool.answer(input, signal).catch((error: unknown) => {
          throw signal.aborted ? new vscode.CancellationError() : error;
        });
        return new vscode.LanguageModelToolResult([new vscode.LanguageModelTextPart(answer)]);
      },
    }),
  );
}

/** Answers from the result that the user sees where it fits, and else from a run of its own. */
export class CommunitiesTool implements vscode.Disposable {
  private readonly slot: RunSlot;
  /** What the slot's result came from. */
  private kept?: { readonly choices: string; readonly inputs: string[]; readonly versions: string };
  private keepTimer?: ReturnType<typeof setTimeout>;
  /** Calls take turns, since each may replace the slot's run. */
  private lastCall: Promise<unknown> = Promise.resolve();

  constructor(private readonly services: ToolServices) {
    this.slot = new RunSlot(services.platform.startWorker, () => undefined);
  }

  answer(input: ToolInput, signal: AbortSignal): Promise<string> {
    const call = this.lastCall.then(() => this.answerNow(input, signal));
    this.lastCall = call.catch(() => undefined);
    return call;
  }

  dispose(): void {
    clearTimeout(this.keepTimer);
    this.slot.clear();
  }

  private async answerNow(input: ToolInput, signal: AbortSignal): Promise<string> {
    const { sessions, panels } = this.services;
    signal.throwIfAborted();
    if (typeof input.file !== 'string') throw new Error('"file" must be the path of a graph file.');
    const changes = Object(input.options ?? {}) as OptionChanges;
    parseOptions(changes, (name) => name);
    const graph = await findGraph(input.file);
    const choices = sessions.remembered.choicesOf(graph.toString());
    const options = checkedOptions(graph, { ...choices.options, ...changes });
    await confirmReading(graphFilesOf(graph, choices, options), options);

    let session = sessions.find(graph);
    if (input.showPanel === true) {
      session = sessions.open(graph);
      void panels.show(session);
      if (!isCurrent(session, options)) await untilAborted(session.actions.detect(changes), signal);
    } else if (session && !isCurrent(session, options)) {
      session = undefined;
    }
    const state = await (session ? finalState(session, signal) : this.run(graph, options, signal));
    if (state.kind === 'refused') return refusalAnswer(state.reason);
    if (state.kind === 'failed') throw new Error(state.message);
    if (state.kind !== 'done') throw new Error('The user stopped the run before it had a result.');
    const subject = { node: textOf(input.node), community: textOf(input.community) };
    const { run, summary } = state;
    const data = await run.query('editorToolData', subject, { signal });
    const isJudged =
      session?.verdict.line ?? (editorSetting('verdict', graph) && isJudgedUnasked(summary.graph));
    const parts =
      isJudged && !summary.slices ? await run.query('verdict', undefined, { signal }) : undefined;
    const verdict = parts && {
      line: verdictLine(parts),
      details: parts.map(({ detail }) => detail),
    };
    return resultAnswer(summary, { verdict, ...data });
  }

  private async run(
    graph: vscode.Uri,
    options: Options,
    signal: AbortSignal,
  ): Promise<SessionState> {
    const { slot } = this;
    const { platform, sessions } = this.services;
    const own = sessions.remembered.choicesOf(graph.toString());
    const names = sessions.remembered.names.get(graph.toString());
    const { pins, pairs, moreFiles } = own;
    const choices = JSON.stringify([graph.toString(), options, pins, pairs, moreFiles, names]);
    const kept = slot.state.kind === 'done' ? this.kept : undefined;
    clearTimeout(this.keepTimer);
    if (kept?.choices !== choices || kept.versions !== (await versionsOf(kept.inputs))) {
      const prepare = async (): Promise<RunRequest> => {
        const inputs = new Set<string>();
        const dependOn = (file: vscode.Uri): void => void inputs.add(file.toString());
        const request = await requestFor(graph, own, options, { platform, dependOn });
        this.kept = { choices, inputs: [...inputs], versions: await versionsOf([...inputs]) };
        return { ...request, names, keepPlaces: false };
      };
      await untilAborted(slot.start({ prepare }), signal).catch((error: unknown) => {
        slot.clear();
        throw error;
      });
    }
    this.keepTimer = setTimeout(() => slot.clear(), KEPT_MILLISECONDS);
    return slot.state;
  }
}

function isCurrent({ state, detection, model }: FileSession, wanted: Options): boolean {
  const isSame = JSON.stringify(model.present.search.usedOptions) === JSON.stringify(wanted);
  return isSame && 'run' in state && !detection.outdated;
}

/** Changes whenever one of the files does, in the editor or on disk. */
async function versionsOf(files: readonly string[]): Promise<string> {
  const versions = files.map(async (file) => {
    const uri = vscode.Uri.parse(file);
    const stat = await statOf(uri);
    return [documentOf(uri)?.version, stat?.mtime, stat?.size];
  });
  return JSON.stringify(await Promise.all(versions));
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'number' || (typeof value === 'string' && value !== '')
    ? String(value)
    : undefined;
}
