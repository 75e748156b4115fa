import { SparseFile } from '../../../../src/lines/follow/sparse-file';

const RESERVED = 8e6;

/** I/O that never waits, so that one step runs it to its end. */
const atOnce = (value) => ({ [Symbol.iterator]: () => ({ next: () => ({ value, done: true }) }) });
const run = (io) => io.next().value;

function reservedFile() {
  const content = new Uint8Array(RESERVED);
  const file = {
    bytesRead: 0,
    size: () => atOnce(content.length),
    read(into, position) {
      const piece = content.subarray(position, position + into.length);
      into.set(piece);
      file.bytesRead += piece.length;
      return atOnce(piece.length);
    },
  };
  return { content, file, sparse: new SparseFile(file) };
}

test('space that was empty is seldom read again', () => {
  const { file, sparse } = reservedFile();
  for (let look = 0; look < 100; look++) expect(run(sparse.firstWrittenFrom(0))).toBeUndefined();
  expect(file.bytesRead).toBeLessThan(5 * RESERVED);
});

test('nor is the space that the search for the written size has passed', () => {
  const { content, file, sparse } = reservedFile();
  content[0] = 1;
  expect(run(sparse.writtenSize())).toBe(1);
  expect(run(sparse.firstWrittenFrom(1))).toBeUndefined();
  expect(file.bytesRead).toBeLessThan(1.01 * RESERVED);
});

test('a write at the start of that space is seen at the next look', () => {
  const { content, sparse } = reservedFile();
  run(sparse.firstWrittenFrom(0));
  content[9] = 1;
  expect(run(sparse.firstWrittenFrom(0))).toBe(9);
});

test('a write in its middle is seen sooner, the less space there is', () => {
  const { content, sparse } = reservedFile();
  const offset = RESERVED - 1e6;
  run(sparse.firstWrittenFrom(offset));
  content[offset + 5e5] = 1;
  const looks = Array.from({ length: 4 }, () => run(sparse.firstWrittenFrom(offset)));
  expect(looks).toContain(offset + 5e5);
});

test('bytes that are gone read as NULs, and not as what the buffer held', () => {
  const { content, sparse } = reservedFile();
  content[RESERVED - 1] = 7;
  const target = Uint8Array.of(1, 2, 3);
  run(sparse.fill(target, RESERVED - 1));
  expect([...target]).toEqual([7, 0, 0]);
});
