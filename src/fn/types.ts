import type { AtLeast, Repeated } from '../api/types/common';
import type { Back, SyncProtocol, Front } from '../api/types/iterators';
import type { Peeks } from '../api/types/partial';
import type { CapabilityOfSource, IfUnchecked, ItemOf, Source } from '../api/types/sources';
import type { Capability, CAPABILITY_TABLE, Meet, ResultCapability } from '../capability';
import type { StepName } from './step';

/** An iterator with both ends, and no helper methods. */
export interface PlainDoubleEnded<out T> extends SyncProtocol<'double-ended'>, Front<T>, Back<T> {}

/** An iterator that is sure to have a front, and has no helper methods. */
export interface PlainForward<out T> extends SyncProtocol<'forward-only'>, Front<T> {}

/** An iterator that is sure to have a back, and has no helper methods. It cannot be looped over. */
export interface PlainBackward<out T> extends SyncProtocol<'backward-only'>, Back<T> {}

/** The plain iterator that has capability `C`. */
export type Plain<T, C extends Capability> = {
  'double-ended': PlainDoubleEnded<T>;
  'forward-only': PlainForward<T>;
  'backward-only': PlainBackward<T>;
}[C];

/**
 * A plain iterator named by its capability, for helpers of your own that keep the ends they are
 * given.
 */
export type PlainIter<T, C extends Capability> = Plain<T, C> & {
  readonly capability: AtLeast<C>;
  readonly next?: () => IteratorResult<T, undefined>;
  readonly nextLast?: () => IteratorResult<T, undefined>;
};

/** The ends that `from` is sure to find on every one of the sources `S`. */
export type EndsOf<S> = Meet<CapabilityOfSource<S>>;

/**
 * A helper with its arguments, ready to be applied to any source of `Item`s. `Given` holds the types
 * that the arguments add to its result.
 */
export interface Step<Helper extends StepName, Item = unknown, Given extends unknown[] = []> {
  // While it infers `Item` for a callback, TypeScript leaves `S` unchecked.
  <S extends Source<Item>>(
    source: IfUnchecked<S, Source<Item>, S & Refusal<Helper, CapabilityOfSource<S>>>,
  ): StepResult<Helper, ItemOf<S>, EndsOf<S>, Given>;
}

/** No source is such a text, so the compiler prints it for a helper that cannot work on `C`. */
type Refusal<Helper extends StepName, C extends Capability> =
  null extends Cell<Helper, C>
    ? `${Helper}() needs a ${null extends Cell<Helper, C & 'forward-only'> ? 'back' : 'front'}. Add buffered() before it.`
    : unknown;

type Cell<Helper extends StepName, C extends Capability> = (typeof CAPABILITY_TABLE)[Helper][C];

/** A helper gives the type that its arguments name, or else its items, unless `Shapes` lists it. */
type StepResult<
  Helper extends StepName,
  T,
  C extends Capability,
  Given extends unknown[],
> = Helper extends keyof Shapes<T, C, Given>
  ? Shapes<T, ResultCapability<Helper, C> & Capability, Given>[Helper]
  : Cell<Helper, 'double-ended'> extends 'value'
    ? Given[0]
    : Plain<Named<Given, T>, ResultCapability<Helper, C> & Capability>;

type Named<Given extends unknown[], Else> = Given['length'] extends 0 ? Else : Given[0];

interface Shapes<T, C extends Capability, Given extends unknown[]>
  extends
    Record<
      'chunks' | 'chunksLast' | 'windows' | 'windowsLast' | 'chunkBy' | 'chunkOn',
      Plain<T[], C>
    >,
    Record<'indexed' | 'entries', Plain<[number, T], C>>,
    Record<'toArray' | 'nextN' | 'nextLastN', T[]>,
    Record<'minBy' | 'maxBy' | 'at' | 'first' | 'last', T | undefined>,
    Record<'find' | 'findLast', Named<Given, T> | undefined> {
  flat: Plain<ItemOf<T>, C>;
  intersperse: Plain<T | Given[0], C>;
  /** With no callback it is given only the other source's items, and pairs them. */
  zipWith: Plain<Given['length'] extends 1 ? [T, Given[0]] : Given[1], C>;
  peekable: Plain<T, C> & Peeks<T | undefined>[C];
  tee: Repeated<Plain<T, C>, Given[0] & number>;
  splitAt: [head: Plain<T, C>, tail: Plain<T, C>];
  unpack: [
    ...Repeated<T | undefined, Given[0] & number>,
    PlainDoubleEnded<T>,
    ...Repeated<T | undefined, Given[1] & number>,
  ];
}
