import { graphemes as openGraphemes } from '../sources/text/graphemes';
import { lines as openLines } from '../sources/text/lines';
import { split as openSplit } from '../sources/text/split';
import { asDoubleEnded } from './iterator';
import type { DoubleEnded } from './types/iterators';

/** A language tag or an `Intl.Locale`, spelled so that it compiles with a `lib` before ES2020. */
export type Locale = string | { maximize(): unknown };

/**
 * The user-perceived characters of `text`, as `Intl.Segmenter` finds them.
 *
 * Cost: segments only the stretch of text near the end being pulled.
 * @example
 * graphemes('ok👍🏽').dropLast(1).join(''); // => 'ok'
 */
export function graphemes(text: string, locale?: Locale | readonly Locale[]): DoubleEnded<string> {
  return asDoubleEnded(openGraphemes(text, locale as Intl.LocalesArgument));
}

/**
 * The pieces that `text.split(separator)` gives, for a separator that is a non-empty string.
 *
 * Cost: scans only the pieces that are pulled, and any run of overlapping separators beside them.
 * @example
 * split('a/b/c.txt', '/').last(); // => 'c.txt'
 */
export function split(text: string, separator: string): DoubleEnded<string>;
export function split(text: string, separator: string, limit?: unknown): DoubleEnded<string> {
  return asDoubleEnded(openSplit(text, separator, limit));
}

/**
 * The lines of `text`, ended by LF, CRLF or CR, without their endings. A final ending adds no
 * empty line.
 *
 * Cost: scans only the lines that are pulled.
 * @example
 * lines('one\r\ntwo\n').reverse().toArray(); // => ['two', 'one']
 */
export function lines(text: string): DoubleEnded<string> {
  return asDoubleEnded(openLines(text));
}
