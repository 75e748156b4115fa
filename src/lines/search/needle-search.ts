import type { ByteSearch } from '../io/byte-source';
import { type Needle, occursAt } from './needle';
import { chooseTargets, type Target } from './rare-bytes';
import { type KernelLoader, plainScans } from './scans';

/** The fast ways to scan that a runtime may have. */
export interface Scanners {
  readonly loadKernel: KernelLoader;
  readonly indexOf: ByteSearch | undefined;
}

/** Where there is more than one hit in so many bytes, decoding the whole block is faster. */
const DENSE_BYTES = 512;
const FEWEST_TO_JUDGE = 8;

/** After a dense block, so many more are taken to be dense too. */
const DENSE_BLOCKS = 7;

const SAMPLE_BYTES = 16_384;

/** What is rare changes along a log, so a new sample is taken after so many blocks. */
const BLOCKS_PER_SAMPLE = 512;

/** A search is long after this much in large blocks. The lines that a follower waits for never add up. */
const LONG_SEARCH_BYTES = 8_388_608;
const LARGE_BLOCK_BYTES = 16_384;

/** Finds needles in one block after another. */
export class NeedleSearch {
  private targets: readonly Target[] = [];
  private blocks = 0;
  private denseUntil = 0;
  private bytesInLargeBlocks = 0;

  constructor(
    /** A line that matches holds a needle of each set, so one set is enough to look for. */
    private readonly sets: readonly Needle[][],
    private readonly scanners: Scanners,
  ) {}

  /** Where the needles start, in order. It gives up, with `undefined`, if they are dense. */
  hitsIn(block: Uint8Array): number[] | undefined {
    if (this.blocks++ % BLOCKS_PER_SAMPLE === 0) {
      this.targets = chooseTargets(this.sets, block.subarray(0, SAMPLE_BYTES));
    }
    if (this.blocks <= this.denseUntil) return undefined;
    const hits = this.scan(block);
    if (!hits) this.denseUntil = this.blocks + DENSE_BLOCKS;
    return hits;
  }

  private scan(block: Uint8Array): number[] | undefined {
    const { targets, scanners } = this;
    if (block.length >= LARGE_BLOCK_BYTES) this.bytesInLargeBlocks += block.length;
    const kernel = scanners.loadKernel(this.bytesInLargeBlocks > LONG_SEARCH_BYTES);
    const scans = kernel?.(block, targets) ?? plainScans(block, targets, scanners.indexOf);
    const hits: number[] = [];
    for (const { target, next } of scans) {
      const earlier = hits.length;
      for (let at = next(0); at >= 0; at = next(at + 1)) {
        if (!occursAt(target, block, at)) continue;
        const count = hits.push(at) - earlier;
        if (count >= FEWEST_TO_JUDGE && count * DENSE_BYTES > at) return undefined;
      }
    }
    return scans.length > 1 ? hits.sort((a, b) => a - b) : hits;
  }
}
