import type { AbortOptions } from '../../async/abortable';
import type { Capability, HelperName, ResultCapability } from '../../capability';
import type { AsyncBackward, AsyncDoubleEnded, AsyncForward } from './async-iterators';
import type { AsyncOnly, Flattenable, NotAnIterator } from './common';
import type { AsyncIter, Iter } from './generic';
import type { Backward, DoubleEnded, Forward } from './iterators';
import type { BackwardSeq, DoubleEndedSeq, ForwardSeq } from './seqs';
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from './sources';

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

/** The families of named types, and those of `Iter` and `AsyncIter`. */
export type Family = keyof Families<unknown> | 'generic' | 'generic async';

type AsyncFamily = 'async' | 'generic async';

/** The named type in a family that has capability `C`. */
export type IteratorOf<Of extends Family, C extends Capability, T> = Families<T>[Of &
  keyof Families<T>][C];

/** What the table says that `Helper` makes of capability `C`. */
export type HelperResult<
  Of extends Family,
  Helper extends HelperName,
  C extends Capability,
  T,
> = Of extends 'generic'
  ? Iter<T, C>
  : Of extends 'generic async'
    ? AsyncIter<T, C>
    : IteratorOf<Of, ResultCapability<Helper, C> & Capability, T>;

// One signature serves every family. These are all the ways in which they differ.

/** The family that `toAsync` leads to. */
export type AsyncTwin<Of extends Family> = Of extends 'generic' | 'generic async'
  ? 'generic async'
  : 'async';

/** What a consumer returns. */
export type Outcome<Of extends Family, T> = Of extends AsyncFamily ? Promise<T> : T;

/** What a callback may return for `T`. */
export type Answer<Of extends Family, T> = Of extends AsyncFamily ? T | PromiseLike<T> : T;

/** The item that comes of a value. */
export type Settled<Of extends Family, T> = Of extends AsyncFamily ? Awaited<T> : T;

/** What can be flattened. */
export type Inner<Of extends Family, T> = Of extends AsyncFamily
  ? AsyncOnly<T> | Flattenable<T>
  : Flattenable<T>;

/** What can be a helper's second input. A seq has to read it more than once. */
export type Partner<Of extends Family> = Of extends AsyncFamily
  ? AsyncSource<unknown>
  : Of extends 'seq'
    ? Source<unknown> & NotAnIterator
    : Source<unknown>;

/** The items that a helper finds in `S`. */
export type ItemIn<Of extends Family, S> = Of extends AsyncFamily ? AsyncItemOf<S> : ItemOf<S>;

/** As the type of `this`, it allows a helper only on certain items. */
export interface HasItems<Items> {
  toArray(): Items;
}

interface StreamOptions extends AbortOptions {
  /** Ignored. Node's streams take it in the same place. */
  readonly highWaterMark?: number | undefined;
}

/** The options of `map`. Only async iterators have any. */
export type MapOptions<Of extends Family> = Of extends AsyncFamily
  ? StreamOptions & { readonly concurrency?: number | undefined }
  : never;

/**
 * The last argument of the helpers that Node's streams have too, and of their twins. Only async
 * iterators take it.
 */
export type SignalOption<Of extends Family> = Of extends AsyncFamily
  ? [options?: StreamOptions]
  : [];

/** Rules an overload out for async iterators. */
export type IfSync<Of extends Family, T> = Of extends AsyncFamily ? never : T;
