import type { AsyncHooks } from '../../core/async-hooks';
import { isObject, requireFunction } from '../../core/checks/arguments';
import { wrongType } from '../../core/checks/errors';
import type { Cursor, Inputs, Mode, Producer, Waiter } from '../../core/cursor';
import { type End, FRONT } from '../../core/ends';
import { SKIP } from '../../core/filter-map';
import { DONE, type Done, isDoneOrWait, type Pulled, WAIT, type Wait } from '../../core/pulled';
import { minus, type Size } from '../../core/size';
import { declaredSize, toSize } from '../declared-size';
import { openIn, requireFront } from '../open';
import { MeetingByKey } from './by-key';
import { MeetingByOrder } from './by-order';
import { checkedKey, type MeetingCheck, type MeetingDetector } from './meeting-detector';

export interface EndsOptions<T> {
  readonly forward: () => unknown;
  readonly backward: () => unknown;
  readonly compare?: ((a: T, b: T) => number) | undefined;
  readonly key?: ((item: T) => unknown) | undefined;
}

/** `fromEnds` and `fromEndsAsync`. */
export class FromEnds<T> implements Producer<T>, AsyncHooks {
  /** Either cursor may need closing. */
  readonly holdsResource = true;
  private readonly caller: string;
  /** There is none if the ends meet by size. */
  private readonly detector: MeetingDetector<T> | undefined = undefined;
  private remaining: Size = undefined;
  private readonly opener: Waiter<unknown>;
  private readonly cursors: (Cursor<unknown> | undefined)[] = [];
  /** Once the ends seem to have met: the check of that, and what it asked for last. */
  private check: MeetingCheck<T> | undefined = undefined;
  private request: IteratorResult<End, void> | undefined = undefined;

  constructor(
    private readonly options: EndsOptions<T>,
    private readonly mode: Mode,
  ) {
    this.caller = mode.isAsync ? 'fromEndsAsync' : 'fromEnds';
    requireCursors(this.caller, options);
    const size =
      options.compare === undefined && options.key === undefined
        ? declaredSize(options)
        : undefined;
    if (size === undefined) this.detector = detectorFor(this.caller, options);
    else this.remaining = toSize(`${this.caller}({ size })`, size);
    this.opener = mode.waiter(true);
  }

  pull(end: End): Pulled<T> {
    const { detector } = this;
    if (!detector) return this.pullBySize(end);
    while (!this.check) {
      const item = this.read(end);
      if (isDoneOrWait(item)) return item;
      const result = detector.accept(end, item);
      if (result === DONE) this.check = detector.confirm(end, item);
      else if (result !== SKIP) return result;
    }
    return this.answer(this.check);
  }

  size(): Size {
    return this.remaining;
  }

  inputs(): Inputs {
    return this.cursors;
  }

  stop(reason: unknown): void {
    const { mode } = this;
    if (mode.isAsync) this.opener.cancel((source) => mode.discard(source, reason));
  }

  private pullBySize(end: End): Pulled<T> {
    if (this.remaining === 0) return DONE;
    const item = this.read(end);
    if (item === DONE) {
      throw new RangeError(
        `${this.caller}({ size }) needs ${this.remaining} more, but ${end === FRONT ? 'forward' : 'backward'}() has no items left. Correct the size.`,
      );
    }
    if (item !== WAIT) this.remaining = minus(this.remaining, 1);
    return item;
  }

  private answer(check: MeetingCheck<T>): Done | Wait {
    this.request ??= check.next();
    while (!this.request.done) {
      const item = this.read(this.request.value);
      if (item === WAIT) return WAIT;
      this.request = check.next(item);
    }
    return DONE;
  }

  private read(end: End): Pulled<T> {
    const cursor = (this.cursors[end] ??= this.open(end));
    return cursor ? (cursor.pull(FRONT) as Pulled<T>) : WAIT;
  }

  /** `undefined` while it waits. */
  private open(end: End): Cursor<unknown> | undefined {
    const { caller, opener, options } = this;
    const source = opener.isWaiting
      ? opener.resume()
      : opener.settle(end === FRONT ? options.forward() : options.backward());
    if (source === WAIT) return undefined;
    return requireFront(caller, openIn(this.mode, caller, source));
  }
}

function requireCursors<T>(caller: string, options: EndsOptions<T>): void {
  const wanted = '{ forward, backward, compare }, or key or size in place of compare';
  if (!isObject(options)) throw wrongType(caller, wanted, options);
  requireFunction(`${caller}({ forward })`, options.forward);
  requireFunction(`${caller}({ backward })`, options.backward);
}

function detectorFor<T>(caller: string, options: EndsOptions<T>): MeetingDetector<T> {
  const { compare, key } = options;
  const keyOf = typeof key === 'function' ? checkedKey(caller, key.bind(options)) : undefined;
  if (typeof compare === 'function') {
    return new MeetingByOrder(caller, compare.bind(options), keyOf);
  }
  if (keyOf && compare === undefined) return new MeetingByKey(caller, keyOf);
  if (compare === undefined && key !== undefined) {
    throw wrongType(`${caller}({ key })`, 'a function', key);
  }
  throw wrongType(
    `${caller}({ compare or key })`,
    'a function',
    compare,
    'Or give the size in their place.',
  );
}
