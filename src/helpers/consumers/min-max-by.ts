import { requireFunction } from '../../core/checks/arguments';
import { refuseEndless } from '../../core/checks/errors';
import { withNegativeIndexWarning } from '../../core/checks/negative-index';
import type { Callback } from '../../core/cursor';
import { derive } from '../../core/derive';
import { BACK, readingEnd } from '../../core/ends';
import { FilterMap, SKIP, type Skip } from '../../core/filter-map';
import type { Upstream } from '../upstream';
import { accumulatorOf, folding, Sink } from './sink';

/** Any value may be a key. This is the type that lets `<` be written. */
type Key = number;

export function minBy<T>(upstream: Upstream<T>, key: Callback<T>): Sink {
  return bestBy('minBy', upstream, key);
}

export function maxBy<T>(upstream: Upstream<T>, key: Callback<T>): Sink {
  return bestBy('maxBy', upstream, key);
}

/** The last of the items that each beat all those before them. */
function bestBy<T>(
  helper: 'minBy' | 'maxBy',
  { input, capability }: Upstream<T>,
  key: Callback<T>,
): Sink {
  requireFunction(helper, key, input);
  const end = readingEnd(capability);
  const size = input.size();
  const best = new BestKey(helper === 'maxBy', end === BACK);
  // `<` would take null for 0.
  const keepIfBest = (item: T, itemKey: unknown): T | Skip =>
    best.replaceIfBeatenBy((itemKey ?? NaN) as Key) ? item : SKIP;
  const collector = folding(accumulatorOf, () => refuseEndless(helper, size));
  const keyOf = withNegativeIndexWarning(helper, input, end, key);
  const leaders = derive(input, new FilterMap(input, keyOf, keepIfBest));
  return new Sink(leaders, end, collector, latest, undefined);
}

/** The best key so far. */
class BestKey {
  private key: Key = NaN;
  private isEmpty = true;

  constructor(
    private readonly prefersGreater: boolean,
    private readonly losesTies: boolean,
  ) {}

  replaceIfBeatenBy(candidate: Key): boolean {
    const { key, prefersGreater } = this;
    if (prefersGreater ? candidate < key : key < candidate) return false;
    const isBeaten = prefersGreater ? key < candidate : candidate < key;
    if (!isBeaten && !this.isEmpty && !this.losesTieTo(candidate)) return false;
    this.key = candidate;
    this.isEmpty = false;
    return true;
  }

  private losesTieTo(candidate: Key): boolean {
    return isOrdered(candidate) === isOrdered(this.key) ? this.losesTies : isOrdered(candidate);
  }
}

/** NaN, `undefined` and an invalid Date have no place in the order. */
function isOrdered(key: Key): boolean {
  return key <= key;
}

function latest(_earlier: unknown, item: unknown): unknown {
  return item;
}
