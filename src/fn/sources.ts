import type { AnyStep, RangeOptions } from '../api/range';
import type { Locale } from '../api/text';
import type { TwoCursors, FrontIterator } from '../api/types/common';
import type {
  GenericSource,
  Plain,
  PlainDoubleEnded,
  PlainForward,
  PlainIter,
} from '../api/types/plain';
import type { EndsOf, ItemOf, Source, UnlessErased } from '../api/types/sources';
import type { Capability } from '../capability';
import { isObject } from '../core/checks/arguments';
import { refuseCallback } from '../core/checks/familiar-arguments';
import type { Cursor } from '../core/cursor';
import { SYNC } from '../core/producer-cursor';
import { PLAIN } from '../core/symbols';
import { declaredSize, type SizeOptions, withSize } from '../sources/declared-size';
import { generatorOpener, type PullContext } from '../sources/double-ended';
import { FromEnds } from '../sources/ends/from-ends';
import { open } from '../sources/open';
import { openRange, openRangeFrom } from '../sources/range/open-range';
import { repeat as openRepeat } from '../sources/repeat';
import { graphemes as openGraphemes } from '../sources/text/graphemes';
import { lines as openLines } from '../sources/text/lines';
import { split as openSplit } from '../sources/text/split';
import { plainOf } from './plain-iterator';

// The sources of `deiter`, as plain iterators.

/**
 * Makes an iterator of an array, a string or any iterable or iterator. `size` declares its length.
 */
export function from<T, C extends Capability = never, Unused = never>(
  source: GenericSource<T, C>,
  options?: SizeOptions,
): UnlessErased<Unused, PlainIter<T, C>>;
export function from<S extends Source<unknown>>(
  source: S,
  options: SizeOptions | undefined,
): Plain<ItemOf<S>, EndsOf<S>>;
export function from<S extends Source<unknown>>(source: S): Plain<ItemOf<S>, EndsOf<S>>;
export function from(source: unknown, options?: unknown): unknown {
  refuseCallback('from', options, 'Add map(fn) after it.');
  const size = declaredSize(options);
  if (size === undefined && isObject(source) && source[PLAIN]) return source;
  return plainOf(...withSize('from', open('from', source), size));
}

/** The numbers or BigInts from `start` up to, or down to, `end`. */
export function range(
  start: number,
  end: number,
  stepOrOptions?: number | RangeOptions<number>,
): PlainDoubleEnded<number>;
export function range(
  start: number,
  end: number,
  stepOrOptions?: AnyStep<number>,
): PlainForward<number>;
export function range(
  start: bigint,
  end: bigint,
  stepOrOptions?: bigint | RangeOptions<bigint>,
): PlainDoubleEnded<bigint>;
export function range(
  start: bigint,
  end: bigint | number,
  stepOrOptions?: AnyStep<bigint>,
): PlainForward<bigint>;
export function range(start: unknown, end: unknown, stepOrOptions?: unknown): unknown {
  return plainOf(...openRange(start, end, stepOrOptions));
}

/** Counts from `start` for ever, by `step` (1 by default). */
export function rangeFrom(start: number, step?: number): PlainForward<number>;
export function rangeFrom(start: bigint, step?: bigint): PlainForward<bigint>;
export function rangeFrom(start: unknown, step?: unknown): unknown {
  return plainOf(...openRangeFrom(start, step));
}

/** Gives `value` `count` times, or for ever if there is no `count`. */
export function repeat<T>(value: T, count?: number): PlainDoubleEnded<T> {
  return withBothEnds(openRepeat(value, count));
}

/** Turns a generator function, whose `context.method` says which end is pulled, into a source. */
export function doubleEnded<T, Args extends unknown[], This = unknown>(
  generator: (this: This, context: PullContext, ...args: Args) => Iterator<T, unknown, undefined>,
): (this: This, ...args: Args) => PlainDoubleEnded<T> {
  return generatorOpener(generator, withBothEnds);
}

/** Makes one iterator of an ascending and a descending cursor over the same data. */
export function fromEnds<T>(
  ends: TwoCursors<T, Iterable<T> | FrontIterator<T>>,
): PlainDoubleEnded<T> {
  return withBothEnds(SYNC.cursor(new FromEnds<T>(ends, SYNC)));
}

/** The user-perceived characters of `text`, as `Intl.Segmenter` finds them. */
export function graphemes(
  text: string,
  locale?: Locale | readonly Locale[],
): PlainDoubleEnded<string> {
  return withBothEnds(openGraphemes(text, locale as Intl.LocalesArgument));
}

/** The pieces that `text.split(separator)` gives, for a separator that is a non-empty string. */
export function split(text: string, separator: string): PlainDoubleEnded<string>;
export function split(text: string, separator: string, limit?: unknown): PlainDoubleEnded<string> {
  return withBothEnds(openSplit(text, separator, limit));
}

/** The lines of `text`, ended by LF, CRLF or CR, without their endings. */
export function lines(text: string): PlainDoubleEnded<string> {
  return withBothEnds(openLines(text));
}

function withBothEnds<T>(cursor: Cursor<T>): PlainDoubleEnded<T> {
  return plainOf('double-ended', cursor) as unknown as PlainDoubleEnded<T>;
}
