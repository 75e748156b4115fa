import { closeAll } from '../core/closing';
import { type Callback, type Cursor, DONE, type Done } from '../core/cursor';
import { type End, opposite } from '../core/ends';
import { needs } from '../core/errors';
import { Helper } from '../core/helper';
import { Positions } from '../core/positions';
import { ArrayCursor } from '../sources/array';
import { isIterableOrIterator, open } from '../sources/open';
import { Buffered } from './buffered';

export class FlatMap<In, Out> extends Helper<In, Out> {
  /** The open inner iterator at each end. */
  private readonly inners: (Cursor<Out> | undefined)[] = [undefined, undefined];
  private readonly positions: Positions;

  constructor(
    input: Cursor<In>,
    private readonly callback: Callback<In>,
  ) {
    super(input);
    this.positions = new Positions(input.size());
  }

  protected step(end: End): Out | Done {
    const { inners, callback } = this;
    for (;;) {
      const item = pullInner(inners[end], end);
      if (item !== DONE) return item;
      inners[end] = undefined;
      const outer = this.input.pull(end);
      if (outer === DONE) return pullInner(inners[opposite(end)], end);
      inners[end] = openInner(callback(outer, this.positions.next(end)));
    }
  }

  protected override release(): void {
    closeAll([...this.inners.splice(0), this.input]);
  }
}

function pullInner<T>(inner: Cursor<T> | undefined, end: End): T | Done {
  return inner === undefined ? DONE : inner.pull(end);
}

function openInner<T>(inner: unknown): Cursor<T> {
  if (Array.isArray(inner)) return new ArrayCursor<T>(inner);
  const { cursor, capability } = open<T>('flatMap', requireFlattenable(inner));
  return capability === 'double-ended' ? cursor : new Buffered(cursor, capability);
}

export function requireFlattenable(inner: unknown): unknown {
  if (isIterableOrIterator(inner)) return inner;
  const wanted = 'its callback to return an iterable or an iterator';
  const advice = 'Return [value] for one item, or from(text) for the characters of a string.';
  throw new TypeError(needs('flatMap', wanted, inner, advice));
}
