import { reentryError } from '../../core/checks/errors';
import { closeQuietly } from '../../core/closing';
import type { Closing, Cursor, Loan } from '../../core/cursor';
import { derive } from '../../core/derive';
import type { End } from '../../core/ends';
import { type Pulled, WAIT } from '../../core/pulled';
import type { Size } from '../../core/size';
import { isSync } from '../../core/sync-cursor';

/** How one reader of a shared input works. */
export interface Reader<T> {
  /** Whether it can answer a pull at `end` without the input. */
  hasAnswer(end: End): boolean;
  answer(end: End): Pulled<T>;
  /** Only one reader at a time is in here. */
  read(loan: Loan, end: End): Pulled<T>;
  size(inputSize: Size): Size;
  /** Called once, when it is closed or stopped. */
  leave?(): void;
}

/** The input of several readers. Each gets its error, and the last one to leave closes it. */
export class SharedInput<T> {
  private failure: { readonly error: unknown } | undefined = undefined;
  private readonly readers = new Set<Reader<T>>();
  /** The reader whose pull is under way. */
  private activeReader: Reader<T> | undefined = undefined;
  /** Async readers that came meanwhile. That pull may bring what they want, so all look again. */
  private readonly waiting = new Set<Loan>();

  constructor(private readonly input: Cursor<T>) {}

  /** All readers must be added before any is pulled. */
  addReader(reader: Reader<T>): Cursor<T> {
    const { input, readers } = this;
    const loan = input.mode.loan();
    readers.add(reader);
    return derive(input, {
      pull: (end) => (reader.hasAnswer(end) ? reader.answer(end) : this.read(reader, loan, end)),
      size: () => reader.size(this.failure ? undefined : input.size()),
      inputs: () => (readers.size === 1 ? [input] : []),
      stop: () => void this.remove(reader, loan),
      close: (): Closing => {
        if (this.remove(reader, loan) && readers.size === 0) return input.close();
      },
    });
  }

  wakeOthers(): void {
    if (this.waiting.size === 0) return;
    this.waiting.forEach((loan) => loan.wake());
    this.waiting.clear();
  }

  private read(reader: Reader<T>, loan: Loan, end: End): Pulled<T> {
    const { input } = this;
    if (this.failure) throw this.failure.error;
    // Checked here, so that one reader's mistake is not recorded as the input's failure.
    if (this.activeReader && isSync(input)) throw reentryError();
    if ((this.activeReader ??= reader) !== reader) {
      this.waiting.add(loan);
      return loan.wait();
    }
    let item: Pulled<T> | undefined;
    try {
      item = reader.read(loan, end);
      return item;
    } catch (error) {
      this.failure = { error };
      closeQuietly(input);
      throw error;
    } finally {
      if (item !== WAIT) this.endRead(reader);
    }
  }

  private endRead(reader: Reader<T>): void {
    if (this.activeReader !== reader) return;
    this.activeReader = undefined;
    this.wakeOthers();
  }

  /** Returns false if it had left already. */
  private remove(reader: Reader<T>, loan: Loan): boolean {
    if (!this.readers.delete(reader)) return false;
    reader.leave?.();
    loan.withdraw();
    this.endRead(reader);
    return true;
  }
}
