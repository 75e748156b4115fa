import type { Inputs } from '../core/cursor';
import type { Failure } from './failure';
import type { Shutdown } from './shutdown';

/**
 * The state of an async cursor. Its transitions are the functions here, and two more in
 * `./async-cursor.ts`: `pause` holds an item back, and `answer` gives it.
 *
 *     paused <--> open --> closing --> done or stopped
 */
export type State<T> = typeof OPEN | Paused<T> | ClosingState | Final;

export const OPEN = { kind: 'open' } as const;

/** An item is ready, but its task has run for long enough that other promises should get a turn. */
interface Paused<T> {
  readonly kind: 'paused';
  readonly item: T;
}

/**
 * The cursor is waiting for its `inputs` to close, or for the `shutdown` of the inputs that it
 * stopped.
 */
interface ClosingState {
  readonly kind: 'closing';
  readonly outcome: Final;
  readonly inputs: Inputs;
  readonly shutdown: Shutdown | undefined;
}

/** To a helper, `done` is the end of the data and `stopped` is not. */
export interface Final {
  readonly kind: 'done' | 'stopped';
  /** A failure is thrown to the next call, and is then gone. */
  readonly failure?: Failure | undefined;
  /**
   * Whether a borrower has the failure too. The failure is gone once the borrower has given it to a
   * user.
   */
  readonly isLent?: boolean;
}

const DONE_QUIETLY: Final = { kind: 'done' };
const STOPPED_QUIETLY: Final = { kind: 'stopped' };

export function isFinal(state: State<unknown>): state is Final {
  return state.kind === 'done' || state.kind === 'stopped';
}

export function isReadable(state: State<unknown>): state is typeof OPEN | Paused<unknown> {
  return state.kind === 'open' || state.kind === 'paused';
}

export function failureOf({ failure, isLent }: Final): Failure | undefined {
  return isLent && failure?.isGiven ? undefined : failure;
}

/** Whether the cursor is in the final state `kind`, with nothing left to throw. */
export function isSettledAs(kind: Final['kind'], state: State<unknown>): boolean {
  return state.kind === kind && failureOf(state) === undefined;
}

/**
 * Whether the cursor is done, or will be once it has closed, and keeps no error for its next
 * reader.
 */
export function isEmpty(state: State<unknown>): boolean {
  const final = state.kind === 'closing' ? state.outcome : state;
  return final.kind === 'done' && !(final.isLent && failureOf(final));
}

/** The cursor has no more items, or was closed. */
export function closing(inputs: Inputs, shutdown?: Shutdown): ClosingState {
  return { kind: 'closing', outcome: DONE_QUIETLY, inputs, shutdown };
}

/** The producer threw. With no `failure`, that was only because an input had been stopped. */
export function failing(failure: Failure | undefined, shutdown: Shutdown): ClosingState {
  return { kind: 'closing', outcome: { kind: 'stopped', failure }, inputs: [], shutdown };
}

/** What the cursor was waiting for has closed, or has failed to. The first error wins. */
export function ended<T>(state: State<T>, failure?: Failure): State<T> {
  if (state.kind !== 'closing') return state;
  return failure && state.outcome.kind === 'done' ? { kind: 'done', failure } : state.outcome;
}

/** A shutdown has reached the cursor. `abort` comes from one of the cursor's own signals. */
export function shutDown(
  state: State<unknown>,
  shutdown: Shutdown,
  abort: Failure | undefined,
): Final {
  if (isFinal(state)) return state;
  if (state.kind === 'closing') return state.outcome;
  if (abort) return { kind: 'stopped', failure: abort };
  return shutdown.isClosing ? DONE_QUIETLY : STOPPED_QUIETLY;
}

/** A call has been thrown the cursor's failure, if there was one. */
export function answered({ kind }: Final): Final {
  return kind === 'done' ? DONE_QUIETLY : STOPPED_QUIETLY;
}

/** The failure was thrown to a borrower, which may never get it to a user. */
export function lent(state: State<unknown>, failure: Failure): Final {
  return { kind: state.kind === 'done' ? 'done' : 'stopped', failure, isLent: true };
}

/** The calls that were waiting at the abort have had its reason, here or further up. */
export function abortReported<T>(state: State<T>): State<T> {
  return isFinal(state) && state.failure?.isAbort ? answered(state) : state;
}
