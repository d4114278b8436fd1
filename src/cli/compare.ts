import { PICTURE_FORMATS } from '../runtime/export-formats';
import { compareIn } from '../runtime/library';
import { groupsSourceOf } from '../runtime/library-input';
import { NODE } from '../runtime/node/environment';
import type { Invocation } from './arguments';
import { EXIT } from './exit';
import { inputOf } from './input';
import { exitFor, noticeLines } from './notices';
import { openOutputs } from './output-file';
import { sectionLines } from './summary-text';
import { printChunk, tell, textOf } from './terminal';

/** Resolves to the exit status. */
export async function runCompare(job: Invocation): Promise<number> {
  process.on('SIGINT', () => process.exit(EXIT.interrupted));
  const [outputs] = await openOutputs(job, PICTURE_FORMATS);
  const [first, second] = await Promise.all(job.runs[0].map(inputOf));
  const {
    document,
    sections = [],
    notices,
    pictures,
  } = await compareIn(NODE, {
    files: [groupsSourceOf(NODE, 'first', first), groupsSourceOf(NODE, 'second', second)],
    wants: job.prints === 'json' ? 'document' : 'sections',
    pictures: outputs.map(({ format }) => ({ ...job.figure, format })),
  }).catch((error: unknown) => {
    throw exitFor(error, 'gals');
  });
  tell(noticeLines('gals', notices, job.quiet));
  await printChunk(
    document
      ? `${JSON.stringify(document, undefined, 2)}\n`
      : sections.map(sectionLines).map(textOf).join('\n'),
  );
  for (const [index, { bytes, notice }] of pictures.entries()) {
    const output = outputs[index];
    await output.write([bytes]);
    tell(noticeLines(output.name, notice ? [notice] : [], job.quiet));
    if (!job.quiet) tell([`Wrote ${output.name}.`]);
  }
  return EXIT.done;
}
