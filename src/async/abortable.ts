import { type AsyncHooks, needsClosing } from '../core/async-hooks';
import { isObject, requireOptions } from '../core/checks/arguments';
import { wrongType } from '../core/checks/errors';
import type { Producer } from '../core/cursor';
import { AsyncCursor } from './async-cursor';
import { warnOfConcurrency } from './concurrency';
import type { Signal } from './signals';

export interface AbortOptions {
  /** On abort, the pending or next pull rejects with its reason, and the source is closed. */
  readonly signal?: Signal | undefined;
}

/** The option of a source, which has no use for a `concurrency`. */
export function readSourceSignal(
  caller: string,
  options: AbortOptions | undefined,
): Signal | undefined {
  if (isObject(options) && options.concurrency !== undefined) warnOfConcurrency(caller);
  return readSignal(caller, options);
}

export function readSignal(caller: string, options: AbortOptions | undefined): Signal | undefined {
  const { signal } = requireOptions(caller, options);
  if (signal === undefined && isBareSignal(options)) {
    throw wrongType(caller, 'an object of options', options, 'Pass a signal as { signal }.');
  }
  if (signal === undefined || signal === null) return undefined;
  if (isSignalLike(signal)) return signal;
  const advice = "From an AbortController, pass its 'signal'.";
  throw wrongType(caller, 'an AbortSignal as signal', signal, advice);
}

/** A signal that stands where its options should. An EventTarget of another kind is none. */
export function isBareSignal(value: unknown): boolean {
  return isSignalLike(value) && 'aborted' in value;
}

export function isSignalLike(value: unknown): value is Signal {
  return isObject(value) && typeof value.addEventListener === 'function';
}

/**
 * The same items, under one more signal. Each helper that is chained on the result inherits every
 * signal.
 */
export function abortable<T>(input: AsyncCursor<T>, signal: Signal | undefined): AsyncCursor<T> {
  if (!signal) return input;
  const signals = [...input.signals.filter((each) => each !== signal), signal];
  const producer: Producer<T> & AsyncHooks = {
    isSeekable: input.isSeekable,
    stopsWhileIdle: needsClosing(input),
    pull: (end) => input.pull(end),
    skip: (end, count) => input.skip(end, count),
    skipAllBut: (end, count) => input.skipAllBut(end, count),
    size: () => input.size(),
  };
  // The input sees to the signals that it has already.
  const cursor = new AsyncCursor(input.mode, producer, input, input.depth + 1, signals, [signal]);
  cursor.finalResult = input.finalResult;
  cursor.noticeAbort();
  return cursor;
}
