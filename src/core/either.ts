import { asyncStepper } from './async-stepper';
import { type AnyCursor, DONE, type Steps } from './cursor';
import type { End } from './ends';
import { Stepper } from './stepper';

// With these, a helper that runs no callback is written once, for sync and async inputs alike.

/** A cursor of the same kind as `steps.input`. */
export function derive<C extends AnyCursor>(steps: Steps<unknown> & { readonly input: C }): C {
  return (steps.input.isAsync ? asyncStepper(steps) : new Stepper(steps)) as AnyCursor as C;
}

/** Gives `next` what `input` answered, as soon as it is there. */
export function after(
  input: AnyCursor,
  answer: unknown,
  next: (answer: unknown) => unknown,
): unknown {
  return input.isAsync ? (answer as Promise<unknown>).then(next) : next(answer);
}

/** Gives `accept` up to `count` items, and then answers with `next`. */
export function pullInto<R>(
  input: AnyCursor,
  end: End,
  count: number,
  accept: (item: unknown) => void,
  next: () => R,
): R {
  if (input.isAsync) return pullIntoAsync(input, end, count, accept).then(next) as R;
  for (let item; count-- > 0 && (item = input.pull(end)) !== DONE;) accept(item);
  return next();
}

async function pullIntoAsync(
  input: AnyCursor,
  end: End,
  count: number,
  accept: (item: unknown) => void,
): Promise<void> {
  for (let item; count-- > 0 && (item = await input.pull(end)) !== DONE;) accept(item);
}
