import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
export const collectGarbage = runInNewContext('gc');

/** Collects until `isMet`. V8 keeps a closure alive while another thread is compiling it. */
export async function eventually(isMet) {
  for (let tries = 0; tries < 200; tries++) {
    await new Promise((resolve) => setTimeout(resolve));
    collectGarbage();
    if (isMet()) return;
  }
}
