import fc from 'fast-check';
import { answer } from '../support/model/items';
import { CAPABILITIES, D, F, often, sized, tracked, upTo } from '../support/sources';

const moves = fc.array(
  fc.tuple(fc.nat(), fc.constantFrom(...Array(10).fill(['next', 'nextLast']).flat(), 'return')),
  { maxLength: 50, size: 'max' },
);

/** Plays `moves` on the readers and their models, then reads each to its end. */
function play(readers, models, moves, isSized) {
  for (const [pick, action] of moves) {
    const [reader, model] = [readers[pick % readers.length], models[pick % readers.length]];
    if (isSized)
      expect(readers.map(({ size }) => size)).toEqual(models.map(({ length }) => length));
    if (action in reader) expect(reader[action]()).toEqual(answer(model, action));
  }
  expect(readers.map((reader) => reader.toArray())).toEqual(models);
}

test('every branch of a tee sees every item', () => {
  fc.assert(
    fc.property(
      fc.nat(12),
      fc.constantFrom(...CAPABILITIES),
      fc.integer({ min: 1, max: 4 }),
      moves,
      (length, capability, n, moves) => {
        const models = () => upTo(n).map(() => upTo(length));
        const [input, stats] = tracked(upTo(length), capability);
        play(input.tee(n), models(), moves, false);
        expect(stats).toMatchObject({ finished: true, misuses: 0 });
        play(sized(upTo(length), capability).tee(n), models(), moves, true);
      },
    ),
    often(3),
  );
});

test('a tee reads each end of its input only as far as the branch that is furthest ahead', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 4 }), moves, (n, moves) => {
      const [input, { log }] = tracked(upTo(200));
      const branches = input.tee(n);
      const pulls = branches.map(() => ({ next: 0, nextLast: 0 }));
      for (const [pick, method] of moves.filter(([, action]) => action !== 'return')) {
        branches[pick % n][method]();
        pulls[pick % n][method]++;
        const furthest = Math.max(...pulls.map((counts) => counts[method]));
        expect(log.filter((call) => call === method)).toHaveLength(furthest);
      }
    }),
  );
});

test('the parts of splitAt are right in any order', () => {
  fc.assert(
    fc.property(
      fc.nat(12),
      fc.constantFrom(D, F),
      fc.nat(14),
      moves,
      (length, capability, n, moves) => {
        const models = () => [upTo(length).slice(0, n), upTo(length).slice(n)];
        const [input, stats] = tracked(upTo(length), capability);
        play(input.splitAt(n), models(), moves, false);
        expect(stats).toMatchObject({ finished: true, misuses: 0 });
        play(sized(upTo(length), capability).splitAt(n), models(), moves, true);
      },
    ),
    often(3),
  );
});
