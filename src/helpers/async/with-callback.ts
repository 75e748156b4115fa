import { type AsyncCursor, AsyncHelper } from '../../core/async-cursor';
import type { Callback } from '../../core/cursor';
import type { End } from '../../core/ends';
import { Positions } from '../../core/positions';

/** An async helper that runs a callback on its input's items. */
export abstract class WithCallback<In, Out = In> extends AsyncHelper<In, Out> {
  protected readonly call: (item: In, end: End) => unknown;

  constructor(input: AsyncCursor<In>, callback: Callback<In>) {
    super(input);
    const positions = new Positions(input.size());
    this.call = (item, end) => callback(item, positions.next(end));
  }
}
