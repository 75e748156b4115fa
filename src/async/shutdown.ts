import { type Closable, closeAll, quietly } from '../core/closing';
import type { Closing, Cursor, Inputs } from '../core/cursor';
import type { Failure } from './failure';

/** An async cursor, as a shutdown sees it. */
interface ShutdownTarget extends Cursor<unknown> {
  /** Ends this cursor alone, and wakes its callers. Returns the inputs to shut down next. */
  shutDown(shutdown: Shutdown): Inputs;
}

/** Why a chain is shut down. */
interface Cause {
  readonly abort?: Failure | undefined;
  /**
   * Whether a call is there to be given the reason, so that the cursors further down need not give
   * it.
   */
  readonly isReported?: boolean;
  /**
   * Whether the chain is being closed, and not stopped. Only the calls that nobody wants are then
   * cut short.
   */
  readonly isClosing?: boolean;
}

/** Ends the cursors of a chain without waiting for their turns, and then closes its sources. */
export class Shutdown {
  readonly reason: unknown;
  readonly isReported: boolean;
  readonly isClosing: boolean;
  private readonly sources: Closable[] = [];

  constructor({ abort, isReported = false, isClosing = false }: Cause) {
    this.reason = abort?.error;
    this.isReported = isReported;
    this.isClosing = isClosing;
  }

  /**
   * Shuts down `inputs` and all under them. A loop and not a recursion, so that a chain may have
   * any depth.
   */
  spreadTo(inputs: Inputs): void {
    const pending = [...inputs].reverse();
    while (pending.length > 0) {
      const cursor = pending.pop();
      if (cursor?.mode.isAsync) {
        for (const input of [...(cursor as ShutdownTarget).shutDown(this)].reverse()) {
          pending.push(input);
        }
      } else if (cursor) {
        this.add(cursor);
      }
    }
  }

  /** A source that `isBusy` may never finish closing, so it is told to close and not waited for. */
  add(source: Closable, isBusy = false): void {
    let isTold = false;
    const close = (): Closing => {
      if (isTold) return;
      isTold = true;
      return isBusy ? void quietly(() => source.close()) : source.close();
    };
    this.sources.push({ close });
  }

  /** Closes each source once the one before has closed. Then throws the first error, if any. */
  closeInOrder(): Closing {
    return closeAll(this.sources);
  }

  /** Tells the remaining sources to close, waits for none, and ignores their errors. */
  closeAtOnce(): void {
    for (const source of this.sources) void quietly(() => source.close());
  }
}

/** Stops `top` and all that it owns, without waiting for a turn or for any source. */
export function abortChain(top: Cursor<unknown>, abort: Failure, isReported = false): void {
  const shutdown = new Shutdown({ abort, isReported });
  shutdown.spreadTo([top]);
  shutdown.closeAtOnce();
}
