import type { Io } from '../io/byte-source';
import type { FollowedFile } from './followed-path';

const KEPT_BYTES = 1024;

/** The first and the last bytes that a file is known to have had. If they change, it was truncated. */
export class Fingerprint {
  private first: Uint8Array = new Uint8Array(0);
  private last: Uint8Array = new Uint8Array(0);
  /** The offset just past `last`. */
  private reach = 0;

  static *of(file: FollowedFile, size: number): Io<Fingerprint> {
    const fingerprint = new Fingerprint();
    const length = Math.min(size, KEPT_BYTES);
    fingerprint.first = yield* readUpTo(file, 0, length);
    fingerprint.last = yield* readUpTo(file, size - length, length);
    fingerprint.reach = size;
    return fingerprint;
  }

  get firstBytes(): Uint8Array {
    return this.first;
  }

  /** Takes note of bytes that were read at `position`, which is no further on than it has seen. */
  extend(bytes: Uint8Array, position: number): void {
    const added = bytes.subarray(this.reach - position);
    if (added.length === 0) return;
    if (this.first.length < KEPT_BYTES) {
      this.first = joined(this.first, added.subarray(0, KEPT_BYTES - this.first.length));
    }
    this.last = joined(this.last, added.subarray(-KEPT_BYTES)).subarray(-KEPT_BYTES);
    this.reach += added.length;
  }

  *matches(file: FollowedFile): Io<boolean> {
    const { first, last, reach } = this;
    if (!areEqual(last, yield* readUpTo(file, reach - last.length, last.length))) return false;
    return reach === last.length || areEqual(first, yield* readUpTo(file, 0, first.length));
  }
}

function* readUpTo(file: FollowedFile, position: number, length: number): Io<Uint8Array> {
  const bytes = new Uint8Array(length);
  let filled = 0;
  for (let got = 1; got > 0 && filled < length; filled += got) {
    got = yield* file.read(bytes.subarray(filled), position + filled);
  }
  return bytes.subarray(0, filled);
}

function joined(a: Uint8Array, b: Uint8Array): Uint8Array {
  const both = new Uint8Array(a.length + b.length);
  both.set(a);
  both.set(b, a.length);
  return both;
}

function areEqual(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}
