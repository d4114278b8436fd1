import type { VerdictPart } from '../../src/present/verdict-text';
import { CallError, connect, type Channel, type Connection } from '../../src/runtime/calls';
import type { CopiedCommand, FigureRequest } from '../../src/runtime/panel/figure';
import type { HostFunctions, SnapshotId, WebviewFunctions } from '../../src/runtime/panel/protocol';
import type { Edit } from '../../src/runtime/panel/schemas';
import type { PanelQueryName, QueryAnswer, QueryInput } from '../../src/runtime/queries';

export interface QueryControl {
  /** Asks the query to stop. It still answers, with what it has. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (fraction: number) => void;
}

/** Whether a query failed only because its result was replaced, or because it was stopped. */
export function isOutdated(error: unknown): boolean {
  return error instanceof CallError && ['outdated', 'run-ended', 'stopped'].includes(error.code);
}

/** The extension host, as the webview sees it. */
export class Host {
  readonly connection: Connection<HostFunctions>;
  private readonly listeners = new Map<number, QueryControl['onProgress']>();
  private lastTask = 0;

  constructor(channel: Channel, functions: Omit<WebviewFunctions, 'progress'>) {
    this.connection = connect<HostFunctions, WebviewFunctions>(
      { ...functions, progress: ({ task, fraction }) => this.listeners.get(task)?.(fraction) },
      channel,
    );
  }

  query<Name extends PanelQueryName>(
    { run, revision }: SnapshotId,
    name: Name,
    input: QueryInput<Name>,
    control?: QueryControl,
  ): Promise<QueryAnswer<Name>> {
    return this.runTask(control, (task) =>
      this.connection.call('query', { run, revision, task, name, input }),
    ) as Promise<QueryAnswer<Name>>;
  }

  /** After a split, it gives the id of a node in each half. */
  edit(
    { run, revision }: SnapshotId,
    edit: Edit,
    control: QueryControl,
  ): Promise<readonly string[] | undefined> {
    return this.runTask(control, (task) =>
      this.connection.call('edit', { run, revision, task, edit }),
    );
  }

  /** Gives nothing if it is stopped. */
  judge(
    { run, revision }: SnapshotId,
    control: QueryControl,
  ): Promise<readonly VerdictPart[] | undefined> {
    return this.runTask(control, (task) => this.connection.call('judge', { run, revision, task }));
  }

  /** Gives false if the user cancels or stops it. */
  saveFigure(
    { run, revision }: SnapshotId,
    figure: FigureRequest,
    control: QueryControl,
  ): Promise<boolean> {
    return this.runTask(control, (task) =>
      this.connection.call('saveFigure', { run, revision, task, figure }),
    );
  }

  copyCommand(
    { run, revision }: SnapshotId,
    figure: FigureRequest,
    control: QueryControl,
  ): Promise<CopiedCommand> {
    return this.runTask(control, (task) =>
      this.connection.call('copyCommand', { run, revision, task, figure }),
    );
  }

  private async runTask<Answer>(
    { signal, onProgress }: QueryControl = {},
    call: (task: number) => Promise<Answer>,
  ): Promise<Answer> {
    const task = ++this.lastTask;
    const stop = (): void => this.connection.notify('stopTask', task);
    const answer = call(task);
    this.listeners.set(task, onProgress);
    if (signal?.aborted) stop();
    signal?.addEventListener('abort', stop);
    try {
      return await answer;
    } finally {
      this.listeners.delete(task);
      signal?.removeEventListener('abort', stop);
    }
  }
}
