import type { Outline } from '../../src/core/layout/outline';
import {
  BASELINE,
  DASH,
  HALO,
  type Style,
  type Surface,
  type TextStyle,
} from '../../src/present/picture/drawing';
import type { Frame, Point } from '../../src/present/picture/scene';

const MEASURED_SIZE = 20;

/** Draws on a browser's canvas, in CSS pixels and in the page's font. */
export class CanvasSurface implements Surface {
  readonly element = document.createElement('canvas');
  readonly context = this.element.getContext('2d') as CanvasRenderingContext2D;
  font = 'sans-serif';

  /** Empties the canvas, and gives it this size. */
  clear({ width, height }: Frame): void {
    const { element, context } = this;
    const [across, down] = [width, height].map((side) => Math.round(side * devicePixelRatio));
    if (element.width !== across || element.height !== down)
      Object.assign(element, { width: across, height: down });
    context.reset();
    context.scale(devicePixelRatio, devicePixelRatio);
    context.lineJoin = 'round';
  }

  polygon(outline: Outline, style: Style): void {
    const { context } = this;
    context.beginPath();
    for (const ring of outline) {
      context.moveTo(ring[0], ring[1]);
      for (let at = 2; at < ring.length; at += 2) context.lineTo(ring[at], ring[at + 1]);
      context.closePath();
    }
    this.paint(style);
  }

  circle({ x, y }: Point, radius: number, style: Style): void {
    this.context.beginPath();
    this.context.arc(x, y, radius, 0, 2 * Math.PI);
    this.paint(style);
  }

  line(from: Point, to: Point, style: Style): void {
    this.context.beginPath();
    this.context.moveTo(from.x, from.y);
    this.context.lineTo(to.x, to.y);
    this.paint(style);
  }

  text(text: string, { x, y }: Point, style: TextStyle): void {
    const { size, colour, bold = false, align, halo, upward } = style;
    const { context } = this;
    if (upward) {
      context.save();
      context.transform(0, -1, 1, 0, x, y);
      this.text(text, { x: 0, y: 0 }, { ...style, upward: false });
      return context.restore();
    }
    context.font = this.fontOf(size, bold);
    context.textAlign = align ?? 'center';
    if (halo) {
      Object.assign(context, {
        strokeStyle: halo,
        lineWidth: HALO.width,
        globalAlpha: HALO.opacity,
      });
      context.setLineDash([]);
      context.strokeText(text, x, y + BASELINE * size);
    }
    Object.assign(context, { fillStyle: colour, globalAlpha: 1 });
    context.fillText(text, x, y + BASELINE * size);
  }

  /** The width of a text at size 1. */
  readonly widthOf = (text: string, bold: boolean): number => {
    this.context.font = this.fontOf(MEASURED_SIZE, bold);
    return this.context.measureText(text).width / MEASURED_SIZE;
  };

  private fontOf(size: number, bold: boolean): string {
    return `${bold ? 600 : 400} ${size}px ${this.font}`;
  }

  private paint({ fill, stroke, width = 1, opacity = 1, dashed }: Style): void {
    const { context } = this;
    context.globalAlpha = opacity;
    if (fill) Object.assign(context, { fillStyle: fill }).fill();
    if (!stroke) return;
    context.setLineDash(dashed ? [DASH, DASH] : []);
    Object.assign(context, { strokeStyle: stroke, lineWidth: width }).stroke();
  }
}
