import { expect } from 'vitest';
import type { Network } from '../../src/formats/network';
import { Refusal, type RefusalReason } from '../../src/formats/notice';
import { readNetwork } from '../../src/formats/read';
import type { ReadOptions } from '../../src/formats/read-options';
import type { Range } from '../../src/formats/source-text';
import { forEachEdge } from '../../src/formats/writers/edges';

export function read(content: string | Uint8Array, options: ReadOptions = {}, name = 'graph') {
  return readNetwork({ name, content }, options);
}

/** Such as "a-b b-c:2", or "a>b" in a directed graph. A weight of 1 is left out. */
export function edgesOf({ graph, ids }: Network) {
  const edges: string[] = [];
  forEachEdge(graph, (source, target, weight) => {
    const link = graph.outWeight ? '>' : '-';
    edges.push(`${ids[source]}${link}${ids[target]}${weight === 1 ? '' : `:${weight}`}`);
  });
  return edges.join(' ');
}

export function reasonOf(action: () => unknown): RefusalReason {
  try {
    action();
  } catch (error) {
    if (error instanceof Refusal) return error.reason;
    throw error;
  }
  throw new Error('Nothing was refused.');
}

export function refusalOf(...args: Parameters<typeof read>) {
  const reason = reasonOf(() => read(...args));
  return { ...reason, line: reason.range && reason.range.start.line + 1 };
}

export function noticeOf({ notices }: Network, code: string) {
  const found = notices.filter((notice) => notice.code === code);
  expect(found, `one "${code}" among ${notices.map((notice) => notice.code)}`).toHaveLength(1);
  return found[0];
}

export function warningsOf({ notices }: Network) {
  return notices.filter(({ severity }) => severity === 'warning').map(({ code }) => code);
}

export function textAt({ source }: Network, range?: Range) {
  return range && source.text.slice(source.offsetAt(range.start), source.offsetAt(range.end));
}

export function textsOf({ source }: Network, { start, end }: Network['nodePlaces']['id']) {
  return Array.from(start, (from, index) =>
    from < 0 ? undefined : source.text.slice(from, end[index]),
  );
}

export function attributesOf({ attributes }: Network) {
  return Object.fromEntries(attributes.map(({ name, values }) => [name, values]));
}
