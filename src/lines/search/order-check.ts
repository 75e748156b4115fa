import { Deque } from '../../core/buffers/deque';
import type { KeyedLine } from './key-window';

/**
 * A log counts as sorted if no line lies more than 16 KiB from where sorting would put it. Two of
 * its lines that are in the wrong order are then less than this far apart.
 */
export const DISORDER_BYTES = 32_768;

/** Looks for keys that are too far out of order, among lines that it is shown in the file's order. */
export class OrderCheck {
  isSorted = true;
  /** The greatest key that is far enough behind, and the greater ones that have come since. */
  private farBehind: KeyedLine | undefined = undefined;
  private readonly since = new Deque<KeyedLine>(false);

  constructor(
    private readonly name: string,
    private readonly onUnsorted: 'scan' | 'throw',
  ) {}

  see(line: KeyedLine): void {
    const { since } = this;
    while (since.first && line.start - since.first.start >= DISORDER_BYTES) {
      this.farBehind = since.first;
      since.shift();
    }
    const { farBehind } = this;
    const greatest = since.last ?? farBehind;
    if (!greatest || line.key > greatest.key) since.push(line);
    if (!farBehind || line.key >= farBehind.key) return;
    this.isSorted = false;
    if (this.onUnsorted === 'scan') return;
    throw new Error(
      `${this.name} is not sorted: the line at byte offset ${farBehind.start} has a greater key ` +
        `than the one at ${line.start}. Pass { onUnsorted: 'scan' } to read all of it.`,
    );
  }
}
