import { DONE, type Done } from '../core/cursor';
import type { End } from '../core/ends';
import { Stepper } from '../core/guarded';
import type { Size } from '../core/size';
import { type Foreign, type Protocol, requireResult } from './protocol';

/** Brings someone else's iterator under the cursor invariant. */
export class IteratorCursor<T> extends Stepper<T> {
  /** False once the iterator is done or has thrown: neither may be closed. */
  private needsClosing = true;
  private lastResult: Foreign | undefined;

  constructor(private readonly protocol: Protocol) {
    super();
  }

  protected step(end: End): T | Done {
    this.needsClosing = false;
    const result = requireResult(this.protocol.pull(end));
    const { done } = result;
    if (done) {
      this.lastResult = result;
      return DONE;
    }
    // A promise is never `done`, so it would read as an endless run of `undefined`.
    if (done === undefined && result instanceof Promise) {
      throw new TypeError('This iterator returns promises. Use fromAsync() to read it.');
    }
    const item = result.value as T;
    this.needsClosing = true;
    return item;
  }

  protected override measure(): Size {
    return this.protocol.size();
  }

  protected release(): void {
    if (this.needsClosing) requireResult(this.protocol.close());
  }

  override finalValue(): unknown {
    return this.lastResult?.value;
  }
}
