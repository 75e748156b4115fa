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

/** The first two keep a literal `{ done: true, value: undefined }` from adding `undefined` to `T`. */
type MadeResult<T> =
  | { done: true; value: undefined }
  | { readonly done: true; readonly value: undefined }
  | IteratorResult<T, unknown>;

export type MadeWithFront<T> = { next(): MadeResult<T> };
export type MadeWithBack<T> = { nextLast(): MadeResult<T> };
export type MadeWithBothEnds<T> = MadeWithFront<T> & MadeWithBack<T>;

export type AsyncMadeWithFront<T> = { next(): MadeResult<T> | PromiseLike<MadeResult<T>> };
export type AsyncMadeWithBack<T> = { nextLast(): MadeResult<T> | PromiseLike<MadeResult<T>> };
