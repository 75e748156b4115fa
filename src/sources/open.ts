import type { Capability } from '../capability';
import { isObject } from '../core/arguments';
import { abandoning } from '../core/closing';
import type { Cursor, Input } from '../core/cursor';
import { needs } from '../core/errors';
import { CURSOR, OPEN } from '../core/handle';
import { ArrayCursor } from './array';
import { IteratorCursor } from './iterator';
import { type Foreign, Protocol } from './protocol';
import { CodePoints } from './string';

const ITERATION_KEYS = [Symbol.iterator, Symbol.asyncIterator, 'next', 'nextLast'];

export interface Opened<T> {
  readonly cursor: Cursor<T>;
  readonly capability: Capability;
}

/** Makes a cursor of anything that `from` accepts. */
export function open<T>(caller: string, source: unknown): Opened<T> {
  if (Array.isArray(source) || isTypedArray(source)) {
    return withBothEnds(new ArrayCursor(source as ArrayLike<T>));
  }
  if (typeof source === 'string') return withBothEnds(new CodePoints(source) as Cursor<T>);
  if (isObject(source)) {
    const iterate = source[OPEN] ?? source[Symbol.iterator];
    if (typeof iterate === 'function') return openIterable(caller, iterate.call(source));
    if (Symbol.asyncIterator in source) {
      throw new TypeError(`${caller}() cannot read an async iterable. Use fromAsync().`);
    }
    const opened = openIterator<T>(source) ?? openArrayLike<T>(source);
    if (opened) return opened;
  }
  const wanted = 'an array, a string, an iterable, an iterator or an array-like';
  throw new TypeError(needs(caller, wanted, source, adviceFor(source)));
}

/** Looks without reading, since `open` must be the only one to read each method. */
export function isIterableOrIterator(source: unknown): boolean {
  return isObject(source) && ITERATION_KEYS.some((key) => key in source);
}

/** The cursor of an input that will be read from its front. */
export function requireFront<C extends Input>(
  caller: string,
  { cursor, capability }: { readonly cursor: C; readonly capability: Capability },
): C {
  if (capability !== 'backward-only') return cursor;
  const message =
    `${caller}() needs the front end (next), but an input is backward-only. ` +
    'Call .buffered() or .reverse() on it first.';
  throw abandoning(cursor, new TypeError(message));
}

export function withBothEnds<T>(cursor: Cursor<T>): Opened<T> {
  return { cursor, capability: 'double-ended' };
}

function isTypedArray(source: unknown): boolean {
  return ArrayBuffer.isView(source) && 'length' in source;
}

function openIterable<T>(caller: string, iterator: unknown): Opened<T> {
  const opened = isObject(iterator) && openIterator<T>(iterator);
  if (opened) return opened;
  throw new TypeError(needs(caller, '[Symbol.iterator]() to return an iterator', iterator));
}

function openIterator<T>(iterator: Foreign): Opened<T> | undefined {
  if (CURSOR in iterator) {
    return { cursor: iterator[CURSOR] as Cursor<T>, capability: iterator.capability as Capability };
  }
  const protocol = new Protocol(iterator);
  const { capability } = protocol;
  return capability && { cursor: new IteratorCursor(protocol), capability };
}

function openArrayLike<T>(source: Foreign): Opened<T> | undefined {
  const { length } = source;
  if (typeof source === 'function' || !Number.isSafeInteger(length)) return undefined;
  const items = source as unknown as ArrayLike<T>;
  return withBothEnds(new ArrayCursor(items, Math.max(length as number, 0)));
}

function adviceFor(source: unknown): string | undefined {
  if (typeof source === 'function') return 'If it is a generator function, call it first.';
  if (typeof source === 'number') return 'To count, use range(0, n).';
  const isRecord = isObject(source) && !(source instanceof Promise);
  return isRecord ? 'For its properties, pass Object.entries(object).' : undefined;
}
