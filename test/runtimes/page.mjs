import { checkDomChanges } from './dom-changes.mjs';
import { checkDomLists } from './dom-lists.mjs';
import { smoke } from './smoke.mjs';

const { document, location } = globalThis;
const build = location.search.includes('no-eval') ? 'dist/esm/no-eval' : 'dist/esm';
const deiter = await import(`./node_modules/deiter/${build}/index.mjs`);
let violations = 0;
document.addEventListener('securitypolicyviolation', () => violations++);
if (location.search.includes('codegen=off')) deiter.configure({ codegen: false });

let kernel = 'not tried';
WebAssembly.Module = new Proxy(WebAssembly.Module, {
  construct(Module, args) {
    kernel = 'refused';
    const module = new Module(...args);
    kernel = 'compiled';
    return module;
  },
});

async function checkSearch() {
  // Only a long search loads the kernel.
  const log = new Blob(['a line of the log\n'.repeat(600_000), 'ERROR b\nc\n']);
  const found = await deiter.blobLines(log, { matching: /error/i }).join();
  if (found !== 'ERROR b') throw new Error(`The search found "${found}".`);
}

const fused = await import('./node_modules/deiter/dist/esm/fn.mjs')
  .then((fn) => Promise.all([checkDomLists(deiter, fn), checkDomChanges(deiter, fn)]))
  .then(checkSearch)
  .then(() => smoke(deiter))
  .catch(String);
await new Promise((resolve) => setTimeout(resolve, 500));
document.title = `fused: ${fused}, kernel: ${kernel}, violations: ${violations}`;
