import { type AbortOptions, readSourceSignal } from '../async/abortable';
import { ASYNC } from '../async/async-mode';
import { SYNC } from '../core/producer-cursor';
import { zip as openZip } from '../helpers/combinators/zip';
import { abortableIteratorOf } from './async-iterator';
import { iteratorOf } from './iterator';
import type { AsyncForward } from './types/async-iterators';
import type { AsyncFrontIterator, FrontIterator, WebStream } from './types/common';
import type { Forward } from './types/iterators';
import type { AsyncItemOf, ItemOf } from './types/sources';

export type ZipInput = (Iterable<unknown> & object) | FrontIterator<unknown>;
export type ZipInputs = readonly [] | readonly ZipInput[];
type AsyncZipInput =
  ZipInput | AsyncIterable<unknown> | AsyncFrontIterator<unknown> | WebStream<unknown>;
type AsyncZipInputs = readonly [] | readonly AsyncZipInput[];

/** The items of the padding whose place its type does not fix. A tuple has none. */
type UnpositionedPadding<Padding> = Padding extends { length: infer Length }
  ? number extends Length
    ? ItemOf<Padding>
    : never
  : ItemOf<Padding>;

/** What pads the input at `Index`: `undefined` where the padding may run out. */
export type PaddingAt<Padding, Index> = Index extends keyof Padding & `${number}`
  ? Padding[Index]
  : UnpositionedPadding<Padding> | undefined;

/**
 * Arrays of one item from each input. `mode` says what happens when one runs out: `'shortest'` (the
 * default) stops, `'longest'` fills in from `padding`, and `'strict'` throws a TypeError. It is
 * forward-only. To read pairs from the back, use the helper `zipWith`.
 *
 * Cost: one pull from each input for each array. A skip is O(1) if it is for every input.
 * @example
 * zip([['a', 'b'], rangeFrom(1)]).toArray(); // => [['a', 1], ['b', 2]]
 * zip([[1], [2, 3]], { mode: 'longest', padding: [0, 0] }).toArray(); // => [[1, 2], [0, 3]]
 */
export function zip<Inputs extends ZipInputs>(
  inputs: Inputs,
  options?: { readonly mode?: 'shortest' | 'strict' | undefined },
): Forward<{ -readonly [Index in keyof Inputs]: ItemOf<Inputs[Index]> }>;
export function zip<Inputs extends ZipInputs, Padding extends [] | Iterable<unknown> = []>(
  inputs: Inputs,
  options: {
    readonly mode?: 'shortest' | 'longest' | 'strict' | undefined;
    readonly padding?: Padding | undefined;
  },
): Forward<{
  -readonly [Index in keyof Inputs]: ItemOf<Inputs[Index]> | PaddingAt<Padding, Index>;
}>;
export function zip<Input extends ZipInput>(
  inputs: Iterable<Input>,
  options?: { readonly mode?: 'shortest' | 'strict' | undefined },
): Forward<ItemOf<Input>[]>;
export function zip<Input extends ZipInput, Pad = undefined>(
  inputs: Iterable<Input>,
  options: {
    readonly mode?: 'shortest' | 'longest' | 'strict' | undefined;
    readonly padding?: Iterable<Pad> | undefined;
  },
): Forward<(ItemOf<Input> | Pad | undefined)[]>;
export function zip(inputs: unknown, options?: object): unknown {
  return iteratorOf('forward-only', openZip({ name: 'zip', mode: SYNC }, inputs, options));
}

/**
 * `zip` for inputs that may be async. It also takes a `signal`.
 *
 * Cost: one pull from each input for each array, one input after another.
 * @example
 * await zipAsync([['a', 'b'], rangeFrom(1).toAsync()]).toArray(); // => [['a', 1], ['b', 2]]
 */
export function zipAsync<Inputs extends AsyncZipInputs>(
  inputs: Inputs,
  options?: { readonly mode?: 'shortest' | 'strict' | undefined } & AbortOptions,
): AsyncForward<{ -readonly [Index in keyof Inputs]: AsyncItemOf<Inputs[Index]> }>;
export function zipAsync<
  Inputs extends AsyncZipInputs,
  Padding extends [] | Iterable<unknown> = [],
>(
  inputs: Inputs,
  options: {
    readonly mode?: 'shortest' | 'longest' | 'strict' | undefined;
    readonly padding?: Padding | undefined;
  } & AbortOptions,
): AsyncForward<{
  -readonly [Index in keyof Inputs]: AsyncItemOf<Inputs[Index]> | PaddingAt<Padding, Index>;
}>;
export function zipAsync<Input extends AsyncZipInput>(
  inputs: Iterable<Input>,
  options?: { readonly mode?: 'shortest' | 'strict' | undefined } & AbortOptions,
): AsyncForward<AsyncItemOf<Input>[]>;
export function zipAsync<Input extends AsyncZipInput, Pad = undefined>(
  inputs: Iterable<Input>,
  options: {
    readonly mode?: 'shortest' | 'longest' | 'strict' | undefined;
    readonly padding?: Iterable<Pad> | undefined;
  } & AbortOptions,
): AsyncForward<(AsyncItemOf<Input> | Pad | undefined)[]>;
export function zipAsync(inputs: unknown, options?: object): unknown {
  const signal = readSourceSignal('zipAsync', options);
  const cursor = openZip({ name: 'zipAsync', mode: ASYNC }, inputs, options);
  return abortableIteratorOf('forward-only', cursor, signal);
}
