import { type AbortOptions, readSourceSignal } from '../async/abortable';
import { ASYNC } from '../async/async-mode';
import { toCount } from '../core/checks/arguments';
import { outOfRange, wrongType } from '../core/checks/errors';
import type { DecoderClass } from '../lines/encoding/codec';
import type { FollowedPath } from '../lines/follow/followed-path';
import { Follower } from '../lines/follow/follower';
import { LineProducer } from '../lines/line-producer';
import { type LinesOptions, readOptions } from '../lines/options';
import { abortableIteratorOf, type AsyncHandle } from './async-iterator';

/** The options of `fileLines` that need a file to have an end. */
const NOT_FOR_FOLLOWING = ['end', 'sortedBy', 'from', 'to', 'onUnsorted'] as const;

/** The options of `followLines`. With `offsets: true`, write `FollowOptions<true>`. */
export interface FollowOptions<Offsets extends boolean = false>
  extends Omit<LinesOptions<Offsets>, (typeof NOT_FOR_FOLLOWING)[number]>, AbortOptions {
  /** How many of the lines that are already there to begin with. Default 0. */
  readonly last?: number | undefined;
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
  const lines = readOptions('followLines', 'path', options, fallbackDecoder);
  const signal = readSourceSignal('followLines', options);
  const given: FollowOptions<boolean> & LinesOptions<boolean> = options ?? {};
  const refused = NOT_FOR_FOLLOWING.find((name) => given[name] !== undefined);
  if (refused) {
    throw new TypeError(`followLines() has no option ${refused}. Use .filter() or .takeWhile().`);
  }
  const request = { ...lines, last: readLast(given), interval: readInterval(given) };
  const producer = new LineProducer(new Follower(path, request), request.offsets, ASYNC);
  return abortableIteratorOf('forward-only', ASYNC.cursor(producer), signal);
}

function readLast({ last, start }: FollowOptions<boolean>): number | undefined {
  if (start === undefined) return toCount('followLines(path, { last })', last ?? 0);
  if (last === undefined) return undefined;
  throw new TypeError('followLines() takes last or start, not both. Leave one out.');
}

function readInterval({ interval = 100 }: FollowOptions<boolean>): number {
  if (typeof interval === 'number' && interval >= 0 && interval <= MAX_INTERVAL) return interval;
  const error = typeof interval === 'number' ? outOfRange : wrongType;
  throw error('followLines(path, { interval })', `0 to ${MAX_INTERVAL} milliseconds`, interval);
}
