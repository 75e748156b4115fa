import type { Capability } from '../capability';
import { DONE, type Done } from '../core/cursor';
import type { Size } from '../core/size';

export type Result = IteratorResult<unknown, undefined>;

export function toResult<T>(item: T | Done): Result {
  // One literal, not one per branch, so that V8 can keep it off the heap.
  const done = item === DONE;
  return { value: done ? undefined : item, done } as Result;
}

export function printed(kind: string, capability: Capability, size: Size): string {
  return `${kind} { capability: '${capability}', size: ${size} }`;
}
