import { requireArrayLength } from '../../core/checks/arguments';
import { wrongType } from '../../core/checks/errors';
import { closeAndThrow } from '../../core/closing';
import type { Cursor } from '../../core/cursor';
import { derive } from '../../core/derive';
import { BACK, type End, FRONT, frontToBack } from '../../core/ends';
import { DONE, type Done, isDoneOrWait, WAIT } from '../../core/pulled';
import { minus, plus } from '../../core/size';
import { skipByPulls } from '../../core/sync-cursor';
import { Gatherer } from '../shared/gatherer';
import type { Upstream } from '../upstream';

/** To slide a window this often costs less than to fill it anew. */
const FEW_MOVES = 8;

export function windows<T>({ input }: Upstream<T>, n: unknown, undersized?: unknown): Cursor<T[]> {
  return windowsAt('windows', input, FRONT, n, undersized);
}

export function windowsLast<T>(
  { input }: Upstream<T>,
  n: unknown,
  undersized?: unknown,
): Cursor<T[]> {
  return windowsAt('windowsLast', input, BACK, n, undersized);
}

function windowsAt<T>(
  helper: string,
  input: Cursor<T>,
  side: End,
  lengthArgument: unknown,
  undersized: unknown = 'only-full',
): Cursor<T[]> {
  const length = requireArrayLength(helper, lengthArgument, input);
  const allowsPartial = undersized === 'allow-partial';
  if (!allowsPartial && undersized !== 'only-full') {
    closeAndThrow(input, wrongType(helper, "'only-full' or 'allow-partial'", undersized));
  }
  const gatherer = new Gatherer(input);
  /** The latest window. Users get copies, because the user may change the arrays they get. */
  let window: T[] | undefined;
  return derive<T[]>(input, {
    pull() {
      if (window) {
        const item = input.pull(side);
        if (isDoneOrWait(item)) return item;
        return slide(window, item, side);
      }
      const first = gatherer.gather(side, length);
      if (first === WAIT) return WAIT;
      if (first.length < (allowsPartial ? 1 : length)) return DONE;
      window = first;
      return frontToBack(window.slice(), side);
    },
    skipSync(_end, count): Done | void {
      if (count <= FEW_MOVES) return skipByPulls(this, side, count);
      if (this.pull(side) === DONE || !window) return DONE;
      const moves = count - 1;
      input.skip(side, minus(moves, length));
      const added = gatherer.gather(side, Math.min(moves, length)) as T[];
      window = window.slice(added.length).concat(added);
    },
    size() {
      const size = plus(input.size(), gatherer.held);
      if (window || !size) return size;
      return Math.max(minus(size, length - 1), allowsPartial ? 1 : 0);
    },
  });
}

/** Moves `window` on by one item, and returns a copy of it from front to back. */
function slide<T>(window: T[], item: T, side: End): T[] {
  // The built-ins take longer to start than a loop does to copy a few items.
  if (window.length > 16) {
    window.shift();
    window.push(item);
    return frontToBack(window.slice(), side);
  }
  const last = window.length - 1;
  const copy = new Array<T>(window.length);
  for (let at = 0; at <= last; at++) {
    window[at] = at < last ? window[at + 1] : item;
    copy[side === FRONT ? at : last - at] = window[at];
  }
  return copy;
}
