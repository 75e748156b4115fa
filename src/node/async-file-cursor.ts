import fs from 'node:fs';
import { AsyncStepper } from '../core/async-stepper';
import type { Done } from '../core/cursor';
import type { End } from '../core/ends';
import { Waiter } from '../core/waiter';
import type { Reading } from './blocks';
import type { FileRequest } from './options';
import { Splitter } from './splitter';

type Handle = fs.promises.FileHandle;

export function asyncFileCursor(file: FileRequest): AsyncStepper<string> {
  let handle: Handle | undefined;
  let splitter: Splitter | undefined;

  const open = async (): Promise<Splitter> => {
    handle = await fs.promises.open(file.path as fs.PathLike, 'r');
    return serve(handle, Splitter.open(file, await handle.stat()));
  };

  const readLine = async (end: End): Promise<string | Done> => {
    splitter ??= await open();
    if (splitter.needsRefill(end)) await serve(handle as Handle, splitter.refill(end));
    const line = splitter.take(end);
    // Whoever takes the last line may never pull again.
    if (splitter.isExhausted) await handle?.close();
    return line;
  };

  const waiter = new Waiter<string | Done>(true);
  return new AsyncStepper<string>({
    pull: (end) => (waiter.isWaiting ? waiter.resume() : waiter.settle(readLine(end))),
    close: () => handle?.close(),
  });
}

async function serve<Result>(handle: Handle, reading: Reading<Result>): Promise<Result> {
  let request = reading.next();
  while (!request.done) {
    const { into, position } = request.value;
    request = reading.next((await handle.read(into, 0, into.length, position)).bytesRead);
  }
  return request.value;
}
