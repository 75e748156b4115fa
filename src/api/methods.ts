import {
  type Capability,
  CAPABILITY_TABLE,
  cellIn,
  type HelperName,
  missingEndError,
} from '../capability';
import type { Cursor } from '../core/cursor';
import { CURSOR } from '../core/symbols';
import type { PartialRead } from '../helpers/consumers/next-n';
import type { Sink } from '../helpers/consumers/sink';
import * as helpers from '../helpers/index';
import type { HeldUpstream, Helper, Upstream } from '../helpers/upstream';
import { defineMethod, withPeeks } from './protocol';

// The methods of the iterators that users hold, sync and async. None is `async`, so an illegal call
// or a bad argument always throws at the call.

export const WRAP = Symbol('wrap');
export const CONSUME = Symbol('consume');
export const READ = Symbol('read');

/** An iterator with methods. Sync and async ones differ only in these members. */
export interface Handle {
  readonly capability: Capability;
  readonly [CURSOR]: Cursor<unknown>;
  /** An iterator of the same kind around a helper's cursor. */
  [WRAP](capability: Capability, cursor: Cursor<unknown>): Handle;
  /** The consumer's result, or a promise of it. */
  [CONSUME](sink: Sink): unknown;
  /** What `read` gives, or a promise of it. */
  [READ](read: PartialRead<unknown>): unknown;
  toAsync(options?: object): Handle;
}

export type Method = (this: Handle, ...args: unknown[]) => unknown;

export const HELPER_NAMES = Object.keys(CAPABILITY_TABLE) as HelperName[];

/** The methods that give neither one plain iterator nor a consumer's result. */
const SPECIAL_METHODS = {
  peekable(this: Handle): Handle {
    const { cursor, peek } = helpers.peekable(upstreamOf(this));
    const made = this[WRAP](resultOf('peekable', this), cursor);
    return withPeeks(made, (end) => made[READ](() => peek(end)));
  },
  tee: splittingMethod('tee', helpers.tee),
  splitAt: splittingMethod('splitAt', helpers.splitAt),
  nextN: readingMethod(helpers.nextN),
  nextLastN: readingMethod(helpers.nextLastN),
  unpack: readingMethod(helpers.unpack),
  pipe(this: Handle, fn: unknown, extra: unknown): unknown {
    return helpers.pipe(heldUpstreamOf(this), fn as (iterator: unknown) => unknown, extra);
  },
};

type OrdinaryName = Exclude<HelperName, keyof typeof SPECIAL_METHODS | 'toAsync'>;

/** The build fails here if a row of the table has no helper, or one of the wrong kind. */
const ORDINARY_HELPERS: {
  readonly [Name in OrdinaryName]: (typeof CAPABILITY_TABLE)[Name]['double-ended'] extends 'value'
    ? Helper<Sink>
    : Helper<Cursor<unknown>>;
} = helpers;

/** Gives `prototype` a method for each row of the table but `toAsync`. */
export function defineMethods(
  prototype: Handle,
  decorate: (method: Method, name: HelperName) => Method = (method) => method,
): void {
  const special: Record<keyof typeof SPECIAL_METHODS, Method> = SPECIAL_METHODS;
  for (const name of HELPER_NAMES) {
    if (name === 'toAsync') continue;
    const method = isOrdinary(name) ? ordinaryMethod(name) : special[name];
    defineMethod(prototype, name, decorate(method, name));
  }
}

/** Gives a class its capability, and a method that throws for each helper that cannot work on it. */
export function applyTable(prototype: Handle, capability: Capability): void {
  Object.defineProperty(prototype, 'capability', { value: capability });
  for (const name of HELPER_NAMES) {
    if (CAPABILITY_TABLE[name][capability] !== null) continue;
    defineMethod(prototype, name, () => {
      throw missingEndError(name, capability);
    });
  }
}

export function upstreamOf(iterator: Handle): Upstream {
  return { input: iterator[CURSOR], capability: iterator.capability };
}

/** The ends of what the lazy helper `name` makes of `iterator`. */
export function resultOf(name: HelperName, iterator: Handle): Capability {
  return CAPABILITY_TABLE[name][iterator.capability] as Capability;
}

function heldUpstreamOf(iterator: Handle): HeldUpstream {
  return { input: iterator[CURSOR], capability: iterator.capability, iterator };
}

function isOrdinary(name: HelperName): name is OrdinaryName {
  return !(name in SPECIAL_METHODS);
}

function ordinaryMethod(name: OrdinaryName): Method {
  const helper = ORDINARY_HELPERS[name];
  return CAPABILITY_TABLE[name]['double-ended'] === 'value'
    ? consumingMethod(helper as Helper<Sink>)
    : lazyMethod(name, helper as Helper<Cursor<unknown>>);
}

function lazyMethod(name: HelperName, helper: Helper<Cursor<unknown>>): Method {
  const row = CAPABILITY_TABLE[name];
  return function (...args) {
    const upstream = upstreamOf(this);
    const result = cellIn(row, upstream.capability) as Capability;
    return this[WRAP](result, helper(upstream, ...(args as never[])));
  };
}

function consumingMethod(helper: Helper<Sink>): Method {
  return function (...args) {
    return this[CONSUME](helper(upstreamOf(this), ...(args as never[])));
  };
}

function splittingMethod(name: HelperName, helper: Helper<Cursor<unknown>[]>): Method {
  return function (...args) {
    const parts = helper(upstreamOf(this), ...(args as never[]));
    return parts.map((part) => this[WRAP](resultOf(name, this), part));
  };
}

function readingMethod(
  helper: (upstream: HeldUpstream, ...args: unknown[]) => PartialRead<unknown>,
): Method {
  return function (...args) {
    return this[READ](helper(heldUpstreamOf(this), ...args));
  };
}
