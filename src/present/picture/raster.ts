import { checkpoint } from '../../core/checkpoint';
import type { Outline } from '../../core/layout/outline';
import { DASH, type Style, type Surface } from './drawing';
import { rgbOf } from './palette';
import type { Bitmap, Frame, Point } from './scene';

/** Scan lines for each row of pixels, when a polygon is filled. */
const SCAN_LINES = 5;

/** Takes the pixels that a line covers, each with the share of it that is covered. */
export interface PixelSink extends Frame {
  cover(pixel: number, share: number): void;
}

/** Draws smooth shapes into a bitmap, without a browser. Methods of `Surface` take the frame's pixels. */
export class Raster implements Bitmap, Omit<Surface, 'text'>, PixelSink {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8Array;
  private rgb = 0;
  private opacity = 1;
  private crossings = new Float32Array(0);

  constructor(
    frame: Frame,
    readonly pixelRatio: number,
    background: string,
  ) {
    this.width = Math.max(1, Math.round(frame.width * pixelRatio));
    this.height = Math.max(1, Math.round(frame.height * pixelRatio));
    const pixels = (this.pixels = new Uint8Array(3 * this.width * this.height));
    this.mix(0, rgbOf(background), 1);
    for (let filled = 3; filled < pixels.length; filled *= 2) pixels.copyWithin(filled, 0, filled);
  }

  /** Lays the colour 0xrrggbb over one pixel. */
  mix(pixel: number, rgb: number, opacity: number): void {
    const { pixels } = this;
    const at = 3 * pixel;
    const share = (opacity * 256) | 0;
    pixels[at] += (((rgb >> 16) - pixels[at]) * share + 128) >> 8;
    pixels[at + 1] += ((((rgb >> 8) & 255) - pixels[at + 1]) * share + 128) >> 8;
    pixels[at + 2] += (((rgb & 255) - pixels[at + 2]) * share + 128) >> 8;
  }

  cover(pixel: number, share: number): void {
    this.mix(pixel, this.rgb, share * this.opacity);
  }

  /** Fits a bitmap into a frame at the top left. Each pixel gets the mean of what it covers. */
  paste(source: Bitmap, frame: Frame): void {
    const [width, height] = [frame.width, frame.height].map((side) =>
      Math.round(side * this.pixelRatio),
    );
    const [across, down] = [source.width / width, source.height / height];
    const length = 3 * source.width;
    const sums = new Float32Array(length);
    for (let row = 0; row < Math.min(height, this.height); row++) {
      checkpoint();
      sums.fill(0);
      const [top, bottom] = [row * down, Math.min(source.height, (row + 1) * down)];
      for (let y = Math.floor(top); y < bottom; y++) {
        const share = (Math.min(y + 1, bottom) - Math.max(y, top)) / (across * down);
        for (let at = 0; at < length; at++) sums[at] += share * source.pixels[y * length + at];
      }
      for (let at = 0; at < 3 * Math.min(width, this.width); at++) {
        const left = Math.floor(at / 3) * across;
        const right = Math.min(source.width, left + across);
        let value = 0.5;
        for (let x = Math.floor(left); x < right; x++)
          value += (Math.min(x + 1, right) - Math.max(x, left)) * sums[3 * x + (at % 3)];
        this.pixels[3 * row * this.width + at] = value;
      }
    }
  }

  polygon(outline: Outline, { fill, stroke, width, opacity = 1 }: Style): void {
    if (fill) this.fill(outline, rgbOf(fill), opacity);
    if (!stroke) return;
    for (const ring of outline) {
      for (let at = 0, last = ring.length - 2; at < ring.length; last = at, at += 2) {
        const from = { x: ring[last], y: ring[last + 1] };
        this.line(from, { x: ring[at], y: ring[at + 1] }, { stroke, width, opacity });
      }
    }
  }

  circle({ x, y }: Point, radius: number, { fill, stroke, width = 1, opacity = 1 }: Style): void {
    const ratio = this.pixelRatio;
    if (fill) this.ring(x * ratio, y * ratio, 0, radius * ratio, rgbOf(fill), opacity);
    const [inner, outer] = [(radius - width / 2) * ratio, (radius + width / 2) * ratio];
    if (stroke) this.ring(x * ratio, y * ratio, inner, outer, rgbOf(stroke), opacity);
  }

  line(
    from: Point,
    to: Point,
    { stroke = '#000000', width = 1, opacity = 1, dashed }: Style,
  ): void {
    const ratio = this.pixelRatio;
    this.rgb = rgbOf(stroke);
    this.opacity = opacity;
    const dash = dashed ? DASH * ratio : 0;
    traceLine(
      this,
      from.x * ratio,
      from.y * ratio,
      to.x * ratio,
      to.y * ratio,
      width * ratio,
      dash,
    );
  }

