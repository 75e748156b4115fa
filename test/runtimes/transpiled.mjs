// An application that is bundled and transpiled together with the library.
import { concatAsync, from, fromAsync, range, seq } from 'deiter';

async function main() {
  const results = [
    [...range(0, 10).reverse().take(3)],
    range(0, 300000)
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .count(),
    seq([1, 2, 3]).map(String).last(),
    from(new Set([1, 2, 3]))
      .zipWith(range(0, 9))
      .at(-1),
  ];
  const doubled = fromAsync([1, 2, 3]).map(async (x) => x * 2, { concurrency: 2 });
  for await (const x of concatAsync(doubled, [8]).reverse()) results.push(x);
  return results.join(' ');
}

main().then(console.log);
