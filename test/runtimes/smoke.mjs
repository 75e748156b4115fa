function expect(actual, expected) {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (got !== wanted) throw new Error(`Expected ${wanted}, but got ${got}.`);
}

/** Uses nothing but the language. Returns whether a long chain ran as generated code. */
export async function smoke({ from, fromAsync, graphemes, range, rangeFrom, seq }) {
  expect([...range(0, 10).reverse().take(3)], [9, 8, 7]);
  expect(from('a𝌆b').reverse().join(''), 'b𝌆a');
  expect(graphemes('ok🇩🇪').dropLast(1).join(''), 'ok');
  expect(seq([1, 2, 3]).slice(-2).toArray(), [2, 3]);
  expect(
    await fromAsync([1, 2])
      .map(async (x) => -x)
      .last(),
    -2,
  );

  let refusal;
  try {
    rangeFrom(0).takeLast(1);
  } catch (error) {
    refusal = error.name;
  }
  expect(refusal, 'TypeError');

  if (typeof Iterator === 'function') {
    expect(range(0, 1) instanceof Iterator, true);
    expect(Iterator.from(range(0, 3)).toArray(), [0, 1, 2]);
    expect(Iterator.prototype.drop.call(range(0, 3), 1).toArray(), [1, 2]);
    expect(from([1, 2].values().map((x) => -x)).toArray(), [-1, -2]);
  }
  if (Symbol.dispose) {
    const numbers = range(0, 3);
    numbers[Symbol.dispose]();
    expect(numbers.size, 0);
  }

  let stack;
  const sum = range(0, 1e6)
    .filter((x) => x % 2)
    .reduce((total, x) => {
      if (x === 999_999) ({ stack } = new Error());
      return total + x;
    }, 0);
  expect(sum, 25e10);
  return stack.includes('fusedLoop');
}
