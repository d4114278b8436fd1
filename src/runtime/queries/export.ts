import { prepareTraits } from '../../core/on-demand';
import type { Result } from '../../core/result';
import { listsTraits } from '../../present/measures';
import { WRITERS, type ExportInput } from '../export';
import { figureIn, withFigureNames } from '../figure-names';
import type { QueryTask } from './task';

/** Large enough that messages cost little, and small enough that Stop answers at once. */
const CHUNK_LENGTH = 1 << 19;
/** The share of the progress that a layout gets, where one is needed first. */
const LAYOUT_SHARE = 0.5;

/** The bytes of an exported file. It ends early if the task is stopped. */
export async function* exportChunks(
  result: Result,
  input: ExportInput,
  task: Pick<QueryTask, 'proceed' | 'pulse' | 'state'>,
): AsyncGenerator<Uint8Array> {
  const hasTraits =
    input.format === 'html'
      ? listsTraits(result)
      : input.format === 'json' && result.options.describe;
  if (hasTraits && !(await prepareTraits(result, { ...task, proceed: () => task.proceed(0) })))
    return;
  let prepared = 0;
  const named = withFigureNames(result, input);
  const content = await WRITERS[input.format](named, figureIn(named, input), {
    proceed: (fraction) => task.proceed((prepared = LAYOUT_SHARE * fraction)),
    pulse: task.pulse,
    state: task.state,
  });
  task.state.exportNotice = 'bytes' in content ? content.notice : undefined;
  if ('bytes' in content) {
    yield content.bytes;
    return;
  }
  const encoder = new TextEncoder();
  let chunk = '';
  let done = 0;
  for (const text of content.texts) {
    chunk += text;
    done++;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield encoder.encode(chunk);
    chunk = '';
    if (!(await task.proceed(prepared + (1 - prepared) * Math.min(1, done / content.count))))
      return;
  }
  yield encoder.encode(chunk);
}
