import { type AsyncLinesOptions, asyncLinesOf, linesOf } from '../api/byte-lines';
import type { AsyncDoubleEnded } from '../api/types/async-iterators';
import type { DoubleEnded } from '../api/types/iterators';
import type { LineWithOffsets } from '../lines/batch';
import type { LinesOptions } from '../lines/options';
import { FileSource } from './file-source';
import type { FilePath } from './paths';
import { BLOCKING, NON_BLOCKING } from './system-calls';

/** The options of `fileLines`. With `offsets: true`, write `FileLinesOptions<true>`. */
export type FileLinesOptions<Offsets extends boolean = false> = LinesOptions<Offsets>;

/**
 * The lines of a file, from either end, without their endings. The options can search for a text,
 * pick a range of bytes or of times, and add each line's offsets. The file opens at the first pull,
 * and later appends are not read. It closes after its last line, on `return()` and on any error.
 *
 * Cost: reads only the blocks it needs, and holds one at each end. A pipe is read forwards, and
 * buffered if the back is pulled. A gzip file is inflated in memory.
 * @example
 * const errors = fileLines('app.log').filter((line) => line.startsWith('ERROR'));
 * errors.slice(-1).toArray(); // => ['ERROR disk full']
 * fileLines('app.log', { offsets: true }).first(); // => { text: 'INFO started', start: 0, end: 13 }
 */
export function fileLines(
  path: FilePath,
  options: FileLinesOptions<true> & { readonly offsets: true },
): DoubleEnded<LineWithOffsets>;
export function fileLines(
  path: FilePath,
  options: FileLinesOptions | undefined,
): DoubleEnded<string>;
export function fileLines(
  path: FilePath,
  options: FileLinesOptions<boolean> | undefined,
): DoubleEnded<string | LineWithOffsets>;
// Last, because it is the one that `ReturnType` and `Parameters` read.
export function fileLines(path: FilePath, options?: FileLinesOptions): DoubleEnded<string>;
export function fileLines(path: FilePath, options?: FileLinesOptions<boolean>): unknown {
  return linesOf('fileLines', 'path', new FileSource('fileLines', path, BLOCKING), options);
}

/**
 * `fileLines` without blocking the thread. It also takes a `signal`.
 *
 * Cost: the same as `fileLines`. In a long run it also reads one block ahead.
 * @example
 * await fileLinesAsync('app.log').last(); // => 'INFO stopped'
 */
export function fileLinesAsync(
  path: FilePath,
  options: AsyncLinesOptions<true> & { readonly offsets: true },
): AsyncDoubleEnded<LineWithOffsets>;
export function fileLinesAsync(
  path: FilePath,
  options: AsyncLinesOptions<false> | undefined,
): AsyncDoubleEnded<string>;
export function fileLinesAsync(
  path: FilePath,
  options: AsyncLinesOptions<boolean> | undefined,
): AsyncDoubleEnded<string | LineWithOffsets>;
export function fileLinesAsync(
  path: FilePath,
  options?: AsyncLinesOptions<false>,
): AsyncDoubleEnded<string>;
export function fileLinesAsync(path: FilePath, options?: AsyncLinesOptions<boolean>): unknown {
  const source = new FileSource('fileLinesAsync', path, NON_BLOCKING);
  return asyncLinesOf('fileLinesAsync', 'path', source, options);
}
