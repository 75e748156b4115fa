// A cursor that was stopped throws one of these, so that no helper can take that for the end of the
// data. Users never see them.

/** Another reader failed or aborted, and has had the error. To a user this is `done`. */
export const STOPPED: unknown = Symbol('stopped');

/** A signal of this chain was aborted. To a user this is a rejection with the reason. */
export class Aborted {
  constructor(readonly reason: unknown) {}
}

/** An error that has yet to be thrown. It is boxed, as `undefined` can be thrown too. */
export interface Failure {
  readonly error: unknown;
}
