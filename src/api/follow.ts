import { type AbortOptions, readSourceSignal } from '../async/abortable';
import { ASYNC } from '../async/async-mode';
import { isObject, toCount } from '../core/checks/arguments';
import { outOfRange, wrongType } from '../core/checks/errors';
import type { DecoderClass } from '../lines/encoding/codec';
import type { FollowedPath } from '../lines/follow/followed-path';
import { Follower } from '../lines/follow/follower';
import { LineProducer } from '../lines/line-producer';
import { type LinesOptions, readChoice, readOptions } from '../lines/options';
import type { LineWithOffsets } from '../lines/batch';
import { loadKernel } from '../lines/search/kernel';
import { abortableIteratorOf, type AsyncHandle } from './async-iterator';

/** The options of `fileLines` that need a file to have an end. */
const NOT_FOR_FOLLOWING = ['end', 'sortedBy', 'from', 'to', 'onUnsorted'] as const;

/** The options of `followLines`. With `offsets: true`, write `FollowOptions<true>`. */
export interface FollowOptions<Offsets extends boolean = false>
  extends Omit<LinesOptions<Offsets>, (typeof NOT_FOR_FOLLOWING)[number]>, AbortOptions {
  /** How many of the lines that are already there to begin with. Default 0. */
  readonly last?: number | undefined;
  /**
   * A line that an earlier run gave with `offsets: true`, to resume after. If the file no longer has it
   * there, following starts at the top. It wins over `last` and `start`, which then serve a first run.
   */
  readonly after?: LineWithOffsets | undefined;
  /** With `'wait'`, a path that is missing at the first pull is waited for. Default `'throw'`. */
  readonly ifMissing?: 'throw' | 'wait' | undefined;
  /** The longest that a new line waits to be noticed, in milliseconds. Default 100. */
  readonly interval?: number | undefined;
}

/** `setTimeout` treats a longer delay as 1 ms. */
const MAX_INTERVAL = 2_147_483_647;

export function followedLinesOf(
  path: FollowedPath,
  options: FollowOptions<boolean> | undefined,
  fallbackDecoder: DecoderClass,
): AsyncHandle {
  const lines = readOptions('followLines', 'path', options, fallbackDecoder, loadKernel);
  const signal = readSourceSignal('followLines', options);
  const given: FollowOptions<boolean> & LinesOptions<boolean> = options ?? {};
  const refused = NOT_FOR_FOLLOWING.find((name) => given[name] !== undefined);
  if (refused) {
    throw new TypeError(`followLines() has no option ${refused}. Use .filter() or .takeWhile().`);
  }
  const last = readLast(given);
  const after = readAfter(given);
  const request = {
    ...lines,
    ...(after ? { after, last: undefined, start: 0 } : { after, last }),
    ifMissing: readChoice('followLines(path, { ifMissing })', given.ifMissing, [
      'throw',
      'wait',
    ] as const),
    interval: readInterval(given),
  };
  const producer = new LineProducer(new Follower(path, request), request.offsets, ASYNC);
  return abortableIteratorOf('forward-only', ASYNC.cursor(producer), signal);
}

function readLast({ last, start }: FollowOptions<boolean>): number | undefined {
  if (start === undefined) return toCount('followLines(path, { last })', last ?? 0);
  if (last === undefined) return undefined;
  throw new TypeError('followLines() takes last or start, not both. Leave one out.');
}

function readAfter({ after }: FollowOptions<boolean>): LineWithOffsets | undefined {
  if (after === undefined) return undefined;
  const { text, start, end } = isObject(after) ? after : ({} as LineWithOffsets);
  const hasOffsets =
    Number.isSafeInteger(start) && Number.isSafeInteger(end) && 0 <= start && start <= end;
  if (typeof text === 'string' && hasOffsets) return { text, start, end };
  const advice = 'Pass { offsets: true } to get lines of that shape.';
  throw wrongType('followLines(path, { after })', 'a line as { text, start, end }', after, advice);
}

function readInterval({ interval = 100 }: FollowOptions<boolean>): number {
  if (typeof interval === 'number' && interval >= 0 && interval <= MAX_INTERVAL) return interval;
  const error = typeof interval === 'number' ? outOfRange : wrongType;
  throw error('followLines(path, { interval })', `0 to ${MAX_INTERVAL} milliseconds`, interval);
}
