import { closeAll } from '../core/closing';
import { type Cursor, DONE, type Done } from '../core/cursor';
import { type End, opposite } from '../core/ends';
import { needs } from '../core/errors';
import { IDLE, RUNNING } from '../core/guarded';
import { Stage } from '../core/helper';
import { ArrayCursor } from '../sources/array';
import { isIterableOrIterator, open } from '../sources/open';
import { Buffered } from './buffered';

export class FlatMap<In, Out> extends Stage<In, Out, unknown> {
  /** Inner arrays tend to be short, so each end reuses one cursor for them. */
  private readonly forArrays = [new ArrayCursor<Out>([]), new ArrayCursor<Out>([])];
  /** The open inner iterator at each end. */
  private readonly inners: Cursor<Out>[] = [...this.forArrays];

  pull(end: End): Out | Done {
    if (this.state !== IDLE) return this.refuse();
    this.state = RUNNING;
    const { inners, callback } = this;
    let item: Out | Done;
    try {
      while ((item = inners[end].pull(end)) === DONE) {
        const outer = this.input.pull(end);
        if (outer === DONE) {
          item = inners[opposite(end)].pull(end);
          break;
        }
        const inner = callback(outer, this.positions.next(end));
        inners[end] = Array.isArray(inner) ? this.forArrays[end].load(inner) : openInner(inner);
      }
    } catch (error) {
      throw this.fail(error);
    }
    if (item === DONE) return this.finish();
    this.state = IDLE;
    return item;
  }

  protected override release(): void {
    closeAll([...this.inners.splice(0), this.input]);
  }
}

function openInner<T>(inner: unknown): Cursor<T> {
  const { cursor, capability } = open<T>('flatMap', requireFlattenable(inner));
  return capability === 'double-ended' ? cursor : new Buffered(cursor, capability);
}

export function requireFlattenable(inner: unknown): unknown {
  if (isIterableOrIterator(inner)) return inner;
  const wanted = 'its callback to return an iterable or an iterator';
  const advice = 'Return [value] for one item, or from(text) for the characters of a string.';
  throw new TypeError(needs('flatMap', wanted, inner, advice));
}
