import type { End } from '../core/ends';
import type { SourcePart, StagePart } from '../core/fusion-stage';
import type { Sink, SinkKind } from '../helpers/consumers/sink';
import type { Plan } from './plan';

/** All that code is generated from. It has no room for anything of the user's. */
export interface Shape {
  readonly source: { readonly kind: SourcePart['kind']; readonly end: End };
  readonly stages: readonly { readonly kind: StagePart['kind']; readonly end: End }[];
  readonly levelsInStep: number;
}

/** A `sum` is a fold whose total starts as a number. A `step` has no consumer: it answers a pull. */
export type Ending = SinkKind | 'sum' | 'step';

export function endingOf(sink: Sink | undefined): Ending {
  if (!sink) return 'step';
  const { kind } = sink.goal;
  return kind === 'fold' && typeof sink.total === 'number' ? 'sum' : kind;
}

/** A number that is the same for two plans only if the same code serves both. It is exact. */
export function shapeNumber({ source, stages, levelsInStep }: Plan, ending: Ending): number {
  let number = 0;
  for (const { kind } of stages) number = number * 9 + stageDigit(kind);
  number = number * 4 + sourceDigit(source.kind);
  number = number * 6 + endingDigit(ending);
  number = number * 2 + source.end;
  return number * 2 + Math.min(levelsInStep, 1);
}

// Switches, because V8 takes longer to look a string up in a table.

/** From 1, so that a longer chain never has the number of a shorter one. */
function stageDigit(kind: StagePart['kind']): number {
  switch (kind) {
    case 'map':
      return 1;
    case 'filter':
      return 2;
    case 'sieve':
      return 3;
    case 'pass':
      return 4;
    case 'reverse':
      return 5;
    case 'take':
      return 6;
    case 'flatten':
      return 7;
    case 'pair':
      return 8;
  }
}

function sourceDigit(kind: SourcePart['kind']): number {
  switch (kind) {
    case 'array':
      return 0;
    case 'range':
      return 1;
    case 'steps':
      return 2;
    case 'pulls':
      return 3;
  }
}

function endingDigit(ending: Ending): number {
  switch (ending) {
    case 'sum':
      return 0;
    case 'collect':
      return 1;
    case 'fold':
      return 2;
    case 'search':
      return 3;
    case 'visit':
      return 4;
    case 'step':
      return 5;
  }
}
