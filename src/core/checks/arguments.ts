import { closeAndThrow, closingOnError } from '../closing';
import type { Cursor } from '../cursor';
import { outOfRange, wrongType } from './errors';

// Each check closes `input`, where there is one, before it throws.

export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

/** Whether `value` is an object literal, of any realm, or has no prototype. */
export function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  return isObject(value) && Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) === null;
}

/** A promise of any realm, or of any library. */
export function isThenable<T>(value: T | PromiseLike<T>): value is PromiseLike<T> {
  return isObject(value) && typeof value.then === 'function';
}

/**
 * Whether the runtime supplies `fn`. A bound function prints as native code too, but is the user's.
 */
export function isBuiltIn(fn: { readonly name: string }): boolean {
  const text = Function.prototype.toString.call(fn);
  return /\{\s*\[native code\]\s*\}$/.test(text) && !String(fn.name).startsWith('bound ');
}

export function requireFunction<F>(caller: string, value: F, input?: Cursor<unknown>): F {
  if (typeof value === 'function') return value;
  // lodash takes the name of a property in place of a function.
  const advice =
    typeof value === 'string' ? 'For a property, pass (item) => item.name.' : undefined;
  closeAndThrow(input, wrongType(caller, 'a function', value, input && advice));
}

export function requireString(caller: string, value: unknown): string {
  if (typeof value === 'string') return value;
  const advice = ArrayBuffer.isView(value) ? 'Decode the bytes first.' : undefined;
  throw wrongType(caller, 'a string', value, advice);
}

export function requireOptions<O extends object>(caller: string, value: O | undefined): Partial<O> {
  if (value === undefined || isObject(value)) return value ?? {};
  throw wrongType(caller, 'an object of options', value);
}

/** Converts as the language does: a BigInt or a symbol is a TypeError. May give NaN. */
export function toInteger(caller: string, value: unknown, input?: Cursor<unknown>): number {
  // Adding 0 turns -0 into 0.
  if (typeof value === 'number') return Math.trunc(value) + 0;
  if (typeof value === 'bigint' || typeof value === 'symbol') {
    closeAndThrow(input, wrongType(caller, 'a number', value));
  }
  return closingOnError(input, () => Math.trunc(value as number) + 0);
}

export function toCount(caller: string, value: unknown, input?: Cursor<unknown>): number {
  const count = toInteger(caller, value, input);
  if (count >= 0 && (count <= Number.MAX_SAFE_INTEGER || count === Infinity)) return count;
  const wanted = 'a count from 0 to Number.MAX_SAFE_INTEGER, or Infinity';
  closeAndThrow(input, outOfRange(caller, wanted, value));
}

/** For arguments that are never converted. */
export function requireInteger(
  caller: string,
  value: unknown,
  min: number,
  max: number,
  input?: Cursor<unknown>,
): number {
  const isInteger = Number.isInteger(value);
  if (isInteger && (value as number) >= min && (value as number) <= max) return value as number;
  const error = isInteger ? outOfRange : wrongType;
  closeAndThrow(input, error(caller, `an integer from ${min} to ${max}`, value));
}

export function requireArrayLength(caller: string, value: unknown, input: Cursor<unknown>): number {
  return requireInteger(caller, value, 1, 2 ** 32 - 1, input);
}
