import { makeBusy } from './busy.mjs';
import { WORKLOADS } from './data.mjs';
import { nanoseconds } from './measure.mjs';

const [library, row, mode] = process.argv.slice(2);
const { dialect, workloads } = await import(`../libraries/${library}.mjs`);
const { run, input, items } = WORKLOADS[row];
const [work, given] = [workloads[run], input()];

if (mode === 'busy') makeBusy(dialect);
const time = nanoseconds(() => work(given)) / items;
console.log(JSON.stringify({ time, result: work(given) }));
