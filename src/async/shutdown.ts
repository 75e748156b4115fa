import { quietly } from '../core/closing';
import type { Closing } from '../core/cursor';

/** The sources that a stop has reached, and that have yet to be closed. Their errors are ignored. */
export class Shutdown {
  /** Whether one of them is in the middle of a call, so that closing it may never end. */
  isBusy = false;
  private readonly sources: { close(): Closing }[] = [];
  private closed = 0;

  add(source: { close(): Closing }): void {
    this.sources.push(source);
  }

  /** Closes each once the one before has closed. */
  closeInOrder(): Closing {
    while (this.closed < this.sources.length) {
      const closing = this.closeNext();
      if (closing) return closing.then(() => this.closeInOrder());
    }
  }

  /** Tells all that are left to close, and waits for none. */
  closeAtOnce(): void {
    while (this.closed < this.sources.length) void this.closeNext();
  }

  private closeNext(): Closing {
    const source = this.sources[this.closed++];
    return quietly(() => source.close());
  }
}
