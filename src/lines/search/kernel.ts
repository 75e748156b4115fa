import { settings } from '../../core/settings';
import { KERNEL_BYTES } from './kernel-bytes';
import type { Kernel } from './scans';

/** What kernel.wat exports. */
interface KernelExports {
  readonly memory: { readonly buffer: ArrayBuffer };
  readonly findPair: (...placesAndBytes: number[]) => number;
}

declare const WebAssembly: {
  readonly Module: new (bytes: Uint8Array) => object;
  readonly Instance: new (module: object) => { readonly exports: KernelExports };
};

/** How far past the end of a block the kernel may read. */
const OVERRUN_BYTES = 32;

/** `null` once the runtime has refused it, so that it is asked only once. */
let kernel: Kernel | null | undefined;

/**
 * The scan in WebAssembly SIMD, unless the settings or the runtime rule it out. V8 reserves gigabytes of
 * address space for its memory, so a short search gets it only if a long one has loaded it.
 */
export function loadKernel(isLongSearch: boolean): Kernel | undefined {
  if (!settings.codegen) return undefined;
  if (kernel === undefined && isLongSearch) {
    try {
      const module = new WebAssembly.Module(Uint8Array.from(KERNEL_BYTES));
      kernel = kernelOf(new WebAssembly.Instance(module).exports);
    } catch {
      kernel = null;
    }
  }
  return kernel ?? undefined;
}

/** Every search shares the one memory, so a block's scans must be over before the next is given. */
function kernelOf({ memory, findPair }: KernelExports): Kernel {
  const heap = new Uint8Array(memory.buffer);
  return (block, targets) => {
    if (block.length + OVERRUN_BYTES > heap.length) return undefined;
    heap.set(block);
    return targets.map((target) => {
      const { bytes, masks, first, second } = target;
      const limit = block.length - bytes.length + 1;
      const next = (from: number): number => {
        const at = findPair(
          from,
          limit,
          first,
          bytes[first],
          masks[first],
          second,
          bytes[second],
          masks[second],
        );
        return at < limit ? at : -1;
      };
      return { target, next };
    });
  };
}
