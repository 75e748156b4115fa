import { adapt } from '../../src';

/** Each two neighbours, from either end. It is written once, as steps that ask for pulls. */
function pairing() {
  const held = {};
  return function* (method, other) {
    const own = held[method] ?? (yield method);
    held[method] = yield method;
    if (held[method].done && held[other]) [held[method], held[other]] = [held[other], held[method]];
    if (own.done || held[method].done) return { done: true };
    const pair = [own.value, held[method].value];
    return { value: method === 'next' ? pair : pair.reverse() };
  };
}

export function pairwise(iterator) {
  const step = pairing();
  const isAsync = Symbol.asyncIterator in iterator;
  const make = (input) => {
    const run = (steps, result) => {
      const { done, value } = steps.next(result);
      if (done) return value;
      return isAsync ? input[value]().then((each) => run(steps, each)) : run(steps, input[value]());
    };
    return {
      next: () => run(step('next', 'nextLast')),
      nextLast: () => run(step('nextLast', 'next')),
    };
  };
  return iterator.combine ? iterator.combine('adapt', iterator, make) : adapt(iterator, make);
}
