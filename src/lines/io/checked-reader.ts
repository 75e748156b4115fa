import { FRONT } from '../../core/ends';
import { type ByteSource, type Io, readInto, type Seekable } from './byte-source';
import { Fingerprint } from './fingerprint';

/** Reads a source at any position. It throws if the bytes are no longer those that it opened. */
export class CheckedReader implements Seekable {
  private readonly fingerprint = new Fingerprint(FRONT, 0);
  private isWatching = false;

  constructor(
    private readonly source: ByteSource,
    private readonly blockSize: number,
  ) {}

  /** The reads of the first pull follow each other too closely to be worth checking. */
  watchFromNowOn(): void {
    this.isWatching = this.source.mayChange;
  }

  *fill(target: Uint8Array, position: number): Io {
    const { source, fingerprint } = this;
    const { length } = yield* readInto(source, target, position, this.blockSize);
    if (length < target.length) {
      throw this.changedError('truncated', `byte ${position + length} is gone`);
    }
    // After the read, so that a rewrite cannot slip in between the two.
    const change = this.isWatching && (yield* fingerprint.changeIn(source));
    if (change) throw this.changedError(change, 'its first bytes have changed');
    fingerprint.extend(target, position);
  }

  private changedError(what: string, evidence: string): Error {
    return new Error(
      `${this.source.name} was ${what} while it was being read: ${evidence}. ` +
        'Open it again to read what it holds now.',
    );
  }
}
