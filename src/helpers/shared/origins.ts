import type { Cursor, Origin, Usage } from '../../core/cursor';

/** Makes `cursor` a source of its own, as reading it is meant to leave its input to others. */
export function asOwnSource<T>(cursor: Cursor<T>): Cursor<T> {
  // Every cursor that is made of a producer can be one.
  cursor.origin = cursor as Cursor<T> & Usage;
  return cursor;
}

/** Notes that reading `cursor` uses up all of `inputs`. */
export function withSources<T>(cursor: Cursor<T>, inputs: readonly Cursor<unknown>[]): Cursor<T> {
  cursor.origin = new JointOrigin(inputs.map(({ origin }) => origin));
  return cursor;
}

class JointOrigin {
  constructor(private readonly parts: readonly Origin[]) {}

  /** A loop and not a recursion, as `all = concat(all, more)` may nest without end. */
  sources(): Usage[] {
    const sources: Usage[] = [];
    const pending = this.parts.slice();
    for (let part = pending.pop(); part; part = pending.pop()) {
      if (part instanceof JointOrigin) for (const each of part.parts) pending.push(each);
      else sources.push(part as Usage);
    }
    return sources;
  }
}
