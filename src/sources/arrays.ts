import { isBuiltIn, isPlainObject } from '../core/checks/arguments';
import { warnOnce } from '../core/checks/warn-once';
import type { UnknownObject } from './wrapped-iterator';

const WARNING = Symbol.for('deiter.warnedOfNoIndexes');

const ARRAY_ITERATOR = Array.prototype[Symbol.iterator];
const TYPED_ARRAY_ITERATOR = Uint8Array.prototype[Symbol.iterator];

type Iterate = (this: unknown) => { readonly [Symbol.toStringTag]?: unknown };

/** Whether `value` is an array that gives the same by position as by its iterator. */
export function isPlainArray(value: unknown): value is unknown[] {
  return Array.isArray(value) && value[Symbol.iterator] === ARRAY_ITERATOR;
}

/**
 * Whether an iterable has a length and indexes. With no items, there is no telling that it has
 * none.
 */
export function isList(
  iterable: UnknownObject,
  iterate: unknown,
): iterable is UnknownObject & ArrayLike<unknown> {
  const { length } = iterable;
  if (typeof iterable === 'function' || !Number.isSafeInteger(length)) return false;
  const mayHaveHoles = Array.isArray(iterable) || iterate === ARRAY_ITERATOR;
  return mayHaveHoles || length === 0 || 0 in iterable;
}

/**
 * Whether `iterate` is the built-in iterator of arrays, of any realm, or a Proxy's stand-in for it.
 */
export function readsByPosition(list: object, iterate: unknown): boolean {
  // A Proxy, such as Vue's, may hand out an iterator that neither the array nor its class has.
  const isInherited = Array.isArray(list) && !Object.hasOwn(list, Symbol.iterator);
  const declared = isInherited
    ? (Object.getPrototypeOf(list) as UnknownObject)[Symbol.iterator]
    : iterate;
  if (declared === ARRAY_ITERATOR || declared === TYPED_ARRAY_ITERATOR) return true;
  if (typeof declared !== 'function' || declared.name !== 'values' || !isBuiltIn(declared)) {
    return false;
  }
  // That of Sets has the same name.
  return (declared as Iterate).call(list)[Symbol.toStringTag] === 'Array Iterator';
}

/** `{ length: n }` is an old way to ask for `n` times `undefined`, but a queue's class is not. */
export function warnIfUnindexed(caller: string, list: ArrayLike<unknown>): void {
  const { length } = list;
  const has = (index: number): boolean => index in list || list[index] !== undefined;
  if (length <= 0 || has(0) || has(length - 1) || isPlainObject(list)) return;
  warnOnce(
    WARNING,
    `${caller}() was given an object with a length, but no iterator and no indexes, so each item ` +
      'is undefined. Pass an array of its items, as in from(queue.toArray()), or give its class ' +
      'a [Symbol.iterator] method.',
  );
}
