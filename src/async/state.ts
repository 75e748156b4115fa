import type { Inputs } from '../core/cursor';
import type { Failure } from './failure';
import type { Shutdown } from './shutdown';

/**
 * The state of an async cursor. The functions here are all of its transitions.
 *
 *     paused <--> open --> ending --> done or stopped
 */
export type State<T> = typeof OPEN | Paused<T> | EndingState | Final;

export const OPEN = { kind: 'open' } as const;

/** An item is ready, but its task has run for long enough that other promises should get a turn. */
interface Paused<T> {
  readonly kind: 'paused';
  readonly item: T;
}

/** It is waiting for its `inputs` to close, or for the `shutdown` of those that it has stopped. */
interface EndingState {
  readonly kind: 'ending';
  readonly outcome: Final;
  readonly inputs: Inputs;
  readonly shutdown: Shutdown | undefined;
}

/** To a helper, `done` is the end of the data and `stopped` is not. */
export interface Final {
  readonly kind: 'done' | 'stopped';
  /** It is thrown to the next call, and is then gone. */
  readonly failure?: Failure | undefined;
  /** Whether a borrower has the failure too. It is gone once that has given it to a user. */
  readonly isLent?: boolean;
}

const FINISHED: Final = { kind: 'done' };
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

/** Whether it is in the final state `kind`, with nothing left to throw. */
export function isSettledAs(kind: Final['kind'], state: State<unknown>): boolean {
  return state.kind === kind && failureOf(state) === undefined;
}

/** Whether it is done, or will be once it has closed, and keeps no error for its next reader. */
export function isEmpty(state: State<unknown>): boolean {
  const final = state.kind === 'ending' ? state.outcome : state;
  return final.kind === 'done' && !(final.isLent && failureOf(final));
}

/** It has no more items, or it was closed. */
export function closing(inputs: Inputs, shutdown?: Shutdown): EndingState {
  return { kind: 'ending', outcome: FINISHED, inputs, shutdown };
}

/** Its producer threw. With no `failure`, that was only because an input had been stopped. */
export function failing(failure: Failure | undefined, shutdown: Shutdown): EndingState {
  return { kind: 'ending', outcome: { kind: 'stopped', failure }, inputs: [], shutdown };
}

/** What it was waiting for has closed, or has failed to. The first error wins. */
export function ended<T>(state: State<T>, failure?: Failure): State<T> {
  if (state.kind !== 'ending') return state;
  return failure && state.outcome.kind === 'done' ? { kind: 'done', failure } : state.outcome;
}

/** A shutdown has reached it. `abort` is that of one of its own signals. */
export function halted(
  state: State<unknown>,
  shutdown: Shutdown,
  abort: Failure | undefined,
): Final {
  if (isFinal(state)) return state;
  if (state.kind === 'ending') return state.outcome;
  if (abort) return { kind: 'stopped', failure: abort };
  return shutdown.isClosing ? FINISHED : STOPPED_QUIETLY;
}

/** A call has had its failure, if it had one. */
export function answered({ kind }: Final): Final {
  return kind === 'done' ? FINISHED : STOPPED_QUIETLY;
}

/** The call that had its failure was a borrower's, which may never get it to a user. */
export function lent(state: State<unknown>, failure: Failure): Final {
  return { kind: state.kind === 'done' ? 'done' : 'stopped', failure, isLent: true };
}

/** The calls that were waiting at the abort have had its reason, here or further up. */
export function abortReported<T>(state: State<T>): State<T> {
  return isFinal(state) && state.failure?.isAbort ? answered(state) : state;
}
