import { adapt, configure, from, fromAsync, range } from '../../../src';
import * as fn from '../../../src/fn';

// What every wrapper around a cursor has to remember.

function viewOf(numbers) {
  let view;
  adapt(numbers, (input) => (view = input));
  return view;
}

const WRAPPERS = {
  'a double-ended iterator': (numbers) => numbers.borrow(),
  'a forward-only one': (numbers) => numbers.take(Infinity),
  'a backward-only one': (numbers) => numbers.takeLast(Infinity),
  'a peekable one': (numbers) => numbers.peekable(),
  'a plain one': (numbers) => fn.from(numbers),
  'a plain peekable one': (numbers) => fn.peekable()(numbers),
  'an async one': (numbers) => numbers.toAsync(),
  'an async peekable one': (numbers) => numbers.toAsync().peekable(),
  "adapt's view": viewOf,
};

const USES = {
  size: (wrapper) => wrapper.size,
  ...Object.fromEntries(
    ['next', 'nextLast', 'peek', 'peekLast', 'return', 'count'].map((name) => [
      name,
      (wrapper) => wrapper[name]?.(),
    ]),
  ),
  page: (wrapper) => wrapper[wrapper.next ? 'nextN' : 'nextLastN']?.(2),
};

test.each(Object.entries(WRAPPERS))(
  '%s sees where a generated loop has got to',
  async (_, wrap) => {
    async function observe(use, codegen) {
      configure({ codegen });
      const numbers = range(0, 210_000);
      const wrapper = wrap(numbers);
      let seen;
      const visited = numbers.reduce((total, x) => {
        if (x === 100) seen = use(wrapper);
        return total + 1;
      }, 0);
      return [await seen, visited];
    }
    for (const [name, use] of Object.entries(USES)) {
      expect([name, await observe(use, true)]).toEqual([name, await observe(use, false)]);
    }
  },
);

describe("a generator's return value", () => {
  function* work() {
    yield 1;
    return 'finished';
  }
  async function* asyncWork() {
    return yield* work();
  }
  const { signal } = new AbortController();
  const underSignals = (count) =>
    range(0, count).reduce((inner) => inner.toAsync({ signal }), fromAsync(asyncWork()));

  test.each([
    ['from', () => from(work())],
    ['a plain iterator', () => from(fn.from(work()))],
    ['a declared size', () => from(work(), { size: 1 })],
    ['fromAsync', () => fromAsync(asyncWork())],
    ['a signal and a size', () => fromAsync(asyncWork(), { signal, size: 1 })],
    ['enough signals to need a trampoline', () => underSignals(150)],
  ])('comes through %s', async (_, open) => expect(await open().drain()).toBe('finished'));
});
