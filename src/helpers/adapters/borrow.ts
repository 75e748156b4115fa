import { AsyncCursor } from '../../core/async/async-cursor';
import { loanOf } from '../../core/async/loan';
import type { Cursor } from '../../core/cursor';
import { derive } from '../../core/derive';
import { passTo } from '../../core/fusion-stage';

/** Not seekable: a slice of the view would skip items that its owner still wants. */
export function borrow<T>(input: Cursor<T>): Cursor<T> {
  let loan = loanOf(input);
  // A skip that waits for each item could not be taken back half way, so it goes by single pulls.
  const passesSkipsOn = !(input instanceof AsyncCursor) || input.skipsUnread;
  return derive(input, {
    pull: (end) => loan.pull(end),
    skip: passesSkipsOn ? (end, count) => loan.skip(end, count) : undefined,
    size: () => input.size(),
    inputs: () => [],
    fusionStage: () => passTo(input),
    stop: () => loan.withdraw(),
    withdraw() {
      loan.withdraw();
      loan = loanOf(input);
    },
  });
}
