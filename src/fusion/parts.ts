import type { Cursor } from '../core/cursor';
import { type End, opposite } from '../core/ends';
import type { Guarded } from '../core/guarded';
import type { Stepper } from '../core/stepper';
import { Filter } from '../helpers/filter';
import { Mapped } from '../helpers/map';

/** An array or a range is read by position. `steps` is any other `Stepper`. */
type SourceKind = 'array' | 'range' | 'steps' | 'other';
type StageKind = 'map' | 'filter' | 'take' | 'reverse';

/** All that code is generated from. It has no room for anything of the user's. */
export interface Shape {
  readonly kind: SourceKind | StageKind;
  /** The end at which it is pulled. */
  readonly end: End;
}

/** One cursor of a chain. `fields` is the cursor itself, or its steps. */
export interface Part extends Shape {
  readonly cursor: Guarded<unknown>;
  readonly fields: Fields;
}

/** What fusion reads of a part. Each has only some of these. */
interface Fields {
  readonly kind?: 'take' | 'reverse';
  readonly input: Cursor<unknown>;
  readonly callback?: unknown;
  readonly items?: unknown;
  readonly remaining?: number;
  front: number;
  back: number;
}

/** Past this, V8 runs out of inlining budget. The rest of the chain becomes the source. */
const MAX_STAGES = 16;

/** Numbers below this are V8's small integers, and so is the sum of two. */
const SMALL = 2 ** 29;

/** The top of a chain in the order that an item passes through it: a source, then the stages. */
export function partsOf(top: Cursor<unknown>, end: End): Part[] {
  const stages: Part[] = [];
  for (let cursor = top as Guarded<unknown>, isLarge = false; ;) {
    const { steps } = cursor as Partial<Stepper<unknown>>;
    const fields = (steps ?? cursor) as unknown as Fields;
    const kind =
      cursor instanceof Mapped ? 'map' : cursor instanceof Filter ? 'filter' : fields.kind;
    isLarge ||= fields.front >= SMALL || fields.back >= SMALL;
    if (!kind || stages.length === MAX_STAGES) {
      const byPosition = fields.items ? 'array' : 'range';
      const source = steps ? 'steps' : kind || isLarge ? 'other' : byPosition;
      return [{ kind: source, end, cursor, fields }, ...stages];
    }
    stages.unshift({ kind, end, cursor, fields });
    if (kind === 'reverse') end = opposite(end);
    cursor = fields.input as Guarded<unknown>;
  }
}
