import { LOWER_CASE, type Needle, occursAt } from './needle';

/** A needle, and the two of its bytes that are scanned for. */
export interface Target extends Needle {
  /** The index of its rarest byte. */
  readonly first: number;
  /** The index of the byte that is least often found in its place beside that one. */
  readonly second: number;
}

interface Choice {
  readonly target: Target;
  /** The work that it made in the sample, counted in false alarms. */
  readonly cost: number;
}

/** To decode a line and test it takes about as long as this many false alarms. */
const LINE_COST = 30;

/** The same for one more pass over a sample. */
const PASS_COST = 30;

/** So many places of the rarest byte are enough to choose the second by. */
const MOST_PLACES = 256;

/** Of several sets of needles, any of which will do, the one that makes the least work in `sample`. */
export function chooseTargets(sets: readonly Needle[][], sample: Uint8Array): Target[] {
  const counts = countBytes(sample);
  const choices = sets.map((needles) => needles.map((needle) => choose(needle, sample, counts)));
  const costs = choices.map((set) => set.reduce((sum, { cost }) => sum + cost + PASS_COST, 0));
  return choices[indexOfLeast(costs)].map(({ target }) => target);
}

function countBytes(sample: Uint8Array): Uint32Array {
  const counts = new Uint32Array(256);
  for (let index = 0; index < sample.length; index++) counts[sample[index]]++;
  return counts;
}

function choose(needle: Needle, sample: Uint8Array, counts: Uint32Array): Choice {
  const { bytes, masks } = needle;
  const frequencies = Array.from(
    bytes,
    (byte, index) => counts[byte] + (masks[index] ? counts[byte - LOWER_CASE] : 0),
  );
  const first = indexOfLeast(frequencies);
  const fits = (start: number, index: number): boolean =>
    (sample[start + index] | masks[index]) === bytes[index];

  const wanted = Math.min(frequencies[first], MOST_PLACES);
  const places = placesOf(bytes[first], masks[first], sample, wanted).map((at) => at - first);
  const alarms = frequencies.map((_, index) => places.filter((start) => fits(start, index)).length);
  // A tie goes to the rarer byte, and never to the first one again.
  const tieBreaks = frequencies.map((count, index) =>
    index === first ? 1 : count / (sample.length + 1),
  );
  const second = indexOfLeast(alarms.map((count, index) => count + tieBreaks[index]));

  const lines = places.filter((start) => occursAt(needle, sample, start)).length;
  const scale = frequencies[first] / Math.max(wanted, 1);
  // Where the sample shows no difference, a longer needle is the safer bet.
  const cost = scale * (alarms[second] + LINE_COST * lines) + 1 / bytes.length;
  return { target: { bytes, masks, first, second }, cost };
}

/** The first `count` places of a byte, which `sample` must have so many times. */
function placesOf(byte: number, mask: number, sample: Uint8Array, count: number): number[] {
  const places: number[] = [];
  for (let at = 0; places.length < count; at++) {
    if ((sample[at] | mask) === byte) places.push(at);
  }
  return places;
}

function indexOfLeast(numbers: readonly number[]): number {
  return numbers.reduce((least, number, index) => (number < numbers[least] ? index : least), 0);
}
