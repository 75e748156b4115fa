import { shapeNumber } from '../../../src/fusion/shape';

const STAGES = ['map', 'filter', 'filterMap', 'pass', 'reverse', 'take', 'flatten', 'pair'];
const SOURCES = ['array', 'range', 'producer', 'pulls'];
const ENDINGS = ['sum', 'collect', 'fold', 'search', 'visit', 'single pull'];

/** Two plans with one number would share a loop that is right for only one of them. */
function expectDistinctNumbers(chains) {
  const numbers = [];
  for (const kinds of chains) {
    const stages = kinds.map((kind) => ({ kind }));
    for (const source of SOURCES.flatMap((kind) => [
      { kind, end: 0 },
      { kind, end: 1 },
    ])) {
      for (const lockstepLevels of [0, 3]) {
        numbers.push(
          ...ENDINGS.map((ending) => shapeNumber({ source, stages, lockstepLevels }, ending)),
        );
      }
    }
  }
  expect(numbers.every((number) => Number.isSafeInteger(number) && number >= 0)).toBe(true);
  expect(new Set(numbers).size).toBe(numbers.length);
}

test('no two short plans have one number', () => {
  const pairs = STAGES.flatMap((first) => STAGES.map((second) => [first, second]));
  expectDistinctNumbers([[], ...STAGES.map((kind) => [kind]), ...pairs]);
});

test('the longest plans have distinct and exact numbers', () => {
  expectDistinctNumbers(STAGES.map((last) => [...Array(13).fill('pair'), last]));
});
