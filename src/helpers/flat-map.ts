import { closeAll } from '../core/closing';
import { type Callback, type Cursor, DONE } from '../core/cursor';
import { opposite } from '../core/ends';
import { wrongType } from '../core/errors';
import { numbered } from '../core/positions';
import { Stepper } from '../core/stepper';
import { ArrayCursor } from '../sources/array';
import { isIterableOrIterator, open } from '../sources/open';
import { buffered } from './buffered';

export function flatMap<T>(input: Cursor<T>, callback: Callback<T>): Cursor<unknown> {
  const call = numbered(input, callback);
  /** The open inner iterator at each end. */
  const inners: Cursor<unknown>[] = [new ArrayCursor([]), new ArrayCursor([])];
  return new Stepper({
    pull(end) {
      for (;;) {
        const item = inners[end].pull(end);
        if (item !== DONE) return item;
        const outer = input.pull(end);
        if (outer === DONE) return inners[opposite(end)].pull(end);
        const inner = call(outer, end);
        inners[end] = Array.isArray(inner) ? new ArrayCursor(inner) : openInner(inner);
      }
    },
    close: () => closeAll([...inners, input]),
  });
}

function openInner(inner: unknown): Cursor<unknown> {
  const [capability, cursor] = open('flatMap', requireFlattenable(inner));
  return buffered(cursor, capability);
}

export function requireFlattenable(inner: unknown): unknown {
  if (isIterableOrIterator(inner)) return inner;
  const wanted = 'its callback to return an iterable or an iterator';
  const advice = 'Return [value] for one item, or from(text) for the characters of a string.';
  throw wrongType('flatMap', wanted, inner, advice);
}
