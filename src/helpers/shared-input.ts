import type { Cursor } from '../core/cursor';
import { reentryError } from '../core/errors';

/** One input with several readers. Each gets its error, and the last to leave closes it. */
export class SharedInput<T, Reader> {
  readonly readers = new Set<Reader>();
  private failure: { readonly error: unknown } | undefined;
  private isRunning = false;

  constructor(readonly cursor: Cursor<T>) {}

  read<R>(work: () => R): R {
    if (this.failure) throw this.failure.error;
    // Checked here, so that one reader's mistake is not recorded as the input's failure.
    if (this.isRunning) throw reentryError();
    this.isRunning = true;
    try {
      return work();
    } catch (error) {
      this.failure = { error };
      this.cursor.abandon();
      throw error;
    } finally {
      this.isRunning = false;
    }
  }

  leave(reader: Reader): void {
    this.readers.delete(reader);
    if (this.readers.size === 0) this.cursor.close();
  }
}
