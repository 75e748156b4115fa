import { upTo } from './data.mjs';

const add = (total, x) => total + x;

/** A dozen chains that have nothing to do with the workloads, in each library's own spelling. */
function chains({ wrap, toArray, reverse, take, drop, flatMap, pull }) {
  return [
    ({ words }) =>
      toArray(
        wrap(words)
          .filter((w) => w.length > 2)
          .map((w) => w.toUpperCase()),
      ),
    ({ users }) =>
      wrap(users)
        .map((u) => u.age)
        .filter((age) => age >= 18)
        .reduce(add, 0),
    ({ prices }) =>
      wrap(prices)
        .map((p) => p * 1.2)
        .reduce((a, b) => Math.max(a, b), 0),
    ({ users }) =>
      wrap(users)
        .filter((u) => u.active)
        .find((u) => u.age > 200),
    ({ ids }) =>
      toArray(
        take(
          wrap(ids).filter((id) => id & 1),
          500,
        ),
      ),
    ({ words }) => toArray(reverse(wrap(words).map((w) => `${w}!`))),
    ({ users }) => toArray(flatMap(wrap(users), (u) => u.tags).filter((tag) => tag !== 'b')),
    ({ ids }) =>
      drop(wrap(ids), 3)
        .map((id) => ({ id }))
        .reduce((n, row) => n ^ row.id, 0),
    ({ prices }) =>
      wrap(prices)
        .filter((p) => p > 1)
        .some((p) => p < 0),
    ({ users }) =>
      pull(
        wrap(users)
          .filter((u) => u.age < 60)
          .map((u) => u.name),
      ),
    ({ words }) =>
      pull(
        drop(wrap(words), 1)
          .map((w) => w.length)
          .map((n) => n + 1),
      ),
    ({ ids }) => flatMap(wrap(ids), (id) => [id / 2]).reduce((a, b) => a - b, 0),
  ];
}

function dataset(length) {
  const ids = upTo(length);
  return {
    ids,
    words: ids.map((id) => id.toString(7)),
    prices: ids.map((id) => id / 7),
    users: ids.map((id) => ({
      name: `u${id}`,
      age: id % 90,
      active: id % 3 > 0,
      tags: ['a', 'b'],
    })),
  };
}

/** Leaves the library's code as an application would: hot, and used for many things. */
export function makeBusy(dialect) {
  const [short, long] = [dataset(12), dataset(2000)];
  const all = chains(dialect);
  for (let round = 0; round < 120; round++) {
    for (const chain of all) {
      chain(long);
      for (let again = 0; again < 20; again++) chain(short);
    }
  }
}
