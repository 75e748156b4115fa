import { isBuiltIn } from './arguments';
import type { Callback } from '../cursor';
import { BACK, type End } from '../ends';
import { settings } from '../settings';
import { hasWarned, warnOnce } from './warn-once';

/** The index of the last item of an input whose size is not known. */
export const FIRST_NEGATIVE = -1;

const WARNING = Symbol.for('deiter.warnedOfNegativeIndex');

/** Called just before `helper` gives `callback` its first negative index. */
export function reportNegativeIndex(helper: string, callback: Callback<never>): void {
  const { negativeIndex } = settings;
  if (negativeIndex === 'allow' || !declaresIndex(callback)) return;
  if (negativeIndex === 'warn' && hasWarned(WARNING)) return;
  if (isBuiltIn(callback)) return;
  const message =
    `${helper}() is read from the back of an input of unknown size, so its callback gets the ` +
    'indexes -1, -2 and so on. To skip the first items, use drop(n). For positions from the ' +
    "front, use entries(). If you meant it, call configure({ negativeIndex: 'allow' }).";
  if (negativeIndex === 'throw') throw new TypeError(message);
  warnOnce(WARNING, message);
}

/** Whether the next call at `end` may have to be reported, which only a plain pull does. */
export function mayReport(end: End, backIndex: number, callback: Callback<never>): boolean {
  return end === BACK && backIndex === FIRST_NEGATIVE && declaresIndex(callback);
}

function declaresIndex(callback: Callback<never>): boolean {
  return callback.length >= 2;
}
