import type { AsyncHooks } from './async-hooks';
import type { Cursor, Origin, Producer } from './cursor';
import type { FusionHooks } from './fusion-stage';

/**
 * The cursor of a helper. Over an async `input` the cursor is async, and inherits the input's
 * signals.
 */
export function derive<T>(
  input: Cursor<unknown>,
  producer: Producer<T> & AsyncHooks & FusionHooks,
  depth?: number,
): Cursor<T> {
  return input.mode.cursor(producer, input, depth);
}

/** Makes a derived `cursor` a source of its own, as reading it leaves its input to others. */
export function asOwnSource<T>(cursor: Cursor<T>): Cursor<T> {
  // Every cursor that is made of a producer can be one.
  cursor.origin = cursor as Origin;
  return cursor;
}

/** The depth of a cursor that reads `inputs`. */
export function depthOver(inputs: readonly Cursor<unknown>[]): number {
  let deepest = 0;
  for (const { depth } of inputs) deepest = Math.max(deepest, depth);
  return deepest + 1;
}
