import type { Facts, Hinted, Repeated } from '../api/types/common';
import type { Peeks } from '../api/types/partial';
import type { Plain, PlainDoubleEnded, PlainIter } from '../api/types/plain';
import type { FactsOf, ItemOf, Source } from '../api/types/sources';
import type {
  AlwaysLegalHelper,
  Capability,
  CAPABILITY_TABLE,
  CheapWays,
  PreservingHelper,
} from '../capability';
import type { StepName } from './step';

/**
 * A helper with its arguments, ready to be applied to any source of `Item`s. `Given` holds the types
 * that the arguments add to its result.
 */
export interface Step<Helper extends StepName, Item = unknown, Given extends unknown[] = []> {
  // The first branch is only inferred from: `Item` for a callback, while TypeScript leaves `F`
  // unchecked, and `F` for a source whose capability is generic.
  <S extends Source<Item>, F extends Facts = FactsOf<S>>(
    source: unknown extends F['isGeneric']
      ? Source<Item> | Hinted<F>
      : S & NoInfer<Refusal<Helper, F['ends']> & Agreeing<F>>,
  ): StepResult<Helper, F['item'], EndsAfter<Helper, F['ends']>, Given, F['isGeneric']>;
}

/** A hint comes from one member of a union, and the others must have its ends too. */
type Agreeing<F extends Facts> = F['isGeneric'] extends true
  ? Plain<F['item'], F['ends']> | readonly F['item'][]
  : unknown;

/** What a source with the ends `C` must also be, to be given to `Helper`. */
type Refusal<Helper extends StepName, C extends Capability> = Helper extends AlwaysLegalHelper
  ? unknown
  : Refusals<Helper>[C];

type Made<T, C extends Capability, IsGeneric> = IsGeneric extends true
  ? PlainIter<T, C>
  : Plain<T, C>;

/** No source is such a text, so the compiler prints it for a helper that cannot work on `C`. */
type Refusals<Helper extends StepName> = {
  [C in Capability]: Cell<Helper, C> extends null
    ? `${Helper}() needs a ${C extends 'forward-only' ? 'back' : 'front'}. ${Lead<Helper>} buffered() before it.`
    : unknown;
};

type Lead<Helper> = Helper extends keyof CheapWays ? `Use ${CheapWays[Helper]}, or add` : 'Add';

type Cell<Helper extends StepName, C extends Capability> = (typeof CAPABILITY_TABLE)[Helper][C];

/** A generic `C` keeps its name through a helper that keeps it. */
type EndsAfter<Helper extends StepName, C extends Capability> = Helper extends PreservingHelper
  ? C
  : Cell<Helper, C> & Capability;

/** A helper gives the type that its arguments name, or else its items, unless `Shapes` lists it. */
type StepResult<
  Helper extends StepName,
  T,
  C extends Capability,
  Given extends unknown[],
  IsGeneric,
> = Helper extends keyof Shapes<unknown, Capability, [], false>
  ? Shapes<T, C, Given, IsGeneric>[Helper]
  : Cell<Helper, 'double-ended'> extends 'value'
    ? Given[0]
    : Made<Named<Given, T>, C, IsGeneric>;

type Named<Given extends unknown[], Else> = Given['length'] extends 0 ? Else : Given[0];

interface Shapes<T, C extends Capability, Given extends unknown[], IsGeneric>
  extends
    Record<
      'chunks' | 'chunksLast' | 'windows' | 'windowsLast' | 'chunkBy' | 'chunkOn',
      Made<T[], C, IsGeneric>
    >,
    Record<'indexed' | 'entries', Made<[number, T], C, IsGeneric>>,
    Record<'toArray' | 'nextN' | 'nextLastN', T[]>,
    Record<'minBy' | 'maxBy' | 'at' | 'first' | 'last', T | undefined>,
    Record<'find' | 'findLast', Named<Given, T> | undefined> {
  flat: Made<ItemOf<T>, C, IsGeneric>;
  intersperse: Made<T | Given[0], C, IsGeneric>;
  /** With no callback it is given only the other source's items, and pairs them. */
  zipWith: Made<Given['length'] extends 1 ? [T, Given[0]] : Given[1], C, IsGeneric>;
  peekable: Made<T, C, IsGeneric> & Peeks<T | undefined>[C];
  tee: Repeated<Made<T, C, IsGeneric>, Given[0] & number>;
  splitAt: [head: Made<T, C, IsGeneric>, tail: Made<T, C, IsGeneric>];
  unpack: [
    ...Repeated<T | undefined, Given[0] & number>,
    PlainDoubleEnded<T>,
    ...Repeated<T | undefined, Given[1] & number>,
  ];
}
