import { configure } from 'deiter';

configure({ codegen: false });

export { dialect, workloads } from './deiter.mjs';
