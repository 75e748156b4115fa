// A made-up log of a web shop, in order of time, with stack traces.
const START = Date.UTC(2026, 0, 5);
const MILLISECONDS_APART = 50;
const ENTRIES_A_BLOCK = 5000;

const ROUTES = ['GET /cart', 'GET /search?q=tea', 'POST /orders', 'GET /items', 'PUT /profile'];
const FAILURES = [
  'payment gateway timed out\n    at charge (payments.js:88:11)\n    at placeOrder (orders.js:41:9)',
  'unexpected <html> in a JSON reply\n    at parse (<anonymous>)\n    at loadStock (stock.js:17:20)',
  'connection pool is empty\n    at acquire (pool.js:52:13)\nCaused by: too many clients',
];

function message(n) {
  const noise = (n * 7919) % 1009;
  if (n % 997 === 0) return `ERROR request=${n} ${FAILURES[noise % 3]}`;
  if (noise < 30) return `WARN  request=${n} ${ROUTES[n % 5]} was slow: ${900 + noise * 41} ms`;
  return `INFO  request=${n} ${ROUTES[noise % 5]} status=200 customer=c${noise} took ${noise % 90} ms`;
}

/** The time of entry `n`, as the log has it. */
export function timeOfEntry(n) {
  return new Date(START + n * MILLISECONDS_APART).toISOString();
}

/** The log's text, a block of entries at a time, until it has `bytes` bytes or a little more. */
export function* sampleLog(bytes) {
  for (let n = 0, written = 0; written < bytes;) {
    let block = '';
    do block += `${timeOfEntry(n)} ${message(n)}\n`;
    while (++n % ENTRIES_A_BLOCK > 0);
    written += block.length;
    yield block;
  }
}
