import { closeAndThrow } from '../closing';
import type { Cursor, Usage } from '../cursor';
import { settings } from '../settings';
import { warnOnce } from './warn-once';

// Reading an iterator twice gives nothing the second time. Each chain knows its source, so it costs
// next to nothing to note there that a consumer or a loop has had it.

const WARNING = Symbol.for('deiter.warnedOfReuse');

/** Called as a consumer or a loop starts on `top`. */
export function beginReading(top: Cursor<unknown>, origin = top.origin): void {
  if (origin.parts) return origin.parts().forEach((source) => beginReading(top, source));
  const { reader } = origin;
  if (reader === null || (reader !== undefined && origin.outcome === 'failure')) {
    return reportReuse('This iterator has been read already.', top);
  }
  // A source with nothing left cannot be used up.
  if (origin.size() === 0) return;
  if (reader === undefined) origin.outcome = undefined;
  origin.reader = top;
}

/** Called when `top` has finished, whether or not a consumer or a loop was reading it. */
export function endReading(top: Cursor<unknown>, origin = top.origin): void {
  if (origin.parts) origin.parts().forEach((source) => endReading(top, source));
  else if (origin.reader === top) origin.reader = origin.outcome === 'none' ? undefined : null;
}

export function sourcesOf({ origin }: Cursor<unknown>): readonly Usage[] {
  return origin.parts ? origin.parts() : [origin];
}

export function noteFailure(top: Cursor<unknown>): void {
  for (const source of sourcesOf(top)) source.outcome = 'failure';
}

export function hasFailed(top: Cursor<unknown>): boolean {
  return sourcesOf(top).some(({ outcome }) => outcome === 'failure');
}

export function reportReuse(cause: string, top: Cursor<unknown>): void {
  const message =
    `${cause} To read it again, use seq() or tee(). To read only a part, use borrow(). ` +
    "If you meant it, call configure({ reuse: 'allow' }).";
  if (settings.reuse === 'throw') closeAndThrow(top, new TypeError(message));
  if (settings.reuse === 'warn') warnOnce(WARNING, message);
}
