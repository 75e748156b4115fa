// With `declaration` on, the compiler must be able to name the type of whatever a user exports.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { run } from './sandbox.mjs';

const require = createRequire(import.meta.url);
require('ts-node/register');
const { HELPERS, ITERATOR_ONLY, spelledCall, STEPS } = require('../test/support/helpers');

const BLOB = '{ size: 0, slice: () => ({ arrayBuffer: async () => new ArrayBuffer(0) }) }';

/** Arguments for the functions that are not helpers. */
const ARGUMENTS = {
  'repeat rangeFrom': '1',
  range: '1, 2',
  'from fromAsync seq concat concatAsync': '[1]',
  'zip zipAsync': '[[1], [2]]',
  'merge mergeAsync': '[[1]], (a, b) => a - b',
  'lines graphemes fileLines fileLinesAsync followLines': "''",
  split: "'', ','",
  blobLines: BLOB,
  doubleEnded: 'function* () { yield 1; }',
  'fromEnds fromEndsAsync': '{ forward: () => [1], backward: () => [1], key: String }',
  adapt: 'entry.range(0, 1), (input) => input',
  checkIterator: '() => [], []',
  configure: '{}',
  pipe: 'String',
  meet: "'forward-only', 'double-ended'",
  resultCapability: "'map', 'double-ended'",
  'capabilityOf hasBack hasFront isDoubleEnded': '[].values()',
};

function called(name) {
  if (STEPS.includes(name)) return spelledCall(name);
  const [, args = ''] =
    Object.entries(ARGUMENTS).find(([names]) => names.split(' ').includes(name)) ?? [];
  return `${name}(${args})`;
}

/** Writes a file for each entry, which returns each function, and what each function and method gives. */
export function writeReturners(project) {
  const keysOf = (expression) =>
    run(process.execPath, ['-p', `Object.keys(${expression}).join()`], project)
      .trim()
      .split(',');
  const methodsOf = (subject, names) =>
    names.map((name) => `${subject}${name === 'flat' ? '.map((x) => [x])' : ''}.${called(name)}`);
  const more = {
    deiter: [
      ...methodsOf('entry.range(0, 1)', HELPERS),
      ...methodsOf('entry.fromAsync([1])', HELPERS),
      ...methodsOf(
        'entry.seq([1])',
        HELPERS.filter((name) => !ITERATOR_ONLY.includes(name)),
      ),
      'entry.range(0, 1).take(1).peekable()',
      'entry.range(0, 1).takeLast(1).peekable()',
    ],
    'deiter/fn': STEPS.map(
      (name) => `entry.pipe(${name === 'flat' ? '[[1]]' : '[1]'}, entry.${called(name)})`,
    ),
    'deiter/node': [
      "entry.fileLines('', { offsets: true }).peekable()",
      "entry.fileLines('').toAsync().tee()",
    ],
    'deiter/testing': [],
  };
  return Object.entries(more).map(([entry, expressions], at) => {
    const own = keysOf(`require('${entry}')`).flatMap((name) =>
      name === 'CAPABILITY_TABLE' ? [name] : [name, called(name)],
    );
    const all = [...own.map((each) => `entry.${each}`), ...expressions];
    const lines = all.map((expression, n) => `export const returns${n} = () => ${expression};`);
    const file = `returners-${at}.mts`;
    fs.writeFileSync(
      path.join(project, file),
      [`import * as entry from '${entry}';`, ...lines].join('\n'),
    );
    return file;
  });
}
