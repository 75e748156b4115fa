// What holds only under `strictNullChecks`. The other files are compiled without it too.
import { type Forward, from, zip } from 'deiter';
import { typeOf } from './expect.mjs';

from([1, 2]).toAsync().sum();
// @ts-expect-error not only numbers
from([1, undefined]).toAsync().sum();

typeOf(zip([[1], ['a']], { mode: 'longest', padding: [null] })).is<
  Forward<[number | null, string | undefined]>
>();
