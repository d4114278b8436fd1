import { expect, test } from 'vitest';
import { parseReport } from '../../src/present/parse-report';
import { reportChunks } from '../../src/present/report';
import { resultOf } from '../support/result';

const LABELS = ['[', '],', '\n    "x": [', '\u2028}'];
const GRAPH = JSON.stringify({
  nodes: LABELS.map((label, id) => ({ id, label, side: id % 2 })),
  edges: [
    { source: 0, target: 1 },
    { source: 2, target: 3 },
  ],
});

test.each([1, 7, 200, Infinity])(
  'a report is the same when cut every %d characters',
  async (length) => {
    const score = { partition: 'side' };
    const result = await resultOf(GRAPH, { truth: 'side', describe: true }, 'graph.json', {
      score,
    });
    const text = [...reportChunks(result)].join('');
    const chunks: string[] = [];
    for (let at = 0; at < text.length; at += length) chunks.push(text.slice(at, at + length));
    const report = await parseReport(chunks);
    expect(report.nodes.at(-1)?.label).toContain('}');
    expect(JSON.stringify(report)).toBe(JSON.stringify(JSON.parse(text)));
  },
);
