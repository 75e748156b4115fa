import type { Capability, LegalHelper } from '../../capability';
import type { Consumers } from './consumers';
import type { LazyHelpers } from './lazy';
import type { Family } from './families';
import type { PartialHelpers } from './partial';

export interface AllHelpers<T, C extends Capability, Of extends Family>
  extends LazyHelpers<T, C, Of>, PartialHelpers<T, C, Of>, Consumers<T, Of> {}

/** The helpers that the table allows on `C`. A row with no signature does not compile. */
export type Helpers<T, C extends Capability, Of extends Family> = Pick<
  AllHelpers<T, C, Of>,
  LegalHelper<C>
>;
