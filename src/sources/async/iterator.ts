import { AsyncCursor } from '../../core/async-cursor';
import { DONE, type Done } from '../../core/cursor';
import type { End } from '../../core/ends';
import type { Size } from '../../core/size';
import { type Foreign, type Protocol, requireResult } from '../protocol';

/** Brings someone else's iterator, whose results may be promises, under the cursor invariant. */
export class AsyncIteratorCursor<T> extends AsyncCursor<T> {
  /** False once the iterator is done or has thrown: neither may be closed. */
  private needsClosing = true;

  constructor(
    private readonly protocol: Protocol,
    /** The iterable, until its iterator is first pulled. */
    private unstarted: Foreign | undefined,
  ) {
    super();
  }

  protected async step(end: End): Promise<T | Done> {
    this.unstarted = undefined;
    this.needsClosing = false;
    const result = requireResult(await this.protocol.pull(end));
    if (result.done) return DONE;
    const item = result.value as T;
    this.needsClosing = true;
    return item;
  }

  protected override measure(): Size {
    return this.protocol.size();
  }

  protected async release(): Promise<void> {
    if (this.needsClosing) requireResult(await this.protocol.close());
    // A Node stream's iterator is a generator, so it cleans up only if it has been started.
    if (isNodeStream(this.unstarted)) this.unstarted.destroy();
  }
}

function isNodeStream(source: Foreign | undefined): source is Foreign & { destroy(): void } {
  return typeof source?.pipe === 'function' && typeof source.destroy === 'function';
}
