import { isObject, requireFunction, requireInteger } from '../../core/checks/arguments';
import { closeAndThrow } from '../../core/closing';
import { type Callback, type Cursor, DONE, type Done, isSync } from '../../core/cursor';
import { derive } from '../../core/derive';
import { type End, FRONT } from '../../core/ends';
import { FINISHED, IDLE, RUNNING } from '../../core/checks/reentrancy-guard';
import { FIRST_NEGATIVE, reportNegativeIndex } from '../../core/checks/negative-index';
import { selectResult, FilterMap } from '../../core/filter-map';
import type { Size } from '../../core/size';
import { concurrentMap } from './concurrent-map';
import { FastPathCursor } from '../shared/fast-path';

export function map<In, Out>(input: Cursor<In>, callback: Callback<In, Out>): Cursor<Out> {
  requireFunction('map', callback, input);
  if (isSync(input)) return new Mapped(input, callback);
  const options = { keepsSize: true, reportsAs: 'map' };
  return derive(input, new FilterMap(input, callback, selectResult<Out>, options));
}

/** `map` with a second argument, which is its options or else a `thisArg`. */
export function mapWith<T>(
  input: Cursor<T>,
  callback: Callback<T>,
  second: unknown,
): Cursor<unknown> {
  requireFunction('map', callback, input);
  const concurrency = concurrencyOf(second, input);
  if (concurrency === undefined) return map(input, callback.bind(second));
  return concurrency === 1 ? map(input, callback) : concurrentMap(input, callback, concurrency);
}

function concurrencyOf(options: unknown, input: Cursor<unknown>): number | undefined {
  const concurrency = isObject(options) ? options.concurrency : undefined;
  if (concurrency === undefined) return undefined;
  const caller = 'map(fn, { concurrency })';
  if (!input.isAsync) {
    closeAndThrow(
      input,
      new TypeError(`${caller} needs an async iterator. Call .toAsync() first.`),
    );
  }
  if (concurrency === Infinity) return Infinity;
  return requireInteger(caller, concurrency, 1, Infinity, input);
}

class Mapped<In, Out> extends FastPathCursor<In, Out, Out> {
  get kind(): 'map' {
    return 'map';
  }

  pull(end: End): Out | Done {
    if (this.state !== IDLE) return this.refuse();
    this.state = RUNNING;
    const { input, callback } = this;
    try {
      const item = input.pull(end);
      if (item !== DONE) {
        const index = end === FRONT ? this.front++ : this.back--;
        if (index === FIRST_NEGATIVE) reportNegativeIndex(this.kind, callback);
        const mapped = callback(item, index);
        this.state = IDLE;
        return mapped;
      }
    } catch (error) {
      throw this.fail(error);
    }
    this.state = FINISHED;
    return DONE;
  }

  size(): Size {
    return this.state === FINISHED ? 0 : this.input.size();
  }
}
