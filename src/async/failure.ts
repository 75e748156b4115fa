// A cursor that was stopped throws one of these, so that no helper can take that for the end of the
// data. Users never see them.

/** Another reader failed or aborted, and has had the error. A user sees this as `done`. */
export const STOPPED: unknown = Symbol('stopped');

/** An error, or the reason of an abort, on its way to a user. */
export class Failure {
  isGiven = false;

  constructor(
    readonly error: unknown,
    readonly isAbort = false,
    private readonly original?: Failure,
  ) {}

  static of(thrown: unknown): Failure {
    return thrown instanceof Failure ? thrown : new Failure(thrown);
  }

  /**
   * The same error for one borrower, so that the lender can tell whether the error got to a user.
   */
  lend(): Failure {
    return new Failure(this.error, this.isAbort, this);
  }

  /** The error, for a user. */
  give(): unknown {
    this.isGiven = true;
    for (let lent = this.original; lent; lent = lent.original) lent.isGiven = true;
    return this.error;
  }
}
