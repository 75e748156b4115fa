import { Batch, type BadLine } from '../batch';
import type { LineDecoder } from '../line-decoder';
import { type Needle, needleOf } from './needle';
import { NeedleSearch, type Scanners } from './needle-search';
import { literalsTest, type Pattern } from './pattern';

/** Finds the lines of a block that may match a pattern, and makes strings only of those. */
export class Matcher {
  /** Missing if the pattern requires no text whose bytes are known. */
  private readonly search: NeedleSearch | undefined;
  /** For texts that are known only once they are decoded, such as Cyrillic in any case. */
  private readonly mayMatchIn: (text: string) => boolean;

  constructor(
    private readonly pattern: Pattern,
    private readonly decoder: LineDecoder,
    scanners: Scanners,
  ) {
    const sets = pattern.literals
      .map((texts) => texts.map((text) => needleOf(text, pattern, decoder.codec)))
      .filter((needles): needles is Needle[] => !needles.includes(undefined));
    this.search = sets.length > 0 ? new NeedleSearch(sets, scanners) : undefined;
    this.mayMatchIn = literalsTest(pattern);
  }

  /** A bad line is kept, to be thrown, unless it does not match as far as can be told. */
  readonly keeps = (line: string | BadLine): boolean => {
    if (typeof line === 'string') return this.pattern.matches(line);
    if (line.kind === 'too long' || this.pattern.matches(line.guess)) return true;
    return line.kind === 'undecodable' && this.mayMatchUnknown(line.guess);
  };

  /** `bytes` are whole lines, found at `position` in the file. */
  select(bytes: Uint8Array, position: number, withOffsets: boolean): Batch {
    const hits = this.hitsIn(bytes);
    const batch = hits
      ? this.linesAround(hits, bytes, position)
      : this.decoder.decode(bytes, position, withOffsets, this.mayMatchIn);
    batch.keeps = this.keeps;
    return batch;
  }

  /** Whether no line of `bytes` can match. */
  rulesOut(bytes: Uint8Array): boolean {
    return this.hitsIn(bytes)?.length === 0;
  }

  /** Whether the pattern may be after the very characters that `guess` has U+FFFD for. */
  private mayMatchUnknown(guess: string): boolean {
    const { pattern } = this;
    const mask = (text: string): string => this.decoder.codec.maskUnknown(text);
    const mayNameOne = mask(pattern.source) !== pattern.source || /\\[pPu]/.test(pattern.source);
    if (!mayNameOne) return false;
    const literals = pattern.literals.map((texts) => texts.map(mask));
    return literalsTest({ ...pattern, literals })(guess);
  }

  /** `undefined` if every line has to be looked at. One that is too long is an error in any case. */
  private hitsIn(bytes: Uint8Array): number[] | undefined {
    return this.decoder.mayHoldLongLine(bytes) ? undefined : this.search?.hitsIn(bytes);
  }

  private linesAround(hits: readonly number[], bytes: Uint8Array, position: number): Batch {
    const { decoder } = this;
    const batch = new Batch();
    let passed = 0;
    for (const hit of hits) {
      if (hit < passed) continue;
      const start = decoder.endings.startOfLine(bytes, hit);
      passed = decoder.addLine(batch, bytes, start, position);
    }
    return batch;
  }
}
