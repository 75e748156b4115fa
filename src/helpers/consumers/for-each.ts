import { requireRoom } from '../../core/buffers/buffer-limit';
import { requireFunction, toCount } from '../../core/checks/arguments';
import { warningOfNegativeIndex } from '../../core/checks/negative-index';
import type { Cursor } from '../../core/cursor';
import type { End } from '../../core/ends';
import { DONE } from '../../core/pulled';
import { declaresMemo, type Visitor, visitorOf } from './memo';
import { type Collector, Sink } from './sink';

const STOPS_ON = { forEach: undefined, some: true, every: false };

/** `forEach`, and `some` and `every`, which are the same loop with an answer that ends it. */
export function visitEach<T>(
  helper: keyof typeof STOPS_ON,
  input: Cursor<T>,
  end: End,
  callback: Visitor<T>,
  thisArg: unknown,
  limit: unknown = Infinity,
): Sink {
  requireFunction(helper, callback, input);
  let testsLeft = toCount(helper, limit, input);
  const stopsOn = STOPS_ON[helper];
  const wantsMemo = declaresMemo(callback);

  const test = warningOfNegativeIndex(helper, input, end, visitorOf(callback, thisArg), callback);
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
