// Serves the page and the built library on loopback. Any static server would do.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';

const ROOT = new URL('../..', import.meta.url);
const PAGE = '/examples/log-viewer/index.html';
const SERVED = /^\/(?:examples\/log-viewer|dist\/esm)\/[\w-]+\.(html|css|mjs)$/;
const TYPES = { html: 'text/html', css: 'text/css', mjs: 'text/javascript' };

const server = createServer(async (request, response) => {
  const [path] = request.url.split('?');
  if (path === '/') return response.writeHead(302, { location: PAGE }).end();
  const type = TYPES[SERVED.exec(path)?.[1]];
  const body = type && (await readFile(new URL(`.${path}`, ROOT)).catch(() => undefined));
  if (body) response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body);
  else response.writeHead(404).end('Not found');
});

server.on('error', ({ message }) => {
  console.error(`${message}. Set PORT to choose another port.`);
  process.exitCode = 1;
});
server.listen(Number(process.env.PORT ?? 8080), '127.0.0.1', () => {
  console.log(`The log viewer is at http://127.0.0.1:${server.address().port}/`);
});
