import fc from 'fast-check';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { followLines } from '../../src/node';
import { expectNothingOpen, passesSoon, scratchFolder } from '../support/files';
import { LogWriter } from '../support/log-writer';
import { mockMount } from '../support/mount';
import { often } from '../support/sources';

const { folder } = scratchFolder();
const log = path.join(folder, 'app.log');
afterEach(() => jest.restoreAllMocks());

/** A follower that can be stopped, and that resumes after the last line that it gave. */
class Reader {
  given = [];

  constructor(options) {
    this.options = options;
  }

  start(where) {
    this.stopper = new AbortController();
    const lines = followLines(log, { ...this.options, ...where, signal: this.stopper.signal });
    this.outcome = lines.forEach((line) => void this.given.push(line)).catch((error) => error);
  }

  async stop() {
    this.stopper.abort('stopped');
    expect(await this.outcome).toBe('stopped');
  }

  async catchUp({ expected }) {
    for (let turn = 0; this.given.length < expected.length && turn < 3000; turn++) await sleep(1);
    expect(this.given.length).toBeGreaterThanOrEqual(expected.length);
  }
}

/** Makes a `change` to the file after so many more of the follower's system calls. */
function afterCalls({ mount }, count, change) {
  return new Promise((resolve) => {
    mount.beforeCall = () => void (count-- === 0 && resolve(change()));
  });
}

/** What is truncated before it is read is lost, and so is a file that nobody has opened. */
async function settle({ writer, reader }) {
  writer.finishLine();
  await reader.catchUp(writer);
}

const rotate = (remove) => async (world, length) => {
  await settle(world);
  world.writer.moveAway(remove, length)();
};

const rename = () => fs.renameSync(log, `${log}.1`);

const truncate = (keepsOffset) => async (world, length) => {
  await settle(world);
  world.writer.write(length % 9);
  world.writer.truncate(keepsOffset);
  if (length % 2) await sleep(1);
  world.writer.write(40 + 9 * length);
  world.hasLostMark = true;
};

const STEPS = {
  write: ({ writer }, length) => writer.write(length),
  pause: () => sleep(1),
  'catch up': ({ writer, reader }) => reader.catchUp(writer),
  'grow a little': ({ writer }, length) => writer.reserve(length),
  preallocate: ({ writer }, length) => writer.reserve(3000 * length),
  rename: rotate(rename),
  delete: rotate(() => fs.unlinkSync(log)),
  truncate: truncate(false),
  'truncate under a writer that keeps its offset': truncate(true),

  async 'overwrite the unfinished line'({ writer }, length) {
    const takeBack = writer.scribble(length);
    await sleep(2);
    takeBack(length % 2 === 0);
  },

  'write between two calls': (world, length) =>
    afterCalls(world, length % 8, () => world.writer.write(length)),

  async 'truncate between two calls'(world, length) {
    await settle(world);
    world.writer.write(length % 9);
    await afterCalls(world, length % 11, () => {
      world.writer.truncate(length % 2 === 0);
      world.writer.write(40 + 9 * length);
    });
    world.hasLostMark = true;
  },

  async 'cut off a long unfinished line between two calls'(world, length) {
    const takeBack = world.writer.scribble(3000);
    await afterCalls(world, length, () => {
      takeBack(true);
      world.writer.write(40);
    });
    await world.reader.catchUp(world.writer);
  },

  async 'delete, where calls then fail'(world, length) {
    await settle(world);
    const code = length % 2 ? 'ENOENT' : 'ESTALE';
    world.mount.gone = { path: log, fstat: code, read: length % 3 ? code : undefined };
    const startNewFile = await afterCalls(world, length % 8, () =>
      world.writer.moveAway(() => fs.unlinkSync(log), 0),
    );
    if (length > 20) await sleep(2);
    startNewFile();
    await world.reader.catchUp(world.writer);
    world.mount.gone = {};
  },

  async 'shred the rotated file'(world) {
    world.writer.write(1);
    await settle(world);
    const startNewFile = world.writer.moveAway(rename, 0);
    world.writer.shred();
    await sleep(2);
    startNewFile();
  },

  async 'rotate to a file that is unreadable for a while'(world, length) {
    await settle(world);
    world.mount.pathError = 'EACCES';
    world.writer.moveAway(rename, length)();
    await sleep(2);
    world.mount.pathError = undefined;
  },

  async 'stop, and resume'(world, length) {
    const { reader, writer } = world;
    // What is left in a file that has been rotated cannot be found again.
    if (world.hasRotated || length % 3 === 0) await settle(world);
    if (reader.given.length === 0) return;
    await reader.stop();
    world.hasRotated = length % 6 === 0;
    if (world.hasRotated) writer.moveAway(rename, 0)();
    writer.write(length);
    const { encoding } = world;
    reader.start({
      after: reader.given.at(-1),
      encoding: world.hasLostMark ? encoding : undefined,
    });
  },
};

const steps = fc.record({
  name: fc.oneof(fc.constantFrom('write', 'pause'), fc.constantFrom(...Object.keys(STEPS))),
  length: fc.nat(40),
});

const setups = fc.record({
  backlog: fc.nat(100),
  last: fc.nat(4),
  ending: fc.constantFrom('\n', '\r\n'),
  encoding: fc.constantFrom('utf-8', 'utf-8', 'utf-16le', 'utf-16be'),
  blockSize: fc.constantFrom(undefined, undefined, 1, 7),
  statDisagrees: fc.boolean(),
  statIsCached: fc.boolean(),
});

test('every line comes once and in order, whatever is done to the file', () =>
  fc.assert(
    fc.asyncProperty(
      setups,
      fc.array(steps, { maxLength: 16, size: 'max' }),
      async (setup, script) => {
        const { backlog, last, encoding, blockSize } = setup;
        fs.rmSync(log, { force: true });
        const writer = new LogWriter(log, setup);
        writer.write(backlog);
        writer.expected = last === 0 ? [] : writer.expected.slice(-last);
        const reader = new Reader({ blockSize, interval: 1, offsets: true, newline: 'lf' });
        jest.restoreAllMocks();
        const mount = Object.assign(mockMount(), {
          disagrees: setup.statDisagrees,
          isCached: setup.statIsCached,
        });
        const world = { writer, reader, encoding, mount };
        reader.start({ last });
        try {
          for (const { name, length } of script) {
            await STEPS[name](world, length);
            world.hasRotated ||= /rename|delete|rotate/.test(name);
          }
          await settle(world);
          await sleep(1);
        } finally {
          fs.closeSync(writer.descriptor);
          await reader.stop();
        }
        expect(reader.given.map(({ text }) => text.replace(/\r$/, ''))).toEqual(writer.expected);
        await passesSoon(() => expectNothingOpen(folder));
      },
    ),
    often(1),
  ));
