import { isObject } from '../core/arguments';
import { ignore } from '../core/closing';
import type { Closing } from '../core/cursor';
import type { Foreign } from './iterator';

// The platform's async iterables hold things that their own iterators do not always let go of.

interface NodeStream {
  on(event: 'error', listener: () => void): unknown;
  destroy(): unknown;
}

interface NodeDirectory {
  close(): Promise<void>;
}

interface WebStream {
  getReader(): {
    read(): Promise<{ done: boolean }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** Until the first pull, nothing listens to a Node stream, so its error would end the process. */
export function keepErrorForFirstPull(iterator: Foreign, iterable: Foreign | undefined): void {
  // The iterator of a Node stream names its stream.
  const stream = isNodeStream(iterable) ? iterable : ownValue(iterator, 'stream');
  if (isNodeStream(stream)) stream.on('error', ignore);
}

/** Node's iterators are generators, which clean up only between two of their items. */
export function releaseDirectly(iterable: Foreign | undefined): Closing {
  if (isNodeStream(iterable)) iterable.destroy();
  else if (isNodeDirectory(iterable)) return iterable.close().catch(ignore);
}

export function isWebStream(source: Foreign): source is Foreign & WebStream {
  const isStream = source[Symbol.toStringTag] === 'ReadableStream';
  return isStream && source[Symbol.asyncIterator] === source.values;
}

/** Like a web stream's own iterator, but `return` does not wait for a pending read. */
export function readerOf(stream: WebStream): Foreign {
  const reader = stream.getReader();
  return {
    async next() {
      let isOver = true;
      try {
        const result = await reader.read();
        isOver = result.done;
        return result;
      } finally {
        if (isOver) reader.releaseLock();
      }
    },
    async return() {
      await reader.cancel().finally(() => reader.releaseLock());
      return { done: true };
    },
  };
}

function isNodeStream(value: unknown): value is NodeStream {
  return hasMethods(value, ['pipe', 'on', 'destroy']);
}

function isNodeDirectory(value: unknown): value is NodeDirectory {
  return hasMethods(value, ['readSync', 'closeSync', 'close']);
}

function hasMethods(value: unknown, names: readonly string[]): boolean {
  return isObject(value) && names.every((name) => typeof value[name] === 'function');
}

function ownValue(object: object, name: string): unknown {
  return Object.getOwnPropertyDescriptor(object, name)?.value;
}