  /** A ring, or with `inner` 0 a disc, in the bitmap's own pixels. */
  ring(x: number, y: number, inner: number, outer: number, rgb: number, opacity: number): void {
    const lastRow = Math.min(this.height - 1, Math.floor(y + outer));
    const lastColumn = Math.min(this.width - 1, Math.floor(x + outer));
    for (let row = Math.max(0, Math.floor(y - outer)); row <= lastRow; row++) {
      for (let column = Math.max(0, Math.floor(x - outer)); column <= lastColumn; column++) {
        const distance = Math.sqrt((column + 0.5 - x) ** 2 + (row + 0.5 - y) ** 2);
        const hole = inner > 0 ? Math.max(0, Math.min(1, inner - distance + 0.5)) : 0;
        const share = Math.min(1, outer - distance + 0.5) - hole;
        if (share > 0) this.mix(row * this.width + column, rgb, share * opacity);
      }
    }
  }

  /** The one pixel at this place in the bitmap. */
  dot(x: number, y: number, rgb: number, opacity: number): void {
    if (x >= 0 && y >= 0 && x < this.width && y < this.height)
      this.mix((y | 0) * this.width + (x | 0), rgb, opacity);
  }

  /** Notes where each scan line enters and leaves the outline. A sum along the row is then the cover. */
  private fill(outline: Outline, rgb: number, opacity: number): void {
    const ratio = this.pixelRatio;
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (const ring of outline) {
      for (let at = 0; at < ring.length; at += 2) {
        left = Math.min(left, Math.floor(ring[at] * ratio));
        right = Math.max(right, Math.ceil(ring[at] * ratio));
        top = Math.min(top, Math.floor(ring[at + 1] * ratio));
        bottom = Math.max(bottom, Math.ceil(ring[at + 1] * ratio));
      }
    }
    [left, top] = [Math.max(0, left), Math.max(0, top)];
    const columns = Math.min(this.width, right) - left;
    const rows = Math.min(this.height, bottom) - top;
    if (!(columns > 0 && rows > 0)) return;
    const stride = columns + 2;
    if (this.crossings.length < stride * rows) this.crossings = new Float32Array(stride * rows);
    const crossings = this.crossings.fill(0, 0, stride * rows);
    for (const ring of outline) {
      for (let at = 0, last = ring.length - 2; at < ring.length; last = at, at += 2) {
        const [x1, x2] = [ring[last] * ratio - left, ring[at] * ratio - left];
        const y1 = (ring[last + 1] * ratio - top) * SCAN_LINES - 0.5;
        const y2 = (ring[at + 1] * ratio - top) * SCAN_LINES - 0.5;
        const direction = (y2 > y1 ? 1 : -1) / SCAN_LINES;
        const end = Math.min(rows * SCAN_LINES, Math.max(y1, y2));
        for (let line = Math.max(0, Math.ceil(Math.min(y1, y2))); line < end; line++) {
          const x = Math.max(0, Math.min(columns, x1 + ((x2 - x1) * (line - y1)) / (y2 - y1)));
          const cell = Math.floor(line / SCAN_LINES) * stride + Math.floor(x);
          crossings[cell] += direction * (1 - (x - Math.floor(x)));
          crossings[cell + 1] += direction * (x - Math.floor(x));
        }
      }
    }
    for (let row = 0; row < rows; row++) {
      let sum = 0;
      for (let column = 0; column < columns; column++) {
        sum += crossings[row * stride + column];
        const share = Math.min(1, Math.abs(sum) + 0.002);
        if (share > 0.004) this.mix((top + row) * this.width + left + column, rgb, share * opacity);
      }
    }
  }
}

/** Walks along the line's longer axis, and covers the pixels across it. `dash` is 0 for a solid line. */
export function traceLine(
  sink: PixelSink,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  width: number,
  dash: number,
): void {
  const isSteep = Math.abs(y2 - y1) > Math.abs(x2 - x1);
  const start = isSteep ? Math.min(y1, y2) : Math.min(x1, x2);
  const end = isSteep ? Math.max(y1, y2) : Math.max(x1, x2);
  if (!(end > start)) return;
  const slope = isSteep ? (x2 - x1) / (y2 - y1) : (y2 - y1) / (x2 - x1);
  const intercept = isSteep ? x1 - slope * y1 : y1 - slope * x1;
  const half = (width * Math.sqrt(1 + slope * slope)) / 2;
  const alongStride = isSteep ? sink.width : 1;
  const acrossStride = isSteep ? 1 : sink.width;
  const acrossEnd = isSteep ? sink.width : sink.height;
  const alongEnd = Math.min(end, isSteep ? sink.height : sink.width);
  for (let along = Math.max(0, Math.floor(start)); along < alongEnd; along++) {
    if (dash > 0 && (along - start + 1) % (2 * dash) > dash) continue;
    const length = Math.min(along + 1, end) - Math.max(along, start);
    const middle = intercept + slope * (along + 0.5);
    const low = Math.max(0, middle - half);
    const high = Math.min(acrossEnd, middle + half);
    for (let across = low | 0; across < high && low < high; across++) {
      const share = Math.min(across + 1, high) - Math.max(across, low);
      sink.cover(along * alongStride + across * acrossStride, share * length);
    }
  }
}
