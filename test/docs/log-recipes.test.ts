import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { gzipSync } from 'node:zlib';
import ts from 'typescript';
import * as deiter from '../../src';
import * as deiterNode from '../../src/node';
import { ROOT } from '../support/compiler';
import { bytes, expectNothingOpen, numbered, passesSoon, scratchFolder } from '../support/files';
import LOGS from '../support/traces/logs.cjs';

const { folder, save } = scratchFolder();
beforeEach(() => deiter.configure({ reuse: 'throw' }));
afterEach(() => expectNothingOpen(folder));

/** The functions that docs/logs.md declares, as a reader would copy them. */
function recipesInManual() {
  const page = fs.readFileSync(path.join(ROOT, 'docs/logs.md'), 'utf8');
  const declarations = [...page.matchAll(/^(?:async )?function (\w+).*?^}$/gms)];
  const source = ts.transpile(declarations.map(([code]) => code).join('\n'), { target: 'es2022' });
  const names = declarations.map(([, name]) => name);
  const library = { ...deiter, ...deiterNode, ...fs, pipeline };
  const define = new Function(...Object.keys(library), `${source}; return { ${names} };`);
  return define(...Object.values(library));
}

const recipes = recipesInManual();
const textOf = (entries) => `${entries.flat().join('\n')}\n`;

const LINES = [
  '10:00 INFO caf\ufffd',
  '10:01 ERROR no config',
  '\tat load',
  'Caused by: disk',
  '10:02 ERROR to',
];
const UNTIDY = bytes('10:00 INFO caf', [0xe9], '\r\n', LINES.slice(1).join('\r\n'));

describe.each([
  ['plain', UNTIDY],
  ['gzip', gzipSync(UNTIDY)],
])('on a %s log with a stray byte, a tab, CRLF and a torn last line', (_, content) => {
  let log;
  beforeEach(() => void (log = save(content)));

  test.each([
    ['INFO', 5, [LINES[0]]],
    [/error/i, 5, [LINES[1], LINES[4]]],
    ['ERROR', 0, []],
  ])('lastMatches(%p, %d)', (matching, count, lines) => {
    expect(recipes.lastMatches(log, matching, count)).toEqual(lines);
  });

  test.each([
    ['ERROR', LINES.slice(3)],
    ['INFO', LINES.slice(0, 2)],
    ['load', LINES.slice(1, 4)],
    ['absent', []],
  ])('lastInContext(%p)', (text, lines) => {
    expect(recipes.lastInContext(log, text, 1)).toEqual(lines);
  });

  test('linesSince reaches the first line', () => {
    expect(recipes.linesSince(log, 'INFO')).toEqual(LINES);
  });

  test('entriesOf keeps a stack trace whole', () => {
    expect(recipes.entriesOf(log).at(-2)).toEqual(LINES.slice(1, 4));
  });

  test('newestEntries keeps an error with its stack trace', () => {
    const other = save(
      'no time\n10:00 a\n10:03 ERROR b\n  at one\n  at two\n  at three\n',
      'other.log',
    );
    expect(recipes.newestEntries([log, other], 3)).toEqual([
      LINES.slice(1, 4),
      [LINES[4]],
      ['10:03 ERROR b', '  at one', '  at two', '  at three'],
    ]);
  });

  test('lastMatchIn passes over an empty file', () => {
    expect(recipes.lastMatchIn([log, save('', 'new.log')], 'INFO')).toBe(LINES[0]);
  });
});

describe.each(Object.entries(LOGS))('the entries of %s', (_, entries) => {
  const saved = () => save(textOf(entries));

  test('entriesOf keeps them whole, from either end', () => {
    expect(recipes.entriesOf(saved()).toArray()).toEqual(entries);
    expect(recipes.entriesOf(saved()).reverse().toArray()).toEqual(entries.toReversed());
  });

  test('so does newestEntries', () => {
    expect(recipes.newestEntries([saved()], entries.length)).toEqual(entries);
  });
});

test.each(['python.txt', 'log4j.txt'])('linesBetween keeps the traces of %s', (name) => {
  expect(recipes.linesBetween(save(textOf(LOGS[name])), '2026', '2027')).toEqual(LOGS[name].flat());
});

test.each(['python.txt', 'log4j.txt'])(
  'newestEntries keeps the traces of %s beside an older log',
  (name) => {
    const logs = [
      save(textOf(LOGS[name])),
      save('2020-01-01 23:00:00,000 INFO older\n', 'older.log'),
    ];
    expect(recipes.newestEntries(logs, LOGS[name].length)).toEqual(LOGS[name]);
  },
);

test('the viewer knows a trace by the same code as the recipe', () => {
  const ruleIn = (file) =>
    /^function continuesTrace.*?\n(.*?)^}/ms.exec(
      fs.readFileSync(path.join(ROOT, file), 'utf8'),
    )[1];
  expect(ruleIn('examples/log-viewer/entries.mjs')).toBe(ruleIn('docs/logs.md'));
});

test('entriesOf joins only indented lines and causes in a log with no times', () => {
  const entries = [['INFO a'], ['ERROR b', '\tat load', 'Caused by: disk'], ['INFO c']];
  expect(recipes.entriesOf(save(entries.flat().join('\n'))).toArray()).toEqual(entries);
});

