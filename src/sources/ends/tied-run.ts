import { limitError } from '../../core/buffers/buffer-limit';
import { settings } from '../../core/settings';

/** The latest items that tie with each other. Their keys are worked out only if they are needed. */
export class TiedRun<T> {
  private unkeyed: T[] = [];
  private readonly keys = new Set<unknown>();
  private length = 0;

  constructor(private readonly keyOf: (item: T) => unknown) {}

  add(item: T, tiesWithRun: boolean): void {
    if (!tiesWithRun) this.clear();
    // Too long a run is an error only if the ends meet in it.
    if (++this.length <= settings.bufferLimit) this.unkeyed.push(item);
  }

  has(item: T): boolean {
    if (this.length > settings.bufferLimit) throw limitError(this.length);
    for (const each of this.unkeyed.splice(0)) this.keys.add(this.keyOf(each));
    return this.keys.has(this.keyOf(item));
  }

  private clear(): void {
    this.unkeyed = [];
    if (this.keys.size > 0) this.keys.clear();
    this.length = 0;
  }
}
