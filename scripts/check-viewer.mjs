// Drives examples/log-viewer in Chromium, on a log of 1 GB. With --screenshot, renews the README's.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { sampleLog, timeOfEntry } from '../examples/log-viewer/sample.mjs';
import LOGS from '../test/support/traces/logs.cjs';
import { launchChromium } from './chromium.mjs';
import { ROOT, temporaryFolder } from './sandbox.mjs';

const { values: options } = parseArgs({
  options: { bytes: { type: 'string', default: '1e9' }, screenshot: { type: 'boolean' } },
});

const OLDEST = '2026-01-04T23:59:59.000Z INFO  the needle <img src=x onerror=alert(1)> <b>a.b</b>';
const TIME_FORMATS = {
  syslog: (second) => `Jul 27 14:41:${second} host cron[7]: next run at 2030-01-01 00:00:00`,
  'an access log': (second) => `::1 - - [27/Jul/2026:14:41:${second} +0200] "GET / HTTP/1.1" 200`,
  'an Apache error log': (second) => `[Mon Jul 27 14:41:${second}.123456 2026] [core:error] failed`,
  'an nginx error log': (second) => `2026/07/27 14:41:${second} [error] 7#7: failed`,
  'JSON with ISO times': (second) =>
    `{"due":"2030-01-01T00:00:00Z","time":"2026-07-27T14:41:${second}Z"}`,
  'JSON with Unix times': (second) =>
    `{"level":30,"time":${Date.UTC(2026, 6, 27, 14, 41, second, 5)}}`,
};

const folder = temporaryFolder();
const log = path.join(folder, 'shop.log');
fs.writeFileSync(log, `${OLDEST}\n`);
let lastBlock;
for (lastBlock of sampleLog(Number(options.bytes))) fs.appendFileSync(log, lastBlock);
const newestFirst = lastBlock
  .trimEnd()
  .split(/\n(?=\d)/)
  .reverse();

const server = spawn(process.execPath, ['examples/log-viewer/serve.mjs'], {
  cwd: ROOT,
  env: { ...process.env, PORT: '0' },
});
process.on('exit', () => server.kill());
const [address] = /http:\S+/.exec(await once(server.stdout, 'data'));

const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1000, height: 560 } });
page.setDefaultTimeout(180_000);
const problems = [];
page.on('pageerror', (error) => problems.push(error.message));
page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));

const text = (id) => page.locator(`#${id}`).textContent();
const settled = () => page.locator('#progress').waitFor({ state: 'hidden' });
async function status() {
  await settled();
  return text('status');
}
async function shown() {
  await settled();
  return page.locator('#entries li').allTextContents();
}

/** The share of the bar that is painted. */
const painted = () =>
  page.locator('#map').evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, 1);
    return data.filter((value, at) => at % 4 === 3 && value > 0).length / canvas.width;
  });

async function choose(name, content) {
  fs.writeFileSync(path.join(folder, name), content);
  await page.setInputFiles('#file', path.join(folder, name));
  await settled();
}

async function check(title, steps) {
  const started = performance.now();
  await steps();
  console.log(`${title}: ${Math.round(performance.now() - started)} ms`);
}

