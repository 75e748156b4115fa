import { outOfRange, wrongType } from '../../core/errors';
import { awaited, type Reading } from './supply';

export type SortKey = string | number | bigint | Date;

/** A key, with a Date as its number. */
export type Comparable = string | number | bigint;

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

  /** `undefined` for a line that has no key. */
  *keyOf(text: string): Reading<Comparable | undefined> {
    const { sortedBy } = this;
    const key = yield* awaited(sortedBy(text));
    if (key === undefined || Number.isNaN(comparable(key))) return undefined;
    if (kindOf(key) === this.kind) return comparable(key);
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
  return Object.prototype.toString.call(key) === '[object Date]' ? 'Date' : typeof key;
}

function comparable(key: unknown): Comparable {
  return kindOf(key) === 'Date' ? (key as Date).getTime() : (key as Comparable);
}
