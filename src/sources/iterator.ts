import { type Capability, capabilityWith } from '../capability';
import { isObject } from '../core/arguments';
import { asyncStepper } from '../core/async-stepper';
import { type AnyCursor, DONE } from '../core/cursor';
import { type End, FRONT } from '../core/ends';
import { describe } from '../core/errors';
import { ASYNC_CURSOR, CURSOR, OPEN, OPEN_ASYNC } from '../core/handle';
import type { Size } from '../core/size';
import { Stepper } from '../core/stepper';

export type Foreign = Record<PropertyKey, unknown>;
type Method = (this: unknown) => unknown;

export type Opened<C extends AnyCursor> = readonly [Capability, C];

/**
 * Brings someone else's iterator under the cursor invariant, reading each of its methods once.
 * Gives `undefined` if it turns out not to be an iterator. `iterable` is what it came from.
 */
export function openIterator<C extends AnyCursor>(
  iterator: unknown,
  isAsync?: boolean,
  iterable?: Foreign,
): Opened<C> | undefined {
  if (!isObject(iterator)) return undefined;
  const key = isAsync ? ASYNC_CURSOR : CURSOR;
  if (key in iterator) return [iterator.capability as Capability, iterator[key] as C];

  const { next, nextLast } = iterator;
  const capability = capabilityWith(typeof next === 'function', typeof nextLast === 'function');
  /** False once the iterator is done or has thrown: neither may be closed. */
  let needsClosing = true;

  const call = (end: End): unknown => {
    needsClosing = false;
    return ((end === FRONT ? next : nextLast) as Method).call(iterator);
  };
  const unwrap = (answer: unknown): unknown => {
    const result = requireResult(answer);
    const { done } = result;
    if (done) {
      (cursor as Stepper<unknown>).lastResult = result;
      return DONE;
    }
    // A promise is never `done`, so it would read as an endless run of `undefined`.
    if (done === undefined && result instanceof Promise) {
      throw new TypeError('This iterator returns promises. Use fromAsync() to read it.');
    }
    const item = result.value;
    needsClosing = true;
    return item;
  };
  /** Calls `return`, and stands in for it with an empty result if that is not wanted or there. */
  const callReturn = (): unknown => {
    const close = needsClosing ? (iterator.return as Method | null | undefined) : undefined;
    return close === undefined || close === null ? {} : close.call(iterator);
  };
  /** A `size` is trusted only from another copy of this library. */
  const size = (): Size =>
    OPEN in iterator || OPEN_ASYNC in iterator ? (iterator.size as Size) : undefined;

  const cursor: AnyCursor = isAsync
    ? asyncStepper({
        async pull(end) {
          iterable = undefined;
          return unwrap(await call(end));
        },
        size,
        async close() {
          requireResult(await callReturn());
          // A Node stream's iterator is a generator, so it cleans up only if it has been started.
          if (isNodeStream(iterable)) iterable.destroy();
        },
      })
    : new Stepper({
        pull: (end) => unwrap(call(end)),
        size,
        close: () => requireResult(callReturn()),
      });
  return capability && [capability, cursor as C];
}

function requireResult(result: unknown): Foreign {
  if (isObject(result)) return result;
  throw new TypeError(
    `An iterator's methods must return an object such as { value, done }, not ${describe(result)}.`,
  );
}

function isNodeStream(source: Foreign | undefined): source is Foreign & { destroy(): void } {
  return typeof source?.pipe === 'function' && typeof source.destroy === 'function';
}
