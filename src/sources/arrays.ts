import { isBuiltIn } from '../core/checks/arguments';

const ARRAY_ITERATOR = Array.prototype[Symbol.iterator];
const TYPED_ARRAY_ITERATOR = Uint8Array.prototype[Symbol.iterator];

export function isArrayOrTypedArray(value: unknown): value is ArrayLike<unknown> & object {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** Whether `value` is an array that gives the same by position as by its iterator. */
export function isPlainArray(value: unknown): value is unknown[] {
  return Array.isArray(value) && value[Symbol.iterator] === ARRAY_ITERATOR;
}

/** Whether an array's `[Symbol.iterator]` is other than the built-in one of any realm. */
export function isCustomIterator(iterate: unknown): boolean {
  if (iterate === ARRAY_ITERATOR || iterate === TYPED_ARRAY_ITERATOR) return false;
  if (iterate === undefined || iterate === null) return false;
  return !(typeof iterate === 'function' && iterate.name === 'values' && isBuiltIn(iterate));
}
