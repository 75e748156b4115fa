import { requireFunction } from '../../core/checks/arguments';
import { withNegativeIndexWarning } from '../../core/checks/negative-index';
import { ignore } from '../../core/closing';
import type { Callback } from '../../core/cursor';
import { readingEnd } from '../../core/ends';
import { DONE } from '../../core/pulled';
import type { Upstream } from '../upstream';
import { searching, Sink } from './sink';

const FINAL_VALUE = /* @__PURE__ */ searching(
  undefined,
  ({ input }) => input.finalResult?.result?.value,
);

export function drain<T>({ input, capability }: Upstream<T>, callback: Callback<T> = ignore): Sink {
  requireFunction('drain', callback, input);
  const end = readingEnd(capability);
  const call = withNegativeIndexWarning('drain', input, end, callback);
  return new Sink(input, end, FINAL_VALUE, call, DONE);
}
