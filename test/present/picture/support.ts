import { crc32, inflateSync } from 'node:zlib';
import { expect } from 'vitest';
import type { Result } from '../../../src/core/result';
import type { SceneRequest } from '../../../src/present/picture/scene';
import { pictureScene } from '../../../src/runtime/queries/picture';

export const TASK = { proceed: () => Promise.resolve(true) };
export const THEME = { background: '#ffffff', foreground: '#222222', highContrast: false };
export const FRAME = { width: 800, height: 600 };

export function sceneOf(
  result: Result,
  request: Partial<SceneRequest> & { atOnce?: boolean } = {},
) {
  const whole = { view: {}, frame: FRAME, pixelRatio: 1, theme: THEME, ...request };
  return pictureScene(result, whole, TASK);
}

/** The colour at a point of a bitmap, as six-digit hex. */
export function colourAt(bitmap: { width: number; pixels: Uint8Array }, x: number, y: number) {
  const at = 3 * (Math.floor(y) * bitmap.width + Math.floor(x));
  return `#${Buffer.from(bitmap.pixels.subarray(at, at + 3)).toString('hex')}`;
}

/** Checks each chunk's sum, and gives three bytes for each pixel. */
export function decodedPng(png: Uint8Array) {
  const file = Buffer.from(png);
  expect(file.toString('latin1', 0, 8)).toBe('\x89PNG\r\n\x1a\n');
  const chunks: Record<string, Buffer> = {};
  for (let at = 8, end; at < file.length; at = end + 4) {
    end = at + 8 + file.readUInt32BE(at);
    expect(file.readUInt32BE(end)).toBe(crc32(file.subarray(at + 4, end)));
    chunks[file.toString('latin1', at + 4, at + 8)] = file.subarray(at + 8, end);
  }
  expect(Object.keys(chunks)).toEqual([
    'IHDR',
    ...('pHYs' in chunks ? ['pHYs'] : []),
    'IDAT',
    'IEND',
  ]);
  const [width, height] = [0, 4].map((at) => chunks.IHDR.readUInt32BE(at));
  const rows = inflateSync(chunks.IDAT);
  expect(rows).toHaveLength(height * (3 * width + 1));
  const dotsPerMetre = 'pHYs' in chunks ? chunks.pHYs.readUInt32BE() : undefined;
  return { width, height, dotsPerMetre, pixels: rows.filter((_, at) => at % (3 * width + 1) > 0) };
}
