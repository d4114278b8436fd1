import { joined } from '../core/graph/grow';
import type { Frame } from '../present/picture/scene';

/** The signature and the chunk IHDR, with which every PNG begins. */
const HEADER_LENGTH = 33;
const RESOLUTION_LENGTH = 21;

export function pngSizeOf(png: Uint8Array): Frame {
  const header = new DataView(png.buffer, png.byteOffset, HEADER_LENGTH);
  return { width: header.getUint32(16), height: header.getUint32(20) };
}

/** A browser's PNG with the resolution of ours, which has its chunk pHYs after the header or not at all. */
export function withResolutionOf(ours: Uint8Array, png: Uint8Array): Uint8Array {
  const chunk = ours.subarray(HEADER_LENGTH, HEADER_LENGTH + RESOLUTION_LENGTH);
  if (new TextDecoder().decode(chunk.subarray(4, 8)) !== 'pHYs') return png;
  return joined([png.subarray(0, HEADER_LENGTH), chunk, png.subarray(HEADER_LENGTH)]);
}
