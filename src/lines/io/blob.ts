import { isObject } from '../../core/checks/arguments';
import { ignore } from '../../core/closing';
import { describe, wrongType } from '../../core/checks/errors';
import { awaited, type ByteSource, type Io } from './byte-source';

/** A `Blob` or a `File`, or anything else that gives its bytes in the same way. */
export interface BlobLike {
  readonly size: number;
  slice(start: number, end: number): { arrayBuffer(): PromiseLike<ArrayBufferLike> };
}

export function blobSource(blob: BlobLike): ByteSource {
  const isBlob = isObject(blob) && typeof blob.slice === 'function';
  if (!isBlob || !Number.isSafeInteger(blob.size) || blob.size < 0) {
    const wanted = 'a Blob, or an object with a size in bytes and slice(start, end).arrayBuffer()';
    throw wrongType('blobLines', wanted, blob, 'Wrap text or bytes in new Blob([…]).');
  }
  const name = typeof blob.name === 'string' ? blob.name : 'The blob';

  function* fetchBytes(start: number, end: number): Io<unknown> {
    try {
      return yield* awaited(blob.slice(start, end).arrayBuffer());
    } catch (cause) {
      const reason =
        isObject(cause) && typeof cause.message === 'string' ? cause.message : describe(cause);
      throw new Error(`${name} could not be read at bytes ${start} to ${end}: ${reason}`, {
        cause,
      });
    }
  }

  return {
    name,
    mayChange: false,
    open: () => awaited(blob.size),
    *read(into, position) {
      const start = position ?? 0;
      const end = start + into.length;
      const answer = yield* fetchBytes(start, end);
      const bytes = bytesOf(answer);
      if (bytes?.length === into.length) {
        into.set(bytes);
        return bytes.length;
      }
      throw new Error(
        `${name} gave ${bytes ? `${bytes.length} bytes` : describe(answer)} for slice(${start}, ${end}), ` +
          `not ${into.length} bytes. It may have been truncated, or a server may be ignoring the range.`,
      );
    },
    close: ignore,
  };
}

function bytesOf(answer: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(answer)) {
    return new Uint8Array(answer.buffer, answer.byteOffset, answer.byteLength);
  }
  const isBuffer = isObject(answer) && typeof answer.byteLength === 'number';
  return isBuffer ? new Uint8Array(answer as unknown as ArrayBufferLike) : undefined;
}
