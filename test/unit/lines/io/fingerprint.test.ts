import { BACK, FRONT } from '../../../../src/core/ends';
import { Fingerprint } from '../../../../src/lines/io/fingerprint';
import { upTo } from '../../../support/sources';

const content = Uint8Array.from(upTo(3000), (n) => n % 251);

function changeIn(fingerprint, bytes) {
  const file = {
    *read(into, position) {
      const piece = bytes.subarray(position, position + into.length);
      yield into.set(piece);
      return piece.length;
    },
  };
  const io = fingerprint.changeIn(file);
  for (;;) {
    const { done, value } = io.next();
    if (done) return value;
  }
}

const changedAt = (offset) => content.map((byte, index) => (index === offset ? byte + 1 : byte));

/** From pieces that overlap, repeat and leave a gap. */
function fingerprintOf(end) {
  const fingerprint = new Fingerprint(end, 0);
  for (const [low, high] of [
    [0, 10],
    [2900, 2950],
    [5, 700],
    [0, 20],
    [700, 2990],
    [2990, 3000],
  ]) {
    fingerprint.extend(content.subarray(low, high), low);
  }
  return fingerprint;
}

test.each([
  [FRONT, 0, 'replaced'],
  [FRONT, 1023, 'replaced'],
  [FRONT, 1024, undefined],
  [BACK, 1975, undefined],
  [BACK, 1976, 'replaced'],
  [BACK, 2999, 'replaced'],
])('at end %d, a change at byte %d is %s', (end, offset, change) => {
  expect(changeIn(fingerprintOf(end), changedAt(offset))).toBe(change);
});

test('bytes that are gone are a truncation', () => {
  expect(changeIn(fingerprintOf(BACK), content.subarray(0, 2999))).toBe('truncated');
});
