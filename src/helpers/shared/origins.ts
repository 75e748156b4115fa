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
  private sources: readonly Usage[] | undefined = undefined;

  constructor(private readonly origins: readonly Origin[]) {}

  parts(): readonly Usage[] {
    const { origins } = this;
    return (this.sources ??= origins.every(isSource) ? origins : this.flattened());
  }

  private get knownParts(): readonly Origin[] {
    return this.sources ?? this.origins;
  }

  /** A loop and not a recursion, as `all = concat(all, more)` may nest without end. */
  private flattened(): Usage[] {
    const sources: Usage[] = [];
    const pending = this.origins.slice();
    for (let origin = pending.pop(); origin; origin = pending.pop()) {
      if (isSource(origin)) sources.push(origin);
      else for (const each of (origin as JointOrigin).knownParts) pending.push(each);
    }
    return sources;
  }
}

function isSource(origin: Origin): origin is Usage {
  return origin.parts === undefined;
}
