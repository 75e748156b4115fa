import { collect } from '../core/buffers/buffer-limit';
import { SKIP } from '../core/filter-map';
import { DONE } from '../core/pulled';
import { settings } from '../core/settings';
import { IDLE, RUNNING } from '../core/sync-cursor';
import { NO_MEMO } from '../helpers/consumers/sink';

/** The names that generated code may use. */
const SHARED = { DONE, SKIP, NO_MEMO, IDLE, RUNNING, collect, settings };

const SERIAL_NUMBER = Symbol.for('deiter.serialNumber');

let isRefused = false;
let serialNumber = 0;

export function mayGenerate(): boolean {
  return settings.codegen && !isRefused;
}

/** The function that `lines` spell out, or `undefined` if the runtime forbids making it. */
export function compile(lines: readonly string[]): unknown {
  const text = [
    `// deiter, generated function ${nextSerialNumber()}`,
    "'use strict';",
    // V8 folds a `const` into the code, but not a parameter.
    `const { ${Object.keys(SHARED).join(', ')} } = shared;`,
    `return ${lines.join('\n')};`,
  ].join('\n');
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the one place that may
    const link = new Function('shared', text) as (shared: object) => object;
    // V8 cannot inline through a proxy. Inlined into a `try` block, a loop runs at half the speed.
    return new Proxy(link(SHARED), {});
  } catch (error) {
    if (!isRefusal(error)) throw error;
    // A page would send a report for each further try.
    isRefused = true;
    return undefined;
  }
}

/**
 * V8 shares type feedback between functions of equal text, which slows them all. So each has a number,
 * and every copy of the library counts on from the one on the global object.
 */
function nextSerialNumber(): number {
  const latest = Number(Reflect.get(globalThis, SERIAL_NUMBER) ?? 0);
  serialNumber = Math.max(serialNumber, latest) + 1;
  Reflect.defineProperty(globalThis, SERIAL_NUMBER, { value: serialNumber, configurable: true });
  return serialNumber;
}

/** A Content Security Policy throws an EvalError, and Hardened JavaScript a TypeError. */
function isRefusal(error: unknown): boolean {
  return error instanceof EvalError || error instanceof TypeError;
}
