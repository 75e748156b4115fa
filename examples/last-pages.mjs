// The last pages of a cursor-paged HTTP API, without fetching the ones before them.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { fromEndsAsync, range } from 'deiter';

const PAGES = 500;
let requests = 0;

const server = createServer((request, response) => {
  requests++;
  const cursor = request.url.slice(1);
  const number = { first: 1, last: PAGES }[cursor] ?? Number(cursor);
  const page = {
    number,
    items: range(number * 3 - 2, number * 3 + 1).toArray(),
    previous: number > 1 ? String(number - 1) : null,
    next: number < PAGES ? String(number + 1) : null,
  };
  response.setHeader('content-type', 'application/json').end(JSON.stringify(page));
});
await once(server.listen(0, '127.0.0.1'), 'listening');

async function* follow(cursor, link) {
  while (cursor !== null) {
    const response = await fetch(`http://127.0.0.1:${server.address().port}/${cursor}`);
    const page = await response.json();
    yield page;
    cursor = page[link];
  }
}

try {
  const pages = fromEndsAsync({
    forward: () => follow('first', 'next'),
    backward: () => follow('last', 'previous'),
    compare: (a, b) => a.number - b.number,
  });
  for await (const page of pages.slice(-2)) console.log(`page ${page.number}: ${page.items}`);
  console.log(`${requests} requests`);
} finally {
  server.close();
  server.closeAllConnections();
}
