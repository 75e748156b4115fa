import type { Awaitable, Closing } from '../../core/cursor';
import type { DecoderClass } from '../encoding/codec';

/** Work that needs I/O. It yields what may be a promise, and is handed back the value. */
export type Io<Result = void> = Generator<unknown, Result, unknown>;

export function* awaited<T>(value: Awaitable<T>): Io<T> {
  return (yield value) as T;
}

/** Finds `text` in `bytes`, or gives -1. It may also stop at a place that only starts like it. */
export type ByteSearch = (bytes: Uint8Array, text: Uint8Array, from: number) => number;

/** Where bytes come from. It is all that differs between files, pipes, blobs and gzip. */
export interface ByteSource {
  /** For messages. */
  readonly name: string;
  /** Whether someone else can rewrite the bytes while they are being read. */
  readonly mayChange: boolean;
  /** For where there is no global one, as under jsdom. */
  readonly TextDecoder?: DecoderClass;
  /** Gives the number of bytes, or `undefined` if they can only be read in order. */
  open(): Io<number | undefined>;
  /** Gives how many bytes it read: 0 at the end. A `null` position is wherever it has got to. */
  read(into: Uint8Array, position: number | null): Io<number>;
  /** Gives `undefined` if the result would be longer than `limit`. */
  gunzip?(bytes: Uint8Array, limit: number): Io<Uint8Array | undefined>;
  /** The runtime's own search, if it has a fast one. */
  readonly indexOf?: ByteSearch;
  /** It may be called more than once, and while a read is under way. */
  close(): Closing;
}

/** The bytes at `low <= position < high`. */
export interface Span {
  readonly low: number;
  readonly high: number;
}

/** Bytes that can be read at any position. */
export interface Seekable {
  fill(target: Uint8Array, position: number): Io;
}

export function inMemory(bytes: Uint8Array): Seekable {
  return {
    *fill(target, position) {
      yield target.set(bytes.subarray(position, position + target.length));
    },
  };
}

export function* readAt(source: Seekable, position: number, length: number): Io<Uint8Array> {
  const bytes = new Uint8Array(length);
  yield* source.fill(bytes, position);
  return bytes;
}

/** A file that may turn out shorter than it was. */
export interface ChangingFile {
  read(into: Uint8Array, position: number): Io<number>;
}

/** A single read of 2 GiB or more is refused. */
const LONGEST_READ = 16_777_216;

/** Fills as much of `target` as the file has bytes for, and returns that part. */
export function* readInto(
  file: ChangingFile,
  target: Uint8Array,
  position: number,
  mostAtOnce = LONGEST_READ,
): Io<Uint8Array> {
  let filled = 0;
  for (let got = 1; got > 0 && filled < target.length; filled += got) {
    got = yield* file.read(target.subarray(filled, filled + mostAtOnce), position + filled);
  }
  return target.subarray(0, filled);
}

export function readUpTo(file: ChangingFile, position: number, length: number): Io<Uint8Array> {
  return readInto(file, new Uint8Array(length), position);
}

export function areEqual(a: Uint8Array, b: Uint8Array): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  return same === a.length && same === b.length;
}
