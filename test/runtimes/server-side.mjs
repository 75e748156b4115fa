import assert from 'node:assert/strict';
import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import * as deiter from 'deiter';
import { fileLines, fileLinesAsync } from 'deiter/node';
import { smoke } from './smoke.mjs';

assert.equal(await smoke(deiter), true);

fs.writeFileSync('sample.txt', Buffer.from('\ufeffone\r\n語\r\n', 'utf16le'));
assert.deepEqual(fileLines('sample.txt').reverse().toArray(), ['語', 'one']);
assert.equal(await fileLinesAsync('sample.txt').last(), '語');

fs.writeFileSync('sample.txt', Uint8Array.of(0x61, 0x80));
assert.throws(() => fileLines('sample.txt').last(), /byte offset 1/);
assert.equal(fileLines('sample.txt', { encoding: 'windows-1252' }).last(), 'a€');

fs.writeFileSync('sample.txt', Uint8Array.of(0xae, 10, 0x8c, 0x63));
assert.equal(fileLines('sample.txt', { encoding: 'koi8-u' }).first(), 'ў');
const korean = fileLinesAsync('sample.txt', { encoding: 'windows-949' }).last();
assert.match(await korean.catch(String), /^똠$|{ TextDecoder }/);

fs.writeFileSync('sample.txt', gzipSync('one\ntwo\n'));
assert.equal(await fileLinesAsync('sample.txt').last(), 'two');
