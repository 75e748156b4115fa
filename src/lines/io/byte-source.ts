import type { Awaitable, Closing } from '../../core/cursor';
import type { DecoderClass } from '../encoding/codec';

/** Work that needs I/O. It yields what may be a promise, and is handed back the value. */
export type Io<Result = void> = Generator<unknown, Result, unknown>;

export function* awaited<T>(value: Awaitable<T>): Io<T> {
  return (yield value) as T;
}

export type ByteSearch = (bytes: Uint8Array, text: string, from: number) => number;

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
  /** A fast search for the UTF-8 bytes of `text`. Gives -1 if they are not there. */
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
