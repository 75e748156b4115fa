import { type Capability, meet } from '../../capability';
import { isObject } from '../../core/checks/arguments';
import { wrongType } from '../../core/checks/errors';
import { closeQuietly } from '../../core/closing';
import type { Cursor, Mode, Producer } from '../../core/cursor';
import { depthOver } from '../../core/derive';
import type { SyncCursor } from '../../core/sync-cursor';
import { open, openIn, requireFront } from '../../sources/open';

/** A function that makes one iterator of several, such as `concat` or `concatAsync`. */
export interface Combinator {
  readonly name: string;
  readonly mode: Mode;
}

/** The cursor of a combinator, which is a source of its own and inherits no signal. */
export function cursorOver<T>(
  { mode }: Combinator,
  inputs: readonly Cursor<unknown>[],
  producer: Producer<T>,
  depth = depthOver(inputs),
): Cursor<T> {
  return mode.cursor(producer, undefined, depth);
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
      const [capability, cursor] = openIn(combinator.mode, combinator.name, source);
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

export function isIterable(value: unknown): value is Iterable<unknown> {
  return isObject(value) && Symbol.iterator in value;
}

/** Opens an argument that lists things, and so must be sync even for an async combinator. */
export function openList({ name }: Combinator, list: unknown, wanted: string): SyncCursor<unknown> {
  if (isIterable(list)) return requireFront(name, open(name, list));
  throw wrongType(name, wanted, list);
}
