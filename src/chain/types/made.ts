import type { AsyncBackward, AsyncDoubleEnded, AsyncForward } from '../../async/types';
import type { Capability, HelperName, ResultCapability } from '../../capability';
import type { Backward, DoubleEnded, Forward } from './iterators';
import type { BackwardSeq, DoubleEndedSeq, ForwardSeq } from './seqs';

interface ByCapability<D, F, B> {
  'double-ended': D;
  'forward-only': F;
  'backward-only': B;
}

interface Families<T> {
  iterator: ByCapability<DoubleEnded<T>, Forward<T>, Backward<T>>;
  seq: ByCapability<DoubleEndedSeq<T>, ForwardSeq<T>, BackwardSeq<T>>;
  async: ByCapability<AsyncDoubleEnded<T>, AsyncForward<T>, AsyncBackward<T>>;
}

export type Family = keyof Families<unknown>;

/** The named type in a family that has capability `C`. */
export type Member<Of extends Family, C extends Capability, T> = Families<T>[Of][C];

/** What the table says that `Helper` makes of capability `C`. */
export type Made<Of extends Family, Helper extends HelperName, C extends Capability, T> = Member<
  Of,
  ResultCapability<Helper, C> & Capability,
  T
>;
