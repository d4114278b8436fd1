import { LIMITS, pastLimit } from '../limits';
import { checkpointAt } from '../../core/checkpoint';
import type {
  AttributeType,
  CellVisit,
  EdgeAttribute,
  EdgePlaces,
} from '../../core/network/network';
import type { Cases, Span } from '../notices';
import { grown } from '../../core/graph/grow';
import { Attributes, typeOfValues } from './attributes';

/** What a file says of an edge's direction. */
export const UNSTATED = 0;
export const DIRECTED = 1;
export const UNDIRECTED = 2;
export type Direction = typeof UNSTATED | typeof DIRECTED | typeof UNDIRECTED;

/** The listed edges between the nodes, or with slices between the copies. */
export interface Ends extends Pick<EdgePlaces, 'source' | 'target'> {
  readonly nodeCount: number;
  /** Slice s has the copies from `start[s]` up to `start[s + 1]`. */
  readonly start?: Int32Array;
}

/** All edges of a file that was read in pieces. */
interface Joined extends Pick<EdgeList, 'count' | 'source' | 'target' | 'direction'> {
  readonly attributes: readonly EdgeAttribute[];
  recordOf(edge: number): Span;
}

/** Edges as the file lists them, in parallel arrays. Each `place…` is about the last one added. */
export class EdgeList {
  count = 0;
  source = new Int32Array(0);
  target = new Int32Array(0);
  /** Of single edges. Those left `UNSTATED` follow `defaultDirection`. */
  direction = new Uint8Array(0);
  defaultDirection: Direction = UNSTATED;
  /** Set once the edges have their slices. */
  slice?: Int32Array;
  private recordStart = new Int32Array(0);
  private recordEnd = new Int32Array(0);
  private sourceStart = new Int32Array(0);
  private sourceEnd = new Int32Array(0);
  private targetStart = new Int32Array(0);
  private targetEnd = new Int32Array(0);
  readonly attributes: Attributes;
  private joined?: Joined;

  constructor(private readonly text: string) {
    this.attributes = new Attributes(text);
  }

  add(source: number, target: number): number {
    if (this.count === this.source.length) {
      if (this.count === LIMITS.edges.most) throw pastLimit('edges');
      this.reserve(2 * this.count + 1024);
    }
    this.source[this.count] = source;
    this.target[this.count] = target;
    return this.count++;
  }

  placeRecord(start: number, end: number): void {
    checkpointAt(this.count, this.text.length, start);
    this.recordStart[this.count - 1] = start;
    this.recordEnd[this.count - 1] = end;
  }

  placeSource(start: number, end: number): void {
    this.sourceStart[this.count - 1] = start;
    this.sourceEnd[this.count - 1] = end;
  }

  placeTarget(start: number, end: number): void {
    this.targetStart[this.count - 1] = start;
    this.targetEnd[this.count - 1] = end;
  }

  directionOf(edge: number): number {
    return this.direction[edge] || this.defaultDirection;
  }

  /** The first edge with a direction, or -1. */
  firstArc(): number {
    const stated = this.direction.subarray(0, this.count);
    return this.defaultDirection === DIRECTED
      ? stated.findIndex((direction) => direction !== UNDIRECTED)
      : stated.indexOf(DIRECTED);
  }

  recordOf(edge: number): Span {
    return (
      this.joined?.recordOf(edge) ?? { start: this.recordStart[edge], end: this.recordEnd[edge] }
    );
  }

  /** Edges must be counted in the order of the file. */
  countIn(cases: Cases, edge: number): void {
    if (!cases.shows(Infinity)) cases.first.push(this.recordOf(edge));
    cases.count++;
  }

  attributeList(): readonly EdgeAttribute[] {
    return this.joined?.attributes ?? [...this.attributes.columns.values()];
  }

  /** After this, no edge can be added, and `places` has only the ends. */
  replace(joined: Joined): void {
    this.joined = joined;
    ({
      count: this.count,
      source: this.source,
      target: this.target,
      direction: this.direction,
    } = joined);
  }

  /** Edge i becomes what edge `kept[i]` was. They ascend, and may repeat. */
  keep(kept: Int32Array): void {
    const { joined } = this;
    this.reserve(kept.length);
    const count = (this.count = kept.length);
    const overwrites = kept.some((old, edge) => old < edge);
    const { recordStart, recordEnd, sourceStart, sourceEnd, targetStart, targetEnd } = this;
    const places = joined
      ? []
      : [recordStart, recordEnd, sourceStart, sourceEnd, targetStart, targetEnd];
    for (const items of [this.source, this.target, this.direction, this.slice, ...places]) {
      const old = overwrites ? items?.slice() : items;
      if (items && old) for (let edge = 0; edge < count; edge++) items[edge] = old[kept[edge]];
    }
    if (!joined) return this.attributes.columns.forEach((column) => column.reorder(kept));
    const attributes = joined.attributes.map((all): EdgeAttribute => {
      const valueAt = (edge: number): string | undefined => all.valueAt(kept[edge]);
      const scan = (visit: CellVisit): void => {
        let edge = 0;
        all.scan?.((old, text, start, end) => {
          for (; kept[edge] <= old; edge++) if (kept[edge] === old) visit(edge, text, start, end);
        });
      };
      const findType = (): AttributeType => typeOfValues(count, valueAt);
      return { name: all.name, valueAt, findType, scan: all.scan && scan };
    });
    this.joined = { ...joined, count, attributes, recordOf: (edge) => joined.recordOf(kept[edge]) };
  }

  reserve(wanted: number): void {
    const length = Math.min(Math.ceil(wanted), LIMITS.edges.most);
    if (length <= this.source.length) return;
    this.source = grown(this.source, length);
    this.target = grown(this.target, length);
    this.direction = grown(this.direction, length);
    this.recordStart = grown(this.recordStart, length);
    this.recordEnd = grown(this.recordEnd, length);
    this.sourceStart = grown(this.sourceStart, length);
    this.sourceEnd = grown(this.sourceEnd, length);
    this.targetStart = grown(this.targetStart, length);
    this.targetEnd = grown(this.targetEnd, length);
  }

  /** Replaces each end by its item of `nodeOf`, or each target by that of `targetOf`. */
  renumber(nodeOf: Int32Array, targetOf = nodeOf): void {
    const { source, target, count } = this;
    for (let edge = 0; edge < count; edge++) {
      source[edge] = nodeOf[source[edge]];
      target[edge] = targetOf[target[edge]];
    }
  }

  ends(): Pick<EdgePlaces, 'source' | 'target'> {
    const { source, target, count } = this;
    return { source: source.subarray(0, count), target: target.subarray(0, count) };
  }

  places(): EdgePlaces {
    const used = (items: Int32Array): Int32Array => items.subarray(0, this.count);
    return {
      ...this.ends(),
      record: { start: used(this.recordStart), end: used(this.recordEnd) },
      sourceId: { start: used(this.sourceStart), end: used(this.sourceEnd) },
      targetId: { start: used(this.targetStart), end: used(this.targetEnd) },
    };
  }
}
