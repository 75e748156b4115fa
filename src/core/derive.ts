import { AsyncCursor } from './async/async-cursor';
import type { Cursor, Steps } from './cursor';
import { Stepper } from './stepper';

/** The cursor of a helper. It is async if `input` is, and then it inherits its signals. */
export function derive<T>(input: Cursor<unknown>, steps: Steps<T>, depth?: number): Cursor<T> {
  return input.isAsync ? new AsyncCursor(steps, input, depth) : new Stepper(steps, input, depth);
}

/** The cursor of a function of several inputs. It inherits no signal. */
export function cursorOf<T>(isAsync: boolean, steps: Steps<T>, depth: number): Cursor<T> {
  return isAsync ? new AsyncCursor(steps, undefined, depth) : new Stepper(steps, undefined, depth);
}

/** The depth of a cursor that reads `inputs`. */
export function depthOver(inputs: readonly Cursor<unknown>[]): number {
  let deepest = 0;
  for (const { depth } of inputs) deepest = Math.max(deepest, depth);
  return deepest + 1;
}

/** The stepper of either kind behind `cursor`, if it has one. */
export function stepperOf<T>(cursor: Cursor<T>): Stepper<T> | AsyncCursor<T> | undefined {
  return cursor instanceof Stepper || cursor instanceof AsyncCursor ? cursor : undefined;
}
