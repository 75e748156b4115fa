import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import type { Awaitable } from '../core/async/waiter';

/** The calls that reading a file needs, blocking or not. */
export interface System {
  /** Tells `onOpen` first, so that the descriptor has an owner even if nobody waits for it. */
  open(path: fs.PathLike, onOpen: (descriptor: number) => void): Awaitable<void>;
  stat(descriptor: number): Awaitable<fs.Stats>;
  read(descriptor: number, into: Uint8Array, position: number | null): Awaitable<number>;
  close(descriptor: number): Promise<void> | void;
  sleep(milliseconds: number): Awaitable<unknown>;
  gunzip(bytes: Uint8Array, options: zlib.ZlibOptions): Awaitable<Uint8Array>;
}

export const BLOCKING: System = {
  open: (path, onOpen) => onOpen(fs.openSync(path, 'r')),
  stat: (descriptor) => fs.fstatSync(descriptor),
  read: (descriptor, into, position) => fs.readSync(descriptor, into, 0, into.length, position),
  close: (descriptor) => fs.closeSync(descriptor),
  sleep: (milliseconds) =>
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds),
  gunzip: (bytes, options) => zlib.gunzipSync(bytes, options),
};

/** On bare descriptors, because a `FileHandle` that is collected while open ends the process. */
export const NON_BLOCKING: System = {
  open: (path, onOpen) => promisify(fs.open)(path, 'r').then(onOpen),
  stat: (descriptor) => promisify(fs.fstat)(descriptor),
  read: (descriptor, into, position) =>
    new Promise((resolve, reject) => {
      fs.read(descriptor, into, 0, into.length, position, (error, count) =>
        error ? reject(error) : resolve(count),
      );
    }),
  close: (descriptor) => promisify(fs.close)(descriptor),
  sleep,
  gunzip: (bytes, options) => promisify(zlib.gunzip)(bytes, options),
};
