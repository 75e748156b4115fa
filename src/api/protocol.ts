import type { Capability } from '../capability';
import { notIterableError } from '../core/checks/errors';
import { beginLoop, endLoop } from '../core/checks/reuse';
import { BACK, type End, FRONT, hasEnd } from '../core/ends';
import { DONE, type Done } from '../core/pulled';
import type { Size } from '../core/size';
import { CURSOR, DISPOSE, INSPECT, ITERATE } from '../core/symbols';
import type { SyncCursor } from '../core/sync-cursor';

// What every iterator that users hold is made of, with helper methods or without.

export type Result = IteratorResult<unknown, undefined>;

/** The protocol of a sync iterator. A subclass adds `next`, `nextLast` or both. */
export abstract class SyncIterator {
  abstract readonly capability: Capability;
  abstract readonly [CURSOR]: SyncCursor<unknown>;

  get size(): Size {
    return this[CURSOR].size();
  }

  get [Symbol.toStringTag](): string {
    return 'Iterator';
  }

  /** The call may be the `break` of a loop. */
  return(): Result {
    const cursor = this[CURSOR];
    endLoop(cursor);
    cursor.close();
    return toResult(DONE);
  }

  [DISPOSE](): void {
    this.return();
  }

  [Symbol.iterator](): this {
    if (this.capability === 'backward-only') throw notIterableError();
    beginLoop(this[CURSOR]);
    return this;
  }

  [ITERATE](): this {
    return this;
  }

  [INSPECT](): string {
    return printed('Iterator', this.capability, this.size);
  }
}

// %IteratorPrototype% has no global name before ES2025.
Object.setPrototypeOf(
  SyncIterator.prototype,
  Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object,
);

/** Answers a sync `next()`, which may be the last pull of a loop. */
export function nextResult(cursor: SyncCursor<unknown>, item: unknown): Result {
  if (item === DONE) endLoop(cursor);
  return toResult(item);
}

export function toResult<T>(item: T | Done): Result {
  // One literal, not one per branch, so that V8 can keep it off the heap.
  const done = item === DONE;
  return { value: done ? undefined : item, done } as Result;
}

export function printed(kind: string, capability: Capability, size: Size): string {
  return `${kind} { capability: '${capability}', size: ${size} }`;
}

/** Defines a method as a class would, with the name that stack traces show. */
export function defineMethod(
  target: object,
  name: string,
  method: { readonly name: string },
): void {
  if (method.name !== name) Object.defineProperty(method, 'name', { value: name });
  Object.defineProperty(target, name, { value: method, writable: true, configurable: true });
}

export function withPeeks<I extends { readonly capability: Capability }>(
  iterator: I,
  peek: (end: End) => unknown,
): I {
  const peeks = { peek: () => peek(FRONT), peekLast: () => peek(BACK) };
  if (hasEnd(iterator.capability, FRONT)) defineMethod(iterator, 'peek', peeks.peek);
  if (hasEnd(iterator.capability, BACK)) defineMethod(iterator, 'peekLast', peeks.peekLast);
  return iterator;
}
