// A look at the start, the middle and the end of a file, to tell what kind it is.
import { UNMARKED_UTF16 } from './problems.mjs';

const GLANCE_BYTES = 16_384;
const MARKS = { '255,254': 'utf-16le', '254,255': 'utf-16be' };

/** Some of the file's lines, in order. It throws if the file is empty, or is not text. */
export async function glanceAt(blob) {
  const starts = [0, blob.size / 2, Math.max(blob.size - GLANCE_BYTES, 0)];
  const pieces = await Promise.all(starts.map((start) => bytesAt(blob, start)));
  const encoding = MARKS[pieces[0].subarray(0, 2).join()];
  if (new TextDecoder(encoding).decode(pieces[0]) === '') throw new Error(`${blob.name} is empty.`);
  if (!encoding && isBinary(pieces)) {
    if (looksLikeUtf16(pieces[0])) throw new Error(`${blob.name} ${UNMARKED_UTF16}`);
    throw new Error(`${blob.name} is not a text file. If it is compressed, unpack it first.`);
  }
  return pieces.flatMap((bytes, index) => {
    const lines = new TextDecoder(encoding).decode(bytes).split(/[\r\n]+/);
    // A later piece starts inside a line.
    return index === 0 ? lines : lines.slice(1);
  });
}

/** It starts at an even offset, as a character of UTF-16 does. */
async function bytesAt(blob, offset) {
  const start = offset - (offset % 2);
  const end = Math.min(start + GLANCE_BYTES, blob.size);
  return new Uint8Array(await blob.slice(start, end).arrayBuffer());
}

function isBinary(pieces) {
  const hasMany = (test) => (bytes) => bytes.filter(test).length > bytes.length / 25;
  // Bell to carriage return, and escape, occur in text.
  const isControl = (byte) => byte > 0 && byte < 32 && (byte < 7 || byte > 13) && byte !== 27;
  // A crash or a rotation can leave NULs in one part of a log, but not in all of it.
  return pieces.some(hasMany(isControl)) || pieces.every(hasMany((byte) => byte === 0));
}

function looksLikeUtf16(bytes) {
  return Object.values(MARKS).some((encoding) => {
    const text = new TextDecoder(encoding).decode(bytes, { stream: true });
    return /\s/.test(text) && !/[\0\ufffd]/.test(text);
  });
}
