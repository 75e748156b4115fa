// The last errors of a log on a web server, by HTTP range requests.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { blobLines } from 'deiter';
import { sampleLog } from './log-viewer/sample.mjs';

/** As much of a Blob as `blobLines` needs. */
async function remoteBlob(url) {
  async function request(method, status, headers) {
    // Offsets count the file's own bytes, so it must not come compressed.
    const response = await fetch(url, {
      method,
      headers: { 'accept-encoding': 'identity', ...headers },
    });
    if (response.status === status) return response;
    await response.body?.cancel();
    throw new Error(`${url} answered ${response.status}, not ${status}.`);
  }
  const { headers } = await request('HEAD', 200);
  return {
    name: url,
    size: Number(headers.get('content-length') ?? NaN),
    slice: (start, end) => ({
      async arrayBuffer() {
        const response = await request('GET', 206, { range: `bytes=${start}-${end - 1}` });
        return response.arrayBuffer();
      },
    }),
  };
}

const log = Buffer.from([...sampleLog(10e6)].join(''));
const served = { requests: 0, bytes: 0 };

const server = createServer((request, response) => {
  served.requests++;
  if (request.method === 'HEAD') return response.setHeader('content-length', log.length).end();
  const [first, last] = request.headers.range.match(/\d+/g).map(Number);
  served.bytes += last + 1 - first;
  response.writeHead(206, { 'content-range': `bytes ${first}-${last}/${log.length}` });
  response.end(log.subarray(first, last + 1));
});
await once(server.listen(0, '127.0.0.1'), 'listening');

try {
  const blob = await remoteBlob(`http://127.0.0.1:${server.address().port}/shop.log`);
  const errors = blobLines(blob).filter((line) => line.includes(' ERROR '));
  for await (const line of errors.slice(-2)) console.log(line);

  const inKb = (bytes) => `${Math.round(bytes / 1000).toLocaleString('en')} kB`;
  console.log(`${served.requests} requests for ${inKb(served.bytes)} of ${inKb(log.length)}`);
} finally {
  server.close();
  server.closeAllConnections();
}
