import type { AtLeast, Capability, LegalHelper } from '../../capability';
import type { Consumers } from './consumers';
import type { DoubleEnded, Forward } from './iterators';
import type { LazyHelpers } from './lazy';
import type { IteratorOf } from './families';

interface AllSeqHelpers<T, C extends Capability>
  extends LazyHelpers<T, C, 'seq'>, Consumers<T, 'seq'> {}

type SeqHelpers<T, C extends Capability> = Pick<
  AllSeqHelpers<T, C>,
  LegalHelper<C> & keyof AllSeqHelpers<unknown, Capability>
>;

interface Reusable<T, C extends Capability> {
  /** The ends that this seq's iterators have. */
  readonly capability: AtLeast<C>;
  /** A fresh iterator over the whole sequence. */
  iter(): IteratorOf<'iterator', C, T>;
}

/** A reusable sequence whose iterators have both ends. */
export interface DoubleEndedSeq<out T>
  extends Reusable<T, 'double-ended'>, SeqHelpers<T, 'double-ended'> {
  [Symbol.iterator](): DoubleEnded<T>;
}

/** A reusable sequence whose iterators are sure to have a front. */
export interface ForwardSeq<out T>
  extends Reusable<T, 'forward-only'>, SeqHelpers<T, 'forward-only'> {
  [Symbol.iterator](): Forward<T>;
}

/** A reusable sequence whose iterators are sure to have a back. */
export interface BackwardSeq<out T>
  extends Reusable<T, 'backward-only'>, SeqHelpers<T, 'backward-only'> {}
