import type { Capability } from '../capability';
import { BufferedInput } from '../core/buffers/buffered-input';
import { isObject, isThenable } from '../core/checks/arguments';
import { wrongType } from '../core/checks/errors';
import { closeAndThrow } from '../core/closing';
import type { Cursor, Mode, Opened } from '../core/cursor';
import { ProducerCursor } from '../core/producer-cursor';
import { ASYNC_ITERATOR, CURSOR, ITERATE } from '../core/symbols';
import { isSync, type SyncCursor } from '../core/sync-cursor';
import { isList, isPlainArray, readsByPosition, warnIfUnindexed } from './arrays';
import { copiedAtFirstPull, isDomList } from './dom-list';
import { fromArray } from './indexed-cursor';
import { codePoints } from './text/code-points';
import { type UnknownObject, WrappedIterator } from './wrapped-iterator';

const ITERATION_KEYS = [Symbol.iterator, ASYNC_ITERATOR, 'next', 'nextLast'];

/**
 * Makes a cursor of anything that `from` accepts. `asyncTwin` is the way out for an async source.
 */
export function open(
  caller: string,
  source: unknown,
  asyncTwin = 'fromAsync()',
): Opened<SyncCursor<unknown>> {
  if (isPlainArray(source)) return ['double-ended', fromArray(source)];
  if (typeof source === 'string') return ['double-ended', codePoints(source)];
  if (isObject(source)) {
    const own = openOwn(source);
    if (own) return own;
    const iterate = source[ITERATE] ?? source[Symbol.iterator];
    if (iterate !== undefined && iterate !== null) {
      if (!isList(source, iterate)) return openIterable(caller, source, iterate, asyncTwin);
      if (readsByPosition(source, iterate)) return ['double-ended', openList(source)];
      return withBack(openIterable(caller, source, iterate, asyncTwin), source);
    }
    if (ASYNC_ITERATOR in source) {
      throw new TypeError(
        `${caller}() cannot read an async iterable. Use ${asyncTwin} from 'deiter'.`,
      );
    }
    const opened = openIterator(source, asyncTwin);
    if (opened) return opened;
    const { length } = source;
    if (typeof source !== 'function' && Number.isSafeInteger(length)) {
      const items = source as unknown as ArrayLike<unknown>;
      warnIfUnindexed(caller, items);
      return ['double-ended', fromArray(items, Math.max(length as number, 0))];
    }
  }
  const wanted = 'an array, a string, an iterable, an iterator or an array-like';
  throw wrongType(caller, wanted, source, adviceFor(source));
}

/** Opens a helper's second source in the mode of its `input`. */
export function openLike(
  { mode }: Cursor<unknown>,
  caller: string,
  source: unknown,
  asyncTwin = `fromAsync(), or .toAsync().${caller}(),`,
): Opened {
  return mode.isAsync ? mode.open(caller, source) : open(caller, source, asyncTwin);
}

/** Opens an input of a function such as `concat`, which has an async twin. */
export function openIn(mode: Mode, caller: string, source: unknown): Opened {
  return mode.isAsync ? mode.open(caller, source) : open(caller, source, `${caller}Async()`);
}

function openList(list: UnknownObject & ArrayLike<unknown>): SyncCursor<unknown> {
  return isDomList(list) ? copiedAtFirstPull(list) : fromArray(list);
}

/** A list has both ends even if its own iterator does not. */
function withBack(opened: Opened<SyncCursor<unknown>>, list: object): Opened<SyncCursor<unknown>> {
  const [capability, cursor] = opened;
  if (capability !== 'forward-only' && !Array.isArray(list)) return opened;
  return ['double-ended', new ProducerCursor(new BufferedInput(cursor, capability), cursor)];
}

function openIterable(
  caller: string,
  iterable: object,
  iterate: unknown,
  asyncTwin: string,
): Opened<SyncCursor<unknown>> {
  if (typeof iterate !== 'function') {
    throw wrongType(caller, '[Symbol.iterator] to be a function', iterate);
  }
  const iterator: unknown = iterate.call(iterable);
  const opened = isObject(iterator) && openIterator(iterator, asyncTwin);
  if (opened) return opened;
  throw wrongType(caller, '[Symbol.iterator]() to return an iterator', iterator);
}

function openIterator(
  iterator: UnknownObject,
  asyncTwin: string,
): Opened<SyncCursor<unknown>> | undefined {
  const own = openOwn(iterator);
  if (own) return own;
  const wrapped = new WrappedIterator(iterator, asyncTwin);
  const cursor = new ProducerCursor(wrapped);
  cursor.finalResult = wrapped.finalResult;
  return wrapped.capability && [wrapped.capability, cursor];
}

function openOwn(iterator: UnknownObject): Opened<SyncCursor<unknown>> | undefined {
  const own = ownCursor(iterator);
  return own && isSync(own) ? [iterator.capability as Capability, own] : undefined;
}

/** The cursor of an iterator that this copy of the library made. */
export function ownCursor(iterator: UnknownObject): Cursor<unknown> | undefined {
  return CURSOR in iterator ? (iterator[CURSOR] as Cursor<unknown>) : undefined;
}

/** Looks without reading, since `open` must be the only one to read each method. */
export function isIterableOrIterator(source: unknown): boolean {
  return isObject(source) && ITERATION_KEYS.some((key) => key in source);
}

/** The cursor of an input that will be read from its front. */
export function requireFront<C extends Cursor<unknown>>(
  caller: string,
  [capability, cursor]: Opened<C>,
): C {
  if (capability !== 'backward-only') return cursor;
  const message =
    `${caller}() needs the front end (next), but an input is backward-only. ` +
    'Call .buffered() on it first, or .reverse() for the opposite order.';
  closeAndThrow(cursor, new TypeError(message));
}

function adviceFor(source: unknown): string | undefined {
  if (typeof source === 'function') return 'If it is a generator function, call it first.';
  if (typeof source === 'number') return 'To count, use range(0, n).';
  const isRecord = isObject(source) && !isThenable(source);
  return isRecord ? 'For its properties, pass Object.entries(object).' : undefined;
}
