import { closeSync, openSync, readFileSync, readSync, statSync, type Stats } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import type { Input } from '../../core/network/network';
import { InputError } from '../../core/network/notice';
import { throwIfOutOfMemory } from '../../core/out-of-memory';
import { brokenGzip, isGzip } from '../../formats/bytes/gunzip';
import { LIMITS, pastLimit } from '../../formats/limits';
import type { FileInPieces, Piece } from '../../formats/pieces/read-in-pieces';
import type { FileSource } from '../request';
import { joinPieces } from './shared-text';

const PIECE_LENGTH = 1 << 20;
/** Small, so that what zlib reads ahead does not show in the progress. */
const PACKED_PIECE_LENGTH = 1 << 18;

/** zlib's codes for data that is wrong, and for data that ends too soon. */
const DAMAGE: readonly unknown[] = ['Z_DATA_ERROR', 'Z_BUF_ERROR'];

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file; check its path',
  ENOTDIR: 'there is no such file; check its path',
  EISDIR: 'this is a folder; give a file in it',
  EACCES: 'there is no permission to read this file; check its access rights',
  EPERM: 'there is no permission to read this file; check its access rights',
};

// Files on a disk are read at once: this thread has nothing else to do, and each wait costs more than a read.

/** The whole of a file. */
export async function load(file: FileSource): Promise<Input> {
  if ('content' in file) return file;
  if ('pieces' in file) return { name: file.name, content: joinPieces(file.pieces) };
  try {
    const stats = statSync(file.path);
    // A pipe may never end, and a thread that waits for it could not be stopped.
    if (!stats.isFile()) return { name: file.name, content: await readFile(file.path) };
    if (stats.size <= LIMITS.bytes.most)
      return { name: file.name, content: readFileSync(file.path) };
  } catch (error) {
    throw unreadable(file.name, error);
  }
  throw new InputError({ ...pastLimit('bytes').reason, file: file.name });
}

/** Nothing for text, and for what cannot be read twice, such as a pipe. */
export async function openInPieces(file: FileSource): Promise<FileInPieces | undefined> {
  const { name } = file;
  if ('path' in file) {
    const stats = statsOf(file.path);
    if (!stats?.isFile()) return undefined;
    const { size } = stats;
    const pieces = (): Pieces => unpacked((length) => chunksOnDisk(file, length), size);
    return withAccess({ name, size, pieces }, (offset, length) => {
      const [bytes = new Uint8Array(0)] = chunksOnDisk(file, length, offset);
      return Promise.resolve(bytes);
    });
  }
  if (!('content' in file) || typeof file.content === 'string') return undefined;
  const { content } = file;
  const size = content.length;
  const pieces = (): Pieces => unpacked((length) => chunksOf(content, length), size);
  return withAccess({ name, size, pieces }, (offset, length) =>
    Promise.resolve(content.subarray(offset, offset + length)),
  );
}

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    // `load` will say what is wrong.
    return undefined;
  }
}

type Pieces = AsyncGenerator<Piece>;

/** Gives a file `bytesAt`, unless it is packed. */
async function withAccess(
  file: FileInPieces,
  bytesAt: NonNullable<FileInPieces['bytesAt']>,
): Promise<FileInPieces> {
  return isGzip(await bytesAt(0, 16)) ? file : { ...file, bytesAt };
}

function* chunksOf(bytes: Uint8Array, length: number): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += length) yield bytes.subarray(at, at + length);
}

/** All chunks use one buffer. */
function* chunksOnDisk(
  { name, path }: { readonly name: string; readonly path: string },
  length: number,
  from = 0,
): Generator<Uint8Array> {
  const buffer = new Uint8Array(length);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    for (let at = from, read; (read = readSync(descriptor, buffer, 0, length, at)) > 0; at += read)
      yield buffer.subarray(0, read);
  } catch (error) {
    throw unreadable(name, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

type Chunks = (length: number) => Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

async function* unpacked(chunks: Chunks, size: number): AsyncGenerator<Piece> {
  let done = 0;
  for await (const bytes of chunks(PIECE_LENGTH)) {
    if (done === 0 && isGzip(bytes)) {
      yield* gunzipped(chunks, size);
      return;
    }
    done += bytes.length;
    yield { bytes, fraction: Math.min(1, done / size) };
  }
}

/** zlib works on another thread, while this one reads the rows. */
async function* gunzipped(chunks: Chunks, size: number): AsyncGenerator<Piece> {
  async function* copies(): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks(PACKED_PIECE_LENGTH)) yield Uint8Array.from(chunk);
  }
  const gunzip = createGunzip({ chunkSize: PIECE_LENGTH });
  // An error of either stream ends the loop below.
  pipeline(Readable.from(copies(), { highWaterMark: 1 }), gunzip, () => undefined);
  try {
    for await (const bytes of gunzip as AsyncIterable<Uint8Array>)
      yield { bytes, fraction: Math.min(1, Math.max(gunzip.bytesWritten, 1) / size) };
  } catch (error) {
    throw DAMAGE.includes((error as NodeJS.ErrnoException).code) ? brokenGzip() : error;
  }
}

function unreadable(file: string, error: unknown): InputError {
  throwIfOutOfMemory(error);
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError({
    code: 'unreadable',
    file,
    message: CAUSES[code] ?? `this file cannot be read (${message}); check it and try again`,
  });
}
