import { ignore } from '../../core/closing';
import type { Loan, Mode } from '../../core/cursor';

/** A sync call is never left half done. */
const SYNC_LOAN: Loan = {
  pull: (input, end) => input.pull(end),
  skip: (input, end, count) => input.skip(end, count),
  canSkip: () => true,
  withdraw: ignore,
  wake: ignore,
};

export function loanIn(mode: Mode): Loan {
  return mode.isAsync ? mode.loan() : SYNC_LOAN;
}
