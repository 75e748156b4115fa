import { requireRoom } from '../core/buffers/buffer-limit';
import { requireFunction } from '../core/checks/arguments';
import { withNegativeIndexWarning } from '../core/checks/negative-index';
import { derive } from '../core/derive';
import { readingEnd } from '../core/ends';
import { FilterMap, selectResult } from '../core/filter-map';
import { forEach } from '../helpers/consumers/for-each';
import { type Visitor, visitorOf } from '../helpers/consumers/memo';
import { NO_MEMO } from '../helpers/consumers/sink';
import type { Upstream } from '../helpers/upstream';
import type { AsyncCursor } from './async-cursor';
import { type ConcurrencyOptions, readConcurrency } from './concurrency';
import { asReader, consumeAsync } from './consume-async';

interface Job {
  readonly item: unknown;
  readonly index: number;
}

/**
 * `forEach(fn, { concurrency })`. The input must be async, and `options` is the callback's `this`.
 */
export function concurrentForEach(
  upstream: Upstream,
  callback: Visitor<unknown>,
  options: ConcurrencyOptions,
): Promise<void> {
  const { input, capability } = upstream;
  requireFunction('forEach', callback, input);
  const concurrency = readConcurrency('forEach', options, input);
  const bound = visitorOf(callback, options);
  const visitor = withNegativeIndexWarning(
    'forEach',
    input,
    readingEnd(capability),
    bound,
    callback,
  );
  return asReader(input, () => runWorkers(upstream, visitor, concurrency));
}

/** Up to `concurrency` workers share the items, as a user's own workers would. */
function runWorkers(
  { input, capability }: Upstream,
  visitor: Visitor<unknown>,
  concurrency: number,
): Promise<void> {
  // One cursor counts for all, so that each callback gets its item's true index.
  const toJob = (item: unknown, index: number): Job => ({ item, index });
  const jobs = derive(input, new FilterMap(input, toJob, selectResult<Job>)) as AsyncCursor<Job>;
  const workers: Promise<unknown>[] = [];
  const { signals } = jobs;
  /** In the order they happened. A worker rejects only once the source has closed. */
  const errors: unknown[] = [];
  let running = 0;

  function noteError(error: unknown): void {
    // A callback that obeys the signal fails because of the abort, whose reason is on its way.
    if (!signals.some(({ aborted }) => aborted)) errors.push(error);
  }

  function work({ item, index }: Job): unknown {
    // The worker that failed stops the others, but may learn of the failure a moment later.
    if (errors.length > 0) return undefined;
    try {
      requireRoom(++running);
      const call = Promise.resolve(visitor(item, index, NO_MEMO));
      call.then(() => running--, noteError);
      // A worker is added only when all are busy, as `concurrency` may be `Infinity`.
      if (running === workers.length && running < concurrency) addWorker();
      return call;
    } catch (error) {
      noteError(error);
      throw error;
    }
  }

  function addWorker(): void {
    const worker = consumeAsync(jobs, forEach({ input: jobs, capability }, work));
    workers.push(worker.catch((error) => errors.push(error)));
  }

  async function awaitWorkers(): Promise<void> {
    // An array's iterator also visits what is added on the way.
    for (const worker of workers) await worker;
    if (errors.length > 0) throw errors[0];
  }

  addWorker();
  return awaitWorkers();
}
