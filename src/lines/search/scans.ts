import type { ByteSearch } from '../io/byte-source';
import { LOWER_CASE } from './needle';
import type { Target } from './rare-bytes';

/** One pass over a block. */
export interface Scan {
  readonly target: Target;
  /** The next place, at `from` or after it, where the target may start; or -1. */
  readonly next: (from: number) => number;
}

/** Makes one scan of `block` for each target, or gives `undefined` if the block is too long for it. */
export type Kernel = (block: Uint8Array, targets: readonly Target[]) => Scan[] | undefined;

export type KernelLoader = (isLongSearch: boolean) => Kernel | undefined;

const findFirstByte: ByteSearch = (bytes, text, from) => bytes.indexOf(text[0], from);

/** Scans with no kernel, which start from each target's rarest byte. */
export function plainScans(
  block: Uint8Array,
  targets: readonly Target[],
  indexOf = findFirstByte,
): Scan[] {
  return targets.flatMap((target) =>
    spellingsOf(target).map((text) => ({
      target,
      next: (from: number): number => {
        const found = indexOf(block, text, from + target.first);
        return found < 0 ? -1 : found - target.first;
      },
    })),
  );
}

/** Every way that the target can go on from its rarest byte, as far as one search can tell. */
function spellingsOf({ bytes, masks, first }: Target): Uint8Array[] {
  if (masks[first]) return [Uint8Array.of(bytes[first]), Uint8Array.of(bytes[first] - LOWER_CASE)];
  const nextLetter = masks.indexOf(LOWER_CASE, first);
  return [bytes.subarray(first, nextLetter < 0 ? undefined : nextLetter)];
}
