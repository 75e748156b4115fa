import everyday from './everyday.mjs';
import functions from './functions.mjs';
import helpers from './helpers.mjs';
import numbers from './numbers.mjs';

/** A workload has `input(length)`, and a function of that for each library that can do the job. */
export const GROUPS = { numbers, everyday, helpers };

export const WORKLOADS = Object.assign({}, ...Object.values(GROUPS), functions);
