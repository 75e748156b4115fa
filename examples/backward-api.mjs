// A chat history whose API gives only the page before an id. It is a backward-only sequence, so
// whatever would need the oldest message first does not compile.
import { fromAsync, range } from 'deiter';

let requests = 0;

/** Stands in for the API: up to eight ids that come before `before`, newest first. */
async function fetchPage(before = 1001) {
  requests++;
  return range(1, before).reverse().take(8).toArray();
}

async function* newestFirst() {
  for (let page = await fetchPage(); page.length > 0; page = await fetchPage(page.at(-1))) {
    yield* page;
  }
}

const history = fromAsync(newestFirst()).reverse();
const screens = history.chunksLast(5);

console.log(String((await screens.nextLast()).value));
console.log(String((await screens.nextLast()).value));
await screens.return();
console.log(`${requests} requests`);
