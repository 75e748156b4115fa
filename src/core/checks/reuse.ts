import { closeAndThrow } from '../closing';
import type { Cursor, Origin } from '../cursor';
import { settings } from '../settings';
import { warnOnce } from './warn-once';

// Reading an iterator twice gives nothing the second time. A reader is a consumer, a loop, or a
// helper that takes the iterator as a further input. Each chain has one source, which counts the
// readers at work. A reader always leaves its source closed or used up, so one that starts after
// the last has left is a mistake. Readers that overlap are workers.

const WARNING = Symbol.for('deiter.warnedOfReuse');

const READ_ALREADY =
  'This iterator has been read already. To read it again, use seq() or tee(). ' +
  'To read only a part, use borrow().';

/** To ask every level of a deeper chain for its size would take quadratic time. */
const SHALLOW = 16;

/** The cursors that have thrown. */
const failed = new WeakSet<Cursor<unknown>>();

/** Called as a consumer or a loop starts on `top`. */
export function beginReading(top: Cursor<unknown>): void {
  reportIfRead(top);
  const { origin } = top;
  // Async helpers may nest to any depth, and asking for a size goes down them all on one stack.
  addReader(origin, origin.depth === 0 || !origin.mode.isAsync);
}

export function endReading(top: Cursor<unknown>): void {
  top.origin.readers--;
}

export function beginLoop(top: Cursor<unknown>): void {
  beginReading(top);
  top.loops++;
}

/** Called for all that may end a loop, as the loop's own calls look like anyone's. */
export function endLoop(top: Cursor<unknown>): void {
  if (top.loops === 0) return;
  top.loops--;
  endReading(top);
}

export function reportIfRead(top: Cursor<unknown>): void {
  const { readers, usage } = top.origin;
  if (readers === 0 && (usage === 'read' || usage === 'maybe empty')) {
    reportReuse(READ_ALREADY, top);
  }
}

export function addReader(origin: Origin, mayAskSize: boolean): void {
  origin.readers++;
  if (origin.usage !== 'unread') return;
  const size = mayAskSize ? origin.size() : undefined;
  if (size === 0) origin.usage = 'empty';
  else if (size !== undefined || origin.producer?.knowsIfEmpty) origin.usage = 'read';
  else origin.usage = 'maybe empty';
}

/** Called just before a source lets go of its producer. One that no pull has reached may be empty. */
export function noteClosing(origin: Origin): void {
  const { usage, depth, producer } = origin;
  const isEmpty = usage === 'maybe empty' && depth <= SHALLOW && producer?.size?.() === 0;
  if (usage === 'unread' || isEmpty) origin.usage = 'empty';
}

export function noteFailure(cursor: Cursor<unknown>): void {
  failed.add(cursor);
}

export function hasFailed(cursor: Cursor<unknown>): boolean {
  return failed.has(cursor);
}

export function reportReuse(problem: string, top: Cursor<unknown>): void {
  const message = `${problem} If you meant it, call configure({ reuse: 'allow' }).`;
  if (settings.reuse === 'throw') closeAndThrow(top, new TypeError(message));
  if (settings.reuse === 'warn') warnOnce(WARNING, message);
}