test('linesBetween finds lines around a late one, a stray byte and a torn line', () => {
  const at = (clock, text) => `2026-03-01T${clock}Z ${text}`;
  const lines = [at('10:01', 'b'), '\tat b', at('09:59', 'late'), at('10:02', 'c')];
  const log = save(bytes(lines.join('\n'), [0xff], '\n', at('11:00', 'd'), '\n2026-0'));
  expect(recipes.linesBetween(log, '2026-03-01T10', '2026-03-01T11')).toEqual([
    lines[0],
    lines[1],
    `${lines[3]}\ufffd`,
  ]);
});

test('followErrors goes on through a stray byte and a rotation', async () => {
  const log = save('ERROR old\n');
  const errors = recipes.followErrors(log, new AbortController().signal);
  await errors.next();
  fs.appendFileSync(log, bytes('ERROR ', [0xff], '\n'));
  fs.renameSync(log, `${log}.1`);
  save('INFO new\nERROR new\n');
  expect(await errors.take(2).toArray()).toEqual(['ERROR \ufffd', 'ERROR new']);
});

test('shipLog goes on where it stopped, and at the top of a log that was rotated meanwhile', async () => {
  const file = path.join(folder, 'shipped.log');
  async function shipUntil(last, write) {
    const sent = [];
    const stop = new AbortController();
    const send = (text) => sent.push(text) && text === last && stop.abort('stopped');
    const shipping = recipes.shipLog(file, `${file}.place`, send, stop.signal);
    write();
    await expect(shipping).rejects.toBe('stopped');
    await passesSoon(() => expectNothingOpen(folder));
    return sent;
  }
  expect(await shipUntil('b', () => fs.writeFileSync(file, 'a\nb\nc\n'))).toEqual(['a', 'b']);
  expect(await shipUntil('d', () => fs.appendFileSync(file, 'd\n'))).toEqual(['c', 'd']);
  fs.renameSync(file, `${file}.1`);
  fs.writeFileSync(file, 'e\nf\n');
  expect(await shipUntil('f', () => {})).toEqual(['e', 'f']);
});

describe('openPages', () => {
  test('pages on through the old file after a rotation', () => {
    const log = save(numbered(30_000));
    const pages = recipes.openPages(log, 10_000);
    pages.older();
    fs.renameSync(log, `${log}.1`);
    save('new\n'.repeat(100_000));
    expect(pages.older()[0]).toBe('line 10000');
    pages.close();
  });

  test('throws if the file is truncated and grows again', () => {
    const pages = recipes.openPages(save(numbered(30_000)), 10_000);
    pages.older();
    save('new\n'.repeat(100_000));
    expect(() => pages.older()).toThrow('was replaced while it was being read');
  });
});

describe('recordsOf', () => {
  test.each([
    ['no final line ending', '{"a":1}\n{"a":2}'],
    ['blank lines, CRLF and a byte-order mark', '\ufeff{"a":1}\r\n\r\n{"a":2}\r\n\r\n'],
    ['a last record torn inside a character', bytes('{"a":1}\n{"a":2}\n{"a":"', [0xc3])],
    ['gzip', gzipSync('{"a":1}\n{"a":2}\n')],
  ])('reads a file with %s', (_, content) => {
    expect(recipes.recordsOf(save(content)).nextLastN(5)).toEqual([{ a: 1 }, { a: 2 }]);
  });

  test.each([
    ['damaged records that have their endings', '{"id":1}\n{"loss":NaN}\n{"loss":NaN}\n'],
    ['a damaged record before a half-written one', '{"id":1}\n{"loss":NaN}\n{"id'],
    ['a damaged last record, in gzip', gzipSync('{"id":1}\n{"loss":NaN}\n')],
  ])('throws at %s', (_, content) => {
    expect(() => recipes.recordsOf(save(content)).nextLastN(5)).toThrow(SyntaxError);
  });

  test('throws at a damaged record in the middle', () => {
    expect(() => recipes.recordsOf(save('1\n{"a\n3\n')).nextLastN(2)).toThrow(SyntaxError);
  });
});

describe('lastRows', () => {
  test.each([
    ['a byte-order mark and no final line ending', '\ufeffid\r\n1\r\n2', 'id', ['1', '2']],
    ['fewer rows than were asked for', 'id\n1\n\n', 'id', ['1']],
    ['nothing in it', '', undefined, []],
  ])('reads a file with %s', (_, content, header, rows) => {
    expect(recipes.lastRows(save(content), 2)).toEqual({ header, rows });
  });

  test('throws at a line break inside quotes', () => {
    expect(() => recipes.lastRows(save('id,note\n1,"a\nb\nc"\n'), 2)).toThrow('CSV parser');
  });

  test('asks for the encoding of a file that is not UTF-8', () => {
    expect(() => recipes.lastRows(save(bytes('id\ncaf', [0xe9], '\n')), 1)).toThrow('windows-1252');
  });
});

test('streamLog sends new lines, and leaves nothing open when its clients hang up', async () => {
  const log = save('old\n');
  const streams = [];
  const server = http.createServer((_, response) => streams.push(recipes.streamLog(log, response)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    const connect = async () => {
      const [response] = await once(
        http.get(`http://127.0.0.1:${server.address().port}`),
        'response',
      );
      const client = { response, text: '' };
      response.on('data', (chunk) => (client.text += chunk)).on('error', () => {});
      return client;
    };
    const clients = await Promise.all(Array.from({ length: 20 }, connect));
    fs.appendFileSync(log, 'new\n');
    await passesSoon(() => clients.forEach(({ text }) => expect(text).toBe('old\nnew\n')));
    for (const { response } of clients) response.destroy();
    await Promise.all(streams);
    await passesSoon(() => expectNothingOpen(folder));
  } finally {
    server.close();
  }
});
