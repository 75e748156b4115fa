import type { Inputs } from '../core/cursor';
import type { Failure } from './interruptions';
import type { Shutdown } from './shutdown';

/**
 * The state of an async cursor. These are all of its transitions:
 *
 * | from         | when                                          | to      |
 * | ------------ | --------------------------------------------- | ------- |
 * | open         | an item is ready, but the task has no budget  | paused  |
 * | paused       | the task is resumed                           | open    |
 * | open         | the producer give `DONE`, or it is closed        | closing |
 * | closing      | its inputs have closed, or it is stopped      | done    |
 * | open         | the producer throw                               | failing |
 * | failing      | its sources have closed, or it is stopped     | stopped |
 * | open, paused | a signal is aborted, or its reader is stopped | stopped |
 *
 * A `failure` is thrown to the next call, and is then gone.
 */
export type State<T> =
  | { readonly kind: 'open' }
  | { readonly kind: 'paused'; readonly item: T }
  | { readonly kind: 'closing'; readonly inputs: Inputs }
  | { readonly kind: 'failing'; readonly failure: Failure; readonly shutdown: Shutdown }
  | Final;

export interface Final {
  readonly kind: 'done' | 'stopped';
  readonly failure?: Failure | undefined;
}

export const OPEN: State<never> = { kind: 'open' };

/** The final states with no failure left to throw. */
export const SETTLED: Readonly<Record<Final['kind'], Final>> = {
  done: { kind: 'done' },
  stopped: { kind: 'stopped' },
};
