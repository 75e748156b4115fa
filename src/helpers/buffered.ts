import type { Capability } from '../capability';
import { Buffer, requireRoom } from '../core/buffer';
import type { AnyCursor } from '../core/cursor';
import { derive, pullInto } from '../core/either';
import { type End, hasEnd, opposite } from '../core/ends';
import { plus } from '../core/size';

/** Passes pulls through until the missing end is pulled, then reads all that is left. */
export function buffered<C extends AnyCursor>(input: C, capability: Capability): C {
  const held = new Buffer();
  let isFilled = false;
  const pull = (end: End): unknown => {
    if (hasEnd(capability, end)) return isFilled ? held.shift() : input.pull(end);
    if (isFilled) return held.pop();
    requireRoom(input.size());
    isFilled = true;
    return pullInto(
      input,
      opposite(end),
      Infinity,
      (item) => held.push(item),
      () => held.pop(),
    );
  };
  return derive({ input, pull, size: () => plus(input.size(), held.length) });
}
