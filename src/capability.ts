// The lattice of capabilities, and the table of what each helper makes of them.
//
//               double-ended
//               /          \
//     forward-only        backward-only
//               \          /
//                 (no end)
//
// A capability is above another if it has all of its ends. The meet of two is the highest one that both
// are at or above. No iterator is at the bottom, so to reach it is an error.

/** Which ends of an iterator can be pulled. */
export type Capability = 'double-ended' | 'forward-only' | 'backward-only';

/** What a helper makes of a capability: an iterator with these ends, a value, or nothing. */
type Cell = Capability | 'value' | null;

export type Row = Readonly<Record<Capability, Cell>>;

const D = 'double-ended';
const F = 'forward-only';
const B = 'backward-only';
const V = 'value';

const CAPABILITIES = [D, F, B];

/** The order: the capabilities that are at or above `C`. */
export type AtLeast<C extends Capability> = C | 'double-ended';

export function isAtLeast(capability: Capability, wanted: Capability): boolean {
  return capability === wanted || capability === D;
}

/** The meet of the union `C`: the member that `All` of them are at least, or else `never`. */
export type Meet<C, All = C> = C extends Capability
  ? [All] extends [AtLeast<C>]
    ? C
    : never
  : never;

/**
 * The ends that two capabilities share.
 *
 * @example
 * meet('double-ended', 'backward-only'); // => 'backward-only'
 * meet('forward-only', 'backward-only'); // => undefined
 */
export function meet(a: Capability, b: Capability): Capability | undefined {
  requireOneOf(CAPABILITIES, a, 'capability');
  requireOneOf(CAPABILITIES, b, 'capability');
  if (isAtLeast(a, b)) return b;
  return isAtLeast(b, a) ? a : undefined;
}

/* @__NO_SIDE_EFFECTS__ */
function row<OnD extends Cell, OnF extends Cell, OnB extends Cell>(
  onD: OnD,
  onF: OnF,
  onB: OnB,
): { readonly 'double-ended': OnD; readonly 'forward-only': OnF; readonly 'backward-only': OnB } {
  return Object.freeze({ [D]: onD, [F]: onF, [B]: onB });
}

/**
 * What every helper makes of every capability: the capability of the iterator it returns,
 * `'value'` if it returns something else, or `null` if it cannot work.
 *
 * @example
 * CAPABILITY_TABLE.take['double-ended']; // => 'forward-only'
 */
export const CAPABILITY_TABLE = /* @__PURE__ */ Object.freeze({
  map: row(D, F, B),
  filter: row(D, F, B),
  flatMap: row(D, F, B),
  flat: row(D, F, B),
  tap: row(D, F, B),
  scan: row(F, F, null),
  unique: row(F, F, null),
  intersperse: row(D, F, B),
  reverse: row(D, B, F),
  buffered: row(D, D, D),
  slice: row(D, F, B),
  indexed: row(F, F, null),
  entries: row(D, F, B),
  stepBy: row(D, F, B),
  zipWith: row(D, F, B),
  take: row(F, F, null),
  takeLast: row(B, null, B),
  drop: row(D, F, null),
  dropLast: row(D, null, B),
  takeWhile: row(F, F, null),
  takeLastWhile: row(B, null, B),
  dropWhile: row(D, F, null),
  dropLastWhile: row(D, null, B),
  chunks: row(F, F, null),
  chunksLast: row(B, null, B),
  windows: row(F, F, null),
  windowsLast: row(B, null, B),
  chunkBy: row(D, F, B),
  chunkOn: row(D, F, B),
  peekable: row(D, F, B),
  borrow: row(D, F, B),
  tee: row(D, F, B),
  splitAt: row(F, F, null),
  toAsync: row(D, F, B),
  toArray: row(V, V, V),
  join: row(V, V, V),
  count: row(V, V, V),
  sum: row(V, V, V),
  minBy: row(V, V, V),
  maxBy: row(V, V, V),
  forEach: row(V, V, V),
  some: row(V, V, V),
  every: row(V, V, V),
  includes: row(V, V, V),
  drain: row(V, V, V),
  at: row(V, V, V),
  pipe: row(V, V, V),
  find: row(V, V, null),
  findLast: row(V, null, V),
  findIndex: row(V, V, null),
  findLastIndex: row(V, null, V),
  reduce: row(V, V, null),
  reduceRight: row(V, null, V),
  first: row(V, V, null),
  last: row(V, null, V),
  nextN: row(V, V, null),
  nextLastN: row(V, null, V),
  unpack: row(V, null, null),
});

