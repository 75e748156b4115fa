import { requireRoom } from '../../core/buffers/buffer-limit';
import { isPlainObject, requireFunction, toCount } from '../../core/checks/arguments';
import { withNegativeIndexWarning } from '../../core/checks/negative-index';
import { warnOnce } from '../../core/checks/warn-once';
import { readingEnd } from '../../core/ends';
import { DONE } from '../../core/pulled';
import { isSync } from '../../core/sync-cursor';
import type { Upstream } from '../upstream';
import { declaresMemo, type Visitor, visitorOf } from './memo';
import { type Collector, Sink } from './sink';

const CONCURRENCY_WARNING = Symbol.for('deiter.warnedOfSyncConcurrency');

const STOPS_ON = { forEach: undefined, some: true, every: false };

export function forEach<T>(upstream: Upstream<T>, fn: Visitor<T>, thisArg?: unknown): Sink {
  if (isPlainObject(thisArg) && thisArg.concurrency !== undefined && isSync(upstream.input)) {
    warnOnce(
      CONCURRENCY_WARNING,
      'forEach(fn, { concurrency }) on a sync iterator starts every call at once, and waits for ' +
        "none. Call .toAsync() first, on an iterator from 'deiter'.",
    );
  }
  return visitEach('forEach', upstream, fn, thisArg);
}

export function some<T>(
  upstream: Upstream<T>,
  fn: Visitor<T>,
  thisArg?: unknown,
  limit?: unknown,
): Sink {
  return visitEach('some', upstream, fn, thisArg, limit);
}

export function every<T>(
  upstream: Upstream<T>,
  fn: Visitor<T>,
  thisArg?: unknown,
  limit?: unknown,
): Sink {
  return visitEach('every', upstream, fn, thisArg, limit);
}

/** `some` and `every` are the loop of `forEach`, with an answer that ends it. */
function visitEach<T>(
  helper: keyof typeof STOPS_ON,
  { input, capability }: Upstream<T>,
  callback: Visitor<T>,
  thisArg: unknown,
  limit: unknown = Infinity,
): Sink {
  requireFunction(helper, callback, input);
  let testsLeft = toCount(helper, limit, input);
  const end = readingEnd(capability);
  const stopsOn = STOPS_ON[helper];
  const wantsMemo = declaresMemo(callback);

  const test = withNegativeIndexWarning(helper, input, end, visitorOf(callback, thisArg), callback);
  // The item after the last allowed test stops the search without being tested.
  const limited: Visitor<T> = (item, index, memo) =>
    testsLeft-- > 0 ? test(item, index, memo) : stopsOn;

  const collector: Collector<boolean | undefined> = {
    kind: 'visit',
    stopsOn,
    precheck: wantsMemo && stopsOn === undefined ? requireRoom : undefined,
    finish({ match }) {
      if (stopsOn === undefined || testsLeft < 0) return undefined;
      const wasStopped = match !== DONE;
      return wasStopped ? stopsOn : !stopsOn;
    },
  };
  return new Sink(input, end, collector, testsLeft === Infinity ? test : limited, DONE);
}
