import type { Capability } from '../capability';
import { type Cursor, DONE, type Done } from '../core/cursor';
import type { End } from '../core/ends';
import { Helper } from '../core/helper';
import type { Size } from '../core/size';
import { Drop } from './drop';
import { Keep } from './slice/keep';
import { planSlice, type SliceParts } from './slice/plan';
import type { Valve } from './slice/valve';

const parts: SliceParts<Cursor<unknown>> = {
  drop: (input, side, count) => new Drop(input, side, count),
  keep: (input, side, count) => new Keep(input, side, count),
  through: (input, valve) => new Through(input, valve),
};

export function slice<T>(
  input: Cursor<T>,
  capability: Capability,
  start: unknown,
  end: unknown,
): Cursor<T> {
  return planSlice(parts, input, capability, start, end) as Cursor<T>;
}

class Through<T> extends Helper<T> {
  constructor(
    input: Cursor<T>,
    private readonly valve: Valve<T>,
  ) {
    super(input);
  }

  protected step(end: End): T | Done {
    const { input, valve } = this;
    valve.admit(input);
    while (valve.isFilling) {
      const item = valve.accept(input.pull(valve.side));
      if (item !== DONE) return item;
    }
    return valve.drain(end);
  }

  protected override measure(): Size {
    return this.valve.size(this.input);
  }

  protected override release(): void {
    this.valve.held.clear();
    super.release();
  }
}