try {
  await page.goto(address);

  await check('opens at the newest entries', async () => {
    await page.setInputFiles('#file', log);
    assert.deepEqual(await shown(), newestFirst.slice(0, 100));
    assert.match(await text('read'), /^Read [\d.]+ kB of/);
    assert.ok((await painted()) > 0 && (await painted()) < 0.05);
  });

  await check('loads older ones on scrolling', async () => {
    await page.locator('#entries li').last().scrollIntoViewIfNeeded();
    await page.locator('#entries li').nth(199).waitFor();
    assert.deepEqual(await shown(), newestFirst.slice(0, 200));
  });

  await check('filters as you type, and keeps stack traces whole', async () => {
    await page.locator('#filter').pressSequentially('error');
    const errors = newestFirst.filter((entry) => entry.includes('ERROR'));
    const entries = await shown();
    assert.deepEqual(entries.slice(0, errors.length), errors);
    assert.ok(entries.every((entry) => /ERROR.*\n +at /.test(entry)));
  });

  await check('jumps to a time', async () => {
    await page.fill('#filter', '');
    await page.fill('#time', timeOfEntry(99_700).slice(0, 19));
    assert.ok((await shown())[0].startsWith(`${timeOfEntry(99_719)} `));
    assert.ok((await painted()) < 0.1);
  });

  if (options.screenshot) {
    await page.fill('#time', '2026-01-08T14:30:15');
    await page.fill('#filter', 'error');
    await settled();
    await page.screenshot({ path: path.join(ROOT, 'docs/log-viewer.png') });
  }

  await check('aborts a search for a new one', async () => {
    await page.click('#newest');
    await page.fill('#filter', 'in no entry');
    await page.locator('#progress').waitFor();
    await page.fill('#filter', '');
    assert.deepEqual(await shown(), newestFirst.slice(0, 100));
    const read = await text('read');
    await page.waitForTimeout(300);
    assert.equal(await text('read'), read);
  });

  await check('shows progress, and paints, while it searches every byte', async () => {
    await page.fill('#filter', '<b>a.b');
    const seen = await page.locator('#progress').evaluate(async (progress) => {
      const values = new Set();
      while (!progress.hidden) {
        values.add(progress.value);
        await new Promise(requestAnimationFrame);
      }
      return values.size;
    });
    assert.ok(seen >= 5, `only ${seen} frames showed progress`);
    assert.equal(await painted(), 1);
  });

  await check('for comparison, only reads every byte', () =>
    page.locator('#file').evaluate(async ({ files: [file] }) => {
      const block = 2 ** 21;
      for (let at = 0; at < file.size; at += block) await file.slice(at, at + block).arrayBuffer();
    }),
  );

  await check('keeps log text as text', async () => {
    assert.deepEqual(await shown(), [OLDEST]);
    assert.equal(await page.locator('#entries li *').count(), 0);
    await page.fill('#filter', '');
  });

  await check('takes a dropped file', async () => {
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(['one\r\n  more\r\ntwo'], 'dropped.log'));
      return transfer;
    });
    await page.dispatchEvent('main', 'drop', { dataTransfer });
    assert.deepEqual(await shown(), ['two', 'one\n  more']);
  });

  await check('explains an empty file and a compressed one', async () => {
    await choose('empty.log', '');
    assert.equal(await text('status'), 'empty.log is empty.');
    await choose('old.log.gz', gzipSync('text\n'));
    assert.match(await text('status'), /^old\.log\.gz is not a text file/);
  });

  await check('explains a file that is not text', async () => {
    await choose('picture.png', fs.readFileSync(path.join(ROOT, 'docs/log-viewer.png')));
    assert.match(await text('status'), /^picture\.png is not a text file/);
  });

  await check('reads UTF-16, and a log that starts with a hole of NULs', async () => {
    await choose('wide.log', Buffer.from('\ufeffone\r\ntwo\r\n', 'utf16le'));
    assert.deepEqual(await shown(), ['two', 'one']);
    await choose('hole.log', `${'\0'.repeat(50_000)}\n${'an entry\n'.repeat(5000)}`);
    assert.equal((await shown())[0], 'an entry');
  });

  for (const [format, lineAt] of Object.entries(TIME_FORMATS)) {
    await check(`jumps to a time in ${format}, and counts each byte once`, async () => {
      const content = [10, 11, 12].map((second) => `${lineAt(second)}\n`).join('');
      await choose(`${format}.log`, content);
      await page.fill('#time', '2026-07-27T14:41:11');
      assert.deepEqual(await shown(), [lineAt(11), lineAt(10)]);
      assert.ok(
        (await text('read')).startsWith(`Read ${content.length} bytes of ${content.length} `),
      );
    });
  }

  await check('jumps across a new year in syslog', async () => {
    await choose('winter.log', 'Dec 31 23:59:59 a\nJan  1 00:00:01 b\nJan  2 00:00:00 c\n');
    await page.fill('#time', '2026-01-01T12:00:01');
    assert.deepEqual(await shown(), ['Jan  1 00:00:01 b', 'Dec 31 23:59:59 a']);
  });

  await check('says when it finds no times', async () => {
    await choose('plain.log', 'one\n\ttwo two\n\ttwo\nthree\n');
    await page.fill('#time', '2026-07-27T14:41:11');
    await settled();
    assert.match(await text('status'), /^No times were found in plain\.log/);
  });

  await check('shows an entry once, whichever of its lines match', async () => {
    await page.click('#newest');
    await page.fill('#filter', 'TWO');
    assert.deepEqual(await shown(), ['one\n\ttwo two\n\ttwo']);
    await page.fill('#filter', '');
  });

  for (const [name, entries] of Object.entries(LOGS)) {
    await check(`keeps the entries of ${name} whole, with a filter too`, async () => {
      const texts = entries.map((lines) => lines.join('\n'));
      await choose(name, texts.join('\n'));
      assert.deepEqual(await shown(), texts.toReversed());
      for (const filter of [entries[1][0], entries[1].findLast(Boolean)]) {
        await page.fill('#filter', filter);
        assert.deepEqual(await shown(), texts.filter((entry) => entry.includes(filter)).reverse());
      }
      await page.fill('#filter', '');
    });
  }

  await check('says that the file has changed, and opens it again', async () => {
    await choose('live.log', 'one\n');
    fs.appendFileSync(path.join(folder, 'live.log'), 'two\n');
    fs.utimesSync(path.join(folder, 'live.log'), 1e9, 1e9);
    await page.fill('#filter', 'o');
    assert.match(await status(), /^live\.log has changed.*Choose it again/);
    await page.setInputFiles('#file', path.join(folder, 'live.log'));
    assert.deepEqual(await shown(), ['two', 'one']);
    await page.fill('#filter', '');
  });

  await check('jumps to any month of a syslog that spans most of a year', async () => {
    const lines = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov'
      .split(' ')
      .flatMap((month) => [10, 15, 28].map((day) => `${month} ${day} 10:00:00 host cron: ran`));
    await choose('year.log', lines.join('\n'));
    for (const [day, count] of [
      ['01-10', 1],
      ['02-15', 5],
      ['11-15', 32],
      ['12-25', 33],
    ]) {
      await page.fill('#time', `2026-${day}T12:00:01`);
      assert.deepEqual(await shown(), lines.slice(0, count).reverse());
    }
  });

  await check('shows the end of a syslog for a later time in its year', async () => {
    await choose('summer.log', 'Jan  2 10:00:00 a\nAug  9 10:00:00 b\n');
    await page.fill('#time', '2026-12-25T12:00:01');
    assert.deepEqual(await shown(), ['Aug  9 10:00:00 b', 'Jan  2 10:00:00 a']);
  });

  await check('can show the rest of a long entry', async () => {
    const entry = `ERROR\n${'\tat frame\n'.repeat(3000)}Caused by: the root`;
    await choose('long.log', entry);
    await page.getByRole('button', { name: 'Show the rest' }).click();
    assert.deepEqual(await shown(), [entry]);
  });

  await check('says why it shows no entries', async () => {
    await page.fill('#filter', 'root');
    await choose('other.log', '2026-03-01 10:00:00 a\n');
    assert.match(await status(), /holds “root”\. Clear the filter/);
    await page.fill('#filter', '');
    await page.fill('#time', '2026-02-01T10:00:01');
    assert.match(await status(), /starts after that time/);
    await page.click('#newest');
    await settled();
    await page.locator('#time').pressSequentially('03');
    assert.match(await status(), /fill in the whole time/);
    await page.click('#newest');
    assert.match(await status(), /^1 entry/);
  });

  await check('explains UTF-16 with no mark, an endless entry and a folder', async () => {
    for (const line of [
      'an entry\r\n',
      'ошибка диска\r\n',
      '磁盘错误磁盘错误磁盘错误磁盘错误磁盘错误磁盘错误磁盘错误磁盘错误\n',
    ]) {
      await choose(`unmarked-${line.length}.log`, Buffer.from(line.repeat(50), 'utf16le'));
      assert.match(await status(), /looks like UTF-16 .* Save it as UTF-8/);
    }
    await choose('endless.log', `ERROR\n${' at\n'.repeat(150_000)}`);
    assert.equal(await status(), 'endless.log has an entry that is too long to show.');
    const session = await page.context().newCDPSession(page);
    const data = { items: [], files: [folder], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop']) {
      await session.send('Input.dispatchDragEvent', { type, x: 300, y: 400, data });
    }
    await page.locator('#status', { hasText: 'is a folder' }).waitFor();
  });

  await check('is usable in a small window', async () => {
    await choose(`${'n'.repeat(76)}.log`, 'an entry\n'.repeat(500));
    for (const size of [
      { width: 390, height: 700 },
      { width: 700, height: 320 },
      { width: 390, height: 320 },
    ]) {
      await page.setViewportSize(size);
      for (const id of ['file', 'sample', 'filter', 'time', 'newest', 'status']) {
        const { x, width } = await page.locator(`#${id}`).boundingBox();
        assert.ok(x + width <= size.width, `#${id} leaves a window ${size.width} wide`);
      }
      const { height } = await page.locator('#scroller').boundingBox();
      assert.ok(height >= size.height / 2, `the log has ${height} of ${size.height} pixels`);
    }
  });

  await check('generates a sample', async () => {
    await page.click('#sample');
    await page.locator('#read', { hasText: 'sample.log' }).waitFor();
    assert.equal((await shown()).length, 100);
  });

  assert.deepEqual(problems, []);
  await check('is under a policy that refuses markup from strings', () =>
    assert.rejects(
      page.evaluate(() => (document.body.innerHTML = '<b>')),
      /TrustedHTML/,
    ),
  );
} finally {
  await browser.close();
  server.kill();
}
