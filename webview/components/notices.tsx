import type { ComponentChildren, VNode } from 'preact';
import type { Notice, Refusal } from '../../src/core/network/notice';
import { DEFAULT_OPTIONS, OPTION_NAMES, OPTION_SPECS } from '../../src/core/options';
import { stoppedWork } from '../../src/present/result-text';
import { capitalised, countText } from '../../src/present/wording';
import { Button, Icon } from '../toolkit';
import { useStore } from './context';
import { Link } from './parts';

const DEFAULTS = Object.fromEntries(OPTION_NAMES.map((name) => [name, null]));

interface MessageProps {
  readonly severity: 'info' | 'warning' | 'error';
  readonly text: ComponentChildren;
  /** Its buttons. */
  readonly children?: ComponentChildren;
}

export function Message({ severity, text, children }: MessageProps): VNode {
  return (
    <div class={`notice ${severity}`}>
      <Icon name={severity} />
      <div class="buttons">
        <p>{text}</p>
        {children}
      </div>
    </div>
  );
}

/** Each remedy is a button, and each option to look at is a link to its control. */
export function NoticeMessage(props: {
  notice: Notice | Refusal;
  /** A button that goes before the remedies. */
  first?: ComponentChildren;
  children?: ComponentChildren;
}): VNode {
  const store = useStore();
  const { notice, first, children } = props;
  const { message, range, remedies = [], see = [] } = notice;
  const file = 'file' in notice ? notice.file : undefined;
  const line = range && `line ${countText(range.start.line + 1)}`;
  const placeOf = (): ComponentChildren => {
    const isGraphFile = file && store.session.value?.files?.includes(file);
    if (range && isGraphFile)
      return (
        <Link onClick={() => store.notify('reveal', { ...range, file })}>
          Go to {line} of <bdi>{file}</bdi>
        </Link>
      );
    if (file) return `(${[file, line].filter(Boolean).join(', ')})`;
    if (!range) return undefined;
    // The editor cannot show a packed file. Where a notice's place matters, its message has it.
    if (store.isPacked.value) return 'severity' in notice ? undefined : `(${line})`;
    return <Link onClick={() => store.notify('reveal', range)}>Go to {line}</Link>;
  };
  return (
    <Message
      severity={'severity' in notice ? notice.severity : 'error'}
      text={
        <>
          {capitalised(message)} {placeOf()}
        </>
      }
    >
      {first}
      {remedies.map(({ title, options }) => (
        <Button class="remedy" onClick={() => store.detect({ ...options })}>
          {title}
        </Button>
      ))}
      {see.map((name) => (
        <Link class="link see" onClick={() => store.showControl(name)}>
          Set “{OPTION_SPECS[name].title}”
        </Link>
      ))}
      {children}
    </Message>
  );
}

/** What is wrong, when something is, and what to do next. */
export function Banner(): VNode {
  const store = useStore();
  const [status, error] = [store.status.value, store.error.value];
  const run = (text: string): VNode => (
    <Button id="detect" primary onClick={() => store.notify('resume')}>
      {text}
    </Button>
  );
  const options = store.options.value;
  const { result, undo, isSteered, isDeleted, edgesFile } = store.session.value ?? {};
  const isKept = result && (status.kind === 'refused' || status.kind === 'failed');
  const reset = (
    <>
      {isKept && undo && !result.stale && (
        <Button id="undo-refused" onClick={() => store.notify('undo')}>
          Undo {undo}
        </Button>
      )}
      {isSteered && !isKept && (
        <Link onClick={() => store.notify('clearPins')}>Remove all pins and pairs</Link>
      )}
      {!isKept && OPTION_NAMES.some((name) => options[name] !== DEFAULT_OPTIONS[name]) && (
        <Link id="reset" onClick={() => store.detect(DEFAULTS)}>
          Run with default options
        </Link>
      )}
    </>
  );
  const bothFiles = edgesFile !== undefined && (
    <Button
      id="use-both-files"
      primary
      title={`Read the edges from ${edgesFile}, with this file as their node table`}
      onClick={() => store.notify('useBothFiles')}
    >
      Use Both Files
    </Button>
  );
  return (
    <div id="banner" role="alert">
      {status.kind === 'idle' && (
        <Message severity="info" text="There is no result for this file yet.">
          {run('Detect Communities')}
        </Message>
      )}
      {status.kind === 'refused' && (
        <NoticeMessage notice={status.reason} first={bothFiles}>
          {reset}
        </NoticeMessage>
      )}
      {status.kind === 'failed' && (
        <Message severity="error" text={status.message}>
          {run('Run again')}
          {reset}
        </Message>
      )}
      {isKept && (
        <p id="kept" class="quiet">
          The result that is shown is from before this change.
        </p>
      )}
      {isDeleted && result && (
        <Message
          severity="warning"
          text="The file was deleted. Its last result stays here, and you can still export it."
        />
      )}
      {store.stage.value === 'stale' && !isDeleted && (
        <Message severity="warning" text="Out of date: the file has changed since this run.">
          {run('Run again')}
        </Message>
      )}
      {store.stage.value === 'stopped' && (
        <Message
          severity="info"
          text={
            store.summary.value && stoppedWork(store.summary.value) === 'check'
              ? 'A check was stopped early. The search had finished.'
              : 'Stopped early. This is the best partition found until then.'
          }
        />
      )}
      {error && (
        <Message severity="error" text={error}>
          <Link onClick={() => (store.error.value = undefined)}>Close</Link>
        </Message>
      )}
    </div>
  );
}
