import type { Meet } from '../capability';
import { concat as openConcat } from '../helpers/concat';
import { zip as openZip } from '../helpers/zip';
import { chainOf } from './chain';
import type { FrontIterator } from './types/common';
import type { Forward } from './types/iterators';
import type { Member } from './types/made';
import type { CapabilityOfSource, ItemOf, Source } from './types/sources';

type SharedEnds<Sources extends unknown[]> = Meet<CapabilityOfSource<Sources[number]>>;

/**
 * The items of each source in turn. It has the ends that all of them have; sharing none is an
 * error. Closing it closes every source that is not done.
 *
 * Cost: opens every source at once, and pulls from one only on reaching it.
 * @example
 * concat([1, 2], range(7, 9)).reverse().toArray(); // => [8, 7, 2, 1]
 */
export function concat<Sources extends Source<unknown>[]>(
  ...sources: Sources & ([SharedEnds<Sources>] extends [never] ? 'no shared end'[] : unknown)
): Member<'iterator', SharedEnds<Sources>, ItemOf<Sources[number]>>;
export function concat(...sources: unknown[]): unknown {
  return chainOf(...openConcat(sources));
}

type ZipInput = (Iterable<unknown> & object) | FrontIterator<unknown>;
type ZipInputs = readonly [] | readonly ZipInput[];

/** The items of the padding whose place its type does not fix. A tuple has none. */
type Unplaced<Padding> = Padding extends { length: infer Length }
  ? number extends Length
    ? ItemOf<Padding>
    : never
  : ItemOf<Padding>;

/** What pads the input at `Index`: `undefined` where the padding may run out. */
type PaddingAt<Padding, Index> = Index extends keyof Padding & `${number}`
  ? Padding[Index]
  : Unplaced<Padding> | undefined;

/**
 * Arrays of one item from each input. `mode` says what happens when one runs out: `'shortest'`
 * (the default) stops, `'longest'` fills in from `padding`, and `'strict'` throws a TypeError.
 *
 * Cost: one pull from each input for each array.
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
  return chainOf('forward-only', openZip(inputs, options));
}
