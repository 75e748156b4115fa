import type * as exported from '.';
import type { StepName } from './step';

/** It is here to fail the build if a row of the table has no function. */
export type EveryStep = Pick<typeof exported, StepName>;
