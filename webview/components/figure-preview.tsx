import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { countText } from '../../src/present/wording';
import type { FigurePreview as Preview } from '../../src/runtime/queries/figure';
import { Button } from '../toolkit';
import { useStore } from './context';
import { Message } from './notices';

/** The sheet that Save writes. It is an image, so no text in it can act on the page. */
export function FigurePreview(): VNode {
  const store = useStore();
  const { figure } = store;
  const { value: preview, error } = figure.preview.value ?? {};
  const address = useAddressOf(preview?.svg);
  const loaded = useSignal<string>();
  const isAnswered = figure.isCurrent.value;
  const isCurrent = isAnswered && address !== undefined && loaded.value === address;
  const isFailed = isAnswered && error !== undefined;
  const percent = Math.floor(100 * figure.preview.fraction.value);
  const waiting =
    figure.mistakes.value.length > 0
      ? 'The preview waits for a valid number.'
      : `Drawing${percent > 0 ? `, ${percent}%` : '…'}`;
  return (
    <div class="figure-view">
      <div id="figure-preview" data-current={isCurrent ? '' : undefined}>
        {preview && (
          <img src={address} alt={preview.title} onLoad={() => (loaded.value = address)} />
        )}
        <div role="alert">
          {isFailed && <Message severity="error" text={error} />}
          {!store.canChange.value && <NoResult />}
        </div>
      </div>
      <p id="figure-size" class="quiet">
        {store.canChange.value && !isFailed && (isCurrent && preview ? sizeText(preview) : waiting)}
      </p>
    </div>
  );
}

/** The dialog covers the panel's own Stop and Detect. */
function NoResult(): VNode {
  const store = useStore();
  const { kind } = store.status.value;
  if (kind === 'running' || kind === 'done') {
    return (
      <Message severity="info" text="Waiting for the search. Stop it to draw its best result now.">
        <Button id="figure-stop" icon="debug-stop" onClick={() => store.notify('stop')}>
          Stop
        </Button>
      </Message>
    );
  }
  return (
    <Message severity="info" text="There is no result to draw. Close this dialog to see why." />
  );
}

function useAddressOf(svg: string | undefined): string | undefined {
  const address = useMemo(
    () => svg && URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' })),
    [svg],
  );
  useEffect(() => () => address && URL.revokeObjectURL(address), [address]);
  return address;
}

function sizeText({ millimetres: { width, height }, pixels }: Preview): string {
  const printed = `${width} × ${Math.round(height)} mm`;
  if (!pixels) return printed;
  return `${printed}, ${countText(pixels.width)} × ${countText(pixels.height)} pixels`;
}
