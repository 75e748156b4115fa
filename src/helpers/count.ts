import type { Input } from '../core/cursor';
import { endlessError } from '../core/errors';
import { Sink } from '../core/sink';

export class Count extends Sink<unknown, number> {
  total = 0;

  override admit(input: Input): void {
    if (input.size() === Infinity) throw endlessError('count');
  }

  visit(): void {}

  absorb(): boolean {
    this.total++;
    return true;
  }

  result(): number {
    return this.total;
  }
}
