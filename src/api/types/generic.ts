import type { AtLeast, Capability, PreservingHelper, Reversed } from '../../capability';
import type { Facts, GenericHint, Hinted } from './common';
import type { AllHelpers } from './helpers';
import type { Family, IteratorOf } from './families';

/** The helpers that work on every capability, and that keep it. */
type PreservingHelpers<T, C extends Capability, Of extends Family> = Pick<
  AllHelpers<T, C, Of>,
  PreservingHelper
>;

interface Generic<T, C extends Capability>
  extends PreservingHelpers<T, C, 'generic'>, GenericHint<T, C> {
  readonly capability: AtLeast<C>;
  /** Swaps the two ends. */
  reverse(): Iter<T, Reversed<C>>;
}

interface AsyncGeneric<T, C extends Capability>
  extends PreservingHelpers<T, C, 'generic async'>, GenericHint<T, C> {
  readonly capability: AtLeast<C>;
  /** Swaps the two ends. */
  reverse(): AsyncIter<T, Reversed<C>>;
}

/**
 * An iterator named by its capability, for helpers of your own that keep whichever ends they are
 * given.
 *
 * @example
 * function evens<C extends Capability>(numbers: Iter<number, C>): Iter<string, C> {
 *   return numbers.filter((x) => x % 2 === 0).map(String);
 * }
 * evens(range(0, 9)).last(); // => '8'
 */
export type Iter<T, C extends Capability> = Generic<T, C> & IteratorOf<'iterator', C, T>;

/**
 * `Iter` for async iterators.
 *
 * @example
 * const doubled = <C extends Capability>(numbers: AsyncIter<number, C>) => numbers.map((x) => x * 2);
 * await doubled(range(0, 3).toAsync()).last(); // => 4
 */
export type AsyncIter<T, C extends Capability> = AsyncGeneric<T, C> & IteratorOf<'async', C, T>;

/** An async iterator whose capability `C` is generic. */
export type AsyncGenericSource<T, C extends Capability> = Hinted<Facts<T, C>> &
  NoInfer<AsyncIter<T, C>>;
