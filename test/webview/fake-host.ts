import { effect } from '@preact/signals';
import { onTestFinished } from 'vitest';
import type { Result } from '../../src/core/result';
import { connect } from '../../src/runtime/calls';
import {
  withValidation,
  type HostFunctions,
  type SessionInfo,
  type Status,
  type WebviewFunctions,
} from '../../src/runtime/panel/protocol';
import { panelQueries } from '../../src/runtime/queries/panel';
import { Store } from '../../webview/store/store';
import { workerWith } from '../support/result';

/** Lets every message and answer that is under way arrive. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));

/** As in VS Code, where messages and the saved state pass through JSON. */
const copy = (value: unknown): unknown => value && JSON.parse(JSON.stringify(value));

/** A store whose host answers with the real queries, on results that the test supplies. */
export class FakeHost {
  readonly store: Store;
  /** The worker's latest result. */
  result: Result;
  /** While this is set, each answer waits here until the test calls its function. */
  heldAnswers?: (() => void)[];
  /** Stands in for the queries that need a worker's task. */
  readonly answers: Record<string, (isStopped: () => boolean) => unknown> = {};
  /** The calls that the panel has made and that need no answer. */
  readonly requests: unknown[][] = [];
  private readonly webview;
  private readonly stopped = new Set<number>();

  constructor(
    result: Result,
    public saved?: unknown,
  ) {
    this.result = result;
    const ends: ((message: unknown) => void)[] = [];
    const channel = (own: number) => ({
      post: (message: unknown) => queueMicrotask(() => ends[1 - own](copy(message))),
      listen: (receive: (message: unknown) => void) => void (ends[own] = receive),
    });
    this.webview = connect<WebviewFunctions, HostFunctions>(
      withValidation(this.functions() as HostFunctions),
      channel(0),
    );
    const store = (this.store = new Store({
      ...channel(1),
      getState: () => this.saved,
      setState: (state) => (this.saved = copy(state)),
      rasterise: () => Promise.reject(new Error('no canvas')),
    }));
    // Stands in for the components: they read these answers, and the picture draws at once.
    this.watch(() => [store.communityTable.page.value, store.community.value]);
    this.watch(() => store.shown.value && queueMicrotask(() => store.markDrawn()));
  }

  watch(read: () => unknown) {
    onTestFinished(effect(() => void read()));
  }

  async send(status: Status, more: Partial<SessionInfo> = {}) {
    const session = {
      uri: 'file:///graph',
      status,
      options: this.result.options,
      pinCount: 0,
      canUndo: false,
      ...more,
    };
    this.webview.notify('showSession', session);
    await settle();
  }

  /** The search has found `result`, and goes on. */
  find(result: Result, run = 'run', more: Partial<SessionInfo> = {}) {
    this.result = result;
    const best = { generation: 1, modularity: result.modularity, communityCount: 1 };
    const progress = { phase: 'searching', fraction: 0.5, seconds: 1, best } as const;
    return this.send({ kind: 'running', run, progress, history: [] }, more);
  }

  finish(result = this.result, run = 'run') {
    this.result = result;
    return this.send({ kind: 'done', run, result: 'final', history: [], stale: false });
  }

  private functions(): Partial<HostFunctions> {
    return {
      ready: () => undefined,
      showView: (shown) => this.requests.push(['showView', shown]),
      savePins: () => this.requests.push(['savePins']),
      snapshot: async () => panelQueries.panelSnapshot(this.result),
      stopQuery: (task) => this.stopped.add(task),
      query: async (query) => {
        const isStopped = () => this.stopped.has(query.task);
        // The real `proceed` waits by the clock, which would make the order of answers vary.
        const task = {
          ...workerWith(this.result, isStopped).task,
          proceed: async () => !isStopped(),
        };
        const answer = Object.hasOwn(this.answers, query.name)
          ? await this.answers[query.name](task.stopRequested)
          : await panelQueries.panelQuery(this.result, query, task);
        await new Promise<void>((release) => this.heldAnswers?.push(release) ?? release());
        return answer;
      },
    };
  }
}
