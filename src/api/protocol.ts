import type { Capability } from '../capability';
import { BACK, type End, FRONT, hasEnd } from '../core/ends';
import { DONE, type Done } from '../core/pulled';
import type { Size } from '../core/size';

// What every iterator that users hold is made of, with helper methods or without.

export type Result = IteratorResult<unknown, undefined>;

export function toResult<T>(item: T | Done): Result {
  // One literal, not one per branch, so that V8 can keep it off the heap.
  const done = item === DONE;
  return { value: done ? undefined : item, done } as Result;
}

export function printed(kind: string, capability: Capability, size: Size): string {
  return `${kind} { capability: '${capability}', size: ${size} }`;
}

/**
 * A class with the methods of `mixin`, which inherits from a built-in prototype. Iterators
 * that share their methods may need different built-ins.
 */
export function mixedInto<Mixin extends { readonly prototype: object }>(
  builtIn: object,
  mixin: Mixin,
): Mixin {
  class Base {}
  Object.setPrototypeOf(Base.prototype, builtIn);
  Object.defineProperties(Base.prototype, Object.getOwnPropertyDescriptors(mixin.prototype));
  return Base as unknown as Mixin;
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
