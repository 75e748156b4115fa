// What only a whole process can show: that it neither dies, nor warns, nor hangs. Needs --expose-gc.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { EventEmitter, on } from 'node:events';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { fromAsync } from 'deiter';
import { fileLines, fileLinesAsync } from 'deiter/node';

process.on('warning', (warning) => assert.fail(warning));

if (process.platform === 'linux') {
  const file = 'abandoned.log';
  fs.writeFileSync(file, 'line\n'.repeat(50_000));
  const isOurs = (fd) => fs.existsSync(fd) && fs.readlinkSync(fd).endsWith(file);
  const stillOpen = () =>
    fs.readdirSync('/proc/self/fd').filter((fd) => isOurs(`/proc/self/fd/${fd}`)).length;
  for (const open of [fileLines, fileLinesAsync]) {
    for (let n = 0; n < 200; n++) await open(file).nextLast();
  }
  // An engine may keep the last few objects alive through its own stack.
  for (let tries = 0; tries < 200 && stillOpen() > 2; tries++) await sleep(5, globalThis.gc());
  assert.ok(stillOpen() <= 2, `${stillOpen()} descriptors are open.`);

  for (const open of ['fileLines', 'fileLinesAsync']) {
    for (const path of ["'/dev/stdin'", 0]) {
      const program = `Promise.resolve(require('deiter/node').${open}(${path}).join()).then(console.log)`;
      const printed = execFileSync(process.execPath, ['-e', program], { input: 'a\nb\n' });
      assert.equal(String(printed), 'a,b\n');
    }
  }
}

const [pulled, closed] = [0, 1].map(() => fromAsync(fs.createReadStream('missing.log')));
await sleep(50);
await assert.rejects(pulled.next(), { code: 'ENOENT' });
await closed.return();
await fromAsync(fs.createReadStream('missing.log')).return();

const emitter = new EventEmitter();
const signal = AbortSignal.timeout(10);
const silence = assert.rejects(fromAsync(on(emitter, 'x'), { signal }).next());
await sleep(50);
await silence;
assert.equal(emitter.listenerCount('x'), 0);

const jobs = fromAsync(on(emitter, 'job'));
const workers = [0, 1, 2, 3].map(() => jobs.forEach(() => Promise.reject(new Error('failed'))));
emitter.emit('job');
const outcomes = (await Promise.allSettled(workers)).map(({ status }) => status);
assert.deepEqual(outcomes, ['rejected', 'fulfilled', 'fulfilled', 'fulfilled']);
assert.equal(emitter.listenerCount('job'), 0);
