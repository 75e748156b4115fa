import { type Capability, meet } from '../../capability';
import { isObject } from '../../core/checks/arguments';
import { closeQuietly } from '../../core/closing';
import type { Cursor, SyncCursor } from '../../core/cursor';
import { wrongType } from '../../core/checks/errors';
import { open, type Opened, requireFront } from '../../sources/open';
import { openAsync } from '../../sources/open-async';

/** A function that makes one iterator of several, such as `concat` or `concatAsync`. */
export interface Combinator {
  readonly name: string;
  readonly isAsync: boolean;
}

export function openInput({ name, isAsync }: Combinator, source: unknown): Opened<Cursor<unknown>> {
  return isAsync ? openAsync(name, source) : open(name, source, `${name}Async()`);
}

/** Opens every source, and finds the ends that all of them have. */
export function openWithSharedEnds(
  combinator: Combinator,
  sources: Iterable<unknown>,
): readonly [Capability, Cursor<unknown>[]] {
  const inputs: Cursor<unknown>[] = [];
  let shared: Capability | undefined = 'double-ended';
  try {
    for (const source of sources) {
      const [capability, cursor] = openInput(combinator, source);
      inputs.push(cursor);
      if (shared && capability !== 'double-ended') shared = meet(shared, capability);
    }
    if (shared) return [shared, inputs];
    throw new TypeError(
      `${combinator.name}() needs an end that all its inputs have, but one is forward-only and ` +
        'another backward-only. Call .buffered() on either.',
    );
  } catch (error) {
    for (const input of inputs) closeQuietly(input);
    throw error;
  }
}

/** Opens an argument that lists things, and so must be sync even for an async combinator. */
export function openList({ name }: Combinator, list: unknown, wanted: string): SyncCursor<unknown> {
  if (isObject(list) && Symbol.iterator in list) return requireFront(name, open(name, list));
  throw wrongType(name, wanted, list);
}
