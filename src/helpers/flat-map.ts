import { closeAll } from '../core/closing';
import { type Callback, type Cursor, DONE, type Steps } from '../core/cursor';
import { type End, FRONT, opposite } from '../core/ends';
import { wrongType } from '../core/errors';
import { lastIndex } from '../core/positions';
import { Stepper } from '../core/stepper';
import { fromArray } from '../sources/indexed';
import { isIterableOrIterator, open } from '../sources/open';
import { buffered } from './buffered';

export function flatMap<T>(input: Cursor<T>, callback: Callback<T>): Cursor<unknown> {
  return new Stepper(new FlatMap(input, callback));
}

class FlatMap<T> implements Steps<unknown> {
  /** Inner arrays tend to be short, so each end reuses one cursor for them. */
  private readonly forArrays = [fromArray<unknown>([]), fromArray<unknown>([])];
  /** The open inner iterator at each end. */
  private readonly inners: Cursor<unknown>[] = [...this.forArrays];
  private front = 0;
  private back: number;

  constructor(
    readonly input: Cursor<T>,
    private readonly callback: Callback<T>,
  ) {
    this.back = lastIndex(input);
  }

  pull(end: End): unknown {
    const { inners, callback } = this;
    for (;;) {
      const item = inners[end].pull(end);
      if (item !== DONE) return item;
      const outer = this.input.pull(end);
      if (outer === DONE) return inners[opposite(end)].pull(end);
      const inner = callback(outer, end === FRONT ? this.front++ : this.back--);
      inners[end] = Array.isArray(inner) ? this.forArrays[end].load(inner) : openInner(inner);
    }
  }

  close(): void {
    closeAll([...this.inners, this.input]);
  }
}

function openInner(inner: unknown): Cursor<unknown> {
  const [capability, cursor] = open('flatMap', requireFlattenable(inner));
  return capability === 'double-ended' ? cursor : buffered(cursor, capability);
}

export function requireFlattenable(inner: unknown): unknown {
  if (isIterableOrIterator(inner)) return inner;
  const wanted = 'its callback to return an iterable or an iterator';
  const advice = 'Return [value] for one item, or from(text) for the characters of a string.';
  throw wrongType('flatMap', wanted, inner, advice);
}
