import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** Gives the calling test file a folder of its own, and a function that saves a file in it. */
export function scratchFolder() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'deiter-')));
  afterAll(() => fs.rmSync(folder, { recursive: true }));
  const save = (content, name = 'sample.txt') => {
    fs.writeFileSync(path.join(folder, name), content);
    return path.join(folder, name);
  };
  return { folder, save };
}

export const utf16le = (text) => Buffer.from(text, 'utf16le');
export const utf16be = (text) => utf16le(text).swap16();

export const onLinux = process.platform === 'linux' ? describe : describe.skip;

/** How many descriptors this process has open on files in `folder`. Only Linux can tell. */
export function openIn(folder) {
  return fs.readdirSync('/proc/self/fd').filter((fd) => {
    try {
      return fs.readlinkSync(`/proc/self/fd/${fd}`).startsWith(folder);
    } catch {
      return false;
    }
  }).length;
}

/** For tests that check more than this. One that is only about leaks belongs under `onLinux`. */
export function expectNothingOpen(folder) {
  if (process.platform === 'linux') expect(openIn(folder)).toBe(0);
}

export const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

export const numbered = (length) => Array.from({ length }, (_, n) => `line ${n}\n`).join('');

/** For calls that throw if they are sync, and reject if they are async. */
export const failure = (work) => expect(async () => work()).rejects;

/** A blob over `bytesAt`, which logs the ranges that it is asked for. */
export function madeUpBlob(size, bytesAt) {
  const reads = [];
  const slice = (start, end) => ({
    async arrayBuffer() {
      reads.push([start, end]);
      return new Uint8Array(bytesAt(start, end)).buffer;
    },
  });
  return { size, slice, reads };
}

/** Repeats a check until it passes, for what the file system does in its own time. */
export async function passesSoon(check) {
  for (let turn = 0; turn < 2000; turn++) {
    try {
      return check();
    } catch {
      await new Promise((resolve) => setTimeout(resolve, 2));
    }
  }
  return check();
}

export const bytesReadFrom = ({ reads }) =>
  reads.reduce((sum, [start, end]) => sum + end - start, 0);
