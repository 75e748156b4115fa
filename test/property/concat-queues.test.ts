import fc from 'fast-check';
import { concat, concatAsync, from, fromAsync } from '../../src';
import { often, upTo } from '../support/sources';

// A queue that grows by concat hands its inputs on to ever newer concats, while the older ones stay
// usable. Each concat is modelled as its list of inputs, and an input as an array that they share.

const actions = fc.array(
  fc.record({
    kind: fc.constantFrom('append', 'append', 'append', 'prepend', 'join', 'next', 'nextLast'),
    length: fc.nat(3),
    age: fc.oneof({ weight: 12, arbitrary: fc.constant(0) }, fc.nat(40)),
  }),
  { maxLength: 150, size: 'max' },
);

test.each([
  ['concat', concat, from],
  ['concatAsync', concatAsync, fromAsync],
])('every %s of a growing queue gives the items of its own inputs', (_, join, open) =>
  fc.assert(
    fc.asyncProperty(actions, async (steps) => {
      let count = 0;
      const fresh = (length) => {
        const items = upTo(length).map(() => count++);
        return { iterator: open([...items]), inputs: [items] };
      };
      const joined = (a, b) => ({
        iterator: join(a.iterator, b.iterator),
        inputs: [...new Set([...a.inputs, ...b.inputs])],
      });
      const queues = [fresh(2)];
      let isSizeTrue = true;
      for (const { kind, length, age } of steps) {
        const queue = queues.at(-1 - (age % queues.length));
        // A size assumes that nothing else pulls the inputs.
        isSizeTrue &&= queue === queues.at(-1);
        if (kind === 'append') queues.push(joined(queue, fresh(length)));
        else if (kind === 'prepend') queues.push(joined(fresh(length), queue));
        else if (kind === 'join') queues.push(joined(queue, joined(fresh(1), fresh(length))));
        else {
          const live = queue.inputs.filter((items) => items.length > 0);
          const expected = kind === 'next' ? live[0]?.shift() : live.at(-1)?.pop();
          expect((await queue.iterator[kind]()).value).toBe(expected);
        }
        const { iterator, inputs } = queues.at(-1);
        if (isSizeTrue) expect(iterator.size).toBe(inputs.flat().length);
      }
      expect(await queues.at(-1).iterator.toArray()).toEqual(queues.at(-1).inputs.flat());
    }),
    often(2),
  ),
);
