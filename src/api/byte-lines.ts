import { type AbortOptions, readSourceSignal } from '../async/abortable';
import { ASYNC } from '../async/async-mode';
import { ProducerCursor, SYNC } from '../core/producer-cursor';
import type { LineWithOffsets } from '../lines/batch';
import { type BlobLike, blobSource } from '../lines/io/blob';
import type { ByteSource } from '../lines/io/byte-source';
import { LineProducer } from '../lines/line-producer';
import { Opener } from '../lines/opener';
import { type LinesOptions, readOptions } from '../lines/options';
import { loadKernel } from '../lines/search/kernel';
import { asAsyncDoubleEnded } from './async-iterator';
import { asDoubleEnded } from './iterator';
import type { AsyncDoubleEnded } from './types/async-iterators';
import type { DoubleEnded } from './types/iterators';

export type AsyncLinesOptions<Offsets extends boolean> = LinesOptions<Offsets> & AbortOptions;

/**
 * The lines of a `Blob` or a `File`, with the options of `fileLines` and a `signal`. It reads
 * anything that has a `size` and `slice(start, end).arrayBuffer()`, so you can wrap HTTP range
 * requests in it. It refuses gzip.
 *
 * Cost: reads only the blocks it needs, and holds up to two at each end.
 * @example
 * await blobLines(new Blob(['one\ntwo\nthree\n'])).slice(-2).toArray(); // => ['two', 'three']
 */
export function blobLines(
  blob: BlobLike,
  options: AsyncLinesOptions<true> & { readonly offsets: true },
): AsyncDoubleEnded<LineWithOffsets>;
export function blobLines(
  blob: BlobLike,
  options?: AsyncLinesOptions<false>,
): AsyncDoubleEnded<string>;
export function blobLines(
  blob: BlobLike,
  options?: AsyncLinesOptions<boolean>,
): AsyncDoubleEnded<string | LineWithOffsets>;
export function blobLines(blob: BlobLike, options?: AsyncLinesOptions<boolean>): unknown {
  return asyncLinesOf('blobLines', 'blob', blobSource(blob), options);
}

export function linesOf(
  caller: string,
  subject: string,
  source: ByteSource,
  options: LinesOptions<boolean> | undefined,
): DoubleEnded<string | LineWithOffsets> {
  const request = readOptions(caller, subject, options, source.TextDecoder, loadKernel);
  const producer = new LineProducer(new Opener(source, request, false), request.offsets, SYNC);
  return asDoubleEnded(new ProducerCursor(producer));
}

export function asyncLinesOf(
  caller: string,
  subject: string,
  source: ByteSource,
  options: AsyncLinesOptions<boolean> | undefined,
): AsyncDoubleEnded<string | LineWithOffsets> {
  const request = readOptions(caller, subject, options, source.TextDecoder, loadKernel);
  const producer = new LineProducer(new Opener(source, request, true), request.offsets, ASYNC);
  return asAsyncDoubleEnded(ASYNC.cursor(producer), readSourceSignal(caller, options));
}
