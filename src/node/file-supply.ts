import { constants } from 'node:buffer';
import fs from 'node:fs';
import { TextDecoder } from 'node:util';
import { ignore } from '../core/closing';
import type { Closing } from '../core/cursor';
import { wrongType } from '../core/errors';
import { awaited, type ByteSupply, type Reading } from '../sources/bytes/supply';
import type { System } from './system';

/**
 * A string, a Buffer or a `file:` URL, spelled so that it needs neither Node's types nor the DOM's.
 * Or an open descriptor, which is left open.
 */
export type FilePath =
  string | Uint8Array | { readonly href: string; readonly protocol: string } | number;

/** The longest pause between two tries at a non-blocking descriptor that has nothing to give. */
const MAX_PAUSE_MS = 16;

/** Closes the file of an iterator that was dropped half read. */
const abandoned = new FinalizationRegistry<number>((descriptor) => fs.close(descriptor, ignore));

export class FileSupply implements ByteSupply {
  readonly name: string;
  readonly mayChange = true;
  readonly TextDecoder = TextDecoder;
  private descriptor = -1;
  private ownsDescriptor = false;

  constructor(
    caller: string,
    private readonly path: FilePath,
    private readonly system: System,
  ) {
    this.name = nameOf(caller, path);
  }

  *open(): Reading<number | undefined> {
    yield* this.findDescriptor();
    const stats = yield* awaited(this.system.stat(this.descriptor));
    if (stats.isDirectory()) {
      const error = new Error(
        `EISDIR: ${this.name} is a directory. Give the path of a file in it.`,
      );
      throw Object.assign(error, { code: 'EISDIR' });
    }
    // Files under /proc claim no bytes, and those under /sys claim more than they have.
    if (!stats.isFile() || stats.size === 0) return undefined;
    const sizeIsTrue =
      stats.blocks > 0 || (yield* this.read(new Uint8Array(1), stats.size - 1)) === 1;
    return sizeIsTrue ? stats.size : undefined;
  }

  *read(into: Uint8Array, position: number | null): Reading<number> {
    for (let pause = 1; ; pause = Math.min(2 * pause, MAX_PAUSE_MS)) {
      try {
        return yield* awaited(this.system.read(this.descriptor, into, position));
      } catch (error) {
        // How Windows says that a pipe has ended.
        if (codeOf(error) === 'EOF') return 0;
        if (codeOf(error) !== 'EAGAIN') throw error;
      }
      yield* awaited(this.system.sleep(pause));
    }
  }

  *gunzip(bytes: Uint8Array, limit: number): Reading<Uint8Array | undefined> {
    const maxOutputLength = Math.min(limit + 1, constants.MAX_LENGTH);
    try {
      const inflated = yield* awaited(
        this.system.gunzip(bytes, { maxOutputLength, chunkSize: 2 ** 18 }),
      );
      return inflated.length <= limit ? inflated : undefined;
    } catch (cause) {
      if (codeOf(cause) === 'ERR_BUFFER_TOO_LARGE') return undefined;
      const message =
        `${this.name} is a gzip file that cannot be inflated: ${(cause as Error).message}. ` +
        'It is damaged, or still being written.';
      throw new Error(message, { cause });
    }
  }

  close(): Closing {
    if (!this.ownsDescriptor) return;
    this.ownsDescriptor = false;
    abandoned.unregister(this);
    return this.system.close(this.descriptor);
  }

  private *findDescriptor(): Reading {
    const { path } = this;
    if (typeof path === 'number') {
      this.descriptor = path;
      return;
    }
    try {
      yield* awaited(this.system.open(asPathLike(path), (descriptor) => this.own(descriptor)));
    } catch (error) {
      // A socket cannot be opened by name, and a child's standard input is often one.
      const inherited = codeOf(error) === 'ENXIO' ? descriptorNamed(this.name) : undefined;
      if (inherited === undefined) throw error;
      this.descriptor = inherited;
    }
  }

  private own(descriptor: number): void {
    this.descriptor = descriptor;
    this.ownsDescriptor = true;
    abandoned.register(this, descriptor, this);
  }
}

function nameOf(caller: string, path: FilePath): string {
  if (typeof path === 'string') return path;
  if (typeof path === 'number') {
    if (Number.isInteger(path) && path >= 0) {
      return path === 0 ? 'Standard input' : `Descriptor ${path}`;
    }
  } else if (ArrayBuffer.isView(path)) {
    return Buffer.from(path).toString();
  } else if (typeof path?.href === 'string') {
    return path.href;
  }
  throw wrongType(caller, 'a path, a file: URL or an open descriptor', path);
}

function asPathLike(path: Exclude<FilePath, number>): fs.PathLike {
  if (typeof path === 'string') return path;
  return ArrayBuffer.isView(path) ? Buffer.from(path) : new URL(path.href);
}

function descriptorNamed(path: string): number | undefined {
  const match = /^(?:file:\/\/)?\/(?:dev\/stdin|(?:dev|proc\/self)\/fd\/(\d+))$/.exec(path);
  return match ? Number(match[1] ?? 0) : undefined;
}

function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}
