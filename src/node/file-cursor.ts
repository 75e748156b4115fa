import fs from 'node:fs';
import type { Done } from '../core/cursor';
import type { End } from '../core/ends';
import { Stepper } from '../core/guarded';
import type { Reading } from './blocks';
import type { FileRequest } from './options';
import { Splitter } from './splitter';

export class FileCursor extends Stepper<string> {
  private descriptor: number | undefined;
  private splitter: Splitter | undefined;

  constructor(private readonly file: FileRequest) {
    super();
  }

  protected step(end: End): string | Done {
    const splitter = (this.splitter ??= this.open());
    if (splitter.needsRefill(end)) this.serve(splitter.refill(end));
    const line = splitter.take(end);
    // Whoever takes the last line may never pull again.
    if (splitter.isExhausted) this.closeFile();
    return line;
  }

  protected release(): void {
    this.splitter = undefined;
    this.closeFile();
  }

  private open(): Splitter {
    this.descriptor = fs.openSync(this.file.path as fs.PathLike, 'r');
    return this.serve(Splitter.open(this.file, fs.fstatSync(this.descriptor)));
  }

  private serve<Result>(reading: Reading<Result>): Result {
    let request = reading.next();
    while (!request.done) {
      const { into, position } = request.value;
      request = reading.next(
        fs.readSync(this.descriptor as number, into, 0, into.length, position),
      );
    }
    return request.value;
  }

  private closeFile(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}
