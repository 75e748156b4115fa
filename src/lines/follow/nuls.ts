/** A read past NULs starts small, as there are usually none. */
export const PROBE_BYTES = 1024;
const LONGEST_PROBE_BYTES = 1_048_576;

/** The length of the probe that follows one of `length` bytes. */
export function longerProbe(length: number): number {
  return Math.min(4 * length, LONGEST_PROBE_BYTES);
}

/** The length of `bytes` without the NULs at their end. They must start their buffer. */
export function writtenLength(bytes: Uint8Array): number {
  const words = new Uint32Array(bytes.buffer, 0, bytes.length >> 2);
  let length = bytes.length;
  while (length % 4 > 0 && bytes[length - 1] === 0) length--;
  if (length % 4 === 0) {
    let wordCount = length / 4;
    while (wordCount > 0 && words[wordCount - 1] === 0) wordCount--;
    length = 4 * wordCount;
  }
  while (length > 0 && bytes[length - 1] === 0) length--;
  return length;
}

/** The index of the first byte that is not NUL. The bytes must start their buffer. */
export function firstWrittenIn(bytes: Uint8Array): number | undefined {
  if (writtenLength(bytes) === 0) return undefined;
  let index = 0;
  while (bytes[index] === 0) index++;
  return index;
}
