import { SparseFile } from '../../../../src/lines/follow/sparse-file';

const RESERVED = 8e6;

/** I/O that never waits, so that one step runs it to its end. */
const atOnce = (value) => ({ [Symbol.iterator]: () => ({ next: () => ({ value, done: true }) }) });
const run = (io) => io.next().value;

function reservedFile() {
  const content = new Uint8Array(RESERVED);
  const file = {
    bytesRead: 0,
    writes: 0,
    sizeAndTime: () => atOnce(String(file.writes)),
    claimedSize: () => atOnce(content.length),
    read(into, position) {
      const piece = content.subarray(position, position + into.length);
      into.set(piece);
      file.bytesRead += piece.length;
      return atOnce(piece.length);
    },
  };
  return { content, file, sparse: new SparseFile(file) };
}

test('space that was empty is not read again', () => {
  const { file, sparse } = reservedFile();
  run(sparse.firstWrittenFrom(0));
  file.bytesRead = 0;
  for (let poll = 0; poll < 100; poll++) expect(run(sparse.firstWrittenFrom(0))).toBeUndefined();
  expect(file.bytesRead / 100).toBeLessThan(4096);
});

test('a hole and reserved space are both remembered', () => {
  const { content, file, sparse } = reservedFile();
  content[4e6] = 1;
  const poll = () => [run(sparse.firstWrittenFrom(0)), run(sparse.firstWrittenFrom(4e6 + 1))];
  poll();
  file.bytesRead = 0;
  expect(poll()).toEqual([4e6, undefined]);
  expect(file.bytesRead).toBeLessThan(8192);
});

test.each([0, 1, 1023, 1024, 1025, 123_456, RESERVED - 1024, RESERVED - 1, RESERVED])(
  'a few small reads find that %d bytes are written',
  (written) => {
    const { content, file, sparse } = reservedFile();
    content.fill(1, 0, written);
    expect(run(sparse.extentFrom(0))).toEqual({ written, size: RESERVED });
    expect(file.bytesRead).toBeLessThan(20_000);
  },
);

test('text after a run of NULs that misleads the bisection is found', () => {
  const { content, sparse } = reservedFile();
  content.fill(1, 0, 100).fill(1, 5e6, 5e6 + 100);
  const extent = run(sparse.extentFrom(0));
  expect(extent.written).toBe(100);
  expect(run(sparse.endOfWritten(extent))).toBe(5e6 + 100);
});

test('a write at the start of that space is seen at the next poll', () => {
  const { content, sparse } = reservedFile();
  run(sparse.firstWrittenFrom(0));
  content[9] = 1;
  expect(run(sparse.firstWrittenFrom(0))).toBe(9);
});

test('a write in its middle is seen at the second poll', () => {
  const { content, file, sparse } = reservedFile();
  run(sparse.firstWrittenFrom(0));
  content[5e6] = 1;
  file.writes++;
  run(sparse.firstWrittenFrom(0));
  expect(run(sparse.firstWrittenFrom(0))).toBe(5e6);
});

test('a write that leaves no trace in the size and time is seen in the end', () => {
  const { content, sparse } = reservedFile();
  const offset = RESERVED - 1e5;
  run(sparse.firstWrittenFrom(offset));
  content[offset + 5e4] = 1;
  const polls = Array.from({ length: 100 }, () => run(sparse.firstWrittenFrom(offset)));
  expect(polls).toContain(offset + 5e4);
});

test('bytes that are gone read as NULs, and not as what the buffer held', () => {
  const { content, sparse } = reservedFile();
  content[RESERVED - 1] = 7;
  const target = Uint8Array.of(1, 2, 3);
  run(sparse.fill(target, RESERVED - 1));
  expect([...target]).toEqual([7, 0, 0]);
});

test.each([0, 1, 5000, RESERVED - 1, RESERVED, RESERVED + 1, 9e9])(
  'a few small reads find the size, where stat claims %d bytes',
  (claimed) => {
    const { file, sparse } = reservedFile();
    file.claimedSize = () => atOnce(claimed);
    expect(run(sparse.size())).toBe(RESERVED);
    expect(file.bytesRead).toBeLessThan(8192);
  },
);
