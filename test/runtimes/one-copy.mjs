import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { configure } from 'deiter';
import * as fn from 'deiter/fn';
import * as noEval from 'deiter/no-eval';
import { fileLines } from 'deiter/node';

const require = createRequire(import.meta.url);

for (const entry of ['deiter', 'deiter/fn', 'deiter/no-eval', 'deiter/node', 'deiter/testing']) {
  assert.deepEqual({ ...(await import(entry)) }, { ...require(entry) });
}

// All entries share their settings.
configure({ bufferLimit: 1 });
assert.throws(() => fileLines(new URL(import.meta.url)).toArray(), RangeError);
assert.throws(() => fn.toArray()([1, 2]), RangeError);
assert.throws(() => noEval.range(0, 2).toArray(), RangeError);
