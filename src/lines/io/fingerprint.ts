import { type End, FRONT } from '../../core/ends';
import { areEqual, type ChangingFile, type Io, readInto } from './byte-source';

export const FINGERPRINT_BYTES = 1024;

/** The first or the last KiB that was read from a file. If it changes, the file has been rewritten. */
export class Fingerprint {
  private bytes: Uint8Array = new Uint8Array(0);
  private scratch: Uint8Array | undefined = undefined;

  constructor(
    private readonly end: End,
    /** Where in the file its bytes start. */
    private position: number,
  ) {}

  /** Takes note of bytes that were read at `position`, if they join on to those that it has. */
  extend(bytes: Uint8Array, position: number): this {
    const known = this.position + this.bytes.length - position;
    if (known < 0 || known >= bytes.length) return this;
    const added = bytes.subarray(known);
    if (this.end === FRONT) {
      this.bytes = joined(this.bytes, added.subarray(0, FINGERPRINT_BYTES - this.bytes.length));
    } else {
      const both = joined(this.bytes, added.subarray(-FINGERPRINT_BYTES));
      this.bytes = both.subarray(-FINGERPRINT_BYTES);
      this.position = position + bytes.length - this.bytes.length;
    }
    return this;
  }

  /** What has happened to its bytes since they were read, if anything. */
  *changeIn(file: ChangingFile): Io<'truncated' | 'replaced' | undefined> {
    const { bytes, position } = this;
    this.scratch ??= new Uint8Array(FINGERPRINT_BYTES);
    const present = yield* readInto(file, this.scratch.subarray(0, bytes.length), position);
    if (present.length < bytes.length) return 'truncated';
    return areEqual(bytes, present) ? undefined : 'replaced';
  }
}

export function* anyHasChanged(
  fingerprints: readonly Fingerprint[],
  file: ChangingFile,
): Io<boolean> {
  for (const fingerprint of fingerprints) {
    if (yield* fingerprint.changeIn(file)) return true;
  }
  return false;
}

function joined(a: Uint8Array, b: Uint8Array): Uint8Array {
  const both = new Uint8Array(a.length + b.length);
  both.set(a);
  both.set(b, a.length);
  return both;
}
