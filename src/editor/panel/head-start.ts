import type { Snapshot } from '../../runtime/panel/protocol';
import type { Run } from '../../runtime/run';
import type { SessionState } from '../session-api';

/** A layout slows the search, so a search that may end sooner than this is left to do so. */
const SHORT_SEARCH_SECONDS = 0.4;

/**
 * VS Code takes a second or two to load a webview. Meanwhile its first picture is laid out, and the
 * snapshot for that is sent ahead, so that the webview can ask for the picture at once.
 */
export class HeadStart {
  private prepared?: SessionState;
  private latest?: SessionState;
  private isLoaded = false;

  /** `send` gives the webview the session's present state. */
  constructor(private readonly send: (snapshot?: Snapshot) => void) {}

  follow(state: SessionState): void {
    this.latest = state;
    // A result without its snapshot would make the webview ask for another, which has no layout.
    if (this.isLoaded || !hasResult(state)) return this.send();
    const isEarly = state.kind === 'running' && state.progress.seconds < SHORT_SEARCH_SECONDS;
    if (isEarly || isSameSearch(this.prepared, state)) return;
    this.prepared = state;
    // If this fails, the webview's own query fails too, and reports it.
    this.prepare(state).catch(() => undefined);
  }

  /** The webview listens now, and asks for what it needs. */
  end(): void {
    this.isLoaded = true;
    this.send();
  }

  private async prepare(state: WithRun): Promise<void> {
    const snapshot = await state.run.query('panelSnapshot');
    if (this.isLoaded || !isSameSearch(this.latest, state)) return;
    this.send(snapshot);
    const { revision } = snapshot;
    await state.run.query('panelQuery', { revision, name: 'pictureLayout', input: {} });
  }
}

type WithRun = Extract<SessionState, { run: Run }>;

function hasResult(state: SessionState): state is WithRun {
  return state.kind === 'done' || (state.kind === 'running' && state.progress.best !== undefined);
}

/** A snapshot from the middle of a search must not pass for its result. */
function isSameSearch(one: SessionState | undefined, other: SessionState): boolean {
  return (
    one === other || (one?.kind === 'running' && other.kind === 'running' && one.run === other.run)
  );
}
