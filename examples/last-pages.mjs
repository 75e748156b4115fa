// The newest items of an HTTP API that pages by `before` and `after` tokens, and sometimes fails.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { fromEndsAsync, range } from 'deiter';

const TRIES = 3;

/** Retry here, and not around the iterator: an error that gets out of its source ends it for good. */
async function fetchPage(url) {
  for (let tries = 1; ; tries++) {
    const response = await fetch(url).catch((cause) => ({ status: 503, cause }));
    if (response.ok) return response.json();
    await response.body?.cancel();
    const mayPass = response.status === 429 || response.status >= 500;
    if (!mayPass || tries === TRIES) {
      throw new Error(`${url} failed with status ${response.status}.`, { cause: response.cause });
    }
    await sleep(50 * 2 ** tries);
  }
}

/** The items in the direction of `before` or `after`. An empty token asks for the first page that way. */
async function* itemsTowards(api, direction) {
  for (let token = ''; token !== null;) {
    const page = await fetchPage(`${api}?${direction}=${encodeURIComponent(token)}`);
    yield* direction === 'after' ? page.items : page.items.toReversed();
    token = page[direction];
  }
}

function itemsOf(api) {
  return fromEndsAsync({
    forward: () => itemsTowards(api, 'after'),
    backward: () => itemsTowards(api, 'before'),
    compare: (a, b) => a.id - b.id,
  });
}

// A stand-in for the API, with 1,500 items in pages of 3. Its second answer is an error.
const COUNT = 1500;
let requests = 0;

const server = createServer((request, response) => {
  if (++requests === 2) return response.writeHead(503).end();
  const query = new URL(request.url, 'http://127.0.0.1').searchParams;
  const first = query.has('after')
    ? Number(query.get('after')) + 1
    : (query.get('before') || COUNT + 1) - 3;
  const last = first + 2;
  const page = {
    items: range(first, last + 1)
      .map((id) => ({ id }))
      .toArray(),
    before: first > 1 ? String(first) : null,
    after: last < COUNT ? String(last) : null,
  };
  return response.setHeader('content-type', 'application/json').end(JSON.stringify(page));
});
await once(server.listen(0, '127.0.0.1'), 'listening');

try {
  const ids = itemsOf(`http://127.0.0.1:${server.address().port}/`).map(({ id }) => id);
  console.log(`newest: ${await ids.nextLastN(5)}`);
  console.log(`oldest: ${await ids.nextN(2)}`);
  console.log(`${requests} requests`);
} finally {
  server.close();
  server.closeAllConnections();
}
