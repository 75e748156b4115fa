import { TextDecoder } from 'node:util';
import { type FollowOptions, followedLinesOf } from '../api/follow';
import type { AsyncForward } from '../api/types/async-iterators';
import { wrongType } from '../core/checks/errors';
import type { LineWithOffsets } from '../lines/batch';
import { FilesAtPath } from './files-at-path';
import { absolute, asPathLike, type FilePath, nameOf } from './paths';

/**
 * The lines of a file as they are written, like `tail -F`. It begins with the `last` lines that are
 * there at its first pull, or `after` a line that an earlier run gave. When the file is rotated or
 * truncated, it goes on with the new content. It never ends by itself, so stop it with `break` or a
 * `signal`.
 *
 * Cost: while you wait for a line, it checks the file at least every `interval` milliseconds. Between pulls
 * it reads nothing, so a slow reader holds only what was read last.
 * @example
 * await followLines('app.log', { last: 1, matching: 'ERROR' }).first(); // => 'ERROR disk full'
 */
export function followLines(
  path: Exclude<FilePath, number>,
  options: FollowOptions<true> & { readonly offsets: true },
): AsyncForward<LineWithOffsets>;
export function followLines(
  path: Exclude<FilePath, number>,
  options: FollowOptions<false> | undefined,
): AsyncForward<string>;
export function followLines(
  path: Exclude<FilePath, number>,
  options: FollowOptions<boolean> | undefined,
): AsyncForward<string | LineWithOffsets>;
// Last, because it is the one that `ReturnType` and `Parameters` read.
export function followLines(
  path: Exclude<FilePath, number>,
  options?: FollowOptions<false>,
): AsyncForward<string>;
export function followLines(path: FilePath, options?: FollowOptions<boolean>): unknown {
  if (typeof path === 'number') {
    throw wrongType(
      'followLines',
      'a path',
      path,
      'A descriptor cannot show that its file was rotated.',
    );
  }
  const files = new FilesAtPath(nameOf('followLines', path), absolute(asPathLike(path)));
  return followedLinesOf(files, options, TextDecoder);
}
