import { checkpoint } from '../../core/checkpoint';
import { HALO, type Surface, type TextStyle } from './drawing';
import { textOutlineOf } from './font';
import { Raster } from './raster';
import type { Point } from './scene';

const HALO_COPIES = 10;

/** A raster that also draws text. */
export class TextRaster extends Raster implements Surface {
  text(text: string, at: Point, style: TextStyle): void {
    checkpoint();
    const outline = textOutlineOf(text, at, style);
    for (let copy = 0; style.halo && copy < HALO_COPIES; copy++) {
      const angle = (2 * Math.PI * copy) / HALO_COPIES;
      const shift = [Math.cos(angle), Math.sin(angle)].map((unit) => (unit * HALO.width) / 2);
      const shifted = outline.map((ring) => ring.map((value, index) => value + shift[index % 2]));
      // The copies overlap, so each is fainter than the halo as a whole.
      this.polygon(shifted, { fill: style.halo, opacity: 0.7 * HALO.opacity });
    }
    this.polygon(outline, { fill: style.colour });
  }
}
