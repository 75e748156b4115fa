import { closeAndThrow } from '../closing';
import type { Cursor, Usage } from '../cursor';
import { settings } from '../settings';
import { warnOnce } from './warn-once';

// Reading an iterator twice gives nothing the second time. Each chain knows its source, so it costs
// next to nothing to note there that a consumer or a loop has had it.

const WARNING = Symbol.for('deiter.warnedOfReuse');

/** Called as a consumer or a loop starts on `top`. */
export function beginReading(top: Cursor<unknown>): void {
  forEachSource(top, begin);
}

/** Called when `top` has finished, whether or not a consumer or a loop was reading it. */
export function endReading(top: Cursor<unknown>): void {
  forEachSource(top, end);
}

export function noteFailure(top: Cursor<unknown>): void {
  forEachSource(top, (source) => (source.outcome = 'failure'));
}

export function hasFailed(top: Cursor<unknown>): boolean {
  let found = false;
  forEachSource(top, (source) => (found ||= source.outcome === 'failure'));
  return found;
}

export function forEachSource(
  top: Cursor<unknown>,
  visit: (source: Usage, top: Cursor<unknown>) => unknown,
): void {
  const { origin } = top;
  if (origin.sources) for (const source of origin.sources()) visit(source, top);
  else visit(origin, top);
}

function begin(source: Usage, top: Cursor<unknown>): void {
  const { reader } = source;
  if (reader === null || (reader !== undefined && source.outcome === 'failure')) {
    reportReuse('This iterator has been read already, so it has no items left.', top);
  }
  claim(source, top);
}

/** A source with nothing left cannot be used up. */
export function claim(source: Usage, top: Cursor<unknown>): void {
  if (source.reader === null || source.size() === 0) return;
  if (source.reader === undefined) source.outcome = undefined;
  source.reader = top;
}

function end(source: Usage, top: Cursor<unknown>): void {
  if (source.reader === top) release(source);
}

export function release(source: Usage): void {
  if (source.reader) source.reader = source.outcome === 'none' ? undefined : null;
}

export function reportReuse(cause: string, top: Cursor<unknown>): void {
  const message =
    `${cause} To start afresh each time, use seq(). For two readers, use tee(). To read only a ` +
    "part, use borrow(). If you meant it, call configure({ reuse: 'allow' }).";
  if (settings.reuse === 'throw') closeAndThrow(top, new TypeError(message));
  if (settings.reuse === 'warn') warnOnce(WARNING, message);
}
