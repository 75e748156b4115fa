import { areCertain, FEW_ITEMS } from '../../core/certain-size';
import { refuseEndless } from '../../core/checks/errors';
import { refuseCallback } from '../../core/checks/familiar-arguments';
import { readingEnd } from '../../core/ends';
import type { Size } from '../../core/size';
import type { Upstream } from '../upstream';
import { accumulatorOf, folding, Sink } from './sink';

const COUNT = /* @__PURE__ */ folding<number>(accumulatorOf, countBySize);

export function count({ input, capability }: Upstream, extra?: unknown): Sink<number> {
  refuseCallback('count', extra, 'Call .filter(fn) first.', input);
  return new Sink(input, readingEnd(capability), COUNT, addOne, 0);
}

/** Where the size is certain, skips every item and leaves none to pull. */
function countBySize(size: Size, sink: Sink): void {
  refuseEndless('count', size);
  if (size === undefined || size <= FEW_ITEMS || !areCertain([sink.input], size)) return;
  // Asked again, as the check has a concat bring its sum up to date.
  const count = sink.input.size() ?? 0;
  sink.input.skip(sink.end, count);
  sink.accumulator = count;
}

export function addOne(accumulator: number): number {
  return accumulator + 1;
}
