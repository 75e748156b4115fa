import type { Capability } from '../capability';
import type { Cursor } from '../core/cursor';

/** The one function behind a method and a step. They pass `args` on as the user gave them. */
export type Helper<Made> = (upstream: Upstream, ...args: never[]) => Made;

/** What a helper is applied to. */
export interface Upstream<T = unknown> {
  readonly input: Cursor<T>;
  readonly capability: Capability;
}

/** For the helpers that hand the user's own iterator back. */
export interface HeldUpstream extends Upstream {
  readonly iterator: unknown;
}
