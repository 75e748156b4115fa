import { constants } from 'node:buffer';
import { TextDecoder } from 'node:util';
import type { Closing } from '../core/cursor';
import { awaited, type ByteSearch, type ByteSource, type Io } from '../lines/io/byte-source';
import { codeOf, Descriptor } from './descriptor';
import { asPathLike, descriptorNamed, type FilePath, nameOf } from './paths';
import type { SystemCalls } from './system-calls';

/** A Buffer's own search, which takes any bytes. */
const { indexOf } = Buffer.prototype as {
  readonly indexOf: (this: Uint8Array, value: Uint8Array | number, from: number) => number;
};

/** A single byte is found sooner as a number. */
export const searchBytes: ByteSearch = (bytes, text, from) =>
  indexOf.call(bytes, text.length === 1 ? text[0] : text, from);

export class FileSource implements ByteSource {
  readonly name: string;
  readonly mayChange = true;
  readonly TextDecoder = TextDecoder;
  readonly indexOf = searchBytes;
  private readonly descriptor: Descriptor;

  constructor(
    caller: string,
    private readonly path: FilePath,
    private readonly system: SystemCalls,
  ) {
    this.name = nameOf(caller, path);
    this.descriptor = new Descriptor(system);
  }

  *open(): Io<number | undefined> {
    yield* this.findDescriptor();
    const stats = yield* this.descriptor.stat();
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

  read(into: Uint8Array, position: number | null): Io<number> {
    return this.descriptor.read(into, position);
  }

  *gunzip(bytes: Uint8Array, limit: number): Io<Uint8Array | undefined> {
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
    return this.descriptor.close();
  }

  private *findDescriptor(): Io {
    const { path, descriptor } = this;
    if (typeof path === 'number') return descriptor.borrow(path);
    try {
      yield* descriptor.open(asPathLike(path));
    } catch (error) {
      // A socket cannot be opened by name, and a child's standard input is often one.
      const inherited = codeOf(error) === 'ENXIO' ? descriptorNamed(this.name) : undefined;
      if (inherited === undefined) throw error;
      descriptor.borrow(inherited);
    }
  }
}
