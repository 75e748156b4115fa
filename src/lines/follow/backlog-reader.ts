import { BACK } from '../../core/ends';
import { type ChangingFile, type Io, readInto, type Seekable } from '../io/byte-source';
import { anyHasChanged, Fingerprint } from '../io/fingerprint';

/** The lines that a search found are not there any more. A follower catches this, and searches again. */
export class StaleBacklog extends Error {}

/** Reads on through lines that have been found, for as long as nothing before them has changed. */
export class BacklogReader implements Seekable {
  /** A read may stop inside a line, which the next read must carry on. */
  private readonly lastRead: Fingerprint;

  constructor(
    private readonly file: ChangingFile,
    start: number,
    private readonly passed: readonly Fingerprint[],
  ) {
    this.lastRead = new Fingerprint(BACK, start);
  }

  *fill(target: Uint8Array, position: number): Io {
    const { file, lastRead, passed } = this;
    const { length } = yield* readInto(file, target, position);
    // After the read, so that a truncation cannot slip in between the two.
    if (length < target.length || (yield* anyHasChanged([...passed, lastRead], file))) {
      throw new StaleBacklog();
    }
    lastRead.extend(target, position);
  }
}
