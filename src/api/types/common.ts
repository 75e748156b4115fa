import type { Capability } from '../../capability';

/** The type of `Symbol[Name]`, or `never` where the user's `lib` lacks that symbol. */
export type WellKnown<Name extends string> = SymbolConstructor extends {
  readonly [Key in Name]: infer Found extends symbol;
}
  ? Found
  : never;

// How a signature learns the ends of `it` in `<C extends Capability>(it: Iter<number, C>) => concat(it)`:
//
// 1. `C` is a type parameter, so no conditional type can take `Iter<number, C>` apart.
// 2. But `Iter` has the member `'~generic'` of `GenericHint`. While `C` is unknown, the type of that
//    member stays unresolved, and so still shows `Facts<number, C, true>`.
// 3. `concat` takes its input as a `Hinted<F>`. So `F` is inferred as those facts, and the result is
//    `Iter<number, C>`.
//
// For a `DoubleEnded<number>`, or once `C` is known, there is no hint. `F` then takes its default, which
// conditional types work out: `Facts<number, 'double-ended', false>`.

/** What a signature needs to know of a source. */
export interface Facts<T = unknown, C extends Capability = Capability, IsGeneric = boolean> {
  item: T;
  ends: C;
  isGeneric: IsGeneric;
}

export type GenericHint<T, C extends Capability> = {
  /** For the compiler only. No iterator has this member. */
  readonly '~generic'?: [C] extends [Capability] ? object : { facts: Facts<T, C, true> };
};

/** Any object is one of these, but only from a `GenericHint` can `F` be inferred. */
export type Hinted<F> = { readonly '~generic'?: object | { facts: F } };

/** `Length` copies of `T`: a tuple for a literal from 0 to 16, else an array. */
export type Repeated<T, Length extends number, Built extends T[] = []> = Length extends unknown
  ? number extends Length
    ? T[]
    : Built['length'] extends Length
      ? Built
      : Built['length'] extends 16
        ? T[]
        : Repeated<T, Length, [...Built, T]>
  : never;

/** A callback that gets an item and its index. */
export type ItemCallback<T, Result = unknown> = (item: T, index: number) => Result;

/** The callback of `forEach`, `some` and `every`. */
export type VisitCallback<T, This> = (
  this: This,
  item: T,
  index: number,
  memo: readonly T[],
) => unknown;

export interface FrontIterator<T> {
  next(): IteratorResult<T, unknown>;
}

export interface BackIterator<T> {
  nextLast(): IteratorResult<T, unknown>;
}

export interface AsyncFrontIterator<T> {
  next(): PromiseLike<IteratorResult<T, unknown>>;
}

export interface AsyncBackIterator<T> {
  nextLast(): PromiseLike<IteratorResult<T, unknown>>;
}

/** A seq, which opens a new iterator each time it is read. */
export interface Reopenable<I> {
  readonly capability: Capability;
  iter(): I;
}

/** Rules out iterators, which can be read only once. */
export interface NotAnIterator {
  readonly next?: undefined;
  readonly nextLast?: undefined;
}

/** What `flatMap` can flatten. `object` rules out strings. */
export type Flattenable<T> =
  (Iterable<T> & object) | FrontIterator<T> | BackIterator<T> | Reopenable<BackIterator<T>>;

/** A `ReadableStream`. The DOM's types do not always say that it is async iterable. */
export interface WebStream<T> {
  getReader(): unknown;
  pipeTo(destination: { getWriter(): { write(chunk?: T): unknown } }): unknown;
}

export type AsyncOnly<T> =
  AsyncIterable<T> | WebStream<T> | AsyncFrontIterator<T> | AsyncBackIterator<T>;

/** Two cursors over the same ordered data, and a way to tell when they meet. */
export type TwoCursors<T, Cursor> = {
  /** Opens the items in ascending order. */
  readonly forward: () => Cursor;
  /** Opens the items in descending order. */
  readonly backward: () => Cursor;
} & (
  | {
      /** Orders two items, as for `sort`. It finds the meeting point even if that was deleted. */
      readonly compare: (a: T, b: T) => number;
      /** Tells apart the items that tie under `compare`. */
      readonly key?: ((item: T) => unknown) | undefined;
    }
  | {
      /** Identifies an item. For data that has no usable order and does not change meanwhile. */
      readonly key: (item: T) => string | number | bigint | boolean | symbol | null | undefined;
    }
  | {
      /** The exact number of items. For data that may hold equal items, and does not change meanwhile. */
      readonly size: number;
      readonly compare?: undefined;
      readonly key?: undefined;
    }
);
