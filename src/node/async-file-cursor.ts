import fs from 'node:fs';
import { AsyncCursor } from '../core/async-cursor';
import type { Done } from '../core/cursor';
import type { End } from '../core/ends';
import type { Reading } from './blocks';
import type { FileRequest } from './options';
import { Splitter } from './splitter';

export class AsyncFileCursor extends AsyncCursor<string> {
  private handle: fs.promises.FileHandle | undefined;
  private splitter: Splitter | undefined;

  constructor(private readonly file: FileRequest) {
    super();
  }

  protected async step(end: End): Promise<string | Done> {
    const splitter = (this.splitter ??= await this.open());
    if (splitter.needsRefill(end)) await this.serve(splitter.refill(end));
    const line = splitter.take(end);
    // Whoever takes the last line may never pull again.
    if (splitter.isExhausted) await this.handle?.close();
    return line;
  }

  protected async release(): Promise<void> {
    this.splitter = undefined;
    await this.handle?.close();
  }

  private async open(): Promise<Splitter> {
    this.handle = await fs.promises.open(this.file.path as fs.PathLike, 'r');
    return this.serve(Splitter.open(this.file, await this.handle.stat()));
  }

  private async serve<Result>(reading: Reading<Result>): Promise<Result> {
    const handle = this.handle as fs.promises.FileHandle;
    let request = reading.next();
    while (!request.done) {
      const { into, position } = request.value;
      request = reading.next((await handle.read(into, 0, into.length, position)).bytesRead);
    }
    return request.value;
  }
}
