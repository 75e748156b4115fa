import { spawn } from 'node:child_process';
import { EventEmitter, on, once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { ReadableStream } from 'node:stream/web';
import { setTimeout as sleep } from 'node:timers/promises';
import { concatAsync, fromAsync, fromEndsAsync, zipAsync } from '../../../../src';
import { expectNothingOpen, scratchFolder } from '../../../support/files';
import { Boom, boom, DONE, item, stateOf, upTo } from '../../../support/sources';

const { folder, save } = scratchFolder();

const WRAPPERS = [
  (source) => fromAsync(source),
  (source) => fromAsync(source, { signal: new AbortController().signal }),
  (source) => concatAsync([], source).map(String),
  (source) => zipAsync([source]),
];

describe.each(WRAPPERS)('through %s', (wrap) => {
  const missing = () => fs.createReadStream(path.join(folder, 'missing'));

  test('a stream that fails before the first pull rejects that pull', async () => {
    const [chunks, viaIterator] = [wrap(missing()), wrap(missing()[Symbol.asyncIterator]())];
    await sleep(20);
    await expect(chunks.next()).rejects.toMatchObject({ code: 'ENOENT' });
    await expect(viaIterator.next()).rejects.toMatchObject({ code: 'ENOENT' });
  });

  test('closing it unpulled is quiet', async () => {
    const stream = missing();
    expect(await wrap(stream).return()).toEqual(DONE);
    await sleep(20);
    expect(stream.destroyed).toBe(true);
  });

  test('a source closed unstarted lets go of what it holds', async () => {
    const stream = fs.createReadStream(save('a'));
    const closed = new Promise((resolve) => stream.on('close', resolve));
    const directory = fs.opendirSync(folder);
    const cancel = jest.fn();
    const web = new ReadableStream({ cancel });
    const emitter = new EventEmitter();
    for (const source of [stream, directory, web, on(emitter, 'x')]) await wrap(source).return();
    await closed;
    expect(() => directory.readSync()).toThrow(/closed/);
    expectNothingOpen(folder);
    expect(cancel).toHaveBeenCalledTimes(1);
    expect(web.locked).toBe(false);
    expect(emitter.listenerCount('x')).toBe(0);
  });
});

test('abort ends a pull of a silent source, and releases the source', async () => {
  const stop = new AbortController();
  const [emitter, stream, cancel] = [new EventEmitter(), new PassThrough(), jest.fn()];
  const sources = [on(emitter, 'x'), stream, new ReadableStream({ cancel })];
  const pulls = sources.map((source) => fromAsync(source, stop).next());
  expect(await stateOf(Promise.race(pulls))).toBe('pending');
  stop.abort(new Boom());
  for (const state of await Promise.all(pulls.map(stateOf))) expect(state).toBeInstanceOf(Boom);
  await sleep(1);
  expect(emitter.listenerCount('x')).toBe(0);
  expect(stream.destroyed).toBe(true);
  expect(cancel.mock.calls.length).toBe(1);
  expect(sources[2].locked).toBe(false);
});

test('a cursor that opens after the abort is closed', async () => {
  const stop = new AbortController();
  const stream = new PassThrough();
  const rows = fromEndsAsync({
    forward: () => sleep(5, stream),
    backward: boom,
    key: String,
    signal: stop.signal,
  });
  const first = rows.next();
  stop.abort(new Boom());
  await expect(first).rejects.toThrow(Boom);
  await new Promise((resolve) => stream.on('close', resolve));
});

test('a web stream is unlocked once it ends or fails', async () => {
  const ending = new ReadableStream({ start: (it) => (it.enqueue('a'), it.close()) });
  const chunks = fromAsync(ending);
  expect(await chunks.next()).toEqual(item('a'));
  expect(ending.locked).toBe(true);
  expect(await chunks.next()).toEqual(DONE);
  expect(ending.locked).toBe(false);
  const failing = new ReadableStream({ pull: boom });
  await expect(fromAsync(failing).next()).rejects.toThrow(Boom);
  expect(failing.locked).toBe(false);
});

test("a web stream's own iterator, if it has one, is what is read", async () => {
  const stream = Object.assign(new ReadableStream(), {
    async *[Symbol.asyncIterator]() {
      yield 'own';
    },
  });
  expect(await fromAsync(stream).toArray()).toEqual(['own']);
});

test.each([(jobs) => jobs, (jobs) => jobs.map(String).filter(Boolean)])(
  "one worker's failure does not wait on a silent source, through %s",
  async (chain) => {
    const emitter = new EventEmitter();
    const jobs = chain(fromAsync(on(emitter, 'job')));
    const job = jest.fn(async () => boom());
    const workers = upTo(4).map(() => jobs.forEach(job).catch((error) => error));
    emitter.emit('job', 1);
    expect(await stateOf(Promise.all(workers))).toEqual([
      expect.any(Boom),
      ...Array(3).fill(undefined),
    ]);
    expect(emitter.emit('job', 2)).toBe(false);
    expect(job.mock.calls.length).toBe(1);
  },
);

test('the output of a child that has exited is kept until it is read', async () => {
  const child = (text, delay) =>
    spawn(process.execPath, ['-e', `setTimeout(() => process.stdout.write('${text}'), ${delay})`]);
  const output = concatAsync(child('slow', 300).stdout, child('quick', 0).stdout);
  expect(await output.join()).toBe('slow,quick');
});

test('opening a stream reads nothing from it', async () => {
  const read = jest.fn();
  fromAsync(new Readable({ read }));
  await sleep(1);
  expect(read).not.toHaveBeenCalled();
});

test.each([
  ['unread', (request) => fromAsync(request).take(0).toArray()],
  ['after a chunk', (request) => fromAsync(request).first()],
  ['by an abort', (request) => fromAsync(request, { signal: AbortSignal.timeout(20) }).toArray()],
])('a request that is closed %s can still be answered', async (_, read) => {
  const server = http.createServer(async (request, response) => {
    await read(request).catch(String);
    response.end('answer');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const request = http.request({ host: '127.0.0.1', port: server.address().port, method: 'POST' });
  try {
    request.write('a body that never ends');
    const [response] = await once(request, 'response');
    expect(await fromAsync(response).join('')).toBe('answer');
  } finally {
    request.destroy();
    server.close();
  }
});

test.each([0, 1])('a web stream is cancelled with the reason, after %i chunks', async (count) => {
  const stop = new AbortController();
  const cancel = jest.fn();
  const chunks = fromAsync(new ReadableStream({ start: (it) => it.enqueue('a'), cancel }), stop);
  await chunks.nextN(count);
  stop.abort('the reason');
  expect(cancel).toHaveBeenCalledWith('the reason');
});

test.each([0, 1])('a stream that outlives take(%i) keeps none of our listeners', async (count) => {
  const stream = Readable.from(upTo(100));
  for (let n = 0; n < 20; n++) {
    await fromAsync(stream.iterator({ destroyOnReturn: false }))
      .take(count)
      .toArray();
  }
  expect(stream.listenerCount('error')).toBe(0);
});
