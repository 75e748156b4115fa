import { AsyncStepper } from './async-stepper';
import type { Cursor, Steps } from './cursor';
import { Stepper } from './stepper';

/** The cursor of a helper. It is async if `input` is. */
export function derive<T>(input: Cursor<unknown>, steps: Steps<T>): Cursor<T> {
  return input.isAsync ? new AsyncStepper(steps, input) : new Stepper(steps, input);
}

/** The cursor of a helper with several inputs. */
export function cursorOf<T>(isAsync: boolean, steps: Steps<T>, depth: number): Cursor<T> {
  return isAsync ? new AsyncStepper(steps, undefined, depth) : new Stepper(steps, undefined, depth);
}

/** The depth of a cursor that reads `inputs`. */
export function depthOver(inputs: readonly Cursor<unknown>[]): number {
  let deepest = 0;
  for (const { depth } of inputs) deepest = Math.max(deepest, depth);
  return deepest + 1;
}

/** The stepper of either kind behind `cursor`, if it has one. */
export function stepperOf<T>(cursor: Cursor<T>): Stepper<T> | AsyncStepper<T> | undefined {
  return cursor instanceof Stepper || cursor instanceof AsyncStepper ? cursor : undefined;
}
