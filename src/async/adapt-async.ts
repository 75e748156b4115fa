import { needsClosing } from '../core/async-hooks';
import { ignore } from '../core/closing';
import type { Cursor, Opened } from '../core/cursor';
import { derive } from '../core/derive';
import type { End } from '../core/ends';
import { DONE, WAIT } from '../core/pulled';
import { openMade } from '../helpers/adapt';
import { Failure, STOPPED } from './failure';
import { spawn } from './perform';
import { current, Task } from './task';

/** `adapt` for an async iterator. `toResult` makes what the author's pulls resolve to. */
export function adaptAsync(
  opened: Opened,
  make: unknown,
  toResult: (item: unknown) => unknown,
): Opened {
  const [, input] = opened;
  const pulls = new AuthorsPulls(input, toResult);
  const [capability, made] = openMade(opened, make, (end) => pulls.pull(end));
  const cursor = derive(input, {
    pull: (end) => pulls.serve(() => made.pull(end)),
    size: () => (pulls.isInterrupted ? undefined : made.size()),
    inputs: () => [made, input],
    stop: () => void (pulls.parent = undefined),
    stopsWhileIdle: needsClosing(made),
  });
  return [capability, cursor];
}

/**
 * The pulls that the author's code makes. They are wanted for as long as a reader waits for that
 * code.
 */
class AuthorsPulls extends Task {
  parent: Task | undefined = undefined;
  /** What the input threw, and what the author's code was given in its place. */
  private thrown: { readonly original: unknown; readonly error: unknown } | undefined = undefined;

  constructor(
    private readonly input: Cursor<unknown>,
    private readonly toResult: (item: unknown) => unknown,
  ) {
    super();
  }

  /** Whether the input was stopped or aborted, which the author's code may not take for its end. */
  get isInterrupted(): boolean {
    const original = this.thrown?.original;
    return original === STOPPED || (original instanceof Failure && original.isAbort);
  }

  pull(end: End): Promise<unknown> {
    const answer = spawn(() => this.pullNow(end), this);
    // The author may have asked ahead, and never come for the answer.
    answer.catch(ignore);
    return answer;
  }

  /** Makes the reader's `call` on the author's iterator. */
  serve(call: () => unknown): unknown {
    const answer = this.isInterrupted ? DONE : this.attempt(call);
    if (this.isInterrupted) throw this.thrown?.original;
    return answer;
  }

  /** This task only stands between others, so it has no call to repeat. */
  protected run(): void {}

  private attempt(call: () => unknown): unknown {
    let answer: unknown;
    this.parent = current.task;
    try {
      answer = call();
      return answer;
    } catch (failure) {
      // The input's own error goes on as it came, so that a lender can tell whether a user got it.
      const { thrown } = this;
      throw thrown && (this.isInterrupted || Failure.of(failure).error === thrown.error)
        ? thrown.original
        : failure;
    } finally {
      if (answer !== WAIT) {
        this.parent = undefined;
        this.wakeClosers();
      }
    }
  }

  private pullNow(end: End): unknown {
    try {
      const item = this.input.pull(end);
      return item === WAIT ? WAIT : this.toResult(item);
    } catch (original) {
      // After its own error, an input is done, and the author may go on without it.
      if (original === STOPPED && this.thrown && !this.isInterrupted) return this.toResult(DONE);
      const error =
        original === STOPPED
          ? new Error('The input of adapt() was stopped by another reader.')
          : Failure.of(original).error;
      this.thrown = { original, error };
      throw error;
    }
  }
}
