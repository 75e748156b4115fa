import type { Capability } from '../capability';
import { DONE, type Done } from './cursor';
import type { Size } from './size';

// What the objects that users hold have in common, for the layers that cannot import them.

/** Hold the cursor. Private to this copy of the library, like the cursor protocol itself. */
export const CURSOR = Symbol('cursor');
export const ASYNC_CURSOR = Symbol('async cursor');

/**
 * Names a method like `Symbol.iterator` that works with no front as well. It is registered, so
 * the ESM and CommonJS copies know each other's objects.
 */
export const OPEN = Symbol.for('deiter.open');
export const OPEN_ASYNC = Symbol.for('deiter.openAsync');

export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** Where the runtime has no such symbols, these are the ones that transpilers fall back on. */
export const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');
export const ASYNC_DISPOSE: typeof Symbol.asyncDispose =
  Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose');

export function toResult<T>(item: T | Done): IteratorResult<T, undefined> {
  // One literal, not one per branch, so that V8 can keep it off the heap.
  const done = item === DONE;
  return { value: done ? undefined : item, done } as IteratorResult<T, undefined>;
}

export function printed(kind: string, capability: Capability, size: Size): string {
  return `${kind} { capability: '${capability}', size: ${size} }`;
}
