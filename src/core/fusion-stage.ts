import type { Callback, Cursor } from './cursor';
import type { End } from './ends';

/**
 * The contract with fusion: what a sync cursor does while nothing special is going on, in terms
 * that can be written out as a loop. A stage is live, so the loop reads and updates its fields.
 * It holds until its input is done; what happens then is left to plain pulls.
 */
export type FusionStage = SourceStage | AdapterStage | Unstarted;

/** What a producer may add to make a sync chain faster. */
export interface FusionHooks {
  /** By default, fusion calls `pull`. */
  fusionStage?(end: End): FusionStage | undefined;
  /** A guess at how many items its source would give. By default, that of the input that it was made from, or else its size. */
  estimatedLength?(lengthOf: (input: Cursor<unknown>) => number): number;
  /** Whether it can serve `end` only by reading all that it gives into a buffer, from the other. */
  buffersToServe?(end: End): boolean;
}

export type SourceStage = ArrayStage | RangeStage | OpaqueStage;

export type AdapterStage =
  CallStage | FilterMapStage | FlattenStage | PairStage | TakeStage | PassStage;

/** The numbers of the next item at each end. */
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

/** Can only be pulled: through the cursor's `producer`, or through the cursor itself. */
export interface OpaqueStage {
  readonly kind: 'producer' | 'pulls';
}

/** Has more to say after one plain pull. */
export interface Unstarted {
  readonly kind: 'unstarted';
}

export const UNSTARTED: Unstarted = { kind: 'unstarted' };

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
  /** The stage holds only while this is true. */
  readonly hasOnlyArrays: boolean;
  open(inner: unknown, end: End): void;
}

/** Gives what `callback` makes of each item and the next one of an array or a range. */
export interface PairStage {
  readonly kind: 'pair';
  readonly input: Cursor<unknown>;
  readonly partners: Cursor<unknown>;
  readonly callback: (item: unknown, partner: unknown) => unknown;
  /** The stage holds only while this is true. */
  readonly isDirect: boolean;
}

/** Passes `remaining` more items on. It holds only while `input` stays the same. */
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
