// It needs a second install of the package, under the name other-deiter.
import assert from 'node:assert/strict';
import { EventEmitter, on } from 'node:events';
import { setImmediate as tick } from 'node:timers/promises';
import * as ours from 'deiter';
import * as fn from 'deiter/fn';
import * as theirs from 'other-deiter';

assert.notEqual(ours.range, theirs.range);

for (const [one, other] of [
  [ours, theirs],
  [theirs, ours],
]) {
  const last = () => other.range(0, 5).takeLast(2);
  const foreign = last();
  assert.equal(one.from(foreign), foreign);
  assert.equal(one.capabilityOf(foreign), 'backward-only');
  assert.equal(one.concat([9], last()).size, 3);
  assert.deepEqual(one.concat([9], last()).toArray(), [9, 3, 4]);
  assert.deepEqual(one.range(0, 2).flatMap(last).toArray(), [3, 4, 3, 4]);
  assert.deepEqual(one.zip([other.range(0, 2), other.seq('ab')]).toArray(), [
    [0, 'a'],
    [1, 'b'],
  ]);
  assert.deepEqual(await one.fromAsync(last()).toArray(), [3, 4]);
  assert.deepEqual(
    await one
      .fromAsync([0])
      .flatMap(() => last().toAsync())
      .toArray(),
    [3, 4],
  );
  assert.deepEqual(fn.toArray()(last()), [3, 4]);
  assert.equal(one.from(fn.takeLast(2)([1, 2, 3])).reverse().size, 2);
  one.concat(foreign).return();
  assert.equal(foreign.size, 0);

  // An abort at any moment around a job's arrival costs the lender nothing.
  for (let delay = -1; delay < 20; delay++) {
    const emitter = new EventEmitter();
    const jobs = other.fromAsync(on(emitter, 'job')).flat();
    const controller = new AbortController();
    const first = one.fromAsync(jobs.borrow(), { signal: controller.signal }).nextN(1);
    const taken = first.catch(() => []);
    await tick();
    if (delay < 0) controller.abort();
    for (const job of [1, 2, 3]) emitter.emit('job', job);
    for (let turn = 0; turn < delay; turn++) await undefined;
    controller.abort();
    assert.deepEqual([...(await taken), ...(await jobs.nextN(2))].slice(0, 2), [1, 2]);
  }

  // An abort stops the other copy's whole chain, with a declared size too.
  for (const size of [undefined, 5]) {
    const emitter = new EventEmitter();
    const controller = new AbortController();
    const chain = other.fromAsync(on(emitter, 'job')).map(String);
    const pending = one.fromAsync(chain, { signal: controller.signal, size }).next();
    controller.abort('stop');
    assert.equal(await pending.catch((reason) => reason), 'stop');
    assert.equal(emitter.listenerCount('job'), 0);
  }
}
