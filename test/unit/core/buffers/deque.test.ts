import { DONE } from '../../../../src/core/pulled';
import { Deque } from '../../../../src/core/buffers/deque';
import { collectGarbage } from '../../../support/memory';

test('a short queue takes no more memory however many items pass through it', () => {
  const deque = new Deque();
  collectGarbage();
  const before = process.memoryUsage().heapUsed;
  deque.push(-1);
  for (let n = 0; n < 2e6; n++) {
    deque.push(n);
    deque.shift();
  }
  collectGarbage();
  expect(process.memoryUsage().heapUsed - before).toBeLessThan(4e6);
  expect(deque.pop()).toEqual(2e6 - 1);
  expect(deque.shift()).toEqual(DONE);
  expect(deque.pop()).toEqual(DONE);
});

test('it can be added to at the front, between shifts', () => {
  const deque = new Deque();
  const model = [];
  for (let item = 0; item < 20_000; item++) {
    deque.unshift(item);
    model.unshift(item);
    if (item % 3 === 0) expect(deque.shift()).toBe(model.shift());
  }
  expect([deque.length, model.map((_, index) => deque.at(index))]).toEqual([model.length, model]);
});
