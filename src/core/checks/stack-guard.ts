import { closeQuietly } from '../closing';
import type { Cursor } from '../cursor';
import { ProducerCursor } from '../producer-cursor';
import type { SyncCursor } from '../sync-cursor';
import { explainOverflow, SAFE_DEPTH } from './stack-overflow';

/** The sources under each guard. Closing cannot get down a chain that pulling could not. */
const guardedSources = new WeakMap<Cursor<unknown>, Set<Cursor<unknown>>>();

/** Guards the stack of a sync chain that has grown deep since its last guard. */
export function withStackGuard<T>(cursor: SyncCursor<T>): SyncCursor<T> {
  return cursor.depth < SAFE_DEPTH ? cursor : guard(cursor);
}

/**
 * Passes every call on. If the stack runs out further down, the guard closes the sources and says
 * why.
 */
function guard<T>(input: SyncCursor<T>): SyncCursor<T> {
  const sources = leavesOf(input);
  const guarded = <R>(call: () => R): R => {
    try {
      return call();
    } catch (error) {
      const overflow = explainOverflow(error);
      if (overflow) sources.forEach(closeQuietly);
      throw overflow ?? error;
    }
  };
  const cursor = new ProducerCursor({
    isSeekable: input.isSeekable,
    pull: (end) => guarded(() => input.pull(end)),
    skip: (end, count) => guarded(() => input.skip(end, count)),
    skipAllBut: (end, count) => guarded(() => input.skipAllBut(end, count)),
    skipsThrough: () => [input],
    size: () => guarded(() => input.size()),
    close: () => guarded(() => input.close()),
    estimatedLength: () => 0,
  });
  cursor.origin = input.origin;
  guardedSources.set(cursor, sources);
  return cursor;
}

function leavesOf(top: Cursor<unknown>): Set<Cursor<unknown>> {
  const sources = new Set<Cursor<unknown>>();
  // A Set's iterator also visits what is added on the way.
  const reached = new Set([top]);
  for (const cursor of reached) {
    const inputs = [...(guardedSources.get(cursor) ?? cursor.inputs())];
    for (const input of inputs) if (input) reached.add(input);
    if (!inputs.some(Boolean)) sources.add(cursor);
  }
  return sources;
}
