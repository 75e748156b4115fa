import type { Capability, CapabilityOf, Meet } from '../../capability';
import type {
  AsyncBackIterator,
  AsyncFrontIterator,
  AsyncOnly,
  BackIterator,
  Flattenable,
  FrontIterator,
  Reopenable,
  WebStream,
} from './common';

/** Anything that `from` accepts. */
export type Source<T> = Iterable<T> | Flattenable<T> | ArrayLike<T>;

/** `Then` for a source whose type is unchecked, as the result of `JSON.parse` is. */
type IfUnchecked<S, Then, Else> = 0 extends 1 & S ? Then : Else;

/**
 * `Result`, for an overload whose type parameter `Unused` is left to its default. Where the function is
 * passed as a value, TypeScript tries each overload with its type parameters erased, and a `Result`
 * made of those would fit every type.
 */
export type UnlessErased<Unused, Result> = IfUnchecked<Unused, unknown, Result>;

// `ItemOf`, `CapabilityOfSource` and `EndsOf` distribute over `S`, so for a type parameter the
// compiler applies them to its constraint. Their first cases are short cuts for the commonest
// sources.

export type ItemOf<S> = S extends unknown
  ? 0 extends 1 & S
    ? S
    : S extends readonly (infer T)[]
      ? T
      : S extends { capability: Capability; next(): IteratorResult<infer T, undefined> }
        ? T
        : ItemOfChecked<S>
  : never;

/** The items of a source. Like `CapabilityOfSource`, it tries the kinds in the order `from` does. */
type ItemOfChecked<S> =
  S extends Reopenable<infer I>
    ? ItemOfChecked<I>
    : S extends Iterable<infer T>
      ? T
      : S extends FrontIterator<infer T>
        ? T
        : S extends BackIterator<infer T>
          ? T
          : S extends ArrayLike<infer T>
            ? T
            : never;

/** The ends that `from` is sure to find on a source. */
export type CapabilityOfSource<S> = S extends readonly unknown[]
  ? 'double-ended'
  : 0 extends 1 & S
    ? 'double-ended'
    : S extends { capability: Capability; next: unknown }
      ? CapabilityOf<S>
      : CapabilityOfChecked<S>;

/** The ends that `from` is sure to find on every member of the union `S`. */
export type EndsOf<S> = Meet<CapabilityOfSource<S>>;

/** The `Facts` of a source whose capability is not generic. */
export interface FactsOf<S> {
  item: ItemOf<S>;
  ends: EndsOf<S>;
  isGeneric: false;
}

/** `Then` for a list with a length and indexes, unless its own iterator has a back. */
export type IfIndexed<S, Then, Else> = 0 | 'length' extends keyof S
  ? S extends { [Symbol.iterator](): BackIterator<unknown> }
    ? Else
    : Then
  : Else;

type CapabilityOfChecked<S> = S extends string | ArrayBufferView
  ? 'double-ended'
  : IfIndexed<S, 'double-ended', CapabilityOfUnindexed<S>>;

type CapabilityOfUnindexed<S> = S extends Reopenable<infer I> | { [Symbol.iterator](): infer I }
  ? CapabilityOf<I>
  : [CapabilityOf<S>] extends [never]
    ? 'double-ended'
    : CapabilityOf<S>;

/** Anything that `fromAsync` accepts. */
export type AsyncSource<T> = Source<T> | AsyncOnly<T>;

/** The items that `fromAsync` finds in a source. */
export type AsyncItemOf<S> = Awaited<YieldedBy<S>>;

type YieldedBy<S> = S extends unknown ? IfUnchecked<S, S, YieldedByChecked<S>> : never;

type YieldedByChecked<S> =
  S extends AsyncIterable<infer T>
    ? T
    : S extends AsyncFrontIterator<infer T>
      ? T
      : S extends AsyncBackIterator<infer T>
        ? T
        : S extends WebStream<infer T>
          ? T
          : ItemOf<S>;

/** The ends that `fromAsync` is sure to find on a source. */
export type CapabilityOfAsyncSource<S> = IfUnchecked<
  S,
  'double-ended',
  S extends { [Symbol.asyncIterator](): infer I }
    ? CapabilityOf<I>
    : S extends WebStream<unknown>
      ? 'forward-only'
      : CapabilityOfSource<S>
>;

export interface AsyncFactsOf<S> {
  item: AsyncItemOf<S>;
  ends: Meet<CapabilityOfAsyncSource<S>>;
  isGeneric: false;
}
