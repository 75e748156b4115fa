import { needsClosing } from '../../core/async-hooks';
import { ExactSizeInput } from '../../core/buffers/exact-size-input';
import { areCertain } from '../../core/certain-size';
import { requireFunction } from '../../core/checks/arguments';
import { refuseEndless } from '../../core/checks/errors';
import { closeQuietly, closingOnError } from '../../core/closing';
import { type Coroutine, CoroutineRunner, untilReady } from '../../core/coroutine';
import type { Cursor, Producer, Waiter } from '../../core/cursor';
import { depthOver, derive } from '../../core/derive';
import { BACK, type End } from '../../core/ends';
import { type FusionStage, type PairStage, NEEDS_PLAIN_PULL } from '../../core/fusion-stage';
import { DONE, type Done, isDoneOrWait, type Pulled, WAIT } from '../../core/pulled';
import { isFiniteSize, minus, plus, type Size } from '../../core/size';
import { isSync, skipByPulls } from '../../core/sync-cursor';
import { IndexedCursor } from '../../sources/indexed-cursor';
import { openLike } from '../../sources/open';
import { rowsOf, toPair } from '../combinators/zip';
import { Reading } from '../shared/reading';
import type { Upstream } from '../upstream';

export type Combine = (left: unknown, right: unknown) => unknown;

export function zipWith(
  { input, capability }: Upstream,
  source: unknown,
  combine: Combine = toPair,
): Cursor<unknown> {
  const [otherEnds, other] = closingOnError(input, () => openLike(input, 'zipWith', source));
  if (typeof combine !== 'function') closeQuietly(other);
  requireFunction('zipWith', combine, input);
  const left = new ExactSizeInput(input, capability);
  const right = new ExactSizeInput(other, otherEnds);
  return derive(input, new ZipWith(left, right, combine), depthOver([input, other]));
}

class ZipWith implements Producer<unknown>, PairStage {
  readonly kind = 'pair';
  readonly stopsWhileIdle: boolean;
  readonly isSeekable: boolean;
  readonly skip: Producer<unknown>['skip'];
  readonly skipSync: Producer<unknown>['skipSync'];
  /** Whether both inputs have been cut to one length. */
  private isAligned = false;
  private isEmpty = false;
  /** The left item, while its partner is being waited for. */
  private unpaired: unknown = DONE;
  /** While one input has been skipped and the other has not: the size before the skip. */
  private beforeSkip: { readonly size: Size } | undefined = undefined;
  private readonly hadLeftSize: boolean;
  private readonly runner = new CoroutineRunner();
  private readonly reading: Reading;
  private readonly waiter: Waiter<unknown>;

  constructor(
    private readonly left: ExactSizeInput<unknown>,
    private readonly right: ExactSizeInput<unknown>,
    readonly callback: Combine,
  ) {
    this.reading = new Reading(right.input);
    this.waiter = left.input.mode.waiter();
    this.stopsWhileIdle = !isSync(right.input) && needsClosing(right.input);
    this.hadLeftSize = left.size() !== undefined;
    const canSkip = callback === toPair && left.canSkipFront && right.canSkipFront;
    this.isSeekable = canSkip && isFiniteSize(this.size());
    this.skip = canSkip
      ? (end, count) => this.runner.run(() => this.skipBoth(end, count))
      : undefined;
    this.skipSync =
      callback === toPair && !canSkip ? (end, count) => this.skipPairs(end, count) : undefined;
  }

  get isUnsafeToTrim(): boolean {
    return [this.left, this.right].some(
      (side) => !side.canSkipFront && (side.isUnsafeToTrim || side.size() === Infinity),
    );
  }

  get input(): Cursor<unknown> {
    return this.left.input;
  }

  get partners(): Cursor<unknown> {
    return this.right.input;
  }

  get isDirect(): boolean {
    return this.left.isUntouched && !this.isEmpty;
  }

  pull(end: End): Pulled<unknown> {
    const { waiter, callback } = this;
    if (waiter.isWaiting) return waiter.resume();
    this.reading.begin();
    const left = this.unpaired === DONE ? this.pullLeft(end) : this.unpaired;
    if (isDoneOrWait(left)) return left;
    const right = this.right.pull(end);
    this.unpaired = right === WAIT ? left : DONE;
    return isDoneOrWait(right) ? right : waiter.settle(callback(left, right));
  }

  size(): Size {
    if (this.beforeSkip) return this.beforeSkip.size;
    const left = plus(this.left.size(), this.unpaired === DONE ? 0 : 1);
    // The left is pulled even when the right is empty, and loses its size if it has an error to
    // give.
    if (left === undefined && this.hadLeftSize) return undefined;
    const rows = rowsOf('shortest', left, this.right.size());
    return plus(rows, this.waiter.isWaiting ? 1 : 0);
  }

  inputs(): Cursor<unknown>[] {
    return [this.partners, this.input];
  }

  endReadings(): void {
    this.reading.end();
  }

  fusionStage(end: End): FusionStage | undefined {
    if (this.reading.isPending || (end === BACK && !this.isAligned)) return NEEDS_PLAIN_PULL;
    return this.isDirect && this.partners instanceof IndexedCursor ? this : undefined;
  }

  /** For inputs that skip in constant time, but only at the ends that they have. */
  private skipPairs(end: End, count: number): Done | void {
    // The first pull aligns the inputs, and holds any that lacks this end.
    if (this.pull(end) === DONE) return DONE;
    const isCertain = areCertain(this.inputs(), count) && this.input !== this.partners;
    const pairs = isCertain ? Math.min(count - 1, this.size() ?? 0) : 0;
    if (pairs > 0) for (const side of [this.left, this.right]) side.skip(end, pairs);
    return skipByPulls(this, end, minus(count - 1, pairs));
  }

  private pullLeft(end: End): unknown {
    if (end === BACK && !this.isAligned && this.runner.run(() => this.align()) === WAIT) {
      return WAIT;
    }
    return this.isEmpty ? DONE : this.left.pull(end);
  }

  private *skipBoth(end: End, count: number): Coroutine {
    this.reading.begin();
    if (end === BACK && !this.isAligned) yield* this.align();
    this.beforeSkip = { size: this.size() };
    yield* untilReady(() => this.left.skip(end, count));
    yield* untilReady(() => this.right.skip(end, count));
    this.beforeSkip = undefined;
  }

  private *align(): Coroutine {
    const length = yield* this.sharedLength();
    refuseEndless('zipWith', length);
    this.isEmpty = length === 0;
    if (!this.isEmpty) {
      yield* this.left.keepFirst(length);
      yield* this.right.keepFirst(length);
    }
    this.isAligned = true;
  }

  private *sharedLength(): Coroutine<number> {
    const { left, right } = this;
    if (left.size() !== undefined || right.size() !== undefined) {
      return yield* right.measureUpTo(yield* left.measureUpTo(right.size() ?? Infinity));
    }
    // Either input may be endless, so both are read in step.
    for (let reach = 1; ; reach++) {
      const length = yield* right.measureUpTo(yield* left.measureUpTo(reach));
      if (length < reach) return length;
    }
  }
}
