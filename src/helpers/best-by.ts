import { requireFunction } from '../core/arguments';
import { type Callback, type Cursor, DONE, type Done } from '../core/cursor';
import { derive } from '../core/derive';
import { BACK, type End } from '../core/ends';
import { refuseEndless } from '../core/errors';
import { Sieve, SKIP, type Skip } from '../core/sieve';
import { type Goal, Sink } from './sink';

/** Any value may be a key. This is the type that lets `<` be written. */
type Key = number;

/** `minBy` and `maxBy`: the last of the items that each beat all those before them. */
export function bestBy<T>(
  helper: 'minBy' | 'maxBy',
  input: Cursor<T>,
  end: End,
  key: Callback<T>,
): Sink {
  requireFunction(helper, key, input);
  const size = input.size();
  const precedes = helper === 'minBy' ? isLess : isGreater;
  const winsTies = end === BACK;
  let best: Key | Done = DONE;

  function beats(its: Key, rival: Key): boolean {
    if (precedes(its, rival)) return true;
    if (precedes(rival, its)) return false;
    return isOrdered(its) === isOrdered(rival) ? winsTies : isOrdered(its);
  }

  function keepIfBest(item: T, its: unknown): T | Skip {
    if (best !== DONE && !beats(its as Key, best)) return SKIP;
    best = its as Key;
    return item;
  }

  const goal: Goal<unknown> = {
    kind: 'fold',
    stopsOn: undefined,
    admit: () => refuseEndless(helper, size),
    conclude: ({ total }) => total,
  };
  return new Sink(derive(input, new Sieve(input, key, keepIfBest)), end, goal, latest, undefined);
}

function isLess(a: Key, b: Key): boolean {
  return a < b;
}

function isGreater(a: Key, b: Key): boolean {
  return b < a;
}

/** Not so for NaN, `undefined` or an invalid Date. */
function isOrdered(key: Key): boolean {
  return key <= key;
}

function latest(_earlier: unknown, item: unknown): unknown {
  return item;
}
