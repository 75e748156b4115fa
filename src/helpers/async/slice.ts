import type { Capability } from '../../capability';
import { type AsyncCursor, AsyncHelper } from '../../core/async-cursor';
import { DONE, type Done } from '../../core/cursor';
import type { End } from '../../core/ends';
import type { Size } from '../../core/size';
import { planSlice, type SliceParts } from '../slice/plan';
import type { Valve } from '../slice/valve';
import { AsyncDrop } from './drop';
import { AsyncTake } from './take';

const parts: SliceParts<AsyncCursor<unknown>> = {
  drop: (input, side, count) => new AsyncDrop(input, side, count),
  keep: (input, side, count) => new AsyncTake(input, side, count),
  through: (input, valve) => new AsyncThrough(input, valve),
};

export function asyncSlice<T>(
  input: AsyncCursor<T>,
  capability: Capability,
  start: unknown,
  end: unknown,
): AsyncCursor<T> {
  return planSlice(parts, input, capability, start, end) as AsyncCursor<T>;
}

class AsyncThrough<T> extends AsyncHelper<T> {
  constructor(
    input: AsyncCursor<T>,
    private readonly valve: Valve<T>,
  ) {
    super(input);
  }

  protected async step(end: End): Promise<T | Done> {
    const { input, valve } = this;
    valve.admit(input);
    while (valve.isFilling) {
      const item = valve.accept(await input.pull(valve.side));
      if (item !== DONE) return item;
    }
    return valve.drain(end);
  }

  protected override measure(): Size {
    return this.valve.size(this.input);
  }

  protected override release(): Promise<void> {
    this.valve.held.clear();
    return this.input.close();
  }
}
