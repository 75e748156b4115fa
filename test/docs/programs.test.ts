import { spawnSync } from 'node:child_process';
import { ROOT, STRICT_REUSE } from '../support/compiler';

const run = (...args) => spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' });

test.each([
  [
    ['last-matches.mjs', 'examples/app.log', 'ERROR', '2'],
    'ERROR upstream refused the connection\nERROR disk full\n',
  ],
  [['last-matches.mjs', 'examples/app.log', 'ERROR', '0'], ''],
  [['newest-rows.mjs'], '10000 order 10000\n09999 order 9999\n09998 order 9998\n'],
  [['last-pages.mjs'], 'newest: 1496,1497,1498,1499,1500\noldest: 1,2\n4 requests\n'],
  [['shared-file.mjs', 'examples/app.log', 'ERROR', '1'], '3 of 8 lines match\n'],
  [['shared-file.mjs', 'examples/app.log', 'ERROR', '7'], '3 of 8 lines match\n'],
  [
    ['remote-log.mjs'],
    expect.stringMatching(/^(.* ERROR .*\n){2}\d requests for [12]\d\d kB of 1\d,\d{3} kB\n$/),
  ],
  [['newest-sqlite.mjs'], '10000 order 10000\n9999 order 9999\n9998 order 9998\n3 rows read\n'],
  [['newest-indexeddb.mjs'], 'message 250\nmessage 200\nmessage 150\n2 transactions\n'],
  [['backward-api.mjs'], '996,997,998,999,1000\n991,992,993,994,995\n2 requests\n'],
  [
    ['tour.mjs'],
    expect.stringMatching(
      /\[ 9, 8, 7 \].*TypeError: takeLast.* ms:.* ERROR .* at .*T10:00:00.000Z.*T10:00:59.950Z/s,
    ),
  ],
])('examples/%j', ([program, ...args], stdout) => {
  expect(run('--import', STRICT_REUSE, `examples/${program}`, ...args)).toMatchObject({
    status: 0,
    stdout,
    stderr: '',
  });
});

test('last-matches explains a missing argument and a missing file', () => {
  expect(run('examples/last-matches.mjs').stderr).toMatch(/^Usage/);
  expect(run('examples/last-matches.mjs', 'missing.log')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('missing.log'),
  });
});

test('long chains run where the runtime forbids generated code', () => {
  const program = "console.log(require('deiter').range(0, 1e6).filter((x) => x % 2).count())";
  expect(run('--disallow-code-generation-from-strings', '-e', program)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('500000'),
  });
});

test('only a promise handed to the caller rejects unhandled', () => {
  const program = `
    const { fromAsync } = require('deiter');
    process.on('unhandledRejection', (error) => console.log(error));
    const failing = (reason) => fromAsync({ next: () => Promise.reject(reason), return: () => Promise.reject('closing') });
    failing('caught').map(String).filter(Boolean).next().catch(() => {});
    try { failing('unused').take(-1); } catch {}
    failing('ignored').map(String).next();`;
  expect(run('-e', program).stdout).toBe('ignored\n');
});
