import { asAsyncDoubleEnded } from '../api/async-iterator';
import type { AsyncDoubleEnded } from '../api/types/async-iterators';
import { asDoubleEnded } from '../api/iterator';
import type { DoubleEnded } from '../api/types/iterators';
import { type AbortOptions, readSignal } from '../core/abortable';
import { asyncFileCursor } from './async-file-cursor';
import { fileCursor } from './file-cursor';
import { type FileLinesOptions, type FilePath, readOptions } from './options';

/**
 * The lines of a file, as `lines` would give them for its text. The file opens at the first pull,
 * which fixes its length, and closes when the ends meet, on `return()` and on any error.
 *
 * Cost: reads only the blocks it needs, and holds one at each end. A pipe is read forwards, and
 * buffered if the back is pulled.
 * @example
 * const errors = fileLines('app.log').filter((line) => line.startsWith('ERROR'));
 * errors.slice(-1).toArray(); // => ['ERROR disk full']
 */
export function fileLines(path: FilePath, options?: FileLinesOptions): DoubleEnded<string> {
  return asDoubleEnded(fileCursor(readOptions('fileLines', path, options)));
}

/**
 * `fileLines` without blocking the thread.
 *
 * Cost: as `fileLines`, and a few promises for each line.
 * @example
 * await fileLinesAsync('app.log').last(); // => 'INFO stopped'
 */
export function fileLinesAsync(
  path: FilePath,
  options?: FileLinesOptions & AbortOptions,
): AsyncDoubleEnded<string> {
  const cursor = asyncFileCursor(readOptions('fileLinesAsync', path, options));
  return asAsyncDoubleEnded(cursor, readSignal('fileLinesAsync', options));
}
