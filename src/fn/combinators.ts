import type { Facts } from '../api/types/common';
import type { ConcatInputs, IfGeneric, JointFacts, MergeInputs } from '../api/types/inputs';
import type { Plain, PlainForward, PlainIter } from '../api/types/plain';
import type { ItemOf, Source } from '../api/types/sources';
import type { PaddingAt, ZipInput, ZipInputs } from '../api/zip';
import { SYNC } from '../core/producer-cursor';
import { concat as openConcat } from '../helpers/combinators/concat';
import { merge as openMerge } from '../helpers/combinators/merge';
import { zip as openZip } from '../helpers/combinators/zip';
import { plainOf } from './plain-iterator';

/** The items of each source in turn. You can read an end only if every source has it. */
export function concat<
  Sources extends Source<unknown>[],
  Items extends unknown[] = [],
  F extends Facts = JointFacts<Sources[number]>,
>(
  ...sources: ConcatInputs<Sources, Items, F>
): IfGeneric<F, PlainIter<Items[number], F['ends']>, Plain<F['item'], F['ends']>>;
export function concat(...sources: unknown[]): unknown {
  return plainOf(...openConcat({ name: 'concat', mode: SYNC }, sources));
}

/** Joins sorted inputs into one sorted sequence, which has the ends that all of them have. */
export function merge<S extends Source<unknown>, F extends Facts = JointFacts<S>>(
  inputs: MergeInputs<S, F>,
  compare: (a: ItemOf<S>, b: ItemOf<S>) => number,
): IfGeneric<F, PlainIter<F['item'], F['ends']>, Plain<F['item'], F['ends']>>;
export function merge(inputs: unknown, compare: (a: unknown, b: unknown) => unknown): unknown {
  return plainOf(...openMerge({ name: 'merge', mode: SYNC }, inputs, compare));
}

/** Arrays of one item from each input. `mode` says what happens when one runs out. */
export function zip<Inputs extends ZipInputs>(
  inputs: Inputs,
  options?: { readonly mode?: 'shortest' | 'strict' | undefined },
): PlainForward<{ -readonly [Index in keyof Inputs]: ItemOf<Inputs[Index]> }>;
export function zip<Inputs extends ZipInputs, Padding extends [] | Iterable<unknown> = []>(
  inputs: Inputs,
  options: {
    readonly mode?: 'shortest' | 'longest' | 'strict' | undefined;
    readonly padding?: Padding | undefined;
  },
): PlainForward<{
  -readonly [Index in keyof Inputs]: ItemOf<Inputs[Index]> | PaddingAt<Padding, Index>;
}>;
export function zip<Input extends ZipInput>(
  inputs: Iterable<Input>,
  options?: { readonly mode?: 'shortest' | 'strict' | undefined },
): PlainForward<ItemOf<Input>[]>;
export function zip<Input extends ZipInput, Pad = undefined>(
  inputs: Iterable<Input>,
  options: {
    readonly mode?: 'shortest' | 'longest' | 'strict' | undefined;
    readonly padding?: Iterable<Pad> | undefined;
  },
): PlainForward<(ItemOf<Input> | Pad | undefined)[]>;
export function zip(inputs: unknown, options?: object): unknown {
  return plainOf('forward-only', openZip({ name: 'zip', mode: SYNC }, inputs, options));
}
