import { AsyncStepper } from './async-stepper';
import type { Cursor, Steps } from './cursor';
import { Stepper } from './stepper';

/** The cursor of a helper. It is async if `input` is. */
export function derive<T>(input: Cursor<unknown>, steps: Steps<T>): Cursor<T> {
  return input.isAsync ? new AsyncStepper(steps, input) : new Stepper(steps, input);
}

/** The cursor of a source, or of a helper with several inputs. */
export function cursorOf<T>(isAsync: boolean, steps: Steps<T>): Cursor<T> {
  return isAsync ? new AsyncStepper(steps) : new Stepper(steps);
}

/** The stepper of either kind behind `cursor`, if it has one. */
export function stepperOf<T>(cursor: Cursor<T>): Stepper<T> | AsyncStepper<T> | undefined {
  return cursor instanceof Stepper || cursor instanceof AsyncStepper ? cursor : undefined;
}
