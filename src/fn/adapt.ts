import { toResult } from '../api/protocol';
import type { AdaptInput, MadeWithBack, MadeWithBothEnds, MadeWithFront } from '../api/types/adapt';
import type { FrontIterator } from '../api/types/common';
import type { IfSharingAnEnd } from '../api/types/inputs';
import type { Plain, PlainBackward, PlainForward, PlainIter } from '../api/types/plain';
import type { CapabilityOfSource, EndsOf, ItemOf, Source } from '../api/types/sources';
import type { Capability } from '../capability';
import { adapt as adaptSync } from '../helpers/adapt';
import { open } from '../sources/open';
import { plainOf } from './plain-iterator';

/** Makes a helper that has state of its own. The result has the ends that both iterators have. */
export function adapt<T, C extends Capability, U>(
  iterator: PlainIter<T, C>,
  make: (input: AdaptInput<T>) => MadeWithBothEnds<U>,
): PlainIter<U, C>;
export function adapt<S extends Source<unknown>, U>(
  source: S,
  make: (input: AdaptInput<ItemOf<S>>) => MadeWithBothEnds<U>,
): Plain<U, EndsOf<S>>;
export function adapt<T, U>(
  source: Iterable<T> | FrontIterator<T>,
  make: (input: AdaptInput<T>) => MadeWithFront<U>,
): PlainForward<U>;
export function adapt<S extends Source<unknown>, U>(
  source: S & IfSharingAnEnd<CapabilityOfSource<S> | 'backward-only'>,
  make: (input: AdaptInput<ItemOf<S>>) => MadeWithBack<U>,
): PlainBackward<U>;
export function adapt(source: unknown, make: unknown): unknown {
  return plainOf(...adaptSync(open('adapt', source), make, toResult));
}
