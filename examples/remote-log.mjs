// The last errors of a log on a web server. With no URL, it starts a server with a sample log.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { blobLines } from 'deiter';
import { sampleLog } from './log-viewer/sample.mjs';
import { remoteBlob } from './remote-blob.mjs';

async function printLastErrors(url) {
  const errors = blobLines(await remoteBlob(url), { matching: 'ERROR', onInvalid: 'replace' });
  for await (const line of errors.slice(-2)) console.log(line);
}

async function runOnSample() {
  const log = Buffer.from([...sampleLog(10e6)].join(''));
  const served = { requests: 0, bytes: 0 };
  const server = createServer((request, response) => {
    const [first, last] = request.headers.range.match(/\d+/g).map(Number);
    served.requests++;
    served.bytes += last + 1 - first;
    response.writeHead(206, {
      'content-range': `bytes ${first}-${last}/${log.length}`,
      etag: '"1"',
    });
    response.end(log.subarray(first, last + 1));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    await printLastErrors(`http://127.0.0.1:${server.address().port}/shop.log`);
    const inKb = (bytes) => `${Math.round(bytes / 1000).toLocaleString('en')} kB`;
    console.log(`${served.requests} requests for ${inKb(served.bytes)} of ${inKb(log.length)}`);
  } finally {
    server.close();
    server.closeAllConnections();
  }
}

const [url] = process.argv.slice(2);
try {
  await (url === undefined ? runOnSample() : printLastErrors(url));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
