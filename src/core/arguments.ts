import { abandoning, closingOnError } from './closing';
import type { Input } from './cursor';
import { needs } from './errors';

// Each check closes `input`, where there is one, before it throws.

export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

export function requireFunction<F>(caller: string, value: F, input?: Input): F {
  if (typeof value === 'function') return value;
  throw abandoning(input, new TypeError(needs(caller, 'a function', value)));
}

export function requireString(caller: string, value: unknown): string {
  if (typeof value === 'string') return value;
  const advice = ArrayBuffer.isView(value) ? 'Decode the bytes first.' : undefined;
  throw new TypeError(needs(caller, 'a string', value, advice));
}

export function requireOptions<O extends object>(caller: string, value: O | undefined): Partial<O> {
  if (value === undefined || isObject(value)) return value ?? {};
  throw new TypeError(needs(caller, 'an object of options', value));
}

/** Converts as the language does: a BigInt or a symbol is a TypeError. May give NaN. */
export function toInteger(caller: string, value: unknown, input?: Input): number {
  // Adding 0 turns -0 into 0.
  if (typeof value === 'number') return Math.trunc(value) + 0;
  if (typeof value === 'bigint' || typeof value === 'symbol') {
    throw abandoning(input, new TypeError(needs(caller, 'a number', value)));
  }
  return closingOnError(input, () => Math.trunc(value as number) + 0);
}

export function toCount(caller: string, value: unknown, input?: Input): number {
  const count = toInteger(caller, value, input);
  if (count >= 0 && (count <= Number.MAX_SAFE_INTEGER || count === Infinity)) return count;
  const wanted = 'a count from 0 to Number.MAX_SAFE_INTEGER, or Infinity';
  throw abandoning(input, new RangeError(needs(caller, wanted, value)));
}

/** For arguments that are never converted. */
export function requireInteger(
  caller: string,
  value: unknown,
  [min, max]: readonly [number, number],
  input?: Input,
): number {
  const isInteger = Number.isInteger(value);
  if (isInteger && (value as number) >= min && (value as number) <= max) return value as number;
  const message = needs(caller, `an integer from ${min} to ${max}`, value);
  throw abandoning(input, isInteger ? new RangeError(message) : new TypeError(message));
}

export function requireArrayLength(caller: string, value: unknown, input: Input): number {
  return requireInteger(caller, value, [1, 2 ** 32 - 1], input);
}
