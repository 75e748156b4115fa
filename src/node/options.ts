import { requireOptions, toCount } from '../core/arguments';
import { outOfRange, wrongType } from '../core/errors';
import { canonicalEncoding } from './encoding';

/** A string, a Buffer or a `file:` URL, spelled so that it needs neither Node's types nor the DOM's. */
export type FilePath = string | Uint8Array | { readonly href: string; readonly protocol: string };

export interface FileLinesOptions {
  /** A WHATWG label such as `'windows-1252'`. A byte-order mark overrides it. Default UTF-8. */
  readonly encoding?: string | undefined;
  /** With `'replace'`, invalid bytes become U+FFFD. Default `'throw'`. */
  readonly onInvalid?: 'throw' | 'replace' | undefined;
  /** Bytes to read at a time. It never changes the result. Default 64 KiB. */
  readonly blockSize?: number | undefined;
  /** A longer line, not counting its ending, is a RangeError. Default 64 MiB. */
  readonly maxLineBytes?: number | undefined;
}

/** A path and its options, checked and with the defaults filled in. */
export interface FileRequest {
  readonly path: FilePath;
  /** The path, for messages. */
  readonly name: string;
  readonly encoding: string | undefined;
  readonly replacesInvalid: boolean;
  readonly blockSize: number;
  readonly maxLineBytes: number;
}

/** Larger reads are no faster, and a block has to fit in one string. */
const MAX_BLOCK_SIZE = 2 ** 24;

export function readOptions(
  caller: string,
  path: FilePath,
  options: FileLinesOptions | undefined,
): FileRequest {
  const name = nameOf(caller, path);
  if (typeof options === 'string') {
    throw wrongType(caller, 'an object of options', options, 'Pass it as { encoding }.');
  }
  const {
    encoding,
    onInvalid = 'throw',
    blockSize = 2 ** 16,
    maxLineBytes = 2 ** 26,
  } = requireOptions(caller, options);
  const option = (key: keyof FileLinesOptions): string => `${caller}(path, { ${key} })`;
  if (onInvalid !== 'throw' && onInvalid !== 'replace') {
    throw wrongType(option('onInvalid'), "'throw' or 'replace'", onInvalid);
  }
  if (!(blockSize >= 1)) throw outOfRange(option('blockSize'), '1 or more', blockSize);
  return {
    path,
    name,
    encoding: encoding === undefined ? undefined : canonicalEncoding(option('encoding'), encoding),
    replacesInvalid: onInvalid === 'replace',
    blockSize: Math.min(toCount(option('blockSize'), blockSize), MAX_BLOCK_SIZE),
    maxLineBytes: toCount(option('maxLineBytes'), maxLineBytes),
  };
}

function nameOf(caller: string, path: FilePath): string {
  if (typeof path === 'string') return path;
  if (ArrayBuffer.isView(path)) return Buffer.from(path).toString();
  if (typeof path?.href === 'string') return path.href;
  throw wrongType(caller, 'a path or a file: URL', path);
}
