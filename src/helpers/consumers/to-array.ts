import { ignore } from '../../core/closing';
import { opposite, readingEnd } from '../../core/ends';
import type { FusionHooks } from '../../core/fusion-stage';
import { isSync } from '../../core/sync-cursor';
import type { Upstream } from '../upstream';
import { collecting, Sink } from './sink';

const ALL_ITEMS = /* @__PURE__ */ collecting((items) => items);

export function toArray({ input, capability }: Upstream): Sink<unknown[]> {
  const end = readingEnd(capability);
  // Reading straight into the array spares a copy and lets the whole chain be fused.
  const hooks = input.producer as FusionHooks | undefined;
  const cheapestEnd = isSync(input) && hooks?.buffersToServe?.(end) ? opposite(end) : end;
  return new Sink(input, cheapestEnd, ALL_ITEMS, ignore, []);
}
