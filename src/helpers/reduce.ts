import { requireFunction } from '../core/arguments';
import { DONE, type Input } from '../core/cursor';
import { type End, FRONT } from '../core/ends';
import { Sink } from '../core/sink';

export type Reducer<T> = (total: unknown, item: T, index: number) => unknown;

/** `reduce` and `reduceRight`. */
export class Reduce<T> extends Sink<T, unknown> {
  readonly callback: Reducer<T>;
  /** `DONE` until there is one. Starting so also keeps V8 from storing integers here as floats. */
  total: unknown = DONE;

  constructor(input: Input, end: End, callback: Reducer<T>, initial: readonly unknown[]) {
    super(input, end);
    this.callback = requireFunction(nameAt(end), callback, input);
    if (initial.length > 0) this.total = initial[0];
  }

  visit(item: T, index: number): unknown {
    const { callback, total } = this;
    return total === DONE ? item : callback(total, item, index);
  }

  absorb(answer: unknown): boolean {
    this.total = answer;
    return true;
  }

  result(): unknown {
    if (this.total !== DONE) return this.total;
    throw new TypeError(`${nameAt(this.end)}() of an empty iterator needs an initial value.`);
  }
}

function nameAt(end: End): string {
  return end === FRONT ? 'reduce' : 'reduceRight';
}
