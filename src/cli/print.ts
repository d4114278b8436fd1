import { objectiveName, stoppedWork } from '../present/result-text';
import { countText, decimalText, sentences } from '../present/wording';
import type { Finished } from '../runtime/library';
import type { Invocation } from './arguments';
import { nameOf } from './input';
import { summaryText } from './summary-text';
import { harmless, printChunk, textOf } from './terminal';
import { widthOf } from './text';

export type Print = (finished: Finished, files: readonly string[]) => Promise<void>;

/** How each run's result goes to standard output. */
export function printerFor(job: Invocation): Print {
  if (job.prints === 'methods') return methodsPrinter(job);
  if (job.runs.length > 1) return job.prints === 'json' ? printReportLine : rowPrinter(job);
  return { summary: printSummary, json: printReport, csv: printCsv }[job.prints];
}

async function printSummary({ run, summary }: Finished): Promise<void> {
  await printChunk(summaryText(summary, await run.query('digest'), process.stdout.isTTY));
}

async function printReport({ run }: Finished): Promise<void> {
  for await (const chunk of run.stream('reportChunks')) await printChunk(chunk);
}

/** In JSON, a line break is never part of a value. */
async function printReportLine({ run }: Finished, [file]: readonly string[]): Promise<void> {
  let opening = `{"file":${JSON.stringify(file)},`;
  for await (const chunk of run.stream('reportChunks')) {
    await printChunk(opening + chunk.slice(opening ? 1 : 0).replace(/\n */g, ''));
    opening = '';
  }
  await printChunk('\n');
}

async function printCsv({ run }: Finished): Promise<void> {
  // It drops the byte order mark, which is for spreadsheets.
  const decoder = new TextDecoder();
  for await (const bytes of run.stream('export', { format: 'csv' })) {
    const text = decoder.decode(bytes, { stream: true });
    await printChunk(process.stdout.isTTY ? text.split('\n').map(harmless).join('\n') : text);
  }
}

function methodsPrinter({ partition }: Invocation): Print {
  let gap = '';
  return async ({ run }, [file, ...moreFiles]) => {
    const text = await run.query('methods', { file, moreFiles, partition });
    await printChunk(gap + text.split('\n').map(harmless).join('\n'));
    gap = '\n';
  };
}

const FIGURE_WIDTH = 11;

/** The columns have fixed widths, so that each row can be printed when its run ends. */
function rowPrinter({ runs, options, command }: Invocation): Print {
  const names = ['File', ...runs.map(([file]) => harmless(nameOf(file)))];
  const width = names.reduce((widest, name) => Math.max(widest, widthOf(name)), 0);
  const rowOf = (name: string, figures: readonly string[], remark = ''): string =>
    [
      name + ' '.repeat(width - widthOf(name)),
      ...figures.map((figure) => figure.padStart(FIGURE_WIDTH)),
      remark,
    ]
      .join('  ')
      .trimEnd();
  const titles = ['Nodes', 'Edges', 'Q', command === 'score' ? 'Groups' : 'Communities'];
  let header = [rowOf('File', options.truth ? [...titles, 'AMI'] : titles)];
  return async ({ summary }, [file]) => {
    const { graph, modularity, communityCount, truth } = summary;
    const figures = [
      countText(graph.nodes),
      countText(graph.edges),
      decimalText(modularity),
      countText(communityCount),
      ...(truth ? [decimalText(truth.ami)] : []),
    ];
    const remark = sentences(
      objectiveName(summary) !== 'Q' && objectiveName(summary),
      stoppedWork(summary) && '(stopped early)',
    );
    await printChunk(textOf([...header, rowOf(harmless(nameOf(file)), figures, remark)]));
    header = [];
  };
}