type Table = typeof CAPABILITY_TABLE;

export type HelperName = keyof Table;

/** The cell of the table for `Helper` on capability `C`; `never` where the helper cannot work. */
export type ResultCapability<Helper extends HelperName, C extends Capability> = Exclude<
  Table[Helper][C],
  null
>;

/** What `reverse` makes of `C`. TypeScript knows it for a capability even where `C` is generic. */
export type Reversed<C extends Capability> = Table['reverse'][C];

/** The helpers that work on capability `C`. */
export type LegalHelper<C extends Capability> = {
  [Helper in HelperName]: Table[Helper][C] extends null ? never : Helper;
}[HelperName];

/** The helpers with no ✗. */
export type AlwaysLegalHelper = LegalHelper<'forward-only'> & LegalHelper<'backward-only'>;

/** The helpers that work on every capability, and give the same one back or else a value. */
export type PreservingHelper = AlwaysLegalHelper &
  // Without `strictNullChecks`, a ✗ would pass this test too.
  {
    [Helper in HelperName]: Table[Helper] extends { [C in Capability]: C | 'value' }
      ? Helper
      : never;
  }[HelperName];

export interface WithFront {
  next(): unknown;
}

export interface WithBack {
  nextLast(): unknown;
}

/** The ends that the iterator type `I` is sure to have. */
export type CapabilityOf<I> = I extends WithFront
  ? I extends WithBack
    ? 'double-ended'
    : 'forward-only'
  : I extends WithBack
    ? 'backward-only'
    : never;

/** `row[capability]`, spelled out because V8 is slow to look up a key that varies. */
export function cellIn(row: Row, capability: Capability): Cell {
  if (capability === D) return row[D];
  return capability === F ? row[F] : row[B];
}

/** The capability that has just these ends. */
export function capabilityWith(front: boolean, back: boolean): Capability | undefined {
  if (front) return back ? D : F;
  return back ? B : undefined;
}

/**
 * One cell of the table. Throws the helper's own TypeError where it cannot work.
 *
 * @example
 * resultCapability('reverse', 'forward-only'); // => 'backward-only'
 */
export function resultCapability<Helper extends HelperName, C extends Capability>(
  helper: Helper,
  capability: C,
): ResultCapability<Helper, C> {
  requireOneOf(Object.keys(CAPABILITY_TABLE), helper, 'helper');
  requireOneOf(CAPABILITIES, capability, 'capability');
  const cell: Cell = CAPABILITY_TABLE[helper][capability];
  if (cell === null) throw missingEndError(helper, capability);
  return cell as ResultCapability<Helper, C>;
}

/** For a ✗, what gives the same answer without holding every item. */
const CHEAP_WAYS = {
  first: 'at(0)',
  last: 'at(-1)',
  take: 'slice(0, n)',
  takeLast: 'slice(-n)',
  drop: 'slice(n)',
  dropLast: 'slice(0, -n)',
  nextN: 'slice(0, n).toArray()',
  nextLastN: 'slice(-n).toArray()',
  find: 'filter(fn).at(0)',
  findLast: 'filter(fn).at(-1)',
  findLastIndex: 'reduce((last, x, i) => fn(x, i) ? i : last, -1)',
  windows: 'windowsLast(n)',
  windowsLast: 'windows(n)',
  indexed: 'entries()',
} as const;

export type CheapWays = typeof CHEAP_WAYS;

export function missingEndError(helper: HelperName, capability: Capability): TypeError {
  const [method, missing] = capability === F ? ['nextLast', 'back'] : ['next', 'front'];
  const ways: Partial<Record<HelperName, string>> = CHEAP_WAYS;
  const lead = ways[helper] ? `Use .${ways[helper]}, or call` : 'Call';
  const reverse = capability === B ? ', or .reverse() for the opposite order' : '';
  return new TypeError(
    `${helper}() needs the ${missing} end (${method}), but this iterator is ${capability}. ` +
      `${lead} .buffered() first, which holds every item${reverse}.`,
  );
}

function requireOneOf(names: readonly string[], name: string, what: string): void {
  if (names.includes(name)) return;
  throw new TypeError(`Unknown ${what} ${String(name)}. Use ${names.join(', ')}.`);
}
