import { isObject, requireFunction } from '../core/arguments';
import { DONE, type Done } from '../core/cursor';
import { type End, FRONT, opposite } from '../core/ends';
import { needs } from '../core/errors';

export interface EndsOptions<T> {
  readonly forward: () => unknown;
  readonly backward: () => unknown;
  readonly compare?: (a: T, b: T) => number;
  readonly key?: (item: T) => unknown;
}

/** The part of `fromEnds` that sync and async share: its options, and where the two ends meet. */
export class Meeting<T> {
  /** For each end, the last item it gave out, or that item's key. */
  private readonly marks: unknown[] = [DONE, DONE];

  constructor(
    readonly caller: string,
    private readonly options: EndsOptions<T>,
  ) {
    const wanted = '{ forward, backward, compare } or { forward, backward, key }';
    if (!isObject(options)) throw new TypeError(needs(caller, wanted, options));
    const rule = options.compare === undefined && options.key !== undefined ? 'key' : 'compare';
    for (const name of ['forward', 'backward', rule] as const) {
      const option = name === 'compare' ? 'compare or key' : name;
      requireFunction(`${caller}({ ${option} })`, options[name]);
    }
  }

  open(end: End): unknown {
    return end === FRONT ? this.options.forward() : this.options.backward();
  }

  /** Passes on an item pulled at `end`, unless the other end has been there already. */
  admit(end: End, item: T | Done): T | Done {
    if (item === DONE) return DONE;
    const mark = this.options.compare ? item : this.keyOf(item);
    const other = this.marks[opposite(end)];
    this.marks[end] = mark;
    if (other === DONE) return item;
    return (end === FRONT ? this.haveMet(mark, other) : this.haveMet(other, mark)) ? DONE : item;
  }

  private keyOf(item: T): unknown {
    const key = this.options.key?.(item);
    if (!isObject(key)) return key;
    throw new TypeError(needs(this.caller, 'key to return a primitive, such as an id', key));
  }

  private haveMet(front: unknown, back: unknown): boolean {
    if (!this.options.compare) return front === back || Object.is(front, back);
    const order = this.options.compare(front as T, back as T);
    if (typeof order === 'number' && !Number.isNaN(order)) return order >= 0;
    throw new TypeError(needs(this.caller, 'compare to return a number, as for sort()', order));
  }
}
