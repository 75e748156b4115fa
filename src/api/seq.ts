import { type Capability, CAPABILITY_TABLE, type HelperName, missingEndError } from '../capability';
import { isObject } from '../core/checks/arguments';
import { notIterableError } from '../core/checks/errors';
import { INSPECT, ITERATE } from '../core/symbols';
import { pipe } from '../helpers/consumers/pipe';
import { fromArray } from '../sources/indexed-cursor';
import { open } from '../sources/open';
import { endsOf } from './guards';
import { iteratorOf, type SyncHandle } from './iterator';
import { HELPER_NAMES, type Method } from './methods';
import { defineMethod } from './protocol';
import type { NotAnIterator } from './types/common';
import type { IteratorOf } from './types/families';
import type { PartialHelpers } from './types/partial';
import type { DoubleEndedSeq } from './types/seqs';
import type { EndsOf, ItemOf, Source } from './types/sources';

type SeqOf<S> = IteratorOf<'seq', EndsOf<S>, ItemOf<S>>;

/**
 * A reusable sequence. It has the helpers of an iterator, but each consumer or loop starts afresh,
 * and `iter()` gives a new iterator. `source` is an array, a string or another re-iterable, or a
 * function that returns a new iterator each time.
 *
 * Cost: to learn which ends the source has, it may open one iterator and close it unread. Nothing
 * is cached.
 * @example
 * const digits = seq(() => range(0, 10));
 * digits.filter((x) => x > 7).toArray(); // => [8, 9]
 * digits.filter((x) => x < 2).toArray(); // => [0, 1]
 */
export function seq<T>(source: readonly T[]): DoubleEndedSeq<T>;
export function seq<S extends Source<unknown>>(source: () => S): SeqOf<S>;
export function seq<S extends Source<unknown>>(source: S & NotAnIterator): SeqOf<S>;
export function seq(source: unknown): unknown {
  if (endsOf(source)) throw oneShotError('seq()');
  const iterate =
    typeof source === 'function'
      ? openerOfNew(source as () => unknown)
      : (): SyncHandle => iteratorOf(...open('seq', source));
  if (Array.isArray(source)) return new Seq('double-ended', iterate);
  const probe = iterate();
  probe.return();
  return new Seq(probe.capability, iterate);
}

/** Opens what `make` returns, and throws if that is an iterator that it has returned before. */
function openerOfNew(make: () => unknown): () => SyncHandle {
  const used = new WeakSet<object>();
  return () => {
    const made = make();
    if (isObject(made) && endsOf(made)) {
      if (used.has(made)) throw oneShotError('seq()');
      used.add(made);
    }
    return iteratorOf(...open('seq', made));
  };
}

function oneShotError(caller: string): TypeError {
  return new TypeError(
    `${caller} needs a source it can read again, but an iterator can be read only once. ` +
      'Pass a function that makes a new one, as in seq(() => range(0, 10)), or use .tee().',
  );
}

const ITERATOR_ONLY: Record<keyof PartialHelpers<unknown, Capability, 'iterator'>, true> = {
  peekable: true,
  borrow: true,
  tee: true,
  splitAt: true,
  nextN: true,
  nextLastN: true,
  unpack: true,
};

/** A lazy helper with its arguments, and those that come before it. */
interface Call {
  readonly helper: HelperName;
  readonly args: unknown[];
  readonly previous: Call | undefined;
}

function apply(iterator: SyncHandle, helper: HelperName, args: unknown[]): SyncHandle {
  const method = Reflect.get(iterator, helper) as Method;
  return method.apply(iterator, args) as SyncHandle;
}

/** The commonest calls, which are not worth a dry run. */
function isSurelyValid(helper: HelperName, args: unknown[]): boolean {
  const [first] = args;
  if (args.length > 1) return false;
  switch (helper) {
    case 'map':
    case 'filter':
    case 'flatMap':
      return typeof first === 'function';
    case 'take':
    case 'takeLast':
    case 'drop':
    case 'slice':
      return Number.isSafeInteger(first) && (helper === 'slice' || (first as number) >= 0);
    default:
      return helper === 'reverse';
  }
}

const REPLAY = Symbol('replay');

/** Has no helpers of its own: it replays the iterator's on each new iterator. */
class Seq {
  readonly #capability: Capability;
  readonly #open: () => SyncHandle;
  readonly #lastCall: Call | undefined;

  constructor(capability: Capability, open: () => SyncHandle, lastCall?: Call) {
    this.#capability = capability;
    this.#open = open;
    this.#lastCall = lastCall;
  }

  get capability(): Capability {
    return this.#capability;
  }

  get [Symbol.toStringTag](): string {
    return 'Seq';
  }

  iter(): SyncHandle {
    const calls: Call[] = [];
    for (let call = this.#lastCall; call; call = call.previous) calls.push(call);
    let iterator = this.#open();
    for (let call = calls.pop(); call; call = calls.pop()) {
      iterator = apply(iterator, call.helper, call.args);
    }
    return iterator;
  }

  [ITERATE](): SyncHandle {
    return this.iter();
  }

  [Symbol.iterator](): SyncHandle {
    if (this.capability === 'backward-only') throw notIterableError();
    return this.iter();
  }

  [INSPECT](): string {
    return `Seq { capability: '${this.capability}' }`;
  }

  [REPLAY](helper: HelperName, result: Capability | 'value' | null, args: unknown[]): unknown {
    if (result === null) throw missingEndError(helper, this.#capability);
    if (helper === 'pipe') {
      return pipe({ iterator: this }, args[0] as (seq: Seq) => unknown, args[1]);
    }
    if (helper === 'zipWith' && endsOf(args[0])) throw oneShotError('zipWith() on a seq');
    if (result === 'value' || helper === 'toAsync') return apply(this.iter(), helper, args);
    // A dry run on no items, so that a bad argument throws now and not at the first read.
    if (!isSurelyValid(helper, args)) {
      apply(iteratorOf(this.capability, fromArray([])), helper, args).return();
    }
    return new Seq(result, this.#open, { helper, args, previous: this.#lastCall });
  }
}

for (const helper of HELPER_NAMES) {
  if (helper in ITERATOR_ONLY) continue;
  const row = CAPABILITY_TABLE[helper];
  defineMethod(Seq.prototype, helper, function (this: Seq, ...args: unknown[]) {
    return this[REPLAY](helper, row[this.capability], args);
  });
}
