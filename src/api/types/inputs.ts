// The inputs of `concat`, `merge` and their async twins. Each of those has a single signature,
// because TypeScript infers nothing from an overloaded function that is passed as a value. So the
// types here choose by `F`, which is inferred from an input whose capability is generic, and is
// otherwise worked out from the sources.

import type { Capability, Meet } from '../../capability';
import type { AsyncDoubleEnded } from './async-iterators';
import type { Facts, Hinted } from './common';
import type { AsyncGenericSource } from './generic';
import type { GenericSource, PlainDoubleEnded } from './plain';
import type {
  AsyncFactsOf,
  CapabilityOfAsyncSource,
  CapabilityOfSource,
  FactsOf,
  Source,
} from './sources';

/** The empty array makes the result of no inputs double-ended, and changes no other. */
export type JointFacts<S> = FactsOf<S | never[]>;

export type AsyncJointFacts<S> = AsyncFactsOf<S | never[]>;

/** The type of a result. It is `never` until `F` is known, as in `ReturnType<typeof merge>`. */
export type IfGeneric<F extends Facts, Then, Else> = F['isGeneric'] extends true
  ? Then
  : F['isGeneric'] extends false
    ? Else
    : never;

/** Makes an argument a compile error if no end is common to all of `C`, the ends of the sources `S`. */
export type IfSharingAnEnd<C extends Capability, S = never> = [Meet<C | 'double-ended'>] extends [
  never,
]
  ? Complaint<S>[]
  : unknown;

/** For an input that is no source at all, the compiler takes `S` to be every kind of source. */
type Complaint<S> = Source<unknown> extends S ? 'a source, such as an array' : 'no shared end';

type SurelyDoubleEnded<T> = PlainDoubleEnded<T> | readonly T[];

/** An input that is sure to have the generic capability `C`. */
type GenericInput<T, C extends Capability> = GenericSource<T, C> | SurelyDoubleEnded<T>;

type AsyncGenericInput<T, C extends Capability> =
  AsyncGenericSource<T, C> | AsyncDoubleEnded<T> | GenericInput<T, C>;

/** Any input. One with no hint leaves `F` to be inferred from the others. */
type MaybeHinted<F> = object | Hinted<F>;

/** These are let through beside `IfSharingAnEnd`, which stays unresolved for a generic array. */
type AllDoubleEnded = Iterable<SurelyDoubleEnded<unknown>>;

export type ConcatInputs<
  Sources extends unknown[],
  Items extends unknown[],
  F extends Facts,
> = F['isGeneric'] extends true
  ? { [At in keyof Items]: GenericInput<Items[At], NoInfer<F['ends']>> } & MaybeHinted<F>[]
  : Sources &
      (IfSharingAnEnd<CapabilityOfSource<Sources[number]>, Sources[number]> | AllDoubleEnded);

export type AsyncConcatInputs<
  Sources extends unknown[],
  Items extends unknown[],
  F extends Facts,
> = F['isGeneric'] extends true
  ? { [At in keyof Items]: AsyncGenericInput<Items[At], NoInfer<F['ends']>> } & MaybeHinted<F>[]
  : Sources &
      (IfSharingAnEnd<CapabilityOfAsyncSource<Sources[number]>, Sources[number]> | AllDoubleEnded);

export type MergeInputs<S, F extends Facts> = F['isGeneric'] extends true
  ? Iterable<NoInfer<GenericInput<F['item'], F['ends']>>> & Iterable<MaybeHinted<F>>
  : Iterable<S> & (IfSharingAnEnd<CapabilityOfSource<S>, S> | AllDoubleEnded);

export type AsyncMergeInputs<S, F extends Facts> = F['isGeneric'] extends true
  ? Iterable<NoInfer<AsyncGenericInput<F['item'], F['ends']>>> & Iterable<MaybeHinted<F>>
  : Iterable<S> & (IfSharingAnEnd<CapabilityOfAsyncSource<S>, S> | AllDoubleEnded);
