import * as deiter from './node_modules/deiter/dist/index.mjs';
import { smoke } from './smoke.mjs';

const { document, location } = globalThis;
let violations = 0;
document.addEventListener('securitypolicyviolation', () => violations++);
if (location.search.includes('codegen=off')) deiter.configure({ codegen: false });

const fused = await smoke(deiter).catch(String);
await new Promise((resolve) => setTimeout(resolve, 500));
document.title = `fused: ${fused}, violations: ${violations}`;
