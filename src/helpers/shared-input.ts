import { abandoning } from '../core/closing';
import { type Closing, type Cursor, type Inputs, type Pulled, WAIT } from '../core/cursor';
import type { End } from '../core/ends';
import { reentryError } from '../core/errors';
import { current, resumeSoon, type Task } from '../core/task';

/** The input of several readers. Each gets its error, and the last one to leave closes it. */
export class SharedInput {
  private failure: { readonly error: unknown } | undefined = undefined;
  /** The reader whose pull is under way. */
  private activeReader: object | undefined = undefined;
  /** Async readers that came meanwhile. That pull may bring what they want, so all look again. */
  private sleepers: Task[] = [];

  constructor(
    private readonly input: Cursor<unknown>,
    private openReaders: number,
  ) {}

  /** Runs a reader's `pull`. A reader is known by that function, so it must keep to one. */
  read<T>(pull: (end: End) => Pulled<T>, end: End): Pulled<T> {
    const { input } = this;
    if (this.failure) throw this.failure.error;
    // Checked here, so that one reader's mistake is not recorded as the input's failure.
    if (this.activeReader && !input.isAsync) throw reentryError();
    if ((this.activeReader ??= pull) !== pull) {
      this.sleepers.push(current.task);
      return WAIT;
    }
    let item: Pulled<T> | undefined;
    try {
      item = pull(end);
      return item;
    } catch (error) {
      this.failure = { error };
      throw abandoning(input, error);
    } finally {
      if (item !== WAIT) {
        this.activeReader = undefined;
        this.letOthersLook();
      }
    }
  }

  /** What an open reader would close by leaving. */
  inputs(): Inputs {
    return this.openReaders === 1 ? [this.input] : [];
  }

  leave(): Closing {
    if (--this.openReaders === 0) return this.input.close();
  }

  letOthersLook(): void {
    if (this.sleepers.length === 0) return;
    this.sleepers.forEach(resumeSoon);
    this.sleepers = [];
  }
}
