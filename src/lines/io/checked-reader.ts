import type { ByteSource, Io, Seekable } from './byte-source';

/** How many of a file's first bytes are kept, to tell that it is still the same file. */
const FINGERPRINT_BYTES = 1024;

interface PositionedSource extends Pick<ByteSource, 'name' | 'mayChange'> {
  read(into: Uint8Array, position: number): Io<number>;
}

/** Reads a source at any position. It throws if the bytes are no longer those that it opened. */
export class CheckedReader implements Seekable {
  private fingerprint = new Uint8Array(0);
  private isWatching = false;

  constructor(
    private readonly source: PositionedSource,
    private readonly blockSize: number,
  ) {}

  /** The reads of the first pull follow each other too closely to be worth checking. */
  watchFromNowOn(): void {
    this.isWatching = this.source.mayChange;
  }

  *fill(target: Uint8Array, position: number): Io {
    yield* this.readFully(target, position, this.blockSize);
    // After the read, so that a rewrite cannot slip in between the two.
    if (this.isWatching) yield* this.requireSameStart();
    this.extendFingerprint(target, position);
  }

  private *readFully(target: Uint8Array, position: number, mostAtOnce: number): Io {
    for (let filled = 0; filled < target.length;) {
      const got = yield* this.source.read(
        target.subarray(filled, filled + mostAtOnce),
        position + filled,
      );
      if (got === 0) throw this.changedError('truncated', `byte ${position + filled} is gone`);
      filled += got;
    }
  }

  private *requireSameStart(): Io {
    const { fingerprint } = this;
    const present = new Uint8Array(fingerprint.length);
    yield* this.readFully(present, 0, Math.max(this.blockSize, FINGERPRINT_BYTES));
    for (let at = 0; at < present.length; at++) {
      if (present[at] !== fingerprint[at]) {
        throw this.changedError('replaced', 'its first bytes have changed');
      }
    }
  }

  private extendFingerprint(bytes: Uint8Array, position: number): void {
    const known = this.fingerprint.length;
    const reach = Math.min(position + bytes.length, FINGERPRINT_BYTES);
    if (position > known || reach <= known) return;
    const longer = new Uint8Array(reach);
    longer.set(bytes.subarray(0, reach - position), position);
    longer.set(this.fingerprint);
    this.fingerprint = longer;
  }

  private changedError(what: string, evidence: string): Error {
    return new Error(
      `${this.source.name} was ${what} while it was being read: ${evidence}. ` +
        'Open it again to read what it holds now.',
    );
  }
}
