import type { Capability } from '../capability';
import { endReading } from '../core/checks/reuse';
import { BACK, type End, FRONT, hasEnd } from '../core/ends';
import { DONE, type Done } from '../core/pulled';
import type { Size } from '../core/size';
import type { SyncCursor } from '../core/sync-cursor';

// What every iterator that users hold is made of, with helper methods or without.

export type Result = IteratorResult<unknown, undefined>;

export function toResult<T>(item: T | Done): Result {
  // One literal, not one per branch, so that V8 can keep it off the heap.
  const done = item === DONE;
  return { value: done ? undefined : item, done } as Result;
}

/** Answers a sync `return()`, which may be the `break` of a loop. */
export function closeResult(cursor: SyncCursor<unknown>): Result {
  endReading(cursor);
  cursor.close();
  return toResult(DONE);
}

export function printed(kind: string, capability: Capability, size: Size): string {
  return `${kind} { capability: '${capability}', size: ${size} }`;
}

/** %IteratorPrototype%, which has no global name before ES2025. */
export function iteratorPrototype(): object {
  return Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object;
}

export function defineMethod(target: object, name: string, value: unknown): void {
  Object.defineProperty(target, name, { value, writable: true, configurable: true });
}

export function withPeeks<I extends { readonly capability: Capability }>(
  iterator: I,
  peek: (end: End) => unknown,
): I {
  if (hasEnd(iterator.capability, FRONT)) defineMethod(iterator, 'peek', () => peek(FRONT));
  if (hasEnd(iterator.capability, BACK)) defineMethod(iterator, 'peekLast', () => peek(BACK));
  return iterator;
}
