import { type Closable, closeAll, quietly } from '../core/closing';
import type { Closing, Cursor, Inputs } from '../core/cursor';
import type { Failure } from './failure';

/** An async cursor, as a shutdown sees it. */
interface Haltable extends Cursor<unknown> {
  /** Ends this cursor alone, and wakes its callers. Returns the inputs to halt next. */
  halt(shutdown: Shutdown): Inputs;
}

/** Why a chain is shut down. */
interface Cause {
  readonly abort?: Failure | undefined;
  /** Whether a call is there to be given the reason, so that the cursors under it need not give it. */
  readonly isReported?: boolean;
  /** Whether it is being closed, and not stopped. Only the calls that nobody wants are then cut short. */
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

  /** A loop and not a recursion, so that a chain may have any depth. */
  halt(inputs: Inputs): void {
    const pending = [...inputs].reverse();
    while (pending.length > 0) {
      const cursor = pending.pop();
      if (cursor?.mode.isAsync) {
        for (const input of [...(cursor as Haltable).halt(this)].reverse()) pending.push(input);
      } else if (cursor) {
        this.add(cursor);
      }
    }
  }

  /** One that `isBusy` may never finish closing, so it is told to, and not waited for. */
  add(source: Closable, isBusy = false): void {
    let isTold = false;
    const close = (): Closing => {
      if (isTold) return;
      isTold = true;
      return isBusy ? void quietly(() => source.close()) : source.close();
    };
    this.sources.push({ close });
  }

  /** Closes each once the one before has closed. Then throws the first error, if any. */
  closeInOrder(): Closing {
    return closeAll(this.sources);
  }

  /** Tells all that are left to close. It waits for none, and ignores their errors. */
  closeAtOnce(): void {
    for (const source of this.sources) void quietly(() => source.close());
  }
}
