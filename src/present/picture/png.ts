import { Zlib } from 'fflate';
import { checkpoint } from '../../core/checkpoint';
import { crc32 } from '../../core/crc32';
import { joined } from '../../core/graph/grow';
import type { Bitmap } from './scene';

const SIGNATURE = [137, 80, 78, 71, 13, 10, 26, 10];
/** The bytes that are packed between two checkpoints. */
const STEP = 1 << 21;

/** The bitmap as a PNG file with 8 bits for each of red, green and blue. */
export function pngOf({ width, height, pixels }: Bitmap, dotsPerMm?: number): Uint8Array {
  // Each row starts with its filter. None does best here, since a map has many areas of one colour.
  const length = 3 * width;
  const rows = new Uint8Array(height * (length + 1));
  for (let row = 0; row < height; row++)
    rows.set(pixels.subarray(row * length, (row + 1) * length), row * (length + 1) + 1);
  const perMetre = dotsPerMm && bytesOf(Math.round(1000 * dotsPerMm));
  return joined([
    Uint8Array.from(SIGNATURE),
    chunkOf('IHDR', [...bytesOf(width), ...bytesOf(height), 8, 2, 0, 0, 0]),
    ...(perMetre ? [chunkOf('pHYs', [...perMetre, ...perMetre, 1])] : []),
    chunkOf('IDAT', packed(rows, 1)),
    chunkOf('IEND', []),
  ]);
}

/** In the format of zlib. A higher level packs better, and takes longer. */
export function packed(bytes: Uint8Array, level: 1 | 4): Uint8Array {
  const pieces: Uint8Array[] = [];
  const stream = new Zlib({ level }, (piece) => pieces.push(piece));
  for (let at = 0; at < bytes.length; at += STEP) {
    checkpoint();
    stream.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
  }
  return joined(pieces);
}

function chunkOf(type: string, data: ArrayLike<number>): Uint8Array {
  const chunk = new Uint8Array(data.length + 12);
  chunk.set([...bytesOf(data.length), ...new TextEncoder().encode(type)]);
  chunk.set(data, 8);
  chunk.set(bytesOf(crc32(chunk.subarray(4, -4))), data.length + 8);
  return chunk;
}

/** The highest byte first. */
export function bytesOf(value: number, length = 4): number[] {
  return Array.from({ length }, (_, at) => (value >> (8 * (length - 1 - at))) & 255);
}
