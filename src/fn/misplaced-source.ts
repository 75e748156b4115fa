import type { HelperName } from '../capability';
import { isIterableOrIterator } from '../sources/open';

// `pipe(items, last)` and `toArray(items)` both hand the source to the function that makes a step.

/** These take a source as their first argument. */
const TAKE_A_SOURCE: readonly HelperName[] = ['includes', 'intersperse', 'zipWith'];

/** To any other helper, a string may be an argument, or gets a better message of its own. */
const TAKE_NOTHING: readonly HelperName[] = [
  'borrow',
  'buffered',
  'count',
  'entries',
  'first',
  'flat',
  'indexed',
  'last',
  'peekable',
  'reverse',
  'toArray',
];

export function isSourceInPlaceOfArgument(helper: HelperName, first: unknown): boolean {
  if (typeof first === 'string') return TAKE_NOTHING.includes(helper);
  if (typeof first !== 'object' || first === null) return false;
  return (isIterableOrIterator(first) || 'length' in first) && !TAKE_A_SOURCE.includes(helper);
}

export function sourceError(helper: HelperName, args: readonly unknown[]): TypeError {
  const rest = args.length > 1 && !TAKE_NOTHING.includes(helper) ? '…' : '';
  return new TypeError(
    `${helper}() makes a step, and does not take the source itself. ` +
      `Write pipe(source, ${helper}(${rest})).`,
  );
}
