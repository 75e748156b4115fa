/** Room for the part of a line that is usually left over from the last read. */
const SPARE_BYTES = 1024;

/** A run of bytes that grows and shrinks at either end, in time linear in the bytes added. */
export class ByteDeque {
  private storage = new Uint8Array(0);
  private start = 0;
  private stop = 0;

  get length(): number {
    return this.stop - this.start;
  }

  /** A view that is valid until it next grows. */
  get bytes(): Uint8Array {
    return this.storage.subarray(this.start, this.stop);
  }

  /** Adds `count` bytes at the end, and returns them to be filled. */
  append(count: number): Uint8Array {
    if (this.stop + count > this.storage.length) this.move(count, () => 0);
    this.stop += count;
    return this.storage.subarray(this.stop - count, this.stop);
  }

  /** Adds `count` bytes at the start, and returns them to be filled. */
  prepend(count: number): Uint8Array {
    if (this.start < count) this.move(count, (spare) => spare);
    this.start -= count;
    return this.storage.subarray(this.start, this.start + count);
  }

  takeFirst(count: number): Uint8Array {
    this.start += count;
    return this.storage.subarray(this.start - count, this.start);
  }

  takeLast(count: number): Uint8Array {
    this.stop -= count;
    return this.storage.subarray(this.stop, this.stop + count);
  }

  clear(): void {
    this.stop = this.start;
  }

  private move(room: number, place: (spare: number) => number): void {
    const { bytes } = this;
    if (bytes.length + room > this.storage.length) {
      this.storage = new Uint8Array(2 * bytes.length + room + SPARE_BYTES);
    }
    this.start = place(this.storage.length - bytes.length);
    this.stop = this.start + bytes.length;
    this.storage.set(bytes, this.start);
  }
}
