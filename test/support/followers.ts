import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { followLines } from '../../src/node';
import { bytes, scratchFolder } from './files';

export const { folder, save } = scratchFolder();
const followers = [];
afterEach(async () => {
  jest.restoreAllMocks();
  await Promise.all(followers.splice(0).map((lines) => lines.return()));
});

export function follow(content, options = {}) {
  const file = save(content, 'app.log');
  const lines = followLines(file, { interval: 1, ...options });
  followers.push(lines);
  return { file, lines, append: (more) => fs.appendFileSync(file, more) };
}

export const next = async (lines) => (await lines.next()).value;
export const nextN = (lines, count) => lines.borrow().take(count).toArray();

/** The pull, once it has had time to give a line if there were one. */
export async function pending(lines) {
  const pull = next(lines);
  expect(await Promise.race([pull, sleep(30, 'still waiting')])).toBe('still waiting');
  return { pull };
}

/** How many bytes were asked for through a spy on `fs.read`. */
export const bytesAskedOf = (read) => read.mock.calls.reduce((sum, call) => sum + call[3], 0);

export function writeAt(file, position, content) {
  const descriptor = fs.openSync(file, 'r+');
  fs.writeSync(descriptor, bytes(content), 0, bytes(content).length, position);
  fs.closeSync(descriptor);
}
