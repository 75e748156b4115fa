import { plus, type Size } from '../../core/size';

/** Up to this many inputs are simply all asked each time. */
const FEW_INPUTS = 16;

interface Sized {
  size(): Size;
}

interface SizedList {
  readonly length: number;
  at(index: number): Sized | undefined;
}

/**
 * The sum of the sizes of some inputs. The sum may be wanted at every item, so of many inputs only
 * those that have changed are asked again.
 */
export class TotalSize {
  private tally: Tally | undefined = undefined;

  constructor(private readonly inputs: SizedList) {}

  /** `input` has been pulled, or is new. */
  noteChange(input: Sized): void {
    this.tally?.changed.add(input);
  }

  noteRemoval(input: Sized): void {
    this.tally?.remove(input);
  }

  forget(): void {
    this.tally = undefined;
  }

  get(): Size {
    const { inputs } = this;
    if (this.tally || inputs.length > FEW_INPUTS) return (this.tally ??= new Tally(inputs)).total();
    let total: Size = 0;
    for (let at = 0; at < inputs.length; at++) total = plus(total, inputs.at(at)?.size());
    return total;
  }
}

class Tally {
  readonly changed = new Set<Sized>();
  /** The size that each input last gave. */
  private readonly sizes = new Map<Sized, Size>();
  /** A BigInt, because a sum that has been rounded cannot be taken apart again. */
  private finiteSum = 0n;
  private unknownCount = 0;
  private endlessCount = 0;

  constructor(inputs: SizedList) {
    for (let at = 0; at < inputs.length; at++) this.changed.add(inputs.at(at) as Sized);
  }

  remove(input: Sized): void {
    this.record(input, 0);
    this.sizes.delete(input);
    this.changed.delete(input);
  }

  total(): Size {
    for (const input of this.changed) this.record(input, input.size());
    this.changed.clear();
    if (this.endlessCount > 0) return Infinity;
    const isKnown = this.unknownCount === 0 && this.finiteSum <= Number.MAX_SAFE_INTEGER;
    return isKnown ? Number(this.finiteSum) : undefined;
  }

  private record(input: Sized, size: Size): void {
    if (this.sizes.has(input)) this.count(this.sizes.get(input), -1);
    this.sizes.set(input, size);
    this.count(size, 1);
  }

  private count(size: Size, sign: 1 | -1): void {
    if (size === undefined) this.unknownCount += sign;
    else if (size === Infinity) this.endlessCount += sign;
    else this.finiteSum += BigInt(sign * size);
  }
}
