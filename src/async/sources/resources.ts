import { isObject } from '../../core/checks/arguments';
import { ignore } from '../../core/closing';
import type { Closing } from '../../core/cursor';
import { ASYNC_ITERATOR } from '../../core/symbols';
import type { UnknownObject } from '../../sources/wrapped-iterator';

/** What one of the platform's async iterables holds, which its own iterator may not let go of. */
export interface Resource {
  /** Called just before `return`. Node's iterators clean up only between two of their items. */
  release(isBetweenItems: boolean, reason: unknown): Closing;
  /** Takes off the listeners that looked after the resource until its first pull. */
  unguard?(): void;
}

interface NodeStream {
  readonly destroyed?: boolean;
  on(event: string, listener: () => void): unknown;
  removeListener?(event: string, listener: () => void): unknown;
  destroy(): unknown;
}

interface NodeDirectory {
  close(): Promise<void>;
}

interface StreamWithReader {
  getReader(): {
    read(): Promise<{ done: boolean }>;
    cancel(reason: unknown): Promise<void>;
    releaseLock(): void;
  };
}

const RESOURCE = Symbol('resource');

export function resourceOf(
  iterator: UnknownObject,
  iterable: UnknownObject | undefined,
): Resource | undefined {
  if (isNodeStream(iterable)) return nodeStreamResource(iterable, true);
  // The iterator of a Node stream names its stream. Only that iterator knows whether to destroy the
  // stream.
  const stream = ownValue(iterator, 'stream');
  if (isNodeStream(stream)) return nodeStreamResource(stream, false);
  if (!isNodeDirectory(iterable)) return ownValue(iterator, RESOURCE) as Resource | undefined;
  return {
    release: (isBetweenItems) => (isBetweenItems ? undefined : iterable.close().catch(ignore)),
  };
}

function nodeStreamResource(stream: NodeStream, mayDestroy: boolean): Resource {
  // With no listeners, an error would end the process, and Node would discard what an exited child
  // has written. Only sockets get 'readable', which makes any other stream start to read.
  const events = hasMethods(stream, ['setNoDelay']) ? ['error', 'readable'] : ['error'];
  for (const event of events) stream.on(event, ignore);
  return {
    release(isBetweenItems) {
      if (isBetweenItems || !mayDestroy) return;
      // As Node's own iterator does, so that the response can still be sent.
      if (isServerRequest(stream)) Reflect.set(stream, 'socket', null);
      stream.destroy();
    },
    unguard() {
      // A stream that was destroyed may still emit an error.
      if (stream.destroyed !== false) return;
      for (const event of events) stream.removeListener?.(event, ignore);
    },
  };
}

/** Whether `source` is a web stream, with no iterator of its own or from a subclass. */
export function isWebStream(source: UnknownObject): source is UnknownObject & StreamWithReader {
  if (source[Symbol.toStringTag] !== 'ReadableStream') return false;
  let owner: object | null = source;
  while (owner && !Object.hasOwn(owner, ASYNC_ITERATOR)) {
    owner = Object.getPrototypeOf(owner) as object | null;
  }
  return owner === null || Object.hasOwn(owner, 'getReader');
}

/** Like a web stream's own iterator, but closing this one does not wait for a pending read. */
export function readerOf(stream: StreamWithReader): UnknownObject {
  const reader = stream.getReader();
  const resource: Resource = {
    release: (_isBetweenItems, reason) => reader.cancel(reason).finally(() => reader.releaseLock()),
  };
  return {
    [RESOURCE]: resource,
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
  };
}

function isNodeStream(value: unknown): value is NodeStream {
  return hasMethods(value, ['pipe', 'on', 'destroy']);
}

/** The response that a client gets is of the same class, but has no method. */
function isServerRequest(stream: object): boolean {
  return 'httpVersion' in stream && 'method' in stream && typeof stream.method === 'string';
}

function isNodeDirectory(value: unknown): value is NodeDirectory {
  return hasMethods(value, ['readSync', 'closeSync', 'close']);
}

function hasMethods(value: unknown, names: readonly string[]): boolean {
  return isObject(value) && names.every((name) => typeof value[name] === 'function');
}

function ownValue(object: object, name: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(object, name)?.value;
}
