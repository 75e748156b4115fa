import type { AsyncHooks } from './async-hooks';
import type { Cursor, Producer } from './cursor';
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

/** The depth of a cursor that reads `inputs`. */
export function depthOver(inputs: readonly Cursor<unknown>[]): number {
  let deepest = 0;
  for (const { depth } of inputs) deepest = Math.max(deepest, depth);
  return deepest + 1;
}
