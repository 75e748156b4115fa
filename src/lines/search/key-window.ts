import { isThenable } from '../../core/checks/arguments';
import { outOfRange, wrongType } from '../../core/checks/errors';
import type { Batch } from '../batch';
import { awaited, type Io } from '../io/byte-source';

export type SortKey = string | number | bigint | Date;

/** A key, with a Date as its number. */
export type Comparable = string | number | bigint;

export interface KeyedLine {
  readonly key: Comparable;
  readonly start: number;
  readonly end: number;
}

const KINDS = ['string', 'number', 'bigint', 'Date'];

/** The lines with `from <= sortedBy(text) < to`. */
export class KeyWindow {
  readonly from: Comparable | undefined;
  readonly to: Comparable | undefined;
  private readonly kind: string;

  /** At least one bound must be given. */
  constructor(
    private readonly caller: string,
    private readonly sortedBy: (text: string) => unknown,
    from: unknown,
    to: unknown,
  ) {
    this.kind = kindOf(from === undefined ? to : from);
    this.from = this.readBound('from', from);
    this.to = this.readBound('to', to);
  }

  /** Whether a line with this key is in the window. A line with none sorts first. */
  has(key: Comparable | undefined): boolean {
    const { from, to } = this;
    if (key === undefined) return from === undefined;
    return (from === undefined || key >= from) && (to === undefined || key < to);
  }

  /** The keys of the lines at `low <= index < high`: `undefined` for one that has none. */
  *keysOf({ lines }: Batch, low = 0, high = lines.length): Io<(Comparable | undefined)[]> {
    const { sortedBy } = this;
    const keys: (Comparable | undefined)[] = [];
    for (let index = low; index < high; index++) {
      const line = lines[index];
      try {
        const key = sortedBy(typeof line === 'string' ? line : line.guess);
        keys.push(this.checked(isThenable(key) ? yield* awaited(key) : key));
      } catch (error) {
        // It is no fault of `sortedBy` if it cannot parse the first part of a line.
        if (typeof line === 'string' || line.kind !== 'too long') throw error;
        keys.push(undefined);
      }
    }
    return keys;
  }

  *keyedLineAt(batch: Batch, index: number): Io<KeyedLine | undefined> {
    const [key] = yield* this.keysOf(batch, index, index + 1);
    return key === undefined ? key : { key, start: batch.starts[index], end: batch.ends[index] };
  }

  private checked(key: unknown): Comparable | undefined {
    if (key === undefined) return undefined;
    const value = comparable(key);
    if (Number.isNaN(value)) return undefined;
    if (kindOf(key) === this.kind) return value;
    const wanted = `sortedBy to return a ${this.kind}, like from and to`;
    throw wrongType(this.caller, wanted, key, 'Return undefined for a line that has no key.');
  }

  private readBound(option: string, bound: unknown): Comparable | undefined {
    const { caller, kind } = this;
    if (bound === undefined) return undefined;
    if (!KINDS.includes(kindOf(bound))) {
      throw wrongType(caller, `a string, number, BigInt or Date as ${option}`, bound);
    }
    if (kindOf(bound) !== kind) throw wrongType(caller, `a ${kind} as to, like from`, bound);
    if (Number.isNaN(comparable(bound))) {
      throw outOfRange(caller, `a valid ${kind} as ${option}`, NaN);
    }
    return comparable(bound);
  }
}

/** By its tag, as a Date may be of another realm. */
function kindOf(key: unknown): string {
  const isDate = typeof key === 'object' && Object.prototype.toString.call(key) === '[object Date]';
  return isDate ? 'Date' : typeof key;
}

function comparable(key: unknown): Comparable {
  return kindOf(key) === 'Date' ? (key as Date).getTime() : (key as Comparable);
}
