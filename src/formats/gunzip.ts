import { Gunzip } from 'fflate';
import { LIMITS, pastLimit } from './limits';
import { Refusal } from './notice';

/** Deflate expands at most a thousandfold, so one step cannot overshoot the limit by much. */
const STEP = 1 << 16;
const TRAILER_LENGTH = 8;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Unpacks every member. fflate checks no sums, and damage would otherwise pass as other edges. */
export function gunzip(bytes: Uint8Array): Uint8Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const chunks: Uint8Array[] = [];
  let length = 0;
  let crc = 0;
  const endMember = (end: number): void => {
    if (view.getInt32(end - TRAILER_LENGTH, true) !== crc) throw damaged();
    crc = 0;
  };
  const stream = new Gunzip((chunk) => {
    length += chunk.length;
    if (length > LIMITS.bytes.most) throw pastLimit('bytes');
    crc = crcAfter(crc, chunk);
    chunks.push(chunk);
  });
  stream.onmember = endMember;
  try {
    const statedLength = view.getUint32(bytes.length - 4, true);
    for (let end = STEP; end - STEP < bytes.length; end += STEP) {
      stream.push(bytes.subarray(end - STEP, end), end >= bytes.length);
      // The stated length is noise in a file that was cut short, so the rate must bear it out.
      // It also wraps at 4 GB and covers only the last member, so a long, steady rate is enough.
      const projectedLength = (length / end) * bytes.length;
      const likelyLength =
        length > LIMITS.bytes.most / 10
          ? Math.max(statedLength, projectedLength / 3)
          : statedLength;
      if (Math.min(likelyLength, projectedLength) > LIMITS.bytes.most) throw pastLimit('bytes');
    }
    endMember(bytes.length);
  } catch (error) {
    throw error instanceof Refusal ? error : damaged();
  }
  const whole = new Uint8Array(length);
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

function crcAfter(before: number, bytes: Uint8Array): number {
  let crc = ~before;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc;
}

function damaged(): Refusal {
  return new Refusal({
    code: 'broken-gzip',
    message: 'The gzip file is damaged or cut short; download or compress it again.',
  });
}
