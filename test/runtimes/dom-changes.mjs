// Chains that change a live list as they read it, against the same chain over a copy of the list.
// It runs in jsdom and in Chromium, and throws at the first difference.

const LISTS = {
  children: (box) => box.children,
  childNodes: (box) => box.childNodes,
  getElementsByTagName: (box) => box.getElementsByTagName('li'),
};

const CHAINS = {
  none: (items) => items,
  'slice(-2)': (items) => items.slice(-2),
  'slice(1, 4)': (items) => items.slice(1, 4),
  'drop, dropLast': (items) => items.drop(1).dropLast(1),
  'takeLast(3)': (items) => items.takeLast(3),
  'stepBy(2)': (items) => items.stepBy(2),
  reverse: (items) => items.reverse(),
  filter: (items) => items.filter(({ id }) => id !== 'b'),
  'buffered, reverse': (items) => items.buffered().reverse(),
  'zipWith, reverse': (items) => items.zipWith([1, 2, 3], (item) => item).reverse(),
};

const CHANGES = {
  remove: (item) => item.remove(),
  'insert before': (item) => item.before(item.cloneNode()),
  'insert after': (item) => item.after(item.cloneNode()),
  'move to the front': (item, box) => box.prepend(item),
  'move to the back': (item, box) => box.append(item),
};

/** Returns how many cases it compared. */
export async function checkDomChanges({ concat, from, fromAsync, seq }, fn) {
  const { document } = globalThis;
  const OPENERS = {
    from,
    fromAsync,
    seq,
    concat,
    plain: (list) => from(fn.from(list)),
    flatMap: (list) => from([0]).flatMap(() => list),
  };

  async function outcome(listOf, open, chain, change) {
    const box = document.createElement('ul');
    box.innerHTML = [...'abcde'].map((id) => `<li id="${id}"></li>`).join('');
    await chain(open(listOf(box))).forEach((item) => change(item, box));
    return Array.from(box.children, ({ id }) => id).join('');
  }

  const cases = [LISTS, OPENERS, CHAINS, CHANGES].reduce(
    (all, choices) => all.flatMap((some) => Object.entries(choices).map((each) => [...some, each])),
    [[]],
  );
  for (const choices of cases) {
    const [listOf, ...rest] = choices.map(([, choice]) => choice);
    const actual = await outcome(listOf, ...rest);
    const expected = await outcome((box) => [...listOf(box)], ...rest);
    if (actual !== expected) {
      throw new Error(`${choices.map(([name]) => name).join(', ')}: ${actual}, not ${expected}`);
    }
  }
  return cases.length;
}
