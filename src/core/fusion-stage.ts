import type { Callback, Cursor } from './cursor';
import type { End } from './ends';

/**
 * The contract with fusion: what a sync cursor does while nothing special is going on, in terms
 * that can be written out as a loop. A stage is live, so the loop reads and updates its fields.
 * A stage holds until its input is done; what happens then is left to plain pulls.
 */
export type FusionStage = SourceStage | AdapterStage | NeedsPlainPull;

/** What a producer may add to make a sync chain faster. */
export interface FusionHooks {
  /** By default, fusion calls `pull`. */
  fusionStage?(end: End): FusionStage | undefined;
  /**
   * A guess at how many items the chain's source would give. By default, the input's guess, or else
   * the size.
   */
  estimatedLength?(lengthOf: (input: Cursor<unknown>) => number): number;
  /**
   * Whether the producer can serve `end` only by reading all its items into a buffer, from the
   * other end.
   */
  buffersToServe?(end: End): boolean;
}

export type SourceStage = ArrayStage | RangeStage | OpaqueStage;

export type AdapterStage =
  CallStage | FilterMapStage | FlattenStage | PairStage | TakeStage | PassStage;

/** Numbers the items: the next at the front is `front`, and the next at the back is `back - 1`. */
export interface Counters {
  front: number;
  back: number;
}

/** The items at `front <= position < back`. */
export interface ArrayStage extends Counters {
  readonly kind: 'array';
  readonly items: ArrayLike<unknown>;
}

/** `start + step * position`, for `front <= position < back`. */
export interface RangeStage extends Counters {
  readonly kind: 'range';
  readonly start: number;
  readonly step: number;
}

/**
 * A source that can only be pulled: through the cursor's `producer`, or through the cursor itself.
 */
export interface OpaqueStage {
  readonly kind: 'producer' | 'pulls';
}

/** A cursor that can name its real stage only after one plain pull. */
export interface NeedsPlainPull {
  readonly kind: 'needsPlainPull';
}

export const NEEDS_PLAIN_PULL: NeedsPlainPull = { kind: 'needsPlainPull' };

interface StageWithCallback extends Counters {
  readonly input: Cursor<unknown>;
  readonly callback: Callback<never>;
}

export interface CallStage extends StageWithCallback {
  readonly kind: 'map' | 'filter';
}

export interface FilterMapStage extends StageWithCallback {
  readonly kind: 'filterMap';
  readonly select: (item: never, answer: never) => unknown;
}

/** Gives the items of the arrays that `callback` returns. */
export interface FlattenStage {
  readonly kind: 'flatten';
  readonly input: Cursor<unknown>;
  readonly callback: Callback<never>;
  /** The indexes of the callback. */
  readonly outer: Counters;
  /** What is left of the present array at each end. */
  readonly arrays: readonly Omit<ArrayStage, 'kind'>[];
  /** The stage holds only while every inner iterable has been an array. */
  readonly hasOnlyArrays: boolean;
  open(inner: unknown, end: End): void;
}

/** Gives what `callback` makes of each item and the next one of an array or a range. */
export interface PairStage {
  readonly kind: 'pair';
  readonly input: Cursor<unknown>;
  readonly partners: Cursor<unknown>;
  readonly callback: (item: unknown, partner: unknown) => unknown;
  /** The stage holds only while no item of the input is buffered. */
  readonly isDirect: boolean;
}

/** Passes `remaining` more items on. The stage holds only while `input` stays the same. */
export interface TakeStage {
  readonly kind: 'take';
  readonly input: Cursor<unknown>;
  remaining: number;
}

/** Passes pulls on, to the same end or to the opposite one. */
export interface PassStage {
  readonly kind: 'pass' | 'reverse';
  readonly input: Cursor<unknown>;
}

export function passTo(input: Cursor<unknown>): PassStage {
  return { kind: 'pass', input };
}

/**
 * A fused loop does not update its cursors for each item. That is safe because users can reach a
 * cursor only through the object they hold, and that object first makes the loop catch up.
 */
export const fused: { running: { catchUpAndStop(): void } | undefined } = { running: undefined };

/** How the objects that users hold get at their cursor. */
export function upToDate<C>(cursor: C): C {
  fused.running?.catchUpAndStop();
  return cursor;
}
