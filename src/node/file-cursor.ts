import fs from 'node:fs';
import type { SyncCursor } from '../core/cursor';
import { Stepper } from '../core/stepper';
import type { Reading } from './blocks';
import type { FileRequest } from './options';
import { Splitter } from './splitter';

export function fileCursor(file: FileRequest): SyncCursor<string> {
  let descriptor: number | undefined;
  let splitter: Splitter | undefined;

  const open = (): Splitter => {
    descriptor = fs.openSync(file.path as fs.PathLike, 'r');
    return serve(descriptor, Splitter.open(file, fs.fstatSync(descriptor)));
  };
  const close = (): void => {
    const unclosed = descriptor;
    descriptor = undefined;
    if (unclosed !== undefined) fs.closeSync(unclosed);
  };

  return new Stepper({
    pull(end) {
      splitter ??= open();
      if (splitter.needsRefill(end)) serve(descriptor as number, splitter.refill(end));
      const line = splitter.take(end);
      // Whoever takes the last line may never pull again.
      if (splitter.isExhausted) close();
      return line;
    },
    close,
  });
}

function serve<Result>(descriptor: number, reading: Reading<Result>): Result {
  let request = reading.next();
  while (!request.done) {
    const { into, position } = request.value;
    request = reading.next(fs.readSync(descriptor, into, 0, into.length, position));
  }
  return request.value;
}
