import { View } from './view';

export class AsyncBorrow<T> extends View<T> {
  protected override release(): void {}

  /** A slice must not skip the items beyond it, which the owner still wants. */
  override seekable(): boolean {
    return false;
  }
}
