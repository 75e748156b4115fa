import { isObject } from '../../core/arguments';
import type { AsyncCursor } from '../../core/cursor';
import { OPEN_ASYNC } from '../../core/handle';
import { type Opened, openIterator } from '../iterator';
import { open, openIterable } from '../open';
import { toAsync } from './to-async';

/** Makes an async cursor of anything that `fromAsync` accepts. */
export function openAsync(caller: string, source: unknown): Opened<AsyncCursor<unknown>> {
  if (isObject(source)) {
    const iterate = source[OPEN_ASYNC] ?? source[Symbol.asyncIterator];
    if (typeof iterate === 'function') {
      return openIterable(caller, source, iterate.call(source), true);
    }
    // A bare iterator does not say whether it is async, and awaiting its results suits both.
    const opened = !(Symbol.iterator in source) && openIterator<AsyncCursor<unknown>>(source, true);
    if (opened) return opened;
  }
  const [capability, cursor] = open(caller, source);
  return [capability, toAsync(cursor)];
}
