import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import * as esm from 'deiter';
import * as fn from 'deiter/fn';
import * as noEval from 'deiter/no-eval';
import { fileLines } from 'deiter/node';

const cjs = createRequire(import.meta.url)('deiter');
assert.notEqual(esm.range, cjs.range);

for (const [one, other] of [
  [esm, cjs],
  [cjs, esm],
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
}

// Within one format, all entries share their settings.
esm.configure({ bufferLimit: 1 });
assert.throws(() => fileLines(new URL(import.meta.url)).toArray(), RangeError);
assert.throws(() => fn.toArray()([1, 2]), RangeError);
assert.throws(() => noEval.range(0, 2).toArray(), RangeError);
