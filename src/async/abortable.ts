import { isObject, requireOptions } from '../core/checks/arguments';
import { wrongType } from '../core/checks/errors';
import { AsyncCursor } from './async-cursor';
import type { Signal } from './signals';

export interface AbortOptions {
  /** On abort, the pending or next pull rejects with its reason, and the source is closed. */
  readonly signal?: Signal | undefined;
}

export function readSignal(caller: string, options: AbortOptions | undefined): Signal | undefined {
  const { signal } = requireOptions(caller, options);
  if (signal === undefined && isSignalLike(options) && 'aborted' in options) {
    throw wrongType(caller, 'an object of options', options, 'Pass a signal as { signal }.');
  }
  if (signal === undefined || signal === null) return undefined;
  if (isSignalLike(signal)) return signal;
  const advice = "From an AbortController, pass its 'signal'.";
  throw wrongType(caller, 'an AbortSignal as signal', signal, advice);
}

function isSignalLike(value: unknown): value is Signal {
  return isObject(value) && typeof value.addEventListener === 'function';
}

/** The same items, under one more signal. Each helper that is chained on it inherits them all. */
export function abortable<T>(input: AsyncCursor<T>, signal: Signal | undefined): AsyncCursor<T> {
  if (!signal) return input;
  const signals = [...input.signals.filter((each) => each !== signal), signal];
  return new AsyncCursor<T>(
    input.mode,
    {
      isSeekable: input.isSeekable,
      stopsWhileIdle: true,
      pull: (end) => input.pull(end),
      skip: (end, count) => input.skip(end, count),
      skipAllBut: (end, count) => input.skipAllBut(end, count),
      size: () => input.size(),
      ending: input.ending,
    },
    input,
    input.depth + 1,
    signals,
  );
}
