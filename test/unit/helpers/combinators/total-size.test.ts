import fc from 'fast-check';
import { concat, merge, range } from '../../../../src';
import { TotalSize } from '../../../../src/helpers/combinators/total-size';
import { ends, upTo } from '../../../support/sources';

test('of many inputs, it asks again only those that have changed', () => {
  const inputs = upTo(500).map(() => ({ size: jest.fn(() => 2) }));
  const total = new TotalSize(inputs);
  total.get();
  inputs[7].size.mockReturnValue(1);
  total.noteChange(inputs[7]);
  expect(total.get()).toBe(999);
  expect(inputs.flatMap(({ size }) => size.mock.calls)).toHaveLength(501);
});

test.each([
  ['concat', (inputs) => concat(...inputs)],
  ['merge', (inputs) => merge(inputs, (a, b) => a - b)],
])('the size of a %s of any number of inputs is true after every pull', (_, combine) => {
  fc.assert(
    fc.property(fc.array(fc.nat(2), { maxLength: 40, size: 'max' }), ends, (lengths, methods) => {
      const all = combine(lengths.map((length) => range(0, length)));
      let left = lengths.reduce((sum, length) => sum + length, 0);
      for (const method of methods) {
        expect(all.size).toBe(left);
        if (!all[method]().done) left--;
      }
    }),
  );
});
