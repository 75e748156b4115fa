// How the lower layers know the objects that users hold, which they cannot import.

/** Gives the cursor. Private to this copy of the library, like the cursor protocol itself. */
export const CURSOR = Symbol('cursor');

/**
 * Names a method like `Symbol.iterator` that works with no front as well. The symbol is registered,
 * so two copies of the library know each other's objects.
 */
export const ITERATE = Symbol.for('deiter.open');
export const ITERATE_ASYNC = Symbol.for('deiter.openAsync');

/** Marks an iterator of `deiter/fn`, which has no helper methods. */
export const PLAIN = Symbol.for('deiter.plain');

export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

// Where the runtime has no such symbols, these are the keys that transpilers fall back on.
export const ASYNC_ITERATOR: typeof Symbol.asyncIterator =
  Symbol.asyncIterator ?? '@@asyncIterator';
export const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');
export const ASYNC_DISPOSE: typeof Symbol.asyncDispose =
  Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose');
