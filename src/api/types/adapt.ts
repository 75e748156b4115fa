import type { BackIterator, FrontIterator } from './common';

/** What a helper made by `adapt` reads. Pulling an end that its iterator lacks is a TypeError. */
export interface AdaptInput<T> {
  readonly size: number | undefined;
  next(): IteratorResult<T, undefined>;
  nextLast(): IteratorResult<T, undefined>;
  [Symbol.iterator](): this;
}

/** `AdaptInput` for an async iterator. */
export interface AsyncAdaptInput<T> {
  readonly size: number | undefined;
  next(): Promise<IteratorResult<T, undefined>>;
  nextLast(): Promise<IteratorResult<T, undefined>>;
  [Symbol.asyncIterator](): this;
}

export type MadeWithBothEnds<T> = FrontIterator<T> & BackIterator<T>;

export type AsyncMadeWithFront<T> = {
  next(): IteratorResult<T, unknown> | PromiseLike<IteratorResult<T, unknown>>;
};

export type AsyncMadeWithBack<T> = {
  nextLast(): IteratorResult<T, unknown> | PromiseLike<IteratorResult<T, unknown>>;
};
