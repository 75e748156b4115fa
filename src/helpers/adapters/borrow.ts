import type { Cursor } from '../../core/cursor';
import { asOwnSource, derive } from '../../core/derive';
import { passTo } from '../../core/fusion-stage';
import { loanIn } from '../shared/loans';
import type { Upstream } from '../upstream';

/** Not seekable: a slice of the view would skip items that its owner still wants. */
export function borrow<T>({ input }: Upstream<T>): Cursor<T> {
  const loan = loanIn(input.mode);
  const view = derive(input, {
    pull: (end) => loan.pull(input, end),
    skip: loan.canSkip(input) ? (end, count) => loan.skip(input, end, count) : undefined,
    skipsThrough: () => [input],
    isUnsafeToTrim: true,
    size: () => input.size(),
    inputs: () => [],
    fusionStage: () => passTo(input),
    stop: () => loan.withdraw(),
    withdraw: () => loan.withdraw(),
  });
  return asOwnSource(view);
}
