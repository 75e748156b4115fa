import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Bench } from 'tinybench';

/** The median time of `work`, in nanoseconds, after a warm-up. */
export function nanoseconds(work, time = 80) {
  const results = [];
  // Short calls are timed in batches, so that reading the clock does not count.
  const started = performance.now();
  let calls = 0;
  for (; performance.now() - started < 30; calls++) results[0] = work();
  const batch = Math.ceil(calls / 300);
  const bench = new Bench({
    time,
    warmupTime: time,
    iterations: 5,
    warmupIterations: 2,
    throws: true,
  });
  bench.add(
    'work',
    () => {
      for (let call = 0; call < batch; call++) results[0] = work();
    },
    { async: false },
  );
  bench.runSync();
  return (bench.tasks[0].result.latency.p50 * 1e6) / batch;
}

/** Runs a module in a process of its own, and parses the JSON that it prints. */
export function inProcess(module, args) {
  const argv = ['--expose-gc', fileURLToPath(module), ...args.map(String)];
  return JSON.parse(execFileSync(process.execPath, argv, { encoding: 'utf8' }));
}

export function median(values) {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

/** The bytes in use after a full collection. Needs --expose-gc. */
export function liveBytes() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
