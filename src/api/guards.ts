import type { AsyncBackward, AsyncDoubleEnded, AsyncForward } from './types/async-iterators';
import { type Capability, capabilityWith, type WithBack, type WithFront } from '../capability';
import { isObject } from '../core/checks/arguments';
import { wrongType } from '../core/checks/errors';
import type { BackIterator, FrontIterator } from './types/common';
import type { Backward, DoubleEnded, Forward } from './types/iterators';

/** `undefined` for anything that is not an iterator. */
export function endsOf(value: unknown): Capability | undefined {
  return capabilityWith(hasMethod(value, 'next'), hasMethod(value, 'nextLast'));
}

function hasMethod(value: unknown, name: string): boolean {
  return isObject(value) && typeof value[name] === 'function';
}

/**
 * The ends of anyone's iterator, judged by its methods.
 *
 * @example
 * capabilityOf([1, 2].values()); // => 'forward-only'
 */
export function capabilityOf(iterator: WithFront | WithBack): Capability {
  const capability = endsOf(iterator);
  if (capability) return capability;
  const wanted = 'an iterator, with next() or nextLast()';
  throw wrongType('capabilityOf', wanted, iterator, 'Wrap an iterable in from().');
}

/**
 * Whether an iterator has both ends. It narrows the type.
 *
 * @example
 * const numbers: Forward<number> = range(0, 3);
 * isDoubleEnded(numbers) && numbers.last(); // => 2
 */
export function isDoubleEnded<T>(iterator: Forward<T> | Backward<T>): iterator is DoubleEnded<T>;
export function isDoubleEnded<T>(
  iterator: AsyncForward<T> | AsyncBackward<T>,
): iterator is AsyncDoubleEnded<T>;
export function isDoubleEnded<T>(
  iterator: FrontIterator<T> | BackIterator<T>,
): iterator is FrontIterator<T> & BackIterator<T>;
export function isDoubleEnded(iterator: unknown): iterator is WithFront & WithBack;
export function isDoubleEnded(iterator: unknown): boolean {
  return endsOf(iterator) === 'double-ended';
}

/**
 * Whether an iterator has `next`. It narrows the type.
 *
 * @example
 * hasFront(range(0, 3).takeLast(1)); // => false
 */
export function hasFront<T>(iterator: Backward<T>): iterator is DoubleEnded<T>;
export function hasFront<T>(iterator: Forward<T> | Backward<T>): iterator is Forward<T>;
export function hasFront<T>(iterator: AsyncBackward<T>): iterator is AsyncDoubleEnded<T>;
export function hasFront<T>(
  iterator: AsyncForward<T> | AsyncBackward<T>,
): iterator is AsyncForward<T>;
export function hasFront<T>(
  iterator: FrontIterator<T> | BackIterator<T>,
): iterator is FrontIterator<T>;
export function hasFront(iterator: unknown): iterator is WithFront;
export function hasFront(iterator: unknown): boolean {
  return hasMethod(iterator, 'next');
}

/**
 * Whether an iterator has `nextLast`. It narrows the type.
 *
 * @example
 * hasBack(range(0, 3).take(1)); // => false
 */
export function hasBack<T>(iterator: Forward<T>): iterator is DoubleEnded<T>;
export function hasBack<T>(iterator: Forward<T> | Backward<T>): iterator is Backward<T>;
export function hasBack<T>(iterator: AsyncForward<T>): iterator is AsyncDoubleEnded<T>;
export function hasBack<T>(
  iterator: AsyncForward<T> | AsyncBackward<T>,
): iterator is AsyncBackward<T>;
export function hasBack<T>(
  iterator: FrontIterator<T> | BackIterator<T>,
): iterator is BackIterator<T>;
export function hasBack(iterator: unknown): iterator is WithBack;
export function hasBack(iterator: unknown): boolean {
  return hasMethod(iterator, 'nextLast');
}
