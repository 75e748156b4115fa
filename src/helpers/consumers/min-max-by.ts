import { requireFunction } from '../../core/checks/arguments';
import type { Callback, Cursor } from '../../core/cursor';
import { derive } from '../../core/derive';
import { BACK, type End } from '../../core/ends';
import { refuseEndless } from '../../core/checks/errors';
import { Sieve, SKIP, type Skip } from '../../core/filter-map';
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
  const leader = new Leader(helper === 'maxBy', end === BACK);
  // `<` would take null for 0.
  const keepIfBest = (item: T, its: unknown): T | Skip =>
    leader.yieldsTo((its ?? NaN) as Key) ? item : SKIP;
  const goal: Goal<unknown> = {
    kind: 'fold',
    stopsOn: undefined,
    admit: () => refuseEndless(helper, size),
    conclude: ({ total }) => total,
  };
  return new Sink(derive(input, new Sieve(input, key, keepIfBest)), end, goal, latest, undefined);
}

/** The best key so far. */
class Leader {
  private key: Key = NaN;
  private isVacant = true;

  constructor(
    private readonly prefersGreater: boolean,
    private readonly losesTies: boolean,
  ) {}

  yieldsTo(rival: Key): boolean {
    const { key, prefersGreater } = this;
    if (prefersGreater ? rival < key : key < rival) return false;
    const isBeaten = prefersGreater ? key < rival : rival < key;
    if (!isBeaten && !this.isVacant && !this.losesDraw(rival)) return false;
    this.key = rival;
    this.isVacant = false;
    return true;
  }

  private losesDraw(rival: Key): boolean {
    return isOrdered(rival) === isOrdered(this.key) ? this.losesTies : isOrdered(rival);
  }
}

/** Not so for NaN, `undefined` or an invalid Date. */
function isOrdered(key: Key): boolean {
  return key <= key;
}

function latest(_earlier: unknown, item: unknown): unknown {
  return item;
}
