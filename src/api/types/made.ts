import type { AsyncBackward, AsyncDoubleEnded, AsyncForward } from './async-iterators';
import type { Capability, HelperName, ResultCapability } from '../../capability';
import type { AsyncOnly, Flattenable } from './common';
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

// One signature serves every family. These are all the ways in which the async one differs.

/** What a consumer returns. */
export type Outcome<Of extends Family, T> = Of extends 'async' ? Promise<T> : T;

/** What a callback may return for `T`. */
export type Answer<Of extends Family, T> = Of extends 'async' ? T | PromiseLike<T> : T;

/** The item that comes of a value. */
export type Settled<Of extends Family, T> = Of extends 'async' ? Awaited<T> : T;

/** What can be flattened. */
export type Inner<Of extends Family, T> = Of extends 'async'
  ? AsyncOnly<T> | Flattenable<T>
  : Flattenable<T>;

/** Rules an overload out for async iterators. */
export type IfSync<Of extends Family, T> = Of extends 'async' ? never : T;
