import type { Callback, Cursor } from './cursor';
import type { End } from './ends';
import type { Judge } from './filter-map';

/**
 * The contract with fusion: what a sync cursor does while nothing special is going on, in terms
 * that can be written out as a loop. A part is live, so the loop reads and updates its fields.
 * It holds until its input is done; what happens then is left to plain pulls.
 */
export type Part = SourcePart | StagePart | Unstarted;

export type SourcePart = ArrayPart | RangePart | OpaquePart;

export type StagePart = CallPart | SievePart | FlattenPart | PairPart | TakePart | PassPart;

/** The numbers of the next item at each end. */
export interface Counters {
  front: number;
  back: number;
}

/** The items at `front <= position < back`. */
export interface ArrayPart extends Counters {
  readonly kind: 'array';
  readonly items: ArrayLike<unknown>;
}

/** `start + step * position`, for `front <= position < back`. */
export interface RangePart extends Counters {
  readonly kind: 'range';
  readonly start: number;
  readonly step: number;
}

/** Can only be pulled: through the cursor's `steps`, or through the cursor itself. */
export interface OpaquePart {
  readonly kind: 'steps' | 'pulls';
}

export const BY_STEPS: OpaquePart = { kind: 'steps' };

/** Has more to say after one plain pull. */
export interface Unstarted {
  readonly kind: 'unstarted';
}

export const UNSTARTED: Unstarted = { kind: 'unstarted' };

interface Calling extends Counters {
  readonly input: Cursor<unknown>;
  readonly callback: Callback<never>;
}

export interface CallPart extends Calling {
  readonly kind: 'map' | 'filter';
}

export interface SievePart extends Calling {
  readonly kind: 'sieve';
  readonly judge: Judge<never, never, unknown>;
}

/** Gives the items of the arrays that `callback` returns. */
export interface FlattenPart {
  readonly kind: 'flatten';
  readonly input: Cursor<unknown>;
  readonly callback: Callback<never>;
  /** The indexes of the callback. */
  readonly outer: Counters;
  /** What is left of the present array at each end. */
  readonly arrays: readonly Omit<ArrayPart, 'kind'>[];
  /** The part holds only while this is true. */
  readonly hasOnlyArrays: boolean;
  open(inner: unknown, end: End): void;
}

/** Gives what `callback` makes of each item and the next one of an array or a range. */
export interface PairPart {
  readonly kind: 'pair';
  readonly input: Cursor<unknown>;
  readonly partners: Cursor<unknown>;
  readonly callback: (item: unknown, partner: unknown) => unknown;
  /** The part holds only while this is true. */
  readonly isDirect: boolean;
}

/** Passes `remaining` more items on. It holds only while `input` stays the same. */
export interface TakePart {
  readonly kind: 'take';
  readonly input: Cursor<unknown>;
  remaining: number;
}

/** Passes pulls on, to the same end or to the opposite one. */
export interface PassPart {
  readonly kind: 'pass' | 'reverse';
  readonly input: Cursor<unknown>;
}

export function passTo(input: Cursor<unknown>): PassPart {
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
