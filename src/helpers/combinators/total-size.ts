import { plus, type Size } from '../../core/size';

/** Up to this many inputs are simply all asked each time. */
const FEW_INPUTS = 16;

/**
 * The sum of the sizes of some inputs. The sum may be wanted at every item, so of many inputs only
 * those that have been pulled are asked again.
 */
export class TotalSize {
  /** Node `n` is the sum of nodes `2n` and `2n + 1`. The inputs are the second half. */
  private tree: Size[] | undefined = undefined;
  private changed: Set<number> | undefined = undefined;

  constructor(private readonly inputs: readonly { size(): Size }[]) {}

  noteChange(input: number): void {
    this.changed?.add(input);
  }

  get(): Size {
    const { inputs } = this;
    if (inputs.length <= FEW_INPUTS) {
      let total: Size = 0;
      for (const input of inputs) total = plus(total, input.size());
      return total;
    }
    const tree = (this.tree ??= new Array<Size>(2 * inputs.length).fill(0));
    const changed = (this.changed ??= new Set(inputs.keys()));
    for (const input of changed) {
      let node = inputs.length + input;
      tree[node] = inputs[input].size();
      while ((node >>= 1) > 0) tree[node] = plus(tree[2 * node], tree[2 * node + 1]);
    }
    changed.clear();
    return tree[1];
  }
}
