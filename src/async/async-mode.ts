import type { AsyncMode } from '../core/cursor';
import { derive } from '../core/derive';
import { FilterMap, selectIfTruthy, selectResult } from '../core/filter-map';
import { isIterableOrIterator } from '../sources/open';
import { AsyncCursor } from './async-cursor';
import { Failure } from './failure';
import { AsyncLoan } from './loan';
import { spawn } from './perform';
import { PromiseWaiter } from './promise-waiter';
import { abortChain } from './shutdown';
import { openAsync } from './sources/open-async';
import { current } from './task';
import { guardStack } from './trampoline';

const MAP = { keepsSize: true, reportsAs: 'map' };
const FILTER = { reportsAs: 'filter' };

/** All that helpers and sources know of async. */
export const ASYNC: AsyncMode = {
  isAsync: true,
  cursor: (producer, input, depth) => new AsyncCursor(ASYNC, producer, input, depth),
  waiter: (expectsSource) => new PromiseWaiter(expectsSource),
  loan: () => new AsyncLoan(),
  map: (input, callback) => derive(input, new FilterMap(input, callback, selectResult, MAP)),
  filter: (input, callback) =>
    derive(input, new FilterMap(input, callback, selectIfTruthy, FILTER)),
  open: (caller, source) => openAsync(ASYNC, caller, source),
  all: (calls) => Promise.all(calls.map((call) => spawn(call, current.task))),
  guardStack,
  discard(source, reason) {
    if (!isIterableOrIterator(source)) return;
    const [, cursor] = openAsync(ASYNC, 'fromAsync', source);
    abortChain(cursor, new Failure(reason, true));
  },
};
