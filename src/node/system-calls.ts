import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import type { Awaitable } from '../core/cursor';

/** The calls that reading a file needs, blocking or not. */
export interface SystemCalls {
  /** Tells `onOpen` first, so that the descriptor has an owner even if nobody waits for it. */
  open(path: fs.PathLike, flags: number, onOpen: (descriptor: number) => void): Awaitable<void>;
  stat(descriptor: number): Awaitable<fs.Stats>;
  /** In BigInts, as an inode's number may be too large for a number. */
  identify(file: fs.PathLike | number): Awaitable<fs.BigIntStats>;
  read(descriptor: number, into: Uint8Array, position: number | null): Awaitable<number>;
  close(descriptor: number): Promise<void> | void;
  sleep(milliseconds: number): Awaitable<unknown>;
  gunzip(bytes: Uint8Array, options: zlib.ZlibOptions): Awaitable<Uint8Array>;
}

export const EXACT = { bigint: true } as const;

export const BLOCKING: SystemCalls = {
  open: (path, flags, onOpen) => onOpen(fs.openSync(path, flags)),
  identify: (file) =>
    typeof file === 'number' ? fs.fstatSync(file, EXACT) : fs.statSync(file, EXACT),
  stat: (descriptor) => fs.fstatSync(descriptor),
  read: (descriptor, into, position) => fs.readSync(descriptor, into, 0, into.length, position),
  close: (descriptor) => fs.closeSync(descriptor),
  sleep: (milliseconds) =>
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds),
  gunzip: (bytes, options) => zlib.gunzipSync(bytes, options),
};

/** On bare descriptors, because a `FileHandle` that is collected while open ends the process. */
export const NON_BLOCKING: SystemCalls = {
  open: (path, flags, onOpen) => promisify(fs.open)(path, flags).then(onOpen),
  identify: (file) =>
    typeof file === 'number' ? promisify(fs.fstat)(file, EXACT) : fs.promises.stat(file, EXACT),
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
