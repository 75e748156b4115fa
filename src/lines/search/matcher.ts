import { CR, LF } from '../../sources/text/lines';
import { Batch, type BadLine } from '../batch';
import type { LineDecoder } from '../line-decoder';
import type { Pattern } from './pattern';
import type { ByteSearch } from '../io/byte-source';

/** Where more than one line in so many bytes matches, splitting the block is faster than searching. */
const DENSE_BYTES = 512;
const FEWEST_TO_JUDGE = 8;

/** Half a surrogate pair, or U+FFFD, may match a line whose bytes do not hold it. */
const NOT_IN_BYTES = /[\ud800-\udfff\ufffd]/u;

/** Finds the lines of a block that match a pattern, and makes strings only of those. */
export class Matcher {
  /** The text to look for as bytes, if that is sure to find every match. */
  private readonly needle: string | undefined;
  /** Whether so many lines of the last block matched that the next is not worth searching. */
  private wasDense = false;

  constructor(
    private readonly pattern: Pattern,
    private readonly decoder: LineDecoder,
    private readonly indexOf: ByteSearch | undefined,
  ) {
    const { literal } = pattern;
    const isInBytes = literal && decoder.codec.encoding === 'utf-8' && !NOT_IN_BYTES.test(literal);
    this.needle = isInBytes ? literal : undefined;
  }

  /** A bad line is kept, to be thrown, unless it is sure not to match. */
  readonly keeps = (line: string | BadLine): boolean => {
    if (typeof line === 'string') return this.pattern.matches(line);
    return line.kind !== 'invalid' || this.pattern.matches(line.guess);
  };

  /** `bytes` are whole lines, found at `position` in the file. */
  select(bytes: Uint8Array, position: number, withOffsets: boolean): Batch {
    const candidates = this.wasDense
      ? undefined
      : (this.searchBytes(bytes, position) ?? this.searchText(bytes, position, withOffsets));
    const matches = (candidates ?? this.decoder.decode(bytes, position, withOffsets)).retain(
      this.keeps,
    );
    this.wasDense = isDense(matches, bytes.length);
    return matches;
  }

  // Each search gives the lines that may match, or `undefined` to leave the block to the next way.

  private searchBytes(bytes: Uint8Array, position: number): Batch | undefined {
    const { needle, indexOf, decoder } = this;
    if (!needle || !indexOf || decoder.mayHoldLongLine(bytes)) return undefined;
    const found = new Batch();
    let from = 0;
    for (let at = indexOf(bytes, needle, 0); at >= 0; at = indexOf(bytes, needle, from)) {
      if (isDense(found, at)) return undefined;
      let start = at;
      while (start > from && !decoder.endings.startsLine(bytes, start)) start--;
      from = decoder.addLine(found, bytes, start, position);
    }
    return found;
  }

  private searchText(bytes: Uint8Array, position: number, withOffsets: boolean): Batch | undefined {
    const { search } = this.pattern;
    const { decoder } = this;
    const { endings } = decoder;
    const text = search && decoder.decodeBlock(bytes);
    if (!search || text === undefined) return undefined;
    const found = new Batch();
    let rest = 0;
    for (let at = search(text, 0); at >= 0 && rest < text.length; at = search(text, rest)) {
      // Offsets follow from the text only if each character is one code unit.
      const lacksOffsets = withOffsets && text.length * endings.unitBytes !== bytes.length;
      if (lacksOffsets || isDense(found, at)) {
        return decoder.split(text, bytes, position, withOffsets);
      }
      const [start, stop, end] = lineAround(text, Math.min(at, text.length - 1), endings.acceptsCR);
      const offsetOf = (index: number): number => position + index * endings.unitBytes;
      found.add(text.slice(start, stop), offsetOf(start), offsetOf(end));
      rest = end;
    }
    return found;
  }
}

function isDense({ back: count }: Batch, searched: number): boolean {
  return count >= FEWEST_TO_JUDGE && count * DENSE_BYTES > searched;
}

/** Where the line that holds `index` starts, where its text stops, and where its ending does. */
function lineAround(text: string, index: number, acceptsCR: boolean): [number, number, number] {
  const endsLine = (at: number): boolean => {
    const unit = text.charCodeAt(at);
    return unit === LF || (unit === CR && acceptsCR && text.charCodeAt(at + 1) !== LF);
  };
  let start = index;
  while (start > 0 && !endsLine(start - 1)) start--;
  let last = index;
  while (last < text.length && !endsLine(last)) last++;
  if (last === text.length) return [start, last, last];
  const isCRLF = last > start && text.charCodeAt(last) === LF && text.charCodeAt(last - 1) === CR;
  return [start, isCRLF ? last - 1 : last, last + 1];
}
