import type { AtLeast, Capability } from '../../capability';
import type { Facts, GenericHint, Hinted } from './common';
import type { Back, Front, SyncProtocol } from './iterators';

/** An iterator with both ends, and no helper methods. */
export interface PlainDoubleEnded<out T> extends SyncProtocol<'double-ended'>, Front<T>, Back<T> {}

/** An iterator that is sure to have a front, and has no helper methods. */
export interface PlainForward<out T> extends SyncProtocol<'forward-only'>, Front<T> {}

/** An iterator that is sure to have a back, and has no helper methods. It cannot be looped over. */
export interface PlainBackward<out T> extends SyncProtocol<'backward-only'>, Back<T> {}

/** The named plain iterator that has capability `C`. */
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
} & GenericHint<T, C>;

/** An iterator whose capability `C` is generic, with or without methods. */
export type GenericSource<T, C extends Capability> = Hinted<Facts<T, C>> & NoInfer<Plain<T, C>>;
