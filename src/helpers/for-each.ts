import { requireFunction, toCount } from '../core/arguments';
import { DONE, type Input } from '../core/cursor';
import type { End } from '../core/ends';
import type { Sink } from '../core/sink';
import { withMemo } from './memo';
import { Search, type Visitor } from './search';

const STOPS_ON = { forEach: undefined, some: true, every: false };

/** `forEach`, and `some` and `every`, which are the same loop with an answer that ends it. */
export function visitEach<T>(
  helper: keyof typeof STOPS_ON,
  input: Input,
  end: End,
  callback: Visitor<T>,
  thisArg: unknown,
  limit?: unknown,
): Sink<T, boolean | undefined> {
  requireFunction(helper, callback, input);
  let testsLeft = limit === undefined ? Infinity : toCount(helper, limit, input);
  const stopsOn = STOPS_ON[helper];
  const wantsMemo = callback.length >= 3;

  const bound = thisArg === undefined ? callback : callback.bind(thisArg);
  const test = wantsMemo ? withMemo(bound) : bound;
  // The item after the last allowed test stops the search without being tested.
  const limited: Visitor<T> = (item, index, memo) =>
    testsLeft-- > 0 ? test(item, index, memo) : stopsOn;

  return new Search<T, boolean | undefined>(input, end, testsLeft === Infinity ? test : limited, {
    stopsOn,
    passesMemo: true,
    holdsAll: wantsMemo && stopsOn === undefined,
    conclude: (found) =>
      stopsOn === undefined || testsLeft < 0 ? undefined : (found !== DONE) === stopsOn,
  });
}
