import type { Callback, Cursor } from '../cursor';
import { BACK, type End } from '../ends';
import { settings } from '../settings';
import { isFiniteSize } from '../size';
import { isBuiltIn } from './arguments';
import { hasWarned, warnOnce } from './warn-once';

/** The index of the last item of an input whose size is not known. */
export const FIRST_NEGATIVE = -1;

const WARNING = Symbol.for('deiter.warnedOfNegativeIndex');

/**
 * Called just before a helper that can be read from either end gives `callback` its first negative
 * index.
 */
export function reportNegativeIndex(helper: string, callback: Callback<never>): void {
  if (settings.negativeIndex === 'allow' || !declaresIndex(callback)) return;
  const throws = settings.negativeIndex === 'throw';
  if ((!throws && hasWarned(WARNING)) || isBuiltIn(callback)) return;
  if (throws) throw new TypeError(messageFor(helper));
  warnOnce(WARNING, messageFor(helper));
}

type AnyCallback = (...args: never[]) => unknown;

/**
 * `call`, made to warn of a negative index, for a helper that reads only `end`. Such a helper never
 * throws for one. `call` stands for the user's `callback`, whose parameter number `indexAt` is the
 * index.
 */
export function withNegativeIndexWarning<Call extends AnyCallback>(
  helper: string,
  input: Cursor<unknown>,
  end: End,
  call: Call,
  callback: AnyCallback = call,
  indexAt = 1,
): Call {
  if (end !== BACK || callback.length <= indexAt || !isWarningWanted()) return call;
  if (isFiniteSize(input.size()) || isBuiltIn(callback)) return call;
  const warning = (...args: never[]): unknown => {
    if (isWarningWanted()) warnOnce(WARNING, messageFor(helper));
    return call(...args);
  };
  return warning as Call;
}

function isWarningWanted(): boolean {
  return settings.negativeIndex !== 'allow' && !hasWarned(WARNING);
}

function messageFor(helper: string): string {
  return (
    `${helper}() is read from the back of an input of unknown size, so its callback gets the ` +
    'indexes -1, -2 and so on. To skip the first items, use drop(n). For positions from the ' +
    "front, use entries(). If you meant it, call configure({ negativeIndex: 'allow' })."
  );
}

/** Whether the next call at `end` may have to be reported, which only a plain pull does. */
export function mayReport(end: End, back: number, callback: Callback<never>): boolean {
  return end === BACK && back - 1 === FIRST_NEGATIVE && declaresIndex(callback);
}

function declaresIndex(callback: Callback<never>): boolean {
  return callback.length >= 2;
}
