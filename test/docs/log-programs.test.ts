import { execFile, execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { ROOT } from '../support/compiler';
import { bytes, numbered, onLinux, scratchFolder } from '../support/files';

const { folder, save } = scratchFolder();

const run = (program, ...args) =>
  new Promise((resolve) => {
    execFile(
      process.execPath,
      [`examples/${program}`, ...args],
      { cwd: ROOT },
      (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });

const success = (stdout) => ({ status: 0, stdout, stderr: '' });
const failure = (message) => ({ status: 1, stdout: '', stderr: expect.stringContaining(message) });

const UNTIDY = bytes('ERROR caf', [0xe9], '\r\n', numbered(1000), 'ERROR to');

describe.each([
  ['plain', UNTIDY],
  ['gzip', gzipSync(UNTIDY)],
])('on a %s log with a stray byte and a torn last line', (_, content) => {
  test('last-matches prints the matches', async () => {
    expect(await run('last-matches.mjs', save(content), 'ERROR')).toEqual(
      success('ERROR caf\ufffd\nERROR to\n'),
    );
  });

  test('shared-file counts every line', async () => {
    expect(await run('shared-file.mjs', save(content), 'ERROR')).toEqual(
      success('2 of 1002 lines match\n'),
    );
  });
});

onLinux('on a pipe', () => {
  test('shared-file says that it cannot be shared', async () => {
    execFileSync('mkfifo', [`${folder}/pipe`]);
    expect(await run('shared-file.mjs', `${folder}/pipe`, 'ERROR')).toEqual(
      failure('not a regular file'),
    );
  });
});

describe('remote-log', () => {
  const LOG = bytes('ERROR first\n', numbered(50_000), 'ERROR caf', [0xe9], '\n');

  async function runAgainst(handler) {
    const server = createServer(handler);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    try {
      return await run('remote-log.mjs', `http://127.0.0.1:${server.address().port}/app.log`);
    } finally {
      server.close();
    }
  }

  /** Allows only GET, as a signed URL does. From the fifth request on, the file is `after`. */
  function serving(before, after, { hasEtag = true, weakEtag, longestPart = Infinity } = {}) {
    let requests = 0;
    return (request, response) => {
      if (request.method !== 'GET') return response.writeHead(403).end();
      const file = ++requests < 5 ? before : after;
      const [first, wanted] = request.headers.range.match(/\d+/g).map(Number);
      const last = Math.min(wanted, first + longestPart - 1);
      if (hasEtag) response.setHeader('etag', `"${createHash('sha1').update(file).digest('hex')}"`);
      if (weakEtag) response.setHeader('etag', weakEtag);
      if (first >= file.length)
        return response.writeHead(416, { 'content-range': `bytes */${file.length}` }).end();
      const range = `bytes ${first}-${Math.min(last, file.length - 1)}/${file.length}`;
      response.writeHead(206, { 'content-range': range }).end(file.subarray(first, last + 1));
    };
  }

  describe.each([true, false])('where the server sends an ETag: %p', (hasEtag) => {
    test('an append is no error', async () => {
      const result = await runAgainst(serving(LOG, bytes(LOG, 'ERROR later\n'), { hasEtag }));
      expect(result).toEqual(success('ERROR first\nERROR caf\ufffd\n'));
    });

    test.each([
      ['longer', bytes('ERROR other\n'.repeat(100_000))],
      ['shorter', bytes('ERROR other\n')],
    ])('a replacement by a %s file is an error', async (_, other) => {
      expect(await runAgainst(serving(LOG, other, { hasEtag }))).toEqual(failure('was replaced'));
    });
  });

  test('an empty file has no errors', async () => {
    expect(await runAgainst(serving(bytes(''), bytes('')))).toEqual(success(''));
  });

  test('a weak ETag does not show that the file is the same', async () => {
    const other = bytes('ERROR other\n'.repeat(100_000));
    expect(await runAgainst(serving(LOG, other, { weakEtag: 'W/"1"' }))).toEqual(
      failure('was replaced'),
    );
  });

  test.each([
    ['only a part of each range', serving(LOG, LOG, { longestPart: 9000 })],
    ['the whole of a small file', (_, response) => response.end(LOG)],
  ])('a server may send %s', async (_, handler) => {
    expect(await runAgainst(handler)).toEqual(success('ERROR first\nERROR caf\ufffd\n'));
  });

  test('a server that ignores ranges of a large file is an error', async () => {
    expect(await runAgainst((_, response) => response.end(bytes(LOG, LOG, LOG)))).toEqual(
      failure('must support ranges'),
    );
  });

  test('a missing file is reported by its status', async () => {
    expect(await runAgainst((_, response) => response.writeHead(404).end())).toEqual(
      failure('answered with status 404.'),
    );
  });
});
