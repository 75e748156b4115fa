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
