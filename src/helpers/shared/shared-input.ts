import { reentryError } from '../../core/checks/errors';
import { closeQuietly } from '../../core/closing';
import type { Closing, Cursor, Loan } from '../../core/cursor';
import { asOwnSource, derive } from '../../core/derive';
import type { End } from '../../core/ends';
import { type Pulled, WAIT } from '../../core/pulled';
import type { Size } from '../../core/size';
import { isSync } from '../../core/sync-cursor';
import { loanIn } from './loans';

/** How one reader of a shared input works. */
export interface Reader<T> {
  /** Whether the reader can answer a pull at `end` without the input. */
  hasAnswer(end: End): boolean;
  answer(end: End): Pulled<T>;
  read(loan: Loan, end: End): Pulled<T>;
  size(inputSize: Size): Size;
  /** Called once, when the reader is closed or stopped. */
  leave?(): void;
}

/**
 * The input of several readers. Each reader gets the input's error, and the last to leave closes
 * the input.
 */
export class SharedInput<T> {
  private failure: { readonly error: unknown } | undefined = undefined;
  private readonly readers = new Set<Reader<T>>();
  /** Whether a sync reader is in the middle of a pull. */
  private isReading = false;
  /** Async readers that wait at the input. Another's pull may bring what they want. */
  private readonly waiting = new Set<Loan>();

  constructor(private readonly input: Cursor<T>) {}

  /** All readers must be added before any is pulled. */
  addReader(reader: Reader<T>): Cursor<T> {
    const { input, readers } = this;
    const loan = loanIn(input.mode);
    readers.add(reader);
    const cursor = derive(input, {
      pull: (end) => {
        if (!reader.hasAnswer(end)) return this.read(reader, loan, end);
        loan.withdraw();
        return reader.answer(end);
      },
      size: () => reader.size(this.failure ? undefined : input.size()),
      inputs: () => (readers.size === 1 ? [input] : []),
      stop: () => void this.remove(reader, loan),
      close: (): Closing => {
        if (this.remove(reader, loan) && readers.size === 0) return input.close();
      },
    });
    return asOwnSource(cursor);
  }

  /** Has the readers that are waiting look again. */
  wakeOthers(own: Loan): void {
    const { waiting } = this;
    if (waiting.size === 0) return;
    waiting.delete(own);
    for (const loan of waiting) loan.wake();
    waiting.clear();
  }

  private read(reader: Reader<T>, loan: Loan, end: End): Pulled<T> {
    const { input } = this;
    if (this.failure) throw this.failure.error;
    // Checked here, so that one reader's mistake is not recorded as the input's failure.
    if (this.isReading) throw reentryError();
    this.isReading = isSync(input);
    let item: Pulled<T> | undefined;
    try {
      item = reader.read(loan, end);
      return item;
    } catch (error) {
      this.failure = { error };
      closeQuietly(input);
      throw error;
    } finally {
      this.isReading = false;
      if (item === WAIT) this.waiting.add(loan);
      else this.wakeOthers(loan);
    }
  }

  /** Returns false if the reader had left already. */
  private remove(reader: Reader<T>, loan: Loan): boolean {
    if (!this.readers.delete(reader)) return false;
    reader.leave?.();
    loan.withdraw();
    this.waiting.delete(loan);
    return true;
  }
}
