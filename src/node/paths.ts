import type fs from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { wrongType } from '../core/checks/errors';

/**
 * A string, a Buffer or a `file:` URL, spelled so that it needs neither Node's types nor the DOM's.
 * Or an open descriptor, which is left open.
 */
export type FilePath =
  string | Uint8Array | { readonly href: string; readonly protocol: string } | number;

export function nameOf(caller: string, path: FilePath): string {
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

export function asPathLike(path: Exclude<FilePath, number>): fs.PathLike {
  if (typeof path === 'string') return path;
  return ArrayBuffer.isView(path) ? Buffer.from(path) : new URL(path.href);
}

/** Pins a relative path to the present working directory. */
export function absolute(path: fs.PathLike): fs.PathLike {
  if (path instanceof URL || isAbsolute(path.toString())) return path;
  if (process.platform === 'win32') return resolve(path.toString());
  // Not `resolve`, which would drop a `..` that follows a symbolic link, and cannot take bytes.
  return Buffer.concat([Buffer.from(`${process.cwd()}/`), Buffer.from(path)]);
}

export function descriptorNamed(path: string): number | undefined {
  const match = /^(?:file:\/\/)?\/(?:dev\/stdin|(?:dev|proc\/self)\/fd\/(\d+))$/.exec(path);
  return match ? Number(match[1] ?? 0) : undefined;
}
