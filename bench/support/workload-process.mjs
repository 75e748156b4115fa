import { createHash } from 'node:crypto';
import { configure } from 'deiter';
import { WORKLOADS } from '../workloads/index.mjs';
import { makeBusy } from './busy.mjs';
import { DIALECTS } from './dialects.mjs';
import { nanoseconds } from './measure.mjs';

const [library, name, mode, ...sizes] = process.argv.slice(2);
const { input, [library]: work } = WORKLOADS[name];

if (mode === 'no codegen') configure({ codegen: false });
if (mode !== 'clean') makeBusy(DIALECTS[library]);

const runs = sizes.map(Number).map((size) => {
  const given = input(size);
  const time = nanoseconds(() => work(given));
  return {
    time,
    result: createHash('sha1')
      .update(JSON.stringify([work(given)]))
      .digest('hex'),
  };
});
console.log(JSON.stringify(runs));
