import { smoke } from './smoke.mjs';

const { document, location } = globalThis;
const build = location.search.includes('no-eval') ? 'dist/no-eval' : 'dist';
const deiter = await import(`./node_modules/deiter/${build}/index.mjs`);
let violations = 0;
document.addEventListener('securitypolicyviolation', () => violations++);
if (location.search.includes('codegen=off')) deiter.configure({ codegen: false });

const fused = await smoke(deiter).catch(String);
await new Promise((resolve) => setTimeout(resolve, 500));
document.title = `fused: ${fused}, violations: ${violations}`;
